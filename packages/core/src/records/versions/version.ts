import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import { Flag, MaybeText, type Stored, type Table, table } from "../tables/table.js"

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

/** The record of one script. Only `status`, `live` and `pruned` ever change. */
export interface Version {
  /** 1, 2, … within its mapping. */
  readonly number: number
  /** Of the bytes that are served. */
  readonly sha256: string
  /** Of the file in Git. It differs when the file was converted or guarded. */
  readonly sourceSha256: string
  /** In bytes. */
  readonly size: number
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
}

const fields = {
  number: Schema.Int,
  sha256: Schema.String,
  sourceSha256: Schema.String,
  size: Schema.Int,
  commit: Schema.String,
  commitMessage: Schema.String,
  tag: MaybeText,
  shell: MaybeText,
  createdAt: Schema.String,
  actor: Schema.String,
  notes: Schema.Array(Schema.String),
  status: VersionStatus,
  holdReason: MaybeText,
  pruned: Schema.Boolean,
}

export const Version: Schema.Schema<Version> = Schema.Struct({ ...fields, live: Schema.Boolean }).annotations({
  identifier: "Version",
})

const Row = Schema.Struct({
  ...fields,
  notes: Schema.parseJson(fields.notes),
  pruned: Flag,
  id: Schema.Int,
  mappingId: Schema.Int,
  // Where the bytes came from. The mapping may since point elsewhere.
  repositoryUrl: Schema.String,
  repositoryFilePath: Schema.String,
  hadToken: Flag,
  // Higher for one that went live later; null for one that never did.
  liveOrder: Schema.NullOr(Schema.Int),
  // The secret behind the preview links of one that was held.
  previewKey: MaybeText,
})

export type VersionRow = typeof Row.Type

export const versions: Table<VersionRow> = table("versions", Row)

const visible = Schema.decodeSync(Version)

/** A version as callers see it. */
export const toVersion = (row: VersionRow, mapping: { readonly liveVersionId: number | null }): Version =>
  visible({ ...row, live: row.id === mapping.liveVersionId })

/** Whether the store is meant to have a version's bytes. */
export const hasBytes = ({ status, pruned }: VersionRow): boolean => status !== "revoked" && !pruned

/** Whether anyone can download a version. */
export const isServed = ({ status, pruned }: VersionRow): boolean =>
  (status === "published" || status === "withdrawn") && !pruned

/** Whether any version, of any mapping, needs these bytes. */
export const isUsed = (sha256: string): Stored<boolean> =>
  Effect.map(versions.all({ sha256 }), (found) => found.some(hasBytes))
