import { setTimeout as sleep } from "node:timers/promises"
import * as Clock from "effect/Clock"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import type * as Opaque from "../../domain/opaque.js"
import { isoTime } from "../../domain/time.js"
import { Catalog, type CatalogError } from "../../ports/catalog.js"
import { type EventListeners, withEvents } from "../events.js"
import { batched, lastOf } from "../tables/batch.js"
import { nextNumber } from "../tables/facts.js"
import { type Stored, type Table, table, transaction } from "../tables/table.js"
import type { MappingRow } from "./mapping.js"

const Change = Schema.Struct({ mappingId: Schema.Int, revision: Schema.Int })

/** The last change of each mapping, removed ones too, so that a server reloads only what changed since it looked. */
export const changes: Table<typeof Change.Type> = table("changes", Change)

/** What to run after this process changes a route, so that its own server needn't wait for the next poll. */
export type RouteListeners = Opaque.RouteListeners
export const RouteListeners: Context.Tag<RouteListeners, Set<Effect.Effect<void>>> = Context.GenericTag(
  "@get-installer/RouteListeners",
)

/** Tells every server that what a mapping serves may have changed. Call it in `changeRoutes`. */
export const markChanged = (mappingId: number): Stored<void> =>
  lastOf(
    `changed ${mappingId}`,
    Effect.gen(function* () {
      const revision = yield* nextNumber("changes")
      if ((yield* changes.update({ mappingId }, { revision })) === 0) yield* changes.insert([{ mappingId, revision }])
    }),
  )

/** A transaction whose changes this process serves by the time that it returns, and that its events are told. */
export const changeRoutes = <A, E, R>(
  body: Effect.Effect<A, E, R>,
): Effect.Effect<A, E | CatalogError, R | Catalog | RouteListeners | EventListeners> =>
  transaction(Effect.tap(body, () => Effect.flatMap(Catalog, ({ signal }) => signal?.send ?? Effect.void))).pipe(
    Effect.zipLeft(Effect.flatMap(RouteListeners, (listeners) => Effect.all(listeners))),
    withEvents,
  )

// These are real time, and not the Clock's: they are about a lock that other processes wait for.
const transactionMs = 50
// Longer than the pause of a writer that waits for SQLite's lock.
const betweenTransactionsMs = 4

/** Makes changes in order, in as many short `changeRoutes` as they need. Each change must leave a true state. */
export const changeRoutesInSteps = <E, R>(
  steps: ReadonlyArray<Stored<unknown, E, R>>,
): Stored<void, E, R | RouteListeners | EventListeners> =>
  Effect.gen(function* () {
    const left = steps.toReversed()
    const some = Effect.gen(function* () {
      const until = performance.now() + transactionMs
      do yield* left.pop() ?? Effect.void
      while (left.length > 0 && performance.now() < until)
    })
    while (left.length > 0) {
      yield* changeRoutes(batched(some))
      if (left.length > 0) yield* Effect.promise(() => sleep(betweenTransactionsMs))
    }
  })

/** When new bytes go live. HTTP dates count whole seconds, so two versions within one must not share a date. */
export const nextLiveSince = ({ liveSince }: Pick<MappingRow, "liveSince">): Effect.Effect<string> =>
  Effect.map(Clock.currentTimeMillis, (time) =>
    isoTime(Math.max(time - (time % 1000), liveSince === null ? 0 : Date.parse(liveSince) + 1000)),
  )
