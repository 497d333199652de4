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

/** How far the clocks of two machines may differ before a stored time counts as written by a wrong one. */
export const clockSlackMs = 5000

/** Keeps a result for a while. `Effect.cachedWithTTL` alone would keep it for as long as the clock was set back. */
export const cachedFor = <A, E, R>(
  work: Effect.Effect<A, E, R>,
  lifeMs: number,
): Effect.Effect<Effect.Effect<A, E>, never, R> =>
  Effect.map(Effect.cachedInvalidateWithTTL(work, lifeMs), ([cached, forget]) => {
    let askedAt = 0
    return Effect.flatMap(Clock.currentTimeMillis, (time) => {
      const isSetBack = time < askedAt
      askedAt = time
      return isSetBack ? Effect.zipRight(forget, cached) : cached
    })
  })
