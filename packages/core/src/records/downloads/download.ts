import * as Schema from "effect/Schema"
import { isoTime } from "../../domain/time.js"
import { type Table, table } from "../tables/table.js"
import { type ClientCounts, clientFields } from "./clients.js"

/** The downloads of one version on one day. It is all that is kept of them. */
export interface DownloadRow extends ClientCounts {
  readonly mappingId: number
  readonly day: string
  /** The version's number. */
  readonly version: number
}

export const downloads: Table<DownloadRow> = table(
  "downloads",
  Schema.Struct({ mappingId: Schema.Int, day: Schema.String, version: Schema.Int, ...clientFields }),
)

/** Tells a row from every other. */
export const rowKey = ({ mappingId, day, version }: DownloadRow): string => `${mappingId} ${day} ${version}`

/** The length of a day in UTC. */
export const dayMs = 86_400_000

/** The day in UTC on which a moment falls, such as `2026-01-31`. */
export const dayOf = (milliseconds: number): string => isoTime(milliseconds).slice(0, 10)
