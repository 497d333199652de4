import { GitError } from "@get-installer/core"
import type { Budget } from "./budget.js"

/** What the operator allows one visit to a host. */
export interface Limits {
  readonly allowedHosts: ReadonlyArray<string> | undefined
  readonly stallTimeoutMs: number
  readonly budget: Budget
}

// The budget counts bytes. These count what takes far more of the heap than its bytes, and no setting raises them.

/** Lines in one list of refs. */
export const MAX_REFS = 500_000
/** The text of one list of refs. */
export const MAX_REF_LIST_BYTES = 48 * 1024 * 1024
/** Entries in all the folders that one sync opens. */
export const MAX_TREE_ENTRIES = 1_000_000
/** Annotated tags that point at one another. */
export const MAX_TAG_DEPTH = 32
/** What is read of a commit. The rest of its message is left out. */
export const MAX_COMMIT_BYTES = 1024 * 1024

const pastLimit = (what: string): GitError =>
  new GitError({
    reason: "too_large",
    message: `${what}, which is the limit. Keep the script in a smaller repository.`,
  })

/** The error for a list of refs that is past either of its limits. */
export const tooManyRefs = (): GitError =>
  pastLimit(`The repository lists more than ${MAX_REFS} refs or ${MAX_REF_LIST_BYTES / 1024 / 1024} MiB of them`)

/** The error for folders that are past their limit. */
export const tooManyEntries = (): GitError =>
  pastLimit(`The repository's folders have more than ${MAX_TREE_ENTRIES} entries`)
