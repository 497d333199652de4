import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import * as Schedule from "effect/Schedule"

/** A time as the catalog keeps it: ISO 8601 in UTC, which sorts as text. */
export const isoTime = (milliseconds: number): string => new Date(milliseconds).toISOString()

export const now: Effect.Effect<string> = Effect.map(Clock.currentTimeMillis, isoTime)

/** The time that is some milliseconds from now. */
export const fromNow = (milliseconds: number): Effect.Effect<string> =>
  Effect.map(Clock.currentTimeMillis, (time) => isoTime(time + milliseconds))

/** Gives a way to read the milliseconds that have passed since it ran. Setting the time does not move it. */
export const stopwatch: Effect.Effect<() => number> = Effect.map(Effect.clock, (clock) => {
  const start = clock.unsafeCurrentTimeNanos()
  return () => Number(clock.unsafeCurrentTimeNanos() - start) / 1e6
})

/** Tries again after each of some pauses, or later if the other side asks for that. Its output is the pause. */
export const afterPauses = (
  pausesMs: ReadonlyArray<number>,
): Schedule.Schedule<number, { readonly retryAfterMs?: number | undefined }> =>
  Schedule.identity<{ readonly retryAfterMs?: number | undefined }>().pipe(
    Schedule.intersect(Schedule.recurs(pausesMs.length)),
    Schedule.map(([{ retryAfterMs = 0 }, tries]) => Math.max(pausesMs[tries] ?? 0, retryAfterMs)),
    Schedule.addDelay((pauseMs) => pauseMs),
  )

/** Does something at intervals until it is interrupted, the first time after one interval. */
export const atIntervals = <R>(
  intervalMs: number,
  work: Effect.Effect<unknown, never, R>,
): Effect.Effect<never, never, R> => Effect.zipRight(Effect.schedule(work, Schedule.spaced(intervalMs)), Effect.never)
