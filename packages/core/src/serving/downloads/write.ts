import * as Effect from "effect/Effect"
import { addClients } from "../../records/downloads/clients.js"
import { type DownloadRow, downloads, rowKey } from "../../records/downloads/download.js"
import { mappings } from "../../records/mappings/mapping.js"
import { type Stored, transaction } from "../../records/tables/table.js"

/** Adds a few hundred counts at most to those in the catalog, all or none. Those of a mapping that has been removed are dropped. */
export const addDownloads = (rows: ReadonlyArray<DownloadRow>): Stored<void> =>
  Effect.gen(function* () {
    const counted = rows.map(({ mappingId }) => mappingId)
    const ids = new Set((yield* mappings.among("id", counted)).map(({ id }) => id))
    const days = [...new Set(rows.map(({ day }) => day))]
    const where = [
      { test: "oneOf", column: "mappingId", values: [...ids] },
      { test: "oneOf", column: "day", values: days },
    ] as const
    const sums = new Map((yield* downloads.all(where)).map((row) => [rowKey(row), row]))
    for (const row of rows.filter(({ mappingId }) => ids.has(mappingId))) {
      const before = sums.get(rowKey(row))
      sums.set(rowKey(row), before === undefined ? row : { ...row, ...addClients(before, row) })
    }
    // Two statements for all the rows cost far less than an update for each.
    yield* downloads.remove(where)
    yield* downloads.insert([...sums.values()])
  }).pipe(transaction)
