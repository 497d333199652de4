import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Schema from "effect/Schema"
import { caller } from "../domain/callers/actor.js"
import { InvalidInput } from "../domain/errors.js"
import { fileNameOf } from "../domain/paths/paths.js"
import type { Paths } from "../domain/paths/service.js"
import { parseAddress } from "../domain/repositories/address.js"
import { highestFirst, releasesAmong } from "../domain/repositories/releases.js"
import { shortName } from "../domain/repositories/tags.js"
import { Settings } from "../domain/settings.js"
import { inTurns, type Work } from "../domain/turns.js"
import type { GitRepository, GitSource, RefListing } from "../ports/git-source.js"
import type { OperationError } from "../records/operation.js"
import type { Cipher } from "../records/secrets/cipher.js"
import type { Stored } from "../records/tables/table.js"
import { findRefOrRange } from "../sync/git/following.js"
import { filesWhere } from "../sync/git/locate.js"
import { allRefPrefixes, explainRef, tagsIn } from "../sync/git/refs.js"
import { openRemote } from "../sync/git/remote.js"
import { visitRepository } from "../sync/git/visit.js"
import { blankSource, settleSource } from "./source.js"

/** The input of `browse`. */
export interface BrowseRequest {
  /** In any form that `add` takes. */
  readonly repositoryUrl: string
  /** Whose scripts to list. Default: the ref in the address, or else the default branch. */
  readonly gitRef?: string | undefined
  /** For a private repository. It is not stored. */
  readonly accessToken?: string | undefined
  /** The user name to send with the token. */
  readonly username?: string | undefined
}

const MaybeText = Schema.optional(Schema.String)

export const BrowseRequest: Schema.Schema<BrowseRequest> = Schema.Struct({
  repositoryUrl: Schema.String,
  gitRef: MaybeText,
  accessToken: MaybeText,
  username: MaybeText,
}).annotations({ identifier: "BrowseRequest" })

/** What a repository offers. Each list has at most 200 entries. */
export interface RepositoryContents {
  readonly repositoryUrl: string
  /** The default one first. */
  readonly branches: ReadonlyArray<string>
  /** Releases first, from the highest down. */
  readonly tags: ReadonlyArray<string>
  /** Whether `semver:*` would find a release. */
  readonly hasReleases: boolean
  /** The ref that the scripts are of. */
  readonly gitRef: string
  /** The files with an allowed ending, the likeliest installer first. */
  readonly scripts: ReadonlyArray<string>
  /** The folder to suggest for a public path, ending in `/`. */
  readonly publicFolder: string
}

const Texts = Schema.Array(Schema.String)

export const RepositoryContents: Schema.Schema<RepositoryContents> = Schema.Struct({
  repositoryUrl: Schema.String,
  branches: Texts,
  tags: Texts,
  hasReleases: Schema.Boolean,
  gitRef: Schema.String,
  scripts: Texts,
  publicFolder: Schema.String,
}).annotations({ identifier: "RepositoryContents" })

const maxListed = 200

const likelihoodOf = (path: string): number =>
  [/^install\./i, /^(get|setup|bootstrap)|(?<!un)install/i].filter((name) => name.test(fileNameOf(path))).length -
  (/(^|\/)(\.|tests?\/|examples?\/|vendor\/|node_modules\/)/.test(path) ? 3 : 0)

function* refsIn(listing: RefListing): Work<Pick<RepositoryContents, "branches" | "tags" | "hasReleases">> {
  const named = (prefix: string): Array<string> =>
    listing.refs.flatMap(({ name }) => (name.startsWith(prefix) ? [shortName(name)] : []))
  const releases = (yield* highestFirst("*", yield* releasesAmong(tagsIn(listing), ""))).map(({ tag }) => tag)
  return {
    branches: [...new Set([listing.defaultBranch ?? [], named("refs/heads/")].flat())].slice(0, maxListed),
    tags: [...new Set([...releases, ...named("refs/tags/").reverse()])].slice(0, maxListed),
    hasReleases: releases.length > 0,
  }
}

const look = (repository: GitRepository, wanted: string, extensions: ReadonlyArray<string>) =>
  Effect.gen(function* () {
    const listing = yield* repository.listRefs(allRefPrefixes)
    const refs = yield* inTurns(() => refsIn(listing))
    const gitRef = wanted === "HEAD" ? (refs.branches[0] ?? refs.tags[0] ?? wanted) : wanted
    const target = yield* (yield* findRefOrRange({ gitRef, tagPrefix: null, strictTags: false }, listing)) ??
      explainRef(gitRef, listing)
    const files = yield* Effect.forEach(yield* repository.readCommits([target.commit]), (commit) =>
      filesWhere(repository, commit, (name) => extensions.some((ending) => name.endsWith(ending))),
    )
    return { ...refs, gitRef, scripts: files.flat().sort((a, b) => likelihoodOf(b) - likelihoodOf(a)) }
  }).pipe(
    Effect.map(Either.right),
    Effect.catchTag("SyncFailure", (failure) => Effect.succeed(Either.left(failure))),
  )

/** Lists a repository's refs and scripts, for someone who is about to add a mapping. */
export const browse = (
  request: BrowseRequest,
): Stored<RepositoryContents, OperationError, GitSource | Paths | Settings | Cipher> =>
  Effect.gen(function* () {
    const { extensions } = yield* Settings
    const blank = { ...blankSource(`install${extensions[0]}`), gitRef: "HEAD" }
    const { source } = yield* settleSource(blank, request, { askForDefaultBranch: false })
    const { repositoryUrl, repositoryFilePath } = source
    const { scripts, ...found } = yield* visitRepository(yield* openRemote(source), (repository) =>
      look(repository, source.gitRef, extensions),
    ).pipe(
      Effect.flatten,
      Effect.mapError(({ code, message }) => {
        const field = code === "git_unauthorized" ? "accessToken" : code.endsWith("_ref") ? "gitRef" : "repositoryUrl"
        return new InvalidInput({ field, message })
      }),
    )
    // A file that the address names comes first, whatever its ending.
    const { page } = yield* parseAddress(request.repositoryUrl)
    const isNamed =
      page !== undefined &&
      (scripts.includes(repositoryFilePath) || (repositoryFilePath !== blank.repositoryFilePath && !page.isFolder))
    const { path } = yield* caller
    const name = fileNameOf(repositoryUrl)
      .replace(/\.git$/, "")
      .replace(/[^\w.-]+/g, "-")
      .toLowerCase()
    return {
      ...found,
      repositoryUrl,
      scripts: [...new Set([...(isNamed ? [repositoryFilePath] : []), ...scripts])].slice(0, maxListed),
      publicFolder: path?.endsWith("/") ? path : `${name}/`,
    }
  })
