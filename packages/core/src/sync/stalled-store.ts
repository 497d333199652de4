import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import type { ScriptStore, StoreError } from "../ports/script-store.js"

const stallMs = 4000
const rememberMs = 30_000

/**
 * A store for one sync. When a read has failed after a long wait, calls fail at once for a while, so that a silent
 * bucket is not waited for once per mapping. A quick failure may be one object's, and holds nothing else back.
 */
export const failingFast = (store: ScriptStore["Type"]): ScriptStore["Type"] => {
  let stall: { readonly error: StoreError; readonly at: number } | undefined
  const unlessStalled = <A>(call: (time: number) => Effect.Effect<A, StoreError>): Effect.Effect<A, StoreError> =>
    Effect.flatMap(Clock.currentTimeMillis, (time) =>
      stall !== undefined && Math.abs(time - stall.at) < rememberMs ? Effect.fail(stall.error) : call(time),
    )
  return {
    ...store,
    put: (key, bytes) => unlessStalled(() => store.put(key, bytes)),
    get: (key) =>
      unlessStalled((began) =>
        Effect.tapError(store.get(key), (error) =>
          Effect.map(Clock.currentTimeMillis, (time) => {
            if (time - began >= stallMs) stall = { error, at: time }
          }),
        ),
      ),
  }
}
