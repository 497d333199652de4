import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import type * as Opaque from "../domain/opaque.js"
import type { SyncResult } from "./versions/run.js"
import type { Version } from "./versions/version.js"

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
}

/** Starts calling a listener, and gives the function that stops it. A listener that fails is logged, and harms nothing. */
export type Subscribe = <Name extends keyof InstallerEvents>(
  name: Name,
  listener: (event: InstallerEvents[Name]) => unknown,
) => () => void

/** What this process's own operations did. Other processes on the same catalog are not heard. */
export class Events extends Context.Tag("@get-installer/Events")<Events, { readonly on: Subscribe }>() {}

type Listeners = { readonly [Name in keyof InstallerEvents]: Set<(event: InstallerEvents[Name]) => unknown> }

/** Those who listen. */
export type EventListeners = Opaque.EventListeners
export const EventListeners: Context.Tag<EventListeners, Listeners> = Context.GenericTag(
  "@get-installer/EventListeners",
)

/** No one, yet. */
export const makeEventListeners = (): Listeners => ({
  published: new Set(),
  syncFailed: new Set(),
  held: new Set(),
  failing: new Set(),
  recovered: new Set(),
})

/** The service over some listeners. */
export const makeEvents = (listeners: Listeners): Events["Type"] => ({
  on: (name, listener) => {
    if (!Object.hasOwn(listeners, name)) {
      throw new TypeError(`There is no event "${name}". There are: ${Object.keys(listeners).join(", ")}.`)
    }
    listeners[name].add(listener)
    return () => void listeners[name].delete(listener)
  },
})

/** Calls the listeners, and waits for none of them. Call it after the transaction. */
export const emit = <Name extends keyof InstallerEvents>(
  name: Name,
  event: InstallerEvents[Name],
): Effect.Effect<void, never, EventListeners> =>
  Effect.gen(function* () {
    const listeners: Listeners = yield* EventListeners
    for (const listener of [...listeners[name]]) {
      const called = (async () => listener(event))().then(
        () => Effect.void,
        (error) => Effect.logError(`A listener for "${name}" failed: ${error}`),
      )
      yield* Effect.forkDaemon(Effect.flatten(Effect.promise(() => called)))
    }
  })
