import * as Schema from "effect/Schema"
import { Version } from "../../domain/version.js"
import { MaybeText, type Table, table } from "../tables/table.js"

/** One thing that a sync did. */
export interface SyncStep {
  readonly description: string
  /** From the start of the run to the end of this step. */
  readonly atMs: number
}

/** The record of one sync of one mapping. */
export interface SyncRun {
  readonly id: number
  readonly actor: string
  readonly startedAt: string
  readonly durationMs: number
  /** `held`: the file in Git waits for `promote` or `reject`. */
  readonly outcome: "published" | "unchanged" | "held" | "failed"
  /** Why it failed, for a person. */
  readonly cause: string | null
  /** Why it failed, for a program: `unknown_ref`, `syntax_error`, `git_unreachable`, … */
  readonly code: string | null
  /** The commit that the ref led to, if the run got that far. */
  readonly commit: string | null
  readonly steps: ReadonlyArray<SyncStep>
}

/** A sync's run, and how it left its mapping. */
export interface SyncResult extends SyncRun {
  readonly publicPath: string
  /** What is served now. After a failure, that is the last good version. */
  readonly live: Version | null
  /** The version that the file in Git is. It is not live when it is held, or someone has decided against it. */
  readonly version: Version | null
  /** What else to tell the person, such as the tags that were skipped. */
  readonly notices: ReadonlyArray<string>
  /** After a failure, how long the Git host asked to be left alone, if it did. */
  readonly retryAfterMs?: number | undefined
}

const fields = {
  id: Schema.Int,
  actor: Schema.String,
  startedAt: Schema.String,
  durationMs: Schema.Int,
  outcome: Schema.Literal("published", "unchanged", "held", "failed"),
  cause: MaybeText,
  code: MaybeText,
  commit: MaybeText,
  steps: Schema.Array(Schema.Struct({ description: Schema.String, atMs: Schema.Int })),
}

export const SyncRun: Schema.Schema<SyncRun> = Schema.Struct(fields).annotations({ identifier: "SyncRun" })

export const SyncResult: Schema.Schema<SyncResult> = Schema.Struct({
  publicPath: Schema.String,
  ...fields,
  live: Schema.NullOr(Version),
  version: Schema.NullOr(Version),
  notices: Schema.Array(Schema.String),
  retryAfterMs: Schema.optional(Schema.Number),
}).annotations({ identifier: "SyncResult" })

const Row = Schema.Struct({ ...fields, steps: Schema.parseJson(fields.steps), mappingId: Schema.Int })

export const runs: Table<typeof Row.Type> = table("runs", Row)
