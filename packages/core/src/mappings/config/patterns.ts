import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import { InvalidInput } from "../../domain/errors.js"
import type { Settings } from "../../domain/settings.js"
import type { GitError, GitRepository, GitSource } from "../../ports/git-source.js"
import type { MappingRow } from "../../records/mappings/mapping.js"
import { findRefOrRange } from "../../sync/git/following.js"
import { allRefPrefixes, explainRef, prefixesFor } from "../../sync/git/refs.js"
import { type Remote, visitKey } from "../../sync/git/remote.js"
import { visitRepository } from "../../sync/git/visit.js"
import { compileGlob } from "./glob.js"
import { atField, type Place } from "./place.js"

/** An entry that stands for several files. */
export interface Pattern extends Pick<MappingRow, "tagPrefix" | "strictTags"> {
  readonly place: Place
  readonly remote: Remote
  readonly gitRef: string
  readonly glob: string
}

/** A file that a pattern matches. */
export interface Match {
  readonly path: string
  /** Its path below the pattern's last folder that has no wildcard. */
  readonly name: string
}

/** A pattern's repository could not be read. The file may be faultless, and the same `apply` may work later. */
export class RepositoryUnreadable extends InvalidInput {}

const maxFolders = 50_000
const maxMatches = 20_000

const matchFiles = (
  repository: GitRepository,
  tree: string,
  { glob, place }: Pattern,
): Effect.Effect<ReadonlyArray<Match>, GitError | InvalidInput> =>
  Effect.gen(function* () {
    const refuse = (message: string): InvalidInput => new InvalidInput(atField(place, "repositoryFilePath", message))
    const matching = yield* Effect.mapError(compileGlob(glob), refuse)
    const segments = glob.split("/")
    const fixed = Arr.takeWhile(segments.slice(0, -1), (segment) => !/[*?[{(]/.test(segment))
    const maxDepth = glob.includes("**") ? Number.POSITIVE_INFINITY : segments.length
    // Left to itself, picomatch lets !(name) match a hidden file.
    const wantsHidden = /(^|[/{,(|])\./.test(glob)
    const matches: Array<Match> = []
    const folders = [{ id: tree, names: Arr.empty<string>() }]
    for (const folder of folders) {
      if (folders.length > maxFolders) return yield* refuse(`This covers over ${maxFolders} folders. Narrow it.`)
      const wanted = fixed[folder.names.length]
      const files: Array<string> = []
      for (const { id, kind, name } of yield* repository.readTree(folder.id)) {
        if (name.startsWith(".") && !wantsHidden) continue
        const names = [...folder.names, name]
        if (kind === "folder") {
          const isOnTheWay = wanted === undefined || wanted === name.normalize()
          if (isOnTheWay && names.length < maxDepth) folders.push({ id, names })
        } else if (kind !== "submodule") {
          files.push(names.join("/"))
        }
      }
      for (const path of yield* Either.mapLeft(matching(files), refuse)) {
        matches.push({ path, name: path.split("/").slice(fixed.length).join("/") })
      }
      if (matches.length > maxMatches) return yield* refuse(`This matches over ${maxMatches} files. Narrow it.`)
    }
    return matches
  })

type Matched = readonly [Pattern, ReadonlyArray<Match>]

const matchAll = (
  repository: GitRepository,
  patterns: ReadonlyArray<Pattern>,
): Effect.Effect<ReadonlyArray<Matched>, GitError | InvalidInput> =>
  Effect.gen(function* () {
    const prefixes = Arr.dedupe(patterns.flatMap(({ gitRef }) => prefixesFor(gitRef)))
    const listing = prefixes.length === 0 ? { refs: [], defaultBranch: null } : yield* repository.listRefs(prefixes)
    const matched: Array<Matched> = []
    for (const pattern of patterns) {
      const { gitRef, glob, place } = pattern
      const target =
        (yield* findRefOrRange(pattern, listing)) ?? explainRef(gitRef, yield* repository.listRefs(allRefPrefixes))
      if (Either.isLeft(target)) return yield* new InvalidInput(atField(place, "gitRef", target.left.message))
      const [commit] = yield* repository.readCommits([target.right.commit])
      const matches = commit === undefined ? [] : yield* matchFiles(repository, commit.tree, pattern)
      if (matches.length === 0) {
        const message = `No file matches "${glob}" at ${gitRef}. Correct the pattern, or take the entry out.`
        return yield* new InvalidInput(atField(place, "repositoryFilePath", message))
      }
      matched.push([pattern, matches])
    }
    return matched
  })

const visit = (
  patterns: Arr.NonEmptyReadonlyArray<Pattern>,
): Effect.Effect<ReadonlyArray<Matched>, InvalidInput, GitSource | Settings> => {
  const [{ remote, place }] = patterns
  return visitRepository(remote, (repository) =>
    matchAll(repository, patterns).pipe(
      Effect.map(Either.right),
      Effect.catchTag("InvalidInput", (error) => Effect.succeed(Either.left(error))),
    ),
  ).pipe(
    Effect.mapError(({ code, message }) => {
      const field = code === "git_commit_unavailable" ? "gitRef" : "repositoryUrl"
      const hint = code === "git_unauthorized" ? " A pattern takes its token from accessTokenEnv." : ""
      return new RepositoryUnreadable(atField(place, field, `The pattern's files can't be listed. ${message}${hint}`))
    }),
    Effect.flatten,
  )
}

/** Each pattern's files, in one visit to each repository. Fails unless every pattern has some. */
export const expandPatterns = (
  patterns: ReadonlyArray<Pattern>,
): Effect.Effect<ReadonlyMap<Place, ReadonlyArray<Match>>, InvalidInput, GitSource | Settings> =>
  Effect.map(
    Effect.forEach(Object.values(Arr.groupBy(patterns, ({ remote }) => visitKey(remote))), visit, { concurrency: 4 }),
    (visits) => new Map(visits.flat().map(([{ place }, matches]) => [place, matches])),
  )
