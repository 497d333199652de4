import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import { currentActor, localActor } from "../domain/callers/actor.js"
import { atIntervals, clockSlackMs, now } from "../domain/time.js"
import type { Catalog } from "../ports/catalog.js"
import { type EventListeners, emitOnCommit, withEvents } from "../records/events.js"
import { type LastCheck, readLastCheck, writeLastCheck } from "../records/last-check.js"
import { withLease } from "../records/tables/leases.js"
import { type Stored, transaction } from "../records/tables/table.js"
import { Upkeep } from "./operations.js"
import type { Verification } from "./verify.js"

const lookEveryMs = 10_000

const faultsIn = ({ drift, differences, foreignStore }: Verification): LastCheck["faults"] => [
  ...drift.map(({ url, fault, warning, message }) => ({
    key: `${url} ${warning ?? fault}`,
    text: `${url}: ${message}`,
  })),
  ...differences.map(({ sha256, signature = "", fault, versions: [first] }) => ({
    key: sha256 + signature,
    text: `${first?.publicPath} version ${first?.number}: its ${signature ? "signature" : "script"} is ${fault}.`,
  })),
  ...(foreignStore ? [{ key: "store", text: "The store is marked as another catalog's." }] : []),
]

// Like a failing sync, a fault is told once and not at each check.
const keep = (faults: LastCheck["faults"]): Stored<void> =>
  Effect.gen(function* () {
    const known = new Set((yield* readLastCheck)?.faults.map(({ key }) => key))
    yield* writeLastCheck({ at: yield* now, faults })
    const fresh = faults.filter(({ key }) => !known.has(key)).map(({ text }) => text)
    if (fresh.length > 0) yield* emitOnCommit("verifyFailing", Effect.succeed({ faults: fresh }))
    if (known.size > 0 && faults.length === 0) yield* emitOnCommit("verifyRecovered", Effect.succeed({ faults: [] }))
    for (const text of fresh) yield* Effect.logWarning(text)
  })

const check: Stored<void, never, Upkeep | EventListeners> = Effect.gen(function* () {
  const faults = yield* Effect.match((yield* Upkeep).verify({ public: true }), {
    onSuccess: faultsIn,
    onFailure: ({ code, message }) => [{ key: code, text: message }],
  })
  yield* withEvents(transaction(keep(faults)))
})

/** Runs `verify --public` at intervals until the scope closes. Of several processes, one does it each time. */
export const verifyOnSchedule = (
  everyMs: number,
): Effect.Effect<void, never, Catalog | Upkeep | EventListeners | Scope.Scope> => {
  const isDue = Effect.zipWith(readLastCheck, Clock.currentTimeMillis, (last, time) => {
    const ageMs = last === undefined ? everyMs : time - Date.parse(last.at)
    return ageMs >= everyMs || ageMs < -clockSlackMs
  })
  // An outage of the catalog is logged elsewhere, and a lease that is taken means that another process is at it.
  const look = Effect.ignore(
    Effect.whenEffect(
      withLease(["verify"], 0, () => Effect.whenEffect(check, isDue)),
      isDue,
    ),
  )
  return atIntervals(Math.min(lookEveryMs, everyMs), look).pipe(
    Effect.locally(currentActor, localActor("schedule")),
    Effect.annotateLogs({ part: "verify" }),
    Effect.interruptible,
    Effect.forkScoped,
    Effect.asVoid,
  )
}
