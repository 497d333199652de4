import { Installer, type Mapping, type MappingStats } from "@get-installer/core"
import * as Effect from "effect/Effect"
import { numeral } from "../../../html/format.js"
import { type Content, type Html, html } from "../../../html/html.js"
import type { PageWork } from "../../frame/route.js"

const days = 14
const step = 4
const height = 14

const sparkline = (stats: MappingStats, period: ReadonlyArray<{ readonly day: string }>): Html => {
  const totals = new Map(stats.days.map(({ day, total }) => [day, total]))
  const peak = Math.max(...totals.values())
  const points = period.map(
    ({ day }, index) => `${index * step},${(height * (1 - (totals.get(day) ?? 0) / peak)).toFixed(1)}`,
  )
  return html`<p class="facts spark" title="Downloads">
    <svg aria-hidden="true" viewBox="0 0 ${(days - 1) * step} ${height}"><polyline points="${points.join(" ")}"/></svg>
    <span><span class="unseen">Downloads: </span>${numeral(stats.total)} in ${days} days</span>
  </p>`
}

/** Reads the counts of these mappings alone, and gives each one's recent downloads; nothing where it had none. */
export const loadSparklines = (mappings: ReadonlyArray<Mapping>): PageWork<ReadonlyMap<number, Content>> =>
  Effect.gen(function* () {
    const stats = yield* (yield* Installer).stats({ ids: mappings.map(({ id }) => id), days })
    return new Map(stats.mappings.map((one) => [one.id, sparkline(one, stats.days)]))
  })
