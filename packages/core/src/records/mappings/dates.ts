import * as Effect from "effect/Effect"
import type { AliasAddress } from "../../domain/paths/alias.js"
import { readFact, writeFact } from "../tables/facts.js"
import type { Stored } from "../tables/table.js"
import { usersOf } from "./aliases.js"
import { markChanged, nextLiveSince } from "./changes.js"
import { mappings } from "./mapping.js"

const fact = "dates.vacated"

/** The latest of some dates. */
export const latest = (dates: ReadonlyArray<string | null | undefined>): string | null =>
  dates.reduce<string | null>((last, date) => (date && (last === null || date > last) ? date : last), null)

/** The latest `Last-Modified` that any address had when its mapping gave it up. */
export const vacatedAt: Stored<string | undefined> = readFact(fact)

/** Notes that an address that had this date is free, so that whoever takes it gets a later one. */
export const noteVacated = (date: string | null): Stored<void> =>
  date === null ? Effect.void : Effect.flatMap(vacatedAt, (known) => writeFact(fact, latest([known, date]) ?? date))

/** Gives a mapping a date that is later than its own and than `date`. */
export const dateAfter = (id: number, date: string | null): Stored<void> =>
  Effect.gen(function* () {
    const liveSince = latest([date, (yield* mappings.first({ id }))?.liveSince])
    if (liveSince === null) return
    yield* mappings.update({ id }, { liveSince: yield* nextLiveSince({ liveSince }) })
    yield* markChanged(id)
  })

/**
 * Keeps each address's date rising as it passes between mappings, or `If-Modified-Since` would keep the former one's
 * script. An alias for one host hides one for all, so an address can also pass to or from a mapping that was not edited.
 */
export const dateAddresses = (
  { id, liveSince }: { readonly id: number; readonly liveSince: string | null },
  change: { readonly taken: ReadonlyArray<AliasAddress>; readonly left: ReadonlyArray<AliasAddress> },
): Stored<void> =>
  Effect.gen(function* () {
    if (change.taken.length > 0) {
      const hidden = yield* mappings.among("id", yield* usersOf(change.taken))
      yield* dateAfter(id, latest([yield* vacatedAt, ...hidden.map((row) => row.liveSince)]))
    }
    if (change.left.length === 0) return
    yield* noteVacated(liveSince)
    for (const other of yield* usersOf(change.left)) if (other !== id) yield* dateAfter(other, liveSince)
  })
