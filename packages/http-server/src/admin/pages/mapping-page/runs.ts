import { Installer, type SyncRun } from "@get-installer/core"
import * as Effect from "effect/Effect"
import { duration, relativeTime } from "../../../html/format.js"
import { type Html, html } from "../../../html/html.js"
import { badge } from "../../frame/views/banner.js"
import { emptyState, loadPage, pager } from "../../frame/views/list.js"
import { mappingPath } from "../mappings/paths.js"
import { type MappingSection, sectionCard } from "./section.js"

/** A badge for each way in which a sync ends. */
export const runOutcomes: Readonly<Record<SyncRun["outcome"], Html>> = {
  published: badge("good", "Published"),
  unchanged: badge("plain", "Unchanged"),
  held: badge("warn", "Held"),
  failed: badge("bad", "Failed"),
}

const runDetails = (run: SyncRun, index: number): Html =>
  html`<details class="run"${index === 0 && html` open`}>
    <summary>
      <span class="outcome">${runOutcomes[run.outcome]}</span>
      <span class="who">${relativeTime(run.startedAt)} <span class="muted">by ${run.actor}</span></span>
      <span class="muted">${run.commit && html`<code>${run.commit.slice(0, 7)}</code> · `}${duration(run.durationMs)}</span>
    </summary>
    <ol>
      ${run.steps.map(({ atMs, description }) => html`<li><span class="mono muted">${duration(atMs)}</span> ${description}</li>`)}
      ${run.cause && html`<li class="cause"><span class="mono">${duration(run.durationMs)}</span> ${run.cause}</li>`}
    </ol>
  </details>`

/** The sync runs with their steps, newest first. */
export const runsSection: MappingSection = (call, { id }) =>
  Effect.gen(function* () {
    const installer = yield* Installer
    const page = yield* loadPage(call, (window) => installer.runs({ mapping: id, ...window }), 10)
    return sectionCard(
      { id: "runs", title: "Sync runs" },
      page.total === 0
        ? emptyState("No sync has run yet", "Each sync is listed here with its steps.")
        : [page.items.map(runDetails), pager(call, page, mappingPath(id), { tab: "syncs" })],
    )
  })
