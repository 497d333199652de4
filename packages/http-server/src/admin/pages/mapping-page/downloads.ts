import { type DownloadCounts, Installer } from "@get-installer/core"
import * as Effect from "effect/Effect"
import { numeral } from "../../../html/format.js"
import { type Html, html } from "../../../html/html.js"
import { emptyState } from "../../frame/views/list.js"
import { clients, downloadChart } from "../downloads/chart.js"
import { type MappingSection, sectionCard } from "./section.js"

const days = 30
const columns = ["total", ...clients] as const

const countTable = <Row extends DownloadCounts>(
  title: string,
  rows: ReadonlyArray<Row>,
  nameOf: (row: Row) => string | number,
): Html =>
  html`<div class="counts" role="group" aria-label="Downloads by ${title}" tabindex="0"><table>
    <thead><tr>${[title, ...columns].map((name) => html`<th scope="col">${name}</th>`)}</tr></thead>
    <tbody>${rows.map((row) => html`<tr><th scope="row">${nameOf(row)}</th>${columns.map((column) => html`<td>${numeral(row[column])}</td>`)}</tr>`)}</tbody>
  </table></div>`

/** The recent downloads as a chart, and the same as numbers. */
export const downloadsSection: MappingSection = (_call, { id }) =>
  Effect.gen(function* () {
    const stats = yield* (yield* Installer).stats({ mapping: id, days })
    const card = { id: "downloads", title: "Downloads" }
    const [own] = stats.mappings
    if (own === undefined) {
      return sectionCard(card, emptyState(`No downloads in ${days} days`, "A download shows here within seconds."))
    }
    const busyDays = stats.days.filter(({ total }) => total > 0).reverse()
    return sectionCard(
      { ...card, aside: html`<p class="facts">${numeral(stats.total)} in ${days} days</p>` },
      html`${downloadChart(stats)}
        <details class="numbers">
          <summary>By version and by day</summary>
          <div>${countTable("version", own.versions, ({ version }) => version)}${countTable("day", busyDays, ({ day }) => day)}</div>
        </details>`,
    )
  })
