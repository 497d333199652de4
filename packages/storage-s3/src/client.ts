import type { StoreError } from "@get-installer/core"
import * as Effect from "effect/Effect"
import * as Schedule from "effect/Schedule"
import type * as Scope from "effect/Scope"
import type { Address } from "./address.js"
import { connections } from "./connections.js"
import { keySource } from "./credentials.js"
import { type Call, exchange } from "./exchange.js"
import { type Answer, type Fault, refusal } from "./faults.js"
import type { S3StoreOptions } from "./options.js"

/** Makes a call, and gives its answer if that is a success. Every call here is safe to repeat. */
type Client = (call: Call) => Effect.Effect<Answer, Fault>

const backoff = Schedule.jittered(Schedule.union(Schedule.exponential(100), Schedule.spaced(5000)))

/** A client that retries what may pass, and renews a key that has expired. It connects on first use. */
export const makeClient = (
  address: Address,
  { credentials, retries = 3 }: S3StoreOptions,
): Effect.Effect<Client, StoreError, Scope.Scope> =>
  Effect.map(connections, (dispatcher) => {
    const keys = keySource(credentials)
    const attempt = (call: Call, mayRenew: boolean): Effect.Effect<Answer, Fault> =>
      Effect.gen(function* () {
        const key = yield* keys.current
        const answer = yield* exchange({ address, dispatcher }, call, key)
        if (answer.status === 200 || (answer.status === 204 && call.method === "DELETE")) return answer
        const fault = refusal(address, answer)
        return yield* fault.kind === "stale_key" && mayRenew && keys.discard(key) ? attempt(call, false) : fault
      })
    return (call) =>
      Effect.suspend(() => {
        // Someone is waiting for a script, so silence gets one more chance and no more.
        let silences = 0
        return Effect.retry(attempt(call, true), {
          schedule: backoff,
          times: retries,
          while: ({ kind }) => kind === "passing" || (kind === "silence" && ++silences === 1),
        })
      })
  })
