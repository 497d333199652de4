import { GitError } from "@get-installer/core"

/** The error for bytes that break Git's formats. `detail` must not quote them. */
export const malformed = (detail: string): GitError =>
  new GitError({
    reason: "unsupported",
    message: `The repository gave data that is not valid Git: ${detail}. Check that "git clone" can read it.`,
  })

/** The error for an answer that ends early. */
export const cutShort = (): GitError =>
  new GitError({
    reason: "unreachable",
    message: "The Git host's answer was cut short. Check the network and any proxy on the way, then sync again.",
  })

/** The error for a repository whose ids are not SHA-1. */
export const sha256Repository = (): GitError =>
  new GitError({
    reason: "unsupported",
    message: "The repository uses SHA-256 object ids, which are not supported. Keep the script in a SHA-1 repository.",
  })

/** The error for a host that has gone silent. */
export const stalledFor = (host: string, timeoutMs: number): GitError =>
  new GitError({
    reason: "unreachable",
    message: `${host} stalled: it sent nothing for ${timeoutMs / 1000} s. Check the host and the network, then sync again.`,
  })
