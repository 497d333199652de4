import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Predicate from "effect/Predicate"
import * as Redacted from "effect/Redacted"
import * as Schema from "effect/Schema"
import { decodeInput } from "../../domain/input.js"
import {
  type GitCommit,
  GitError,
  type GitRemote,
  type GitRepository,
  GitSource,
  gitErrorReasons,
  type RefListing,
  type TreeEntry,
} from "../../ports/git-source.js"

/** A repository of your own source, open for the length of one sync. Calls that take a list answer in its order. */
export interface PlainRepository {
  /** The refs whose full names begin with one of the prefixes, with annotated tags peeled. */
  listRefs(prefixes: ReadonlyArray<string>): Promise<RefListing>
  /** Reads commits by id. */
  readCommits(ids: ReadonlyArray<string>): Promise<ReadonlyArray<GitCommit>>
  /** Lists a folder of a commit that `readCommits` returned. */
  readTree(id: string): Promise<ReadonlyArray<TreeEntry>>
  /** Reads files that `readTree` listed. A symlink reads as its target's name. */
  readBlobs(ids: ReadonlyArray<string>): Promise<ReadonlyArray<Uint8Array>>
  /** Reads objects as `git cat-file TYPE ID` prints them. Without this, a mapping that has signers can't sync. */
  readObjects?(type: "commit" | "tree" | "tag", ids: ReadonlyArray<string>): Promise<ReadonlyArray<Uint8Array>>
  /** Reads annotated tags in the same form, by their full names; null for any other. Without this, no tag is signed. */
  readTags?(names: ReadonlyArray<string>): Promise<ReadonlyArray<Uint8Array | null>>
}

/**
 * A Git source of your own. To report a failure, throw. An error's `reason` may be a `GitErrorReason`; without one it
 * counts as `unreachable`, and the sync tries again.
 */
export interface PlainGitSource {
  /** `signal` aborts when the sync is done with the repository, for whatever reason. */
  open(
    remote: { readonly url: string; readonly credentials?: { readonly username: string; readonly token: string } },
    options: { readonly signal: AbortSignal },
  ): Promise<PlainRepository>
}

const toGitError = (cause: unknown): GitError =>
  new GitError({
    reason:
      gitErrorReasons.find((reason) => Predicate.hasProperty(cause, "reason") && cause.reason === reason) ??
      "unreachable",
    message: cause instanceof Error ? cause.message : String(cause),
    cause,
  })

const attempt = <A>(call: () => Promise<A>): Effect.Effect<A, GitError> =>
  Effect.tryPromise({ try: async () => call(), catch: toGitError })

const checked = <A>(name: string, schema: Schema.Schema<A>, call: () => Promise<unknown>): Effect.Effect<A, GitError> =>
  Effect.flatMap(attempt(call), (answer) =>
    Effect.mapError(
      decodeInput(schema.annotations({ parseOptions: { onExcessProperty: "ignore" } }), answer),
      ({ message }) =>
        new GitError({ reason: "unsupported", message: `The Git source's ${name} is at fault. ${message}` }),
    ),
  )

const { String: Text, Struct, Array: List } = Schema
const Listing = Struct({ refs: List(Struct({ name: Text, commit: Text })), defaultBranch: Schema.NullOr(Text) })
const Commits = List(Struct({ id: Text, tree: Text, message: Text }))
const Tree = List(Struct({ name: Text, kind: Schema.Literal("file", "folder", "symlink", "submodule"), id: Text }))
const Blobs = List(Schema.Uint8ArrayFromSelf)
const Tags = List(Schema.NullOr(Schema.Uint8ArrayFromSelf))

const toRepository = (plain: PlainRepository): GitRepository => ({
  listRefs: (prefixes) => checked("listRefs", Listing, () => plain.listRefs(prefixes)),
  readCommits: (ids) => checked("readCommits", Commits, () => plain.readCommits(ids)),
  readTree: (id) => checked("readTree", Tree, () => plain.readTree(id)),
  readBlobs: (ids) => checked("readBlobs", Blobs, () => plain.readBlobs(ids)),
  readObjects:
    plain.readObjects && ((type, ids) => checked("readObjects", Blobs, async () => plain.readObjects?.(type, ids))),
  readTags: plain.readTags && ((names) => checked("readTags", Tags, async () => plain.readTags?.(names))),
})

const toPlainRemote = ({ url, credentials }: GitRemote): Parameters<PlainGitSource["open"]>[0] =>
  credentials === undefined
    ? { url }
    : { url, credentials: { ...credentials, token: Redacted.value(credentials.token) } }

/** A plain Git source as the port. */
export const plainGitLayer = (source: PlainGitSource): Layer.Layer<GitSource> =>
  Layer.succeed(GitSource, {
    open: (remote) =>
      Effect.gen(function* () {
        const controller = new AbortController()
        yield* Effect.addFinalizer(() => Effect.sync(() => controller.abort()))
        return toRepository(yield* attempt(() => source.open(toPlainRemote(remote), { signal: controller.signal })))
      }),
  })
