import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as FiberRef from "effect/FiberRef"
import type * as Opaque from "../domain/opaque.js"
import type { Version } from "../domain/version.js"
import type { Mapping } from "./mappings/mapping.js"
import type { Stored } from "./tables/table.js"
import type { SyncResult } from "./versions/run.js"

/** Something that someone did to a mapping. */
export interface MappingEvent {
  readonly publicPath: string
  /** As it is after the change, or as it was before its removal. */
  readonly mapping: Mapping
  /** Who did it, as the audit log has them. */
  readonly actor: string
}

/** Something that someone decided about a version. */
export interface VersionEvent extends MappingEvent {
  readonly version: Version
}

/** What can happen, by name. More events may be added. */
export interface InstallerEvents {
  /** A version went live. It is being served by the time that this is heard. */
  readonly published: { readonly publicPath: string; readonly version: Version }
  /** A sync began to hold a version. */
  readonly held: { readonly publicPath: string; readonly version: Version }
  /** A sync failed. What was served before still is. */
  readonly syncFailed: SyncResult
  /** A sync failed, and the one before it had not. */
  readonly failing: SyncResult
  /** A sync succeeded, and the one before it had failed. */
  readonly recovered: SyncResult
  /** A mapping was made, by `add` or `apply`. Its first sync follows. */
  readonly added: MappingEvent
  /** A mapping's settings changed. `changes` says how, for a person. */
  readonly edited: MappingEvent & { readonly changes: ReadonlyArray<string> }
  /** A mapping was deleted. */
  readonly removed: MappingEvent
  /** A version was promoted. If it went live, `published` follows. */
  readonly promoted: VersionEvent
  /** A held version was turned down. */
  readonly rejected: VersionEvent
  /** A version was withdrawn. `published` follows, for the one that is live again. */
  readonly rolledBack: VersionEvent
  /** A version was revoked. */
  readonly revoked: VersionEvent
  /** A scheduled `verify` found faults that the one before it had not. Each is a sentence. */
  readonly verifyFailing: { readonly faults: ReadonlyArray<string> }
  /** A scheduled `verify` found none, and the one before it had. */
  readonly verifyRecovered: { readonly faults: ReadonlyArray<string> }
}

/** Starts calling a listener, and gives the function that stops it. A listener that fails is logged, and harms nothing. */
export type Subscribe = <Name extends keyof InstallerEvents>(
  name: Name,
  listener: (event: InstallerEvents[Name]) => unknown,
) => () => void

/** What this process's own operations did. Other processes on the same catalog are not heard. */
export class Events extends Context.Tag("@get-installer/Events")<Events, { readonly on: Subscribe }>() {}

type Keepers = { -readonly [Name in keyof InstallerEvents]?: (event: InstallerEvents[Name]) => Stored<void> }

interface Listeners {
  readonly byName: { readonly [Name in keyof InstallerEvents]: Set<(event: InstallerEvents[Name]) => unknown> }
  /** Each stores an event in the transaction of its change, so that a crash loses both or neither. */
  readonly keepers: Keepers
}

/** Those who listen. */
export type EventListeners = Opaque.EventListeners
export const EventListeners: Context.Tag<EventListeners, Listeners> = Context.GenericTag(
  "@get-installer/EventListeners",
)

/** No one, yet. */
export const makeEventListeners = (): Listeners => ({
  keepers: {},
  byName: {
    published: new Set(),
    syncFailed: new Set(),
    held: new Set(),
    failing: new Set(),
    recovered: new Set(),
    added: new Set(),
    edited: new Set(),
    removed: new Set(),
    promoted: new Set(),
    rejected: new Set(),
    rolledBack: new Set(),
    revoked: new Set(),
    verifyFailing: new Set(),
    verifyRecovered: new Set(),
  },
})

/** The service over some listeners. */
export const makeEvents = ({ byName: listeners }: Listeners): Events["Type"] => ({
  on: (name, listener) => {
    if (!Object.hasOwn(listeners, name)) {
      throw new TypeError(`There is no event "${name}". There are: ${Object.keys(listeners).join(", ")}.`)
    }
    listeners[name].add(listener)
    return () => void listeners[name].delete(listener)
  },
})

/** Calls the listeners, and waits for none of them. Call it after the transaction. */
const emit = <Name extends keyof InstallerEvents>(
  name: Name,
  event: InstallerEvents[Name],
): Effect.Effect<void, never, EventListeners> =>
  Effect.gen(function* () {
    const { byName }: Listeners = yield* EventListeners
    for (const listener of [...byName[name]]) {
      const called = (async () => listener(event))().then(
        () => Effect.void,
        (error) => Effect.logError(`A listener for "${name}" failed: ${error}`),
      )
      yield* Effect.forkDaemon(Effect.flatten(Effect.promise(() => called)))
    }
  })

type Telling = Effect.Effect<void, never, EventListeners>

const waiting = FiberRef.unsafeMake<{ readonly listeners: Listeners; readonly queue: Array<Telling> } | undefined>(
  undefined,
)

/**
 * Has an event told once the change that it belongs to is committed. Outside `withEvents`, as in a rehearsal, it is not
 * told. `describe` runs only if someone listens.
 */
export const emitOnCommit = <Name extends keyof InstallerEvents, E, R>(
  name: Name,
  describe: Effect.Effect<InstallerEvents[Name], E, R>,
): Stored<void, E, R> =>
  Effect.gen(function* () {
    const open = yield* waiting
    const keep = open?.listeners.keepers[name]
    if (open === undefined || (keep === undefined && open.listeners.byName[name].size === 0)) return
    const event = yield* describe
    if (keep !== undefined) yield* keep(event)
    open.queue.push(emit(name, event))
  })

/** Runs a transaction, and then tells the events of `emitOnCommit` in their order. */
export const withEvents = <A, E, R>(commit: Effect.Effect<A, E, R>): Effect.Effect<A, E, R | EventListeners> =>
  Effect.flatMap(EventListeners, (listeners) => {
    const queue: Array<Telling> = []
    return Effect.tap(Effect.locally(commit, waiting, { listeners, queue }), () => Effect.all(queue))
  })
