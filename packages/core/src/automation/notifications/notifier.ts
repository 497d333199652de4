import { randomUUID } from "node:crypto"
import * as Effect from "effect/Effect"
import * as Queue from "effect/Queue"
import * as Schedule from "effect/Schedule"
import type * as Scope from "effect/Scope"
import { type NotifyOptions, Settings } from "../../domain/settings.js"
import { now } from "../../domain/time.js"
import type { Catalog } from "../../ports/catalog.js"
import { EventListeners, type InstallerEvents, makeEvents } from "../../records/events.js"
import type { Cipher } from "../../records/secrets/cipher.js"
import { withLease } from "../../records/tables/leases.js"
import type { Stored } from "../../records/tables/table.js"
import { notificationOf, notifiedEvents } from "./message.js"
import { dropExpired, keepMessage, nextDueIn, sendOldest, targetOf } from "./outbox.js"

// This finds what a process that has ended left behind.
const lookEveryMs = 5000
// How long a command, or a server that is stopping, waits for what is unsent.
const graceMs = 5000

/** Sends what is due, under a lease that keeps the order among processes. Gives the time to wait before the next look. */
const sendDue = (options: NotifyOptions): Effect.Effect<number, never, Catalog | Cipher> =>
  Effect.gen(function* () {
    yield* dropExpired
    const isDue = Effect.map(nextDueIn(options), (waitMs) => waitMs === 0)
    const sendAll = Effect.gen(function* () {
      while (yield* isDue) yield* sendOldest(options)
    })
    if (yield* isDue) yield* withLease([`notifications:${targetOf(options)}`], 0, () => sendAll)
    return Math.min((yield* nextDueIn(options)) ?? lookEveryMs, lookEveryMs)
  }).pipe(
    Effect.orElseSucceed(() => lookEveryMs),
    Effect.annotateLogs({ part: "notifications" }),
  )

/** Stores a message with each change that is worth one, and posts them in order until the scope closes. No operation waits for a post. */
export const startNotifier = (
  options: NotifyOptions,
): Effect.Effect<void, never, Catalog | Cipher | Settings | EventListeners | Scope.Scope> =>
  Effect.gen(function* () {
    const { publicUrl } = yield* Settings
    const listeners = yield* EventListeners
    // One place: any number of messages during a look call for just one more.
    const fresh = yield* Queue.dropping<void>(1)
    let hasKept = false
    for (const event of notifiedEvents) {
      listeners.keepers[event] = (about: InstallerEvents[typeof event]): Stored<void> =>
        Effect.flatMap(now, (at) =>
          keepMessage(options, JSON.stringify({ ...notificationOf(event, about, publicUrl), id: randomUUID(), at })),
        )
      makeEvents(listeners).on(event, () => {
        hasKept = true
        Queue.unsafeOffer(fresh, undefined)
      })
    }
    yield* Effect.gen(function* () {
      for (let waitMs = lookEveryMs; ; waitMs = yield* sendDue(options)) {
        yield* Effect.ignore(Effect.timeout(fresh.take, waitMs))
      }
    }).pipe(Effect.interruptible, Effect.forkScoped)
    const allSent = Effect.repeat(nextDueIn(options), {
      schedule: Schedule.spaced(25),
      until: (waitMs) => waitMs === undefined,
    })
    const unsent =
      "APP_NOTIFY_URL has not taken the last notifications. They are kept, for a server or a later change to send."
    yield* Effect.addFinalizer(() =>
      allSent.pipe(
        Effect.interruptible,
        Effect.timeout(graceMs),
        Effect.catchAll(() => Effect.logWarning(unsent)),
        Effect.when(() => hasKept),
      ),
    )
  })
