import { isoTime } from "../../domain/time.js"

const hourMs = 3_600_000
const jitterShare = 0.1
const longestRetryAfterMs = 24 * hourMs
const firstRetryMs = 2000
const longestRetryMs = hourMs / 4
const restPerDeliveryMs = 250
const longestRestMs = 2000
const quietMs = 500
const longestWaitForQuietMs = 8000

/** How long a claim on a job lasts. It is renewed often, like a lease, so that another process takes over seconds after a crash. */
export const claimLifeMs = 4000

/** How often a webhook's sync is tried before it is left to the next delivery: for about an hour. */
export const maxAttempts = 13

/**
 * When a schedule next runs. Each failure in a row doubles the wait, up to an hour or the interval itself. `chance`,
 * from 0 to 1, moves it by up to a tenth either way; from `notBefore` on, it may join another job of its repository.
 */
export const nextTurn = (
  time: number,
  everyMs: number,
  failures: number,
  chance: number,
): { readonly notBefore: string; readonly dueAt: string } => {
  const waitMs = Math.min(everyMs * 2 ** failures, Math.max(everyMs, hourMs))
  const earliest = time + waitMs * (1 - jitterShare)
  return { notBefore: isoTime(earliest), dueAt: isoTime(earliest + waitMs * 2 * jitterShare * chance) }
}

/** When a webhook's sync is tried again after a passing fault. */
export const nextAttempt = (time: number, failures: number, chance: number): string =>
  isoTime(time + Math.min(firstRetryMs * 2 ** (failures - 1), longestRetryMs) * (1 + jitterShare * chance))

/** The end of the pause after a webhook's sync: none after a lone delivery, and long enough to merge a burst. */
export const endOfRest = (time: number, deliveries: number): string =>
  isoTime(time + Math.min(Math.max(deliveries - 1, 0) * restPerDeliveryMs, longestRestMs))

/** The latest end of such a pause. */
export const endOfLongestRest = (time: number): string => isoTime(time + longestRestMs)

/** When a job that is waiting already starts after one more delivery: once they stop coming, or its patience ends. */
export const afterQuiet = (time: number, notBefore: string): string =>
  later(notBefore, isoTime(Math.min(time + quietMs, Date.parse(notBefore) + longestWaitForQuietMs)))

/** The end of a host's `Retry-After`. It is bounded, so that one wild header can't stop a schedule for good. */
export const endOfRetryAfter = (time: number, retryAfterMs: number): string =>
  isoTime(time + Math.min(retryAfterMs, longestRetryAfterMs))

/** The later of two times. */
export const later = (a: string, b: string): string => (a > b ? a : b)
