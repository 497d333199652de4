import * as Schema from "effect/Schema"
import { Signed } from "./signers/signed.js"

/**
 * - `published`: served at its pinned URLs, and perhaps live.
 * - `held`: waits for `promote` or `reject`, and is reached only by a preview link.
 * - `rejected`: never served.
 * - `withdrawn`: rolled back. Its pinned URLs still work; ranges and syncs pass over it.
 * - `revoked`: gone for good.
 */
export type VersionStatus = "published" | "held" | "rejected" | "withdrawn" | "revoked"

export const VersionStatus: Schema.Schema<VersionStatus> = Schema.Literal(
  "published",
  "held",
  "rejected",
  "withdrawn",
  "revoked",
)

/** The record of one script. Only `status`, `live`, `pruned` and who signed it ever change. */
export interface Version {
  /** 1, 2, … within its mapping. */
  readonly number: number
  /** Of the bytes that are served. */
  readonly sha256: string
  /** Of the file in Git. It differs when the file was converted or guarded. */
  readonly sourceSha256: string
  /** In bytes. */
  readonly size: number
  /** Empty for an upload that named none. */
  readonly commit: string
  /** The first line of the commit's message. */
  readonly commitMessage: string
  /** The tag that the mapping's ref named, if it named one. */
  readonly tag: string | null
  /** The program in the shebang, such as `bash`. */
  readonly shell: string | null
  readonly createdAt: string
  readonly actor: string
  /** What the sync changed or noticed in the file. */
  readonly notes: ReadonlyArray<string>
  readonly status: VersionStatus
  /** Whether the mapping's own URL serves it. */
  readonly live: boolean
  /** Why it was held, if it ever was. */
  readonly holdReason: string | null
  /** Its bytes were deleted to save space. */
  readonly pruned: boolean
  /** Who signed it. Only a version that was checked against a mapping's signers has this. */
  readonly signed?: Signed | undefined
}

/** What a version and its row have in common. */
export const versionFields = {
  number: Schema.Int,
  sha256: Schema.String,
  sourceSha256: Schema.String,
  size: Schema.Int,
  commit: Schema.String,
  commitMessage: Schema.String,
  tag: Schema.NullOr(Schema.String),
  shell: Schema.NullOr(Schema.String),
  createdAt: Schema.String,
  actor: Schema.String,
  notes: Schema.Array(Schema.String),
  status: VersionStatus,
  holdReason: Schema.NullOr(Schema.String),
  pruned: Schema.Boolean,
}

export const Version: Schema.Schema<Version> = Schema.Struct({
  ...versionFields,
  live: Schema.Boolean,
  signed: Schema.optional(Signed),
}).annotations({
  identifier: "Version",
})
