import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"

/** A time as the catalog keeps it: ISO 8601 in UTC, which sorts as text. */
export const isoTime = (milliseconds: number): string => new Date(milliseconds).toISOString()

export const now: Effect.Effect<string> = Effect.map(Clock.currentTimeMillis, isoTime)
