import { type ApiToken, Installer } from "@get-installer/core"
import * as Effect from "effect/Effect"
import { relativeTime } from "../../../html/format.js"
import { type Html, html } from "../../../html/html.js"
import { icon } from "../../../html/icons.js"
import type { Handler } from "../../frame/route.js"
import { badge } from "../../frame/views/banner.js"
import { heading } from "../../frame/views/heading.js"
import { absent, emptyState, loadPage, pager, table } from "../../frame/views/list.js"
import { revokePath } from "./revoke.js"

const statuses: Readonly<Record<ApiToken["status"], Html>> = {
  active: badge("good", "Active"),
  expired: badge("warn", "Expired"),
  revoked: badge("plain", "Revoked"),
}

/** The API tokens, newest first. */
export const tokensPage: Handler = (call) =>
  Effect.gen(function* () {
    const page = yield* loadPage(call, (yield* Installer).listTokens)
    const rows = table(page.items, {
      Name: ({ name, createdAt, createdBy }) =>
        html`<strong>${name}</strong><p class="facts">Made ${relativeTime(createdAt)} by ${createdBy}</p>`,
      Role: ({ role }) => role,
      "Limited to": ({ path }) => (path === null ? absent("No limit") : html`<code>${path}</code>`),
      Status: ({ status }) => statuses[status],
      Expires: ({ expiresAt }) => (expiresAt === null ? absent("Never") : relativeTime(expiresAt)),
      "Last use": ({ lastUsedAt }) => (lastUsedAt === null ? absent("Never") : relativeTime(lastUsedAt)),
      Actions: ({ name, status }) =>
        status !== "revoked" &&
        html`<a class="button small danger" href="${call.url(revokePath(name))}" aria-label="Revoke ${name}">Revoke</a>`,
    })
    const none = emptyState("No API tokens yet", "Make one to let a CI job sync a mapping after each release.")
    const add = html`<a class="button primary" href="${call.url("/admin/tokens/new")}">${icon("plus")}New token</a>`
    return {
      title: "API tokens",
      under: "/admin/tokens",
      body: html`${heading("API tokens", "For the JSON API, and for the command line on another machine.", add)}
        <div class="card">${page.total === 0 ? none : rows}${pager(call, page, "/admin/tokens")}</div>`,
    }
  })
