import * as Data from "effect/Data"
import type { GitErrorReason } from "../ports/git-source.js"

/** Why a sync failed. More codes may be added. */
export type SyncFailureCode =
  | `git_${GitErrorReason}`
  | "git_wrong_object"
  | "timed_out"
  | "empty_repository"
  | "unknown_ref"
  | "ambiguous_ref"
  | "file_missing"
  | "not_a_file"
  | "bad_symlink"
  | "not_a_script"
  | "bad_encoding"
  | "script_too_large"
  | "syntax_error"
  | "unguardable"
  | "bad_signature_file"
  | "stale_signature"
  | "signed_bytes_changed"
  | "not_signed"
  | "bad_signature"
  | "refused"
  | "hook_failed"
  | "revoked"
  | "wrong_secret"
  | "store_failed"
  | "superseded"

/** One mapping's sync failed. This is recorded as the run's outcome; it does not fail the operation. */
export class SyncFailure extends Data.TaggedError("SyncFailure")<{
  readonly code: SyncFailureCode
  readonly message: string
  /** How long the Git host asked to be left alone. */
  readonly retryAfterMs?: number | undefined
}> {}
