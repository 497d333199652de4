import * as Schema from "effect/Schema"
import { InvalidInput } from "../../domain/errors.js"
import type { TableRows } from "../../ports/catalog.js"

/** Raise it when an older release could no longer restore what this one writes. Every lower one must stay readable. */
export const archiveFormat = 1

/** The first entry, so that a foreign or newer archive is known at once. */
export const labelName = "get-installer-backup.json"
/** The last entry, since only then is it known which scripts could be read. */
export const manifestName = "manifest.json"
/** An entry with some rows of one table. */
export const rowsName: RegExp = /^catalog\/\d{6}-\w{1,63}\.json$/
/** An entry with a script, whose hash is in the name. */
export const scriptName: RegExp = /^scripts\/([\da-f]{64})\.sh$/

const mebibyte = 1024 * 1024

/** What bounds the memory of a restore, whatever an archive inflates to. */
export const bounds = {
  entries: 300_000,
  /** A manifest has a value for each entry. */
  json: { depth: 8, values: 310_000 },
  labelBytes: 4096,
  rowsBytes: 8 * mebibyte,
  manifestBytes: 48 * mebibyte,
  /** Or the limit for a sync, where that is higher. */
  scriptBytes: 64 * mebibyte,
} as const

const Hash = Schema.String.pipe(Schema.pattern(/^[\da-f]{64}$/))

/** All that every format's label has in common. */
export const Label: Schema.Schema<{ readonly archiveFormat: number }> = Schema.Struct({
  archiveFormat: Schema.Int.pipe(Schema.positive()),
})

/** What an archive says of itself. */
export interface Manifest {
  readonly archiveFormat: number
  readonly catalogFormat: number
  readonly createdAt: string
  /** The SHA-256 of every other entry, by name. */
  readonly entries: Readonly<Record<string, string>>
  /** The hashes of the scripts that were needed, and that the store could not give. */
  readonly lacking: ReadonlyArray<string>
}

export const Manifest: Schema.Schema<Manifest> = Schema.Struct({
  archiveFormat: Schema.Int,
  catalogFormat: Schema.NonNegativeInt,
  createdAt: Schema.String.pipe(Schema.pattern(/^[\dT:.-]{23}Z$/)),
  entries: Schema.Record({ key: Schema.String, value: Hash }),
  lacking: Schema.Array(Hash),
})

export const Rows: Schema.Schema<TableRows> = Schema.Struct({
  table: Schema.String.pipe(Schema.pattern(/^\w{1,63}$/)),
  rows: Schema.Array(
    Schema.Record({ key: Schema.String, value: Schema.Union(Schema.String, Schema.Finite, Schema.Null) }),
  ),
})

/** The tables that concern running processes and open browsers. A backup leaves their rows out. */
export const passingTables: ReadonlySet<string> = new Set([
  "leases",
  "sessions",
  "throttles",
  "setup_keys",
  "notifications",
])

/** Why an archive is refused, as the rest of a sentence that begins with "it". */
export const badArchive = (fault: string): InvalidInput =>
  new InvalidInput({ field: "read", message: `The backup can't be restored: it ${fault}. Nothing was changed.` })
