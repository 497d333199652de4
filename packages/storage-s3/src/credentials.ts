import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import { Fault } from "./faults.js"
import { Credentials, type S3Credentials, type S3StoreOptions } from "./options.js"

/** The key that requests are signed with. */
interface KeySource {
  readonly current: Effect.Effect<S3Credentials, Fault>
  /** Drops a key that the service refused, and says whether another can be had. */
  readonly discard: (key: S3Credentials) => boolean
}

const renewAheadMs = 5 * 60_000
const hookTimeoutMs = 5000

const ask = (hook: () => Promise<S3Credentials>): Effect.Effect<S3Credentials, Fault> => {
  const fault = (what: string, cause?: unknown): Fault =>
    new Fault({ kind: "lasting", reason: `the credentials hook ${what}`, cause })
  // What the hook threw or gave may hold a secret, so neither is put in the message.
  return Effect.tryPromise({
    try: async () => hook(),
    catch: (cause) => (cause instanceof Fault ? cause : fault("failed", cause)),
  }).pipe(
    Effect.timeoutFail({
      duration: hookTimeoutMs,
      onTimeout: () => fault(`gave no answer in ${hookTimeoutMs / 1000} s`),
    }),
    Effect.flatMap((given) =>
      Effect.mapError(Schema.decodeUnknown(Credentials)(given), () =>
        fault("must give accessKeyId and secretAccessKey, with any sessionToken as text and any expiration as a Date"),
      ),
    ),
  )
}

const endOf = (key: S3Credentials): number => key.expiration?.getTime() ?? Number.POSITIVE_INFINITY

// Half of a short life, so that a key which lasts a minute is not asked for with each request.
const renewalOf = (key: S3Credentials, now: number): number =>
  endOf(key) - Math.min(renewAheadMs, (endOf(key) - now) / 2)

/** Keeps what a hook gives. Requests that need a key at one time share one call of it. */
export const keySource = (credentials: S3StoreOptions["credentials"]): KeySource => {
  if (typeof credentials !== "function") return { current: Effect.succeed(credentials), discard: () => false }
  let held: { readonly key: S3Credentials; readonly renewAt: number } | undefined
  let lastFault: Fault | undefined
  const oneAtATime = Effect.unsafeMakeSemaphore(1).withPermits(1)

  const fallBack = (fault: Fault): Effect.Effect<S3Credentials, Fault> =>
    Effect.flatMap(Clock.currentTimeMillis, (now) => {
      if (held !== undefined && now < endOf(held.key)) return Effect.succeed(held.key)
      lastFault = fault
      return fault
    })

  const renew = (faultBefore: Fault | undefined): Effect.Effect<S3Credentials, Fault> =>
    Effect.gen(function* () {
      if (held !== undefined && (yield* Clock.currentTimeMillis) < held.renewAt) return held.key
      // Those who waited for a call that failed share its failure, or a hook that hangs would hold up each in turn.
      if (lastFault !== undefined && lastFault !== faultBefore) return yield* lastFault
      const key = yield* Effect.catchAll(ask(credentials), fallBack)
      held = { key, renewAt: renewalOf(key, yield* Clock.currentTimeMillis) }
      return key
    })

  return {
    current: Effect.suspend(() => oneAtATime(renew(lastFault))),
    discard: (key) => {
      if (held?.key === key) held = undefined
      return true
    },
  }
}
