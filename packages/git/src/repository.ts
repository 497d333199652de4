import { type GitCommit, GitError, type GitRepository, type RefListing, type TreeEntry } from "@get-installer/core"
import * as Effect from "effect/Effect"
import type { Budget } from "./budget.js"
import { malformed } from "./damage.js"
import { MAX_TREE_ENTRIES } from "./limits.js"
import { type GitObject, type ObjectType, parseCommit, parseTree } from "./objects/object.js"
import type { StatedListing } from "./objects/refs.js"
import { makePace } from "./pace.js"

/** What a hosted and a local repository each provide. Failures are thrown as `GitError`. */
export interface Reader {
  readonly movedTo?: string | undefined
  readonly isLarge?: () => boolean
  readonly listRefs: (prefixes: ReadonlyArray<string>, signal: AbortSignal) => Promise<StatedListing>
  /** Reads objects in order. `type` is what they are expected to be, which the caller checks. */
  readonly read: (type: ObjectType, ids: ReadonlyArray<string>, signal: AbortSignal) => Promise<Array<GitObject>>
}

/** An entry of a parsed folder takes about this many times its size in Git. */
const TREE_GROWTH = 4

const attempt = <A>(work: (signal: AbortSignal) => Promise<A>): Effect.Effect<A, GitError> =>
  Effect.tryPromise({
    try: work,
    catch: (cause) =>
      cause instanceof GitError
        ? cause
        : new GitError({
            reason: "unsupported",
            message: 'The repository could not be read. Check that "git clone" can read it.',
            cause,
          }),
  })

const TYPE_NAMES = { blob: "a file", tree: "a folder", tag: "an annotated tag" }

const asCommit = (object: GitObject): GitCommit => {
  if (object.type === "commit") return parseCommit(object)
  throw new GitError({
    reason: "commit_unavailable",
    message: `${object.id} is ${TYPE_NAMES[object.type]}, not a commit. Use a branch, the name of a commit's tag, or an id from "git log".`,
  })
}

const contentOf = (type: ObjectType, object: GitObject | undefined): Buffer => {
  if (object?.type !== type) throw malformed(`an object that should be a ${type} is not one`)
  return object.content
}

const checkedId = (id: string): string => {
  if (/^[0-9a-f]{4,40}$/i.test(id)) return id.toLowerCase()
  throw new GitError({
    reason: "commit_unavailable",
    message: 'A commit id is 40 hexadecimal digits. Copy one from "git log".',
  })
}

/** Opens a reader and gives it the shape of the port. */
export const openRepository = (
  budget: Budget,
  open: (signal: AbortSignal) => Promise<Reader>,
): Effect.Effect<GitRepository, GitError> =>
  Effect.gen(function* () {
    const reader = yield* attempt(open)
    const trees = new Map<string, ReadonlyArray<TreeEntry>>()
    let room = MAX_TREE_ENTRIES
    // Calls take turns, so that none downloads what another is downloading, or loses its connection to another's abort.
    const turn = yield* Effect.makeSemaphore(1)
    const inTurn = <A>(work: (signal: AbortSignal) => Promise<A>) => turn.withPermits(1)(attempt(work))

    const readTree = async (id: string, signal: AbortSignal) => {
      const known = trees.get(id)
      if (known) return known
      const [tree] = await reader.read("tree", [checkedId(id)], signal)
      const content = contentOf("tree", tree)
      budget.hold(content.length * TREE_GROWTH)
      const entries = await parseTree(content, makePace(signal), room)
      room -= entries.length
      trees.set(id, entries)
      return entries
    }

    /** The ids of the annotated tags that were listed, by name. */
    const tagIds = new Map<string, string>()

    const listRefs = async (prefixes: ReadonlyArray<string>, signal: AbortSignal): Promise<RefListing> => {
      const { refs, defaultBranch } = await reader.listRefs(prefixes, signal)
      for (const { name, id, commit } of refs) if (id !== commit) tagIds.set(name, id)
      return { refs: refs.map(({ name, commit }) => ({ name, commit })), defaultBranch }
    }

    const readContents = async (type: ObjectType, ids: ReadonlyArray<string>, signal: AbortSignal) =>
      (await reader.read(type, ids.map(checkedId), signal)).map((object) => contentOf(type, object))

    const readObjects = async (type: ObjectType, ids: ReadonlyArray<string>, signal: AbortSignal) => {
      // Core lists these folders itself, so they count against the limits as any other does.
      if (type === "tree") for (const id of ids) await readTree(id, signal)
      return readContents(type, ids, signal)
    }

    const readTags = async (names: ReadonlyArray<string>, signal: AbortSignal) => {
      const ids = names.flatMap((name) => tagIds.get(name) ?? [])
      const tags = await readContents("tag", ids, signal)
      return names.map((name) => tags[ids.indexOf(tagIds.get(name) ?? "")] ?? null)
    }

    return {
      movedTo: reader.movedTo,
      isLarge: reader.isLarge,
      listRefs: (prefixes) => inTurn((signal) => listRefs(prefixes, signal)),
      readCommits: (ids) =>
        inTurn(async (signal) => (await reader.read("commit", ids.map(checkedId), signal)).map(asCommit)),
      readTree: (id) =>
        Effect.suspend(() => {
          const known = trees.get(id)
          return known ? Effect.succeed(known) : inTurn((signal) => readTree(id, signal))
        }),
      readBlobs: (ids) => inTurn((signal) => readContents("blob", ids, signal)),
      readObjects: (type, ids) => inTurn((signal) => readObjects(type, ids, signal)),
      readTags: (names) => inTurn((signal) => readTags(names, signal)),
    }
  })
