import type { Stats } from "@get-installer/core"
import { counted, numeral } from "../../../html/format.js"
import { type Content, type Html, html } from "../../../html/html.js"

/** The kinds of client, in the order in which a bar stacks them. */
export const clients = ["curl", "wget", "browser", "other"] as const

type Day = Stats["days"][number]

const slot = 10
const height = 100

// Even, so that the middle of the axis is a whole number too.
const axisTop = (peak: number): number => {
  const unit = 10 ** Math.floor(Math.log10(peak))
  const top = Math.ceil(peak / unit) * unit
  return top + (top % 2)
}

const bar = (day: Day, index: number, top: number): Content => {
  if (day.total === 0) return null
  // A quiet day beside a busy one must not look like a day with none.
  const scale = Math.max(height / top, 1 / day.total)
  const present = clients.filter((client) => day[client] > 0)
  let y = height
  const parts = present.map((client) => {
    const size = day[client] * scale
    y -= size
    return html`<rect class="by-${client}" x="${index * slot + 1}" y="${y.toFixed(2)}" width="${slot - 2}" height="${size.toFixed(2)}"/>`
  })
  const shares = present.map((client) => `${client} ${numeral(day[client])}`).join(", ")
  return html`<g><title>${day.day}: ${counted(day.total, "download")} (${shares})</title>${parts}</g>`
}

/** A bar for each day, of a period with a download. The SVG stretches to any width, so its labels are outside it. */
export const downloadChart = (stats: Stats): Html => {
  const { days, total } = stats
  const busiest = days.reduce((most, day) => (day.total > most.total ? day : most))
  const top = axisTop(busiest.total)
  const width = days.length * slot
  const summary = `Downloads by day: ${numeral(total)} in ${counted(days.length, "day")}, with the most, ${numeral(busiest.total)}, on ${busiest.day}.`
  return html`<div class="chart">
    <ul class="legend">${clients.map((client) => html`<li class="by-${client}">${client} <strong>${numeral(stats[client])}</strong></li>`)}</ul>
    <div class="scale" aria-hidden="true">${[top, top / 2, 0].map((mark) => html`<span>${numeral(mark)}</span>`)}</div>
    <svg role="img" aria-label="${summary}" viewBox="0 0 ${width} ${height}" preserveAspectRatio="none">
      <path d="${[0, height / 2, height].map((y) => `M0 ${y}H${width}`).join("")}"/>
      ${days.map((day, index) => bar(day, index, top))}
    </svg>
    <div class="dates" aria-hidden="true"><span>${days[0]?.day}</span><span>Today (UTC)</span></div>
  </div>`
}
