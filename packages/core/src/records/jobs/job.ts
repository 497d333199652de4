import * as Schema from "effect/Schema"
import { MaybeText, type Table, table } from "../tables/table.js"

const Row = Schema.Struct({
  name: Schema.String,
  // As `repositoryKey` gives it.
  repository: Schema.String,
  // Null for a webhook's job, which covers the whole repository.
  mappingId: Schema.NullOr(Schema.Int),
  every: MaybeText,
  // When some process must take it; null while nobody has asked. Its holder keeps moving this on, so the job of a dead
  // process falls due again by itself, and one index finds all the work.
  dueAt: MaybeText,
  // It does not start before this, whoever asks.
  notBefore: Schema.String,
  holder: MaybeText,
  // The latest delivery that asked for it. If this moves during a sync, a push may have come too late for that sync.
  asked: Schema.Int,
  // In a row.
  failures: Schema.Int,
})

/** A sync that a schedule or a webhook wants. */
export type JobRow = typeof Row.Type

export const jobs: Table<JobRow> = table("jobs", Row)

/** The name of a mapping's scheduled job. */
export const scheduleJob = (mappingId: number): string => `schedule:${mappingId}`

/** The name of a webhook's job. */
export const webhookJob = (webhookId: string): string => `webhook:${webhookId}`
