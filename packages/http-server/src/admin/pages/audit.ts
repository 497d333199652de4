import { Installer } from "@get-installer/core"
import * as Effect from "effect/Effect"
import { exactTime } from "../../html/format.js"
import { html } from "../../html/html.js"
import { given } from "../frame/browser/typed.js"
import type { Handler } from "../frame/route.js"
import { heading } from "../frame/views/heading.js"
import { emptyState, loadPage, pager, searchForm, table } from "../frame/views/list.js"

/** Who changed what and when, newest first. */
export const auditPage: Handler = (call) =>
  Effect.gen(function* () {
    const installer = yield* Installer
    const search = given(call.query, "search")
    const page = yield* loadPage(call, (window) => installer.audit({ search, ...window }))
    const rows = table(page.items, {
      When: ({ at }) => exactTime(at),
      Who: ({ actor }) => actor,
      Action: ({ action }) => html`<code>${action}</code>`,
      Subject: ({ subject, details }) => html`<strong>${subject}</strong><p class="facts">${details}</p>`,
    })
    return {
      title: "Audit log",
      under: "/admin/audit",
      body: html`${heading("Audit log", "Every change, whether it came from these pages, the API or the command line.")}
        <div class="card">
          <div class="toolbar">${searchForm(call, "/admin/audit", "Who, action or subject", { search })}</div>
          ${page.total === 0 ? emptyState("Nothing matches", "Search for less, or for something else.") : rows}
          ${pager(call, page, "/admin/audit", { search })}
        </div>`,
    }
  })
