import * as Effect from "effect/Effect"
import { nextLiveSince } from "../../records/mappings/changes.js"
import { liveVersions } from "../../records/mappings/find.js"
import { type MappingRow, mappings } from "../../records/mappings/mapping.js"
import type { Stored } from "../../records/tables/table.js"

type Served = ReadonlyMap<string, { readonly row: MappingRow; readonly sha256: string | undefined }>

/** What each public path has live now. */
export const readServed: Stored<Served> = Effect.gen(function* () {
  const rows = yield* mappings.all({})
  const live = yield* liveVersions(rows)
  return new Map(rows.map((row) => [row.publicPath, { row, sha256: live.get(row.id)?.sha256 }]))
})

/** Gives a later date to each path whose bytes a restore may have changed, or `If-Modified-Since` would keep the former ones. */
export const advanceDates = (before: Served): Stored<void> =>
  Effect.gen(function* () {
    for (const [path, { row, sha256 }] of yield* readServed) {
      const former = before.get(path)
      if (former === undefined || former.row.liveSince === null) continue
      // A range such as @1 has the same date as the plain URL, and may change when that does not.
      if (former.sha256 === sha256 && former.row.liveSince <= (row.liveSince ?? "")) continue
      yield* mappings.update({ id: row.id }, { liveSince: yield* nextLiveSince(former.row) })
    }
  })
