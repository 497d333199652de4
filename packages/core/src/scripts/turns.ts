import { setImmediate } from "node:timers/promises"
import * as Effect from "effect/Effect"

/** A computation that can be paused wherever it yields. */
export type Work<A> = Generator<void, A, void>

const turnMs = 2
const stepsBetweenPauses = 64
let steps = 0

/** Whether a loop should yield now. A yield passes through every caller, which is too slow to do at each step. */
export const isDue = (): boolean => {
  steps = (steps + 1) % stepsBetweenPauses
  return steps === 0
}

/** Does some work in short turns, between which a server answers requests. Unlike a thread, this needs no file. */
export const inTurns = <A>(work: () => Work<A>): Effect.Effect<A> =>
  Effect.promise(async (signal) => {
    const running = work()
    for (;;) {
      await setImmediate()
      signal.throwIfAborted()
      const until = performance.now() + turnMs
      do {
        const step = running.next()
        if (step.done) return step.value
      } while (performance.now() < until)
    }
  })

/** The first item that passes a test. */
export function* first<A>(items: Iterable<A>, test: (item: A) => boolean): Work<A | undefined> {
  for (const item of items) {
    if (test(item)) return item
    if (isDue()) yield
  }
  return undefined
}

/** The items that pass a test. */
export function* those<A>(items: Iterable<A>, test: (item: A) => boolean): Work<ReadonlyArray<A>> {
  const passed: Array<A> = []
  for (const item of items) {
    if (test(item)) passed.push(item)
    if (isDue()) yield
  }
  return passed
}
