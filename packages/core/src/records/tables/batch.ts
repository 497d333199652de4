import * as Effect from "effect/Effect"
import * as FiberRef from "effect/FiberRef"
import type { Stored } from "./table.js"

interface Batch {
  /** Where the counters stand that it has used. */
  readonly counters: Map<string, number>
  readonly putOff: Map<string, Stored<void>>
}

/** The batch that this fiber is in, if any. */
export const currentBatch: FiberRef.FiberRef<Batch | undefined> = FiberRef.unsafeMake<Batch | undefined>(undefined)

/** In a batch, puts a write off to its end, in place of any earlier one with this key. Otherwise it writes now. */
export const lastOf = (key: string, write: Stored<void>): Stored<void> =>
  Effect.flatMap(currentBatch, (batch) => (batch ? Effect.sync(() => void batch.putOff.set(key, write)) : write))

/**
 * Runs the many changes of one transaction, and makes the writes that they would all repeat, such as a counter's, once
 * at the end. `body` must not read what it has put off.
 */
export const batched = <A, E, R>(body: Stored<A, E, R>): Stored<A, E, R> =>
  Effect.suspend(() => {
    const batch: Batch = { counters: new Map(), putOff: new Map() }
    const flush = Effect.gen(function* () {
      // A write may put off others, which then come at the end of the map.
      for (const [key, write] of batch.putOff) {
        batch.putOff.delete(key)
        yield* write
      }
    })
    return Effect.locally(Effect.zipLeft(body, flush), currentBatch, batch)
  })
