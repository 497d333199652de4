import * as Effect from "effect/Effect"
import { aliasesOf } from "../../records/mappings/aliases.js"
import { dateAfter, latest, noteVacated, vacatedAt } from "../../records/mappings/dates.js"
import { liveVersions } from "../../records/mappings/find.js"
import { type MappingRow, mappings } from "../../records/mappings/mapping.js"
import type { Stored } from "../../records/tables/table.js"

interface Served {
  /** By id, all that a mapping's date stands for. A range such as @1 has the date of the plain URL. */
  readonly states: ReadonlyMap<number, string>
  readonly lastDate: string | null
}

/** What the mappings serve now, and where. */
export const readServed: Stored<Served> = Effect.gen(function* () {
  const rows = yield* mappings.all({})
  const [live, aliases] = [yield* liveVersions(rows), yield* aliasesOf(rows.map(({ id }) => id))]
  const stateOf = ({ id, publicPath, liveSince }: MappingRow): string =>
    JSON.stringify([publicPath, aliases(id), liveSince, live.get(id)?.sha256])
  return {
    states: new Map(rows.map((row) => [row.id, stateOf(row)])),
    lastDate: latest([yield* vacatedAt, ...rows.map(({ liveSince }) => liveSince)]),
  }
})

/** Gives a later date to each address whose bytes a restore may have changed, or `If-Modified-Since` would keep the former ones. */
export const advanceDates = ({ states, lastDate }: Served): Stored<void> =>
  Effect.gen(function* () {
    if (lastDate === null) return
    const restored = (yield* readServed).states
    // An alias for one host that is gone uncovers another mapping's, so one change may bear on all.
    if (restored.size !== states.size || [...restored].some(([id, state]) => states.get(id) !== state)) {
      yield* Effect.forEach(restored.keys(), (id) => dateAfter(id, lastDate))
    }
    yield* noteVacated(lastDate)
  })
