import * as Cause from "effect/Cause"
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"

/** Logs an error, unless the same message was logged a moment ago. */
export type ThrottledLog = (message: string, cause?: Cause.Cause<unknown>) => Effect.Effect<void>

const periodMs = 30_000
const messagesPerPeriod = 100

/** A log for faults that strangers can repeat at will, so that a flood of requests can't fill the disk. */
export const makeThrottledLog = (): ThrottledLog => {
  const logged = new Set<string>()
  let periodStart = 0
  return (message, cause = Cause.empty) =>
    Effect.flatMap(Clock.currentTimeMillis, (now) => {
      if (Math.abs(now - periodStart) >= periodMs) {
        logged.clear()
        periodStart = now
      }
      if (logged.has(message) || logged.size >= messagesPerPeriod) return Effect.void
      logged.add(message)
      return Effect.logError(message, cause)
    })
}
