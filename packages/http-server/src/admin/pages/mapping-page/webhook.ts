import { type Delivery, Installer } from "@get-installer/core"
import * as Effect from "effect/Effect"
import { relativeTime } from "../../../html/format.js"
import { type Html, html } from "../../../html/html.js"
import { can } from "../../frame/route.js"
import { badge } from "../../frame/views/banner.js"
import { actionForm } from "../../frame/views/form.js"
import { emptyState, loadPage, pager, table } from "../../frame/views/list.js"
import { mappingPath } from "../mappings/paths.js"
import { runOutcomes } from "./runs.js"
import { type MappingSection, sectionCard } from "./section.js"

const outcomes: Readonly<Record<Delivery["outcome"], Html>> = {
  ...runOutcomes,
  queued: badge("warn", "Queued"),
  ignored: badge("plain", "No sync"),
}

/** The recent deliveries of the repository's webhook, and the way to its URL and secret. */
export const webhookSection: MappingSection = (call, { id, upload }) =>
  Effect.gen(function* () {
    if (upload) return undefined
    const installer = yield* Installer
    const page = yield* loadPage(call, (window) => installer.deliveries({ mapping: id, ...window }), 10, "deliveries")
    const aside =
      can(call, "webhook") &&
      actionForm(
        call,
        mappingPath(id, "webhook"),
        html`<button type="submit" class="button small">URL and secret</button>`,
      )
    return sectionCard(
      { id: "webhook", title: "Webhook", aside },
      page.total === 0
        ? emptyState("No delivery has come yet", "With a webhook at the Git host, each push syncs this repository.")
        : [
            table(page.items, {
              Outcome: ({ outcome }) => outcomes[outcome],
              Received: ({ receivedAt }) => relativeTime(receivedAt),
              Event: ({ provider, event }) => html`${event} <span class="muted">from ${provider}</span>`,
              Details: ({ summary }) => summary,
            }),
            pager(call, page, mappingPath(id), { tab: "webhook" }),
          ],
    )
  })
