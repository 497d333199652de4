import * as Schema from "effect/Schema"
import { MaybeText, type Table, table } from "../tables/table.js"

/** The immutable record of one published script. */
export interface Version {
  /** 1, 2, … within its mapping. */
  readonly number: number
  readonly sha256: string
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
}

const fields = {
  number: Schema.Int,
  sha256: Schema.String,
  size: Schema.Int,
  commit: Schema.String,
  commitMessage: Schema.String,
  tag: MaybeText,
  shell: MaybeText,
  createdAt: Schema.String,
  actor: Schema.String,
  notes: Schema.Array(Schema.String),
}

export const Version: Schema.Schema<Version> = Schema.Struct(fields).annotations({ identifier: "Version" })

const Row = Schema.Struct({
  ...fields,
  notes: Schema.parseJson(fields.notes),
  id: Schema.Int,
  mappingId: Schema.Int,
  // Where the bytes came from. The mapping may since point elsewhere.
  repositoryUrl: Schema.String,
  repositoryFilePath: Schema.String,
})

export type VersionRow = typeof Row.Type

export const versions: Table<VersionRow> = table("versions", Row)

/** A row without the columns that callers don't see. */
export const toVersion: (row: VersionRow) => Version = Schema.decodeSync(Version)
