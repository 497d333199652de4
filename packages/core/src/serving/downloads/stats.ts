import * as Arr from "effect/Array"
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import type { Forbidden, NotFound } from "../../domain/errors.js"
import { described } from "../../domain/input.js"
import type { Paths } from "../../domain/paths/service.js"
import { addClients, type ClientCounts, clientFields, noClients } from "../../records/downloads/clients.js"
import { type DownloadRow, dayMs, dayOf, downloads } from "../../records/downloads/download.js"
import { findMapping } from "../../records/mappings/find.js"
import { MappingKey, type MappingRow, mappings } from "../../records/mappings/mapping.js"
import { withinReach } from "../../records/mappings/reach.js"
import type { Stored } from "../../records/tables/table.js"

/** The longest period. */
const maxStatsDays = 3650

// In the words of the API's own check, so that a command says the same here and on a remote server.
const Days = Schema.Int.pipe(
  Schema.between(1, maxStatsDays, { message: () => `give a whole number from 1 to ${maxStatsDays}` }),
)

/** The input of `stats`. */
export interface StatsQuery {
  /** Default: every mapping that the caller can reach. */
  readonly mapping?: MappingKey | undefined
  /** Without `mapping`, only the mappings with these ids. An unknown one is passed over. */
  readonly ids?: ReadonlyArray<number> | undefined
  /** How many days in UTC, ending with today. Default: 30. */
  readonly days?: number | undefined
}

export const StatsQuery: Schema.Schema<StatsQuery> = Schema.Struct({
  mapping: Schema.optional(MappingKey),
  ids: described(Schema.Array(Schema.Int), "Only the mappings with these ids, such as `1,2,3`."),
  days: described(Days, "How many days in UTC, ending with today. Default: 30."),
})

/** Some downloads, in all and by kind of client. */
export interface DownloadCounts extends ClientCounts {
  readonly total: number
}

/** The downloads of one mapping. */
export interface MappingStats extends DownloadCounts {
  readonly id: number
  readonly publicPath: string
  /** The days with a download, oldest first. */
  readonly days: ReadonlyArray<{ readonly day: string; readonly total: number }>
  /** The versions with a download, newest first. */
  readonly versions: ReadonlyArray<DownloadCounts & { readonly version: number }>
}

/** The downloads of a period. */
export interface Stats extends DownloadCounts {
  /** Every day of the period, oldest first. */
  readonly days: ReadonlyArray<DownloadCounts & { readonly day: string }>
  /** The mappings with a download, the most downloaded first. */
  readonly mappings: ReadonlyArray<MappingStats>
}

const countFields = { total: Schema.Int, ...clientFields }

export const Stats: Schema.Schema<Stats> = Schema.Struct({
  ...countFields,
  days: Schema.Array(Schema.Struct({ day: Schema.String, ...countFields })),
  mappings: Schema.Array(
    Schema.Struct({
      id: Schema.Int,
      publicPath: Schema.String,
      ...countFields,
      days: Schema.Array(Schema.Struct({ day: Schema.String, total: Schema.Int })),
      versions: Schema.Array(Schema.Struct({ version: Schema.Int, ...countFields })),
    }),
  ),
}).annotations({ identifier: "Stats" })

// Bounds the rows that are in memory at once, and how long requests wait for them to be read.
const mappingDaysPerRead = 3000

const sum = (parts: ReadonlyArray<ClientCounts>): DownloadCounts => {
  const counts = parts.reduce(addClients, noClients)
  return { total: counts.curl + counts.wget + counts.browser + counts.other, ...counts }
}

const statsOf = ({ id, publicPath }: MappingRow, rows: ReadonlyArray<DownloadRow>): MappingStats => ({
  id,
  publicPath,
  ...sum(rows),
  days: Object.entries(Arr.groupBy(rows, ({ day }) => day))
    .map(([day, some]) => ({ day, total: sum(some).total }))
    .sort((a, b) => (a.day < b.day ? -1 : 1)),
  versions: Object.values(Arr.groupBy(rows, ({ version }) => String(version)))
    .map((some) => ({ version: some[0].version, ...sum(some) }))
    .sort((a, b) => b.version - a.version),
})

const chosenMappings = ({
  mapping,
  ids,
}: StatsQuery): Stored<ReadonlyArray<MappingRow>, NotFound | Forbidden, Paths> =>
  mapping === undefined
    ? Effect.flatMap(withinReach, (reach) => (ids ? mappings.among("id", ids, reach) : mappings.all(reach)))
    : Effect.map(findMapping(mapping), Arr.of)

/** What servers have written of their counts. It reads only the rows of the chosen mappings and days. */
export const readStats = (query: StatsQuery): Stored<Stats, NotFound | Forbidden, Paths> =>
  Effect.gen(function* () {
    const { days = 30 } = query
    const now = yield* Clock.currentTimeMillis
    const byDay = new Map(Arr.makeBy(days, (index) => [dayOf(now - (days - 1 - index) * dayMs), noClients]))
    const found: Array<MappingStats> = []
    const parts = Arr.chunksOf(yield* chosenMappings(query), Math.ceil(mappingDaysPerRead / days))
    for (const some of parts) {
      if (some !== parts[0]) yield* Effect.sleep(1)
      const rows = yield* downloads.among(
        "mappingId",
        some.map(({ id }) => id),
        [
          { test: "above", column: "day", value: dayOf(now - days * dayMs) },
          { test: "below", column: "day", value: dayOf(now + dayMs) },
        ],
      )
      for (const row of rows) byDay.set(row.day, addClients(byDay.get(row.day) ?? noClients, row))
      const byMapping = Arr.groupBy(rows, ({ mappingId }) => String(mappingId))
      for (const mapping of some) {
        const own = byMapping[mapping.id]
        if (own !== undefined) found.push(statsOf(mapping, own))
      }
    }
    return {
      ...sum(found),
      days: Array.from(byDay, ([day, counts]) => ({ day, ...sum([counts]) })),
      mappings: found.sort((a, b) => b.total - a.total || (a.publicPath < b.publicPath ? -1 : 1)),
    }
  })
