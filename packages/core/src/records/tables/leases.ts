import { randomUUID } from "node:crypto"
import * as Effect from "effect/Effect"
import * as Schedule from "effect/Schedule"
import * as Schema from "effect/Schema"
import { Conflict } from "../../domain/errors.js"
import { atIntervals, clockSlackMs, fromNow, isoTime, now, stopwatch } from "../../domain/time.js"
import type { Catalog, CatalogError } from "../../ports/catalog.js"
import { withinLife } from "./expiry.js"
import { MaybeText, type Stored, table, transaction } from "./table.js"

const leases = table(
  "leases",
  Schema.Struct({ name: Schema.String, holder: Schema.String, expiresAt: Schema.String, note: MaybeText }),
  { note: null },
)

// A lease is short and renewed often, so a dead process holds up the next one for seconds only.
const lifeMs = 4000
const renewEveryMs = 1000
const retryEveryMs = 100
const sweepAfterMs = 600_000

const expiry = fromNow(lifeMs)

/** Exclusive use of some names, among all processes. */
export interface Lease {
  /**
   * False once another process took the name over. Ask in the transaction that relies on it: safety rests on this
   * answer and not on anyone's clock.
   */
  readonly holds: (name: string) => Stored<boolean>
  /** Leaves some text for those who look at the lease. Call it in a transaction. */
  readonly note: (name: string, text: string) => Stored<void>
}

/** The names that someone holds now, each with any note. */
export const heldLeases: Stored<ReadonlyArray<{ readonly name: string; readonly note: string | null }>> = Effect.gen(
  function* () {
    return yield* leases.all([
      { test: "above", column: "expiresAt", value: yield* now },
      { test: "below", column: "expiresAt", value: yield* fromNow(lifeMs + clockSlackMs) },
    ])
  },
)

const tryToTake = (names: ReadonlyArray<string>, holder: string): Stored<boolean> =>
  Effect.gen(function* () {
    const time = yield* now
    const taken = yield* withinLife(leases, yield* leases.among("name", names), lifeMs)
    if (taken.some(({ expiresAt }) => expiresAt > time)) return false
    yield* Effect.forEach(taken, ({ name }) => leases.remove({ name }))
    yield* leases.remove([{ test: "below", column: "expiresAt", value: isoTime(Date.parse(time) - sweepAfterMs) }])
    const expiresAt = yield* expiry
    yield* leases.insert([...new Set(names)].map((name) => ({ name, holder, expiresAt, note: null })))
    return true
  })

/** Waits until all the names are free, takes them at once so that two takers can't deadlock, and runs `use`. */
export const withLease = <A, E, R>(
  names: ReadonlyArray<string>,
  patienceMs: number,
  use: (lease: Lease) => Effect.Effect<A, E, R>,
): Effect.Effect<A, E | CatalogError | Conflict, R | Catalog> =>
  Effect.gen(function* () {
    const holder = randomUUID()
    const lease: Lease = {
      holds: (name) => Effect.map(leases.count({ name, holder }), (found) => found > 0),
      note: (name, note) => Effect.asVoid(leases.update({ name, holder }, { note })),
    }
    if (names.length === 0) return yield* use(lease)
    const elapsedMs = yield* stopwatch
    const renew = Effect.flatMap(expiry, (expiresAt) => leases.update({ holder }, { expiresAt }))
    const work = Effect.gen(function* () {
      const schedule = Schedule.whileOutput(Schedule.spaced(retryEveryMs), () => elapsedMs() <= patienceMs + lifeMs)
      yield* transaction(tryToTake(names, holder)).pipe(
        Effect.filterOrFail(
          (isTaken) => isTaken,
          () => new Conflict({ message: "Another sync is still at work on this. Try again when it has ended." }),
        ),
        Effect.retry({ schedule, while: ({ _tag }) => _tag === "Conflict" }),
      )
      return yield* Effect.raceFirst(
        use(lease),
        Effect.interruptible(atIntervals(renewEveryMs, Effect.ignore(transaction(renew)))),
      )
    })
    // A lease that can't be given back runs out by itself.
    return yield* Effect.ensuring(work, Effect.ignore(transaction(leases.remove({ holder }))))
  })
