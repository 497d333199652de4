import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import { parseDuration } from "../domain/duration.js"
import { isCors } from "../domain/options/headers.js"
import type { OptionValues } from "../domain/options/table.js"
import { hasEnded } from "../domain/options/until.js"
import { defaultOptions } from "../domain/options/values.js"
import { isoTime } from "../domain/time.js"
import type { MappingRow } from "../records/mappings/mapping.js"

/** Changes to a mapping's options, with `until` as a moment. */
export type DatedOptions = Partial<OptionValues & Pick<MappingRow, "untilSpan">>

/**
 * Turns an `until` that is a length of time into a moment. A config file passes the row that it `keeps`: the same length
 * as last time then means the same moment, so that applying the file again doesn't put the end off.
 */
export const dateOptions = (options: Partial<OptionValues>, keeps?: MappingRow): Effect.Effect<DatedOptions> =>
  Effect.map(Clock.currentTimeMillis, (time) => {
    const { until } = options
    const length = parseDuration(until ?? "")
    if (until === undefined || length === undefined) return options
    return { ...options, untilSpan: until, until: until === keeps?.untilSpan ? keeps.until : isoTime(time + length) }
  })

/** Says so where an end or a header may not do what was meant. `before` is the mapping that the options change. */
export const termNotices = (
  publicPath: string,
  options: DatedOptions,
  before?: MappingRow,
): Effect.Effect<ReadonlyArray<string>> =>
  Effect.map(Clock.currentTimeMillis, (time) => {
    const after = { ...defaultOptions, ...before, ...options }
    const isUncached = after.private && !after.headers.every(isCors)
    return [
      ...(hasEnded(after, time) ? [`${publicPath} ended at ${after.until}, so its URLs answer 410.`] : []),
      ...(isUncached
        ? [`${publicPath} is private, so no cache may keep it, and its caching headers are not sent.`]
        : []),
    ]
  })
