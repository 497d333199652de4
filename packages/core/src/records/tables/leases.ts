import { randomUUID } from "node:crypto"
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import { Conflict } from "../../domain/errors.js"
import { fromNow, isoTime, now } from "../../domain/time.js"
import type { Catalog, CatalogError } from "../../ports/catalog.js"
import { type Stored, table, transaction } from "./table.js"

const leases = table("leases", Schema.Struct({ name: Schema.String, holder: Schema.String, expiresAt: Schema.String }))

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
}

/** The names that someone holds now. */
export const heldLeases: Stored<ReadonlyArray<string>> = Effect.gen(function* () {
  const held = yield* leases.all([{ test: "above", column: "expiresAt", value: yield* now }])
  return held.map(({ name }) => name)
})

const tryToTake = (names: ReadonlyArray<string>, holder: string): Stored<boolean> =>
  Effect.gen(function* () {
    const time = yield* now
    const taken = yield* leases.among("name", names)
    if (taken.some(({ expiresAt }) => expiresAt > time)) return false
    yield* Effect.forEach(taken, ({ name }) => leases.remove({ name }))
    yield* leases.remove([{ test: "below", column: "expiresAt", value: isoTime(Date.parse(time) - sweepAfterMs) }])
    const expiresAt = yield* expiry
    yield* leases.insert([...new Set(names)].map((name) => ({ name, holder, expiresAt })))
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
    const lease: Lease = { holds: (name) => Effect.map(leases.count({ name, holder }), (found) => found > 0) }
    if (names.length === 0) return yield* use(lease)
    const giveUpAt = (yield* Clock.currentTimeMillis) + patienceMs + lifeMs
    const renew = Effect.flatMap(expiry, (expiresAt) => leases.update({ holder }, { expiresAt }))
    const work = Effect.gen(function* () {
      while (!(yield* transaction(tryToTake(names, holder)))) {
        if ((yield* Clock.currentTimeMillis) > giveUpAt) {
          return yield* new Conflict({ message: "Another sync is still at work on this. Try again when it has ended." })
        }
        yield* Effect.sleep(retryEveryMs)
      }
      return yield* Effect.raceFirst(
        use(lease),
        transaction(renew).pipe(Effect.ignore, Effect.delay(renewEveryMs), Effect.forever, Effect.interruptible),
      )
    })
    // A lease that can't be given back runs out by itself.
    return yield* Effect.ensuring(work, Effect.ignore(transaction(leases.remove({ holder }))))
  })
