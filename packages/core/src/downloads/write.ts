import * as Effect from "effect/Effect"
import { mappings } from "../mappings/mapping.js"
import { type Stored, transaction } from "../tables/table.js"
import { addClients } from "./clients.js"
import { type DownloadRow, downloads, rowKey } from "./download.js"

/** Adds counts to those in the catalog, all or none. Those of a mapping that has been removed are dropped. */
export const addDownloads = (rows: ReadonlyArray<DownloadRow>): Stored<void> =>
  Effect.gen(function* () {
    const counted = rows.map(({ mappingId }) => mappingId)
    const ids = new Set((yield* mappings.among("id", counted)).map(({ id }) => id))
    const days = [...new Set(rows.map(({ day }) => day))]
    const found = yield* downloads.among("mappingId", ids, [{ test: "oneOf", column: "day", values: days }])
    const stored = new Map(found.map((row) => [rowKey(row), row]))
    const fresh: Array<DownloadRow> = []
    for (const row of rows.filter(({ mappingId }) => ids.has(mappingId))) {
      const { mappingId, day, version } = row
      const before = stored.get(rowKey(row))
      if (before === undefined) fresh.push(row)
      else yield* downloads.update({ mappingId, day, version }, addClients(before, row))
    }
    yield* downloads.insert(fresh)
  }).pipe(transaction)
