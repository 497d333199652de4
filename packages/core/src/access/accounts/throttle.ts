import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import { Throttled } from "../../domain/errors.js"
import { digestOf } from "../../domain/keys.js"
import { counted } from "../../domain/text/counted.js"
import { fromNow, now } from "../../domain/time.js"
import { withinLife } from "../../records/tables/expiry.js"
import { type Stored, table, transaction } from "../../records/tables/table.js"

const Row = Schema.Struct({ digest: Schema.String, failures: Schema.Int, expiresAt: Schema.String })
const throttles = table("throttles", Row)

const windowMs = 15 * 60_000
const allowed = { device: 5, pair: 5, address: 20, account: 20 }

/** Where a guess at a password comes from. */
export interface Guesser {
  readonly username: string
  readonly address: string
  /** Set for a browser that has proved that it was signed in to this account before. */
  readonly device?: string | undefined
}

// Hashed, because people type their password into the name field.
const counterOf = (...parts: ReadonlyArray<string>): string => digestOf(JSON.stringify(parts))

/**
 * The counters that a guess goes to. No count is a reason to refuse an address that has not failed itself, so strangers
 * can't lock the owner out: an account under attack only leaves each address one guess instead of five. A known browser
 * has its own count, so that a stranger behind the same address can't either.
 */
const countersFor = ({ username, address, device }: Guesser): Stored<ReadonlyArray<string>, Throttled> =>
  Effect.gen(function* () {
    const time = yield* now
    const names = {
      device: counterOf("device", device ?? ""),
      pair: counterOf("pair", address, username),
      address: counterOf("address", address),
      account: counterOf("account", username),
    }
    const found = yield* throttles.among("digest", Object.values(names))
    const rows = (yield* withinLife(throttles, found, windowMs)).filter(({ expiresAt }) => expiresAt > time)
    const reached = (kind: keyof typeof names, limit = allowed[kind]): typeof Row.Type | undefined =>
      rows.find(({ digest, failures }) => digest === names[kind] && failures >= limit)
    if (device !== undefined && !reached("device")) return [names.device]
    const full = reached("address") ?? reached("pair", reached("account") ? 1 : allowed.pair)
    if (full === undefined) return [names.pair, names.address, names.account]
    const retryAfterSeconds = Math.ceil((Date.parse(full.expiresAt) - Date.parse(time)) / 1000)
    const minutes = Math.ceil(retryAfterSeconds / 60)
    const message = `Too many failed attempts. Try again in ${counted(minutes, "minute")}.`
    return yield* new Throttled({ message, retryAfterSeconds })
  })

const adjust = (counters: ReadonlyArray<string>, by: 1 | -1): Stored<void> =>
  Effect.gen(function* () {
    yield* throttles.remove([{ test: "below", column: "expiresAt", value: yield* fromNow(1) }])
    for (const digest of counters) {
      const row = yield* throttles.first({ digest })
      const failures = (row?.failures ?? 0) + by
      const expiresAt = row?.expiresAt ?? (yield* fromNow(windowMs))
      yield* throttles.remove({ digest })
      if (failures > 0) yield* throttles.insert([{ digest, failures, expiresAt }])
    }
  })

const maxWaiting = 16
let waiting = 0

const inQueue = <A, E, R>(guesser: Guesser, work: Effect.Effect<A, E, R>): Effect.Effect<A, E | Throttled, R> =>
  Effect.acquireUseRelease(
    Effect.sync(() => ++waiting),
    (place): Effect.Effect<A, E | Throttled, R> =>
      // Known browsers have places of their own, which a flood from strangers can't take.
      place > (guesser.device === undefined ? maxWaiting : 2 * maxWaiting)
        ? new Throttled({ message: "The server is busy with other sign-ins. Try again shortly.", retryAfterSeconds: 5 })
        : work,
    () => Effect.sync(() => waiting--),
  )

/** Runs a check of a password, unless there were too many failures. It counts as one until it has passed. */
export const throttled = (guesser: Guesser, check: Effect.Effect<boolean>): Stored<boolean, Throttled> =>
  Effect.gen(function* () {
    // Refusing a flood must cost no write.
    yield* countersFor(guesser)
    const guess = Effect.gen(function* () {
      const counters = yield* transaction(Effect.tap(countersFor(guesser), (found) => adjust(found, 1)))
      const passed = yield* check
      if (passed) yield* transaction(adjust(counters, -1))
      return passed
    })
    return yield* inQueue(guesser, guess)
  })
