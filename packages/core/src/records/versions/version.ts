import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import { Signed } from "../../domain/signers/signed.js"
import { Version, versionFields } from "../../domain/version.js"
import { Flag, MaybeText, type Stored, type Table, table } from "../tables/table.js"

const Row = Schema.Struct({
  ...versionFields,
  notes: Schema.parseJson(versionFields.notes),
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
  // If it went through `beforePublish`: the hash of the bytes that the hook was given, and whether they were guarded after.
  hookInput: MaybeText,
  // The hook's reason to hold it.
  hookHold: MaybeText,
  signed: Schema.NullOr(Schema.parseJson(Signed)),
})

export type VersionRow = typeof Row.Type

export const versions: Table<VersionRow> = table("versions", Row, { hookInput: null, hookHold: null, signed: null })

const visible = Schema.decodeSync(Version)

/** A version as callers see it. */
export const toVersion = (
  { signed, ...row }: VersionRow,
  mapping: { readonly liveVersionId: number | null },
): Version => visible({ ...row, ...(signed && { signed }), live: row.id === mapping.liveVersionId })

/** Whether the store is meant to have a version's bytes. */
export const hasBytes = ({ status, pruned }: VersionRow): boolean => status !== "revoked" && !pruned

/** Whether anyone can download a version. */
export const isServed = ({ status, pruned }: VersionRow): boolean =>
  (status === "published" || status === "withdrawn") && !pruned

/** Whether any version, of any mapping, needs these bytes. */
export const isUsed = (sha256: string): Stored<boolean> =>
  Effect.map(versions.all({ sha256 }), (found) => found.some(hasBytes))
