import * as Context from "effect/Context"
import * as Data from "effect/Data"
import type * as Effect from "effect/Effect"
import type * as Redacted from "effect/Redacted"
import type * as Scope from "effect/Scope"

/** Why a repository could not be read. */
export type GitErrorReason =
  /** No connection, a stall, a cut answer, or a busy host. The only reason for which a sync tries again. */
  | "unreachable"
  /** The host wants a token, or refused the token or deploy key that it got. */
  | "unauthorized"
  /** There is no repository at the address. */
  | "not_found"
  /** The host is off the allow-list, or its certificate or host key is not trusted. */
  | "not_allowed"
  /** A web page, dumb HTTP, a SHA-256 repository, or an answer that is not valid Git. */
  | "unsupported"
  /** The repository lacks a commit, or will not give it out. */
  | "commit_unavailable"
  /** The download, or what it inflates to, is past the limit. */
  | "too_large"

/** Every reason, for checking one that comes from outside. */
export const gitErrorReasons: ReadonlyArray<GitErrorReason> = [
  "unreachable",
  "unauthorized",
  "not_found",
  "not_allowed",
  "unsupported",
  "commit_unavailable",
  "too_large",
]

/** A repository could not be read. The message says what to do, and holds no credentials. */
export class GitError extends Data.TaggedError("GitError")<{
  readonly reason: GitErrorReason
  readonly message: string
  /** How long the host asked to be left alone. */
  readonly retryAfterMs?: number | undefined
  readonly cause?: unknown
}> {}

/** How to reach a repository over SSH. */
export interface SshRemote {
  readonly host: string
  readonly port: number
  readonly username: string
  /** The argument for `git-upload-pack`, not yet quoted. */
  readonly path: string
  /** The deploy key, in OpenSSH's format. */
  readonly privateKey: Redacted.Redacted<string>
  /**
   * Call it with the host key's fingerprint, as `SHA256:…`, before signing in. It gives undefined to go on, or else the
   * message of a `not_allowed` error. A host may have keys of several types, and any one that passes will do.
   */
  readonly checkHostKey: (fingerprint: string) => string | undefined
}

/** Where a repository is. */
export interface GitRemote {
  /** An `http(s)` address without credentials, the absolute path of a local repository or, with `ssh`, an SSH address. */
  readonly url: string
  /** Only for a mapping that asks for SSH. A source need not support it. */
  readonly ssh?: SshRemote | undefined
  /** An earlier sync found the repository large, so fetch only the folders that are asked for. A source may ignore it. */
  readonly isLarge?: boolean | undefined
  /** For HTTP Basic, or the token alone as Bearer. To be sent to the origin of `url` and nowhere else. */
  readonly credentials?: { readonly username: string; readonly token: Redacted.Redacted<string> } | undefined
}

/** A branch, tag or other ref. */
export interface GitRef {
  /** The full name, such as `refs/tags/v1.0.0`. */
  readonly name: string
  /** The commit that it leads to, with annotated tags peeled. */
  readonly commit: string
}

/** The answer to `listRefs`. */
export interface RefListing {
  readonly refs: ReadonlyArray<GitRef>
  /** The short name of the branch that HEAD points at; null when there is no such branch. */
  readonly defaultBranch: string | null
}

/** A commit, without its history. */
export interface GitCommit {
  /** The full id. */
  readonly id: string
  /** The id of its root folder. */
  readonly tree: string
  readonly message: string
}

/** One name in a folder. */
export interface TreeEntry {
  readonly name: string
  readonly kind: "file" | "folder" | "symlink" | "submodule"
  /** For `readTree` when it is a folder, for `readBlobs` when it is a file or a symlink. */
  readonly id: string
}

/** A repository, open for the length of one sync. Calls that take a list answer in its order. */
export interface GitRepository {
  /** The address that the host redirected to, as after a rename. A sync notes it. */
  readonly movedTo?: string | undefined
  /** Whether all the folders of a commit have turned out to be a large download. Later syncs are told so. */
  readonly isLarge?: (() => boolean) | undefined
  /** The refs whose full names begin with one of the prefixes. An empty repository has none. */
  readonly listRefs: (prefixes: ReadonlyArray<string>) => Effect.Effect<RefListing, GitError>
  /** Reads commits by id. A source that can't expand a shortened id fails with `commit_unavailable`. */
  readonly readCommits: (ids: ReadonlyArray<string>) => Effect.Effect<ReadonlyArray<GitCommit>, GitError>
  /** Lists a folder of a commit that `readCommits` returned. */
  readonly readTree: (id: string) => Effect.Effect<ReadonlyArray<TreeEntry>, GitError>
  /** Reads files that `readTree` listed. A symlink reads as its target's name. */
  readonly readBlobs: (ids: ReadonlyArray<string>) => Effect.Effect<ReadonlyArray<Uint8Array>, GitError>
  /**
   * Reads objects as `git cat-file TYPE ID` prints them: commits that `readCommits` returned, their folders, and tags that
   * a tag points at. A source without this can't sync a mapping that has signers.
   */
  readonly readObjects?:
    | ((
        type: "commit" | "tree" | "tag",
        ids: ReadonlyArray<string>,
      ) => Effect.Effect<ReadonlyArray<Uint8Array>, GitError>)
    | undefined
  /**
   * Reads tags that `listRefs` listed, by their full names, as `git cat-file tag NAME` prints them. A tag that is not
   * annotated gives null. Without this, only the signatures of commits count.
   */
  readonly readTags?:
    | ((names: ReadonlyArray<string>) => Effect.Effect<ReadonlyArray<Uint8Array | null>, GitError>)
    | undefined
}

/**
 * The port through which a sync reads Git. It deals in refs and objects only: choosing a ref, following symlinks,
 * retries and the deadline are core's work.
 */
export class GitSource extends Context.Tag("@get-installer/GitSource")<
  GitSource,
  { readonly open: (remote: GitRemote) => Effect.Effect<GitRepository, GitError, Scope.Scope> }
>() {}
