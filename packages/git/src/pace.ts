import { setImmediate } from "node:timers/promises"

const SLICE_MS = 1

/** Awaited inside a long loop: lets the server answer requests, and throws once the work is called off. */
export type Pace = () => Promise<void> | undefined

/** Makes a `Pace` that gives way to the event loop every millisecond. */
export const makePace = (signal: AbortSignal): Pace => {
  let due = performance.now() + SLICE_MS
  const giveWay = async () => {
    await setImmediate()
    signal.throwIfAborted()
    due = performance.now() + SLICE_MS
  }
  return () => (performance.now() < due ? undefined : giveWay())
}
