import * as Clock from "effect/Clock"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import type * as Opaque from "../../domain/opaque.js"
import { isoTime } from "../../domain/time.js"
import { Catalog, type CatalogError } from "../../ports/catalog.js"
import { type EventListeners, withEvents } from "../events.js"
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
  Effect.gen(function* () {
    yield* changes.remove({ mappingId })
    yield* changes.insert([{ mappingId, revision: yield* nextNumber("changes") }])
  })

/** A transaction whose changes this process serves by the time that it returns, and that its events are told. */
export const changeRoutes = <A, E, R>(
  body: Effect.Effect<A, E, R>,
): Effect.Effect<A, E | CatalogError, R | Catalog | RouteListeners | EventListeners> =>
  transaction(Effect.tap(body, () => Effect.flatMap(Catalog, ({ signal }) => signal?.send ?? Effect.void))).pipe(
    Effect.zipLeft(Effect.flatMap(RouteListeners, (listeners) => Effect.all(listeners))),
    withEvents,
  )

/** When new bytes go live. HTTP dates count whole seconds, so two versions within one must not share a date. */
export const nextLiveSince = ({ liveSince }: Pick<MappingRow, "liveSince">): Effect.Effect<string> =>
  Effect.map(Clock.currentTimeMillis, (time) =>
    isoTime(Math.max(time - (time % 1000), liveSince === null ? 0 : Date.parse(liveSince) + 1000)),
  )
