import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Redacted from "effect/Redacted"
import * as Schema from "effect/Schema"
import { digestOf } from "../../domain/keys.js"
import type { NotifyOptions } from "../../domain/settings.js"
import { fromNow, isoTime, now } from "../../domain/time.js"
import type { Cipher } from "../../records/secrets/cipher.js"
import { nextNumber } from "../../records/tables/facts.js"
import { type Stored, table, transaction } from "../../records/tables/table.js"
import { post } from "./post.js"

const Row = Schema.Struct({
  id: Schema.Int,
  // A digest of the address, which is a secret. A process sends only what is meant for its own.
  target: Schema.String,
  body: Schema.String,
  createdAt: Schema.String,
  tries: Schema.Int,
  dueAt: Schema.String,
})

const outbox = table("notifications", Row)

const lifeMs = 86_400_000
const retryDelaysMs = [500, 2000, 10_000]
const longestDelayMs = 60_000

/** Stands for an address in the catalog. */
export const targetOf = ({ url }: NotifyOptions): string => digestOf(Redacted.value(url))

/** Stores a message. Call it in the transaction of the change that it tells of. */
export const keepMessage = (options: NotifyOptions, body: string): Stored<void> =>
  Effect.gen(function* () {
    const createdAt = yield* now
    const id = yield* nextNumber("notifications")
    yield* outbox.insert([{ id, target: targetOf(options), body, createdAt, tries: 0, dueAt: createdAt }])
  })

/** Drops what has waited for a day, for whichever address. */
export const dropExpired: Stored<void> = Effect.gen(function* () {
  const expired = [{ test: "below", column: "createdAt", value: yield* fromNow(-lifeMs) }] as const
  if ((yield* outbox.count(expired)) === 0) return
  const dropped = yield* transaction(outbox.remove(expired))
  yield* Effect.logWarning(`Notifications that could not be delivered within a day were dropped: ${dropped}.`)
})

/** The milliseconds until the oldest message is due; undefined if none waits. */
export const nextDueIn = (options: NotifyOptions): Stored<number | undefined> =>
  Effect.zipWith(outbox.first({ target: targetOf(options) }, "id"), Clock.currentTimeMillis, (row, time) => {
    const waitMs = row && Date.parse(row.dueAt) - time
    // A longer wait was written by a clock that was ahead.
    return waitMs === undefined ? undefined : waitMs > longestDelayMs ? 0 : Math.max(waitMs, 0)
  })

/** Posts the oldest message, and deletes it unless it is worth another try. */
export const sendOldest = (options: NotifyOptions): Stored<void, never, Cipher> =>
  Effect.gen(function* () {
    const row = yield* outbox.first({ target: targetOf(options) }, "id")
    if (row === undefined) return
    const { id, tries } = row
    const fault = Either.getOrUndefined(Either.flip(yield* Effect.either(post(row.body, options))))
    if (!fault?.isPassing) {
      if (fault) yield* Effect.logWarning(`A notification was not delivered to APP_NOTIFY_URL. ${fault.why}`)
      return yield* transaction(Effect.asVoid(outbox.remove({ id })))
    }
    if (tries === retryDelaysMs.length) yield* Effect.logWarning(`Notifications wait for APP_NOTIFY_URL. ${fault.why}`)
    const waitMs = Math.max(retryDelaysMs[tries] ?? longestDelayMs, fault.retryAfterMs ?? 0)
    const dueAt = isoTime((yield* Clock.currentTimeMillis) + waitMs)
    yield* transaction(outbox.update({ id }, { tries: tries + 1, dueAt }))
  })
