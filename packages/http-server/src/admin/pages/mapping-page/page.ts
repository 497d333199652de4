import type { Mapping } from "@get-installer/core"
import { hasEnded } from "@get-installer/core/text"
import * as Effect from "effect/Effect"
import { html } from "../../../html/html.js"
import { icon } from "../../../html/icons.js"
import { can, type Handler } from "../../frame/route.js"
import { badge } from "../../frame/views/banner.js"
import { actionForm } from "../../frame/views/form.js"
import { heading } from "../../frame/views/heading.js"
import { withQuery } from "../../frame/views/list.js"
import { mappingOf, mappingPath, type Tab, tabNames, tabPath } from "../mappings/paths.js"
import { syncBadge } from "../mappings/status.js"
import { runningSync } from "../syncs/describe.js"
import { downloadsSection } from "./downloads.js"
import { historySection } from "./history.js"
import { installSection } from "./install.js"
import { runsSection } from "./runs.js"
import { scriptSection } from "./script.js"
import type { MappingSection } from "./section.js"
import { sourceSection } from "./source.js"
import { versionSection } from "./version.js"
import { webhookSection } from "./webhook.js"

interface TabContent {
  readonly title: string
  readonly sections: ReadonlyArray<MappingSection>
  /** The name of its pager in a query, which is all that an older link has. */
  readonly pager?: string
  readonly isOffered?: (mapping: Mapping) => boolean
}

const tabs: Readonly<Record<Tab, TabContent>> = {
  overview: { title: "Overview", sections: [versionSection, sourceSection, downloadsSection] },
  history: { title: "History", sections: [historySection], pager: "versions" },
  syncs: { title: "Syncs", sections: [runsSection], pager: "page" },
  script: { title: "Script", sections: [scriptSection], isOffered: ({ live }) => live !== null },
  webhook: { title: "Webhook", sections: [webhookSection], pager: "deliveries", isOffered: ({ upload }) => !upload },
}

/** All about one mapping. */
export const mappingPage: Handler = (call) =>
  Effect.gen(function* () {
    // Asked first: a sync that ends in between must not leave the page as it was before it.
    const running = yield* runningSync(yield* mappingOf(call))
    const mapping = yield* mappingOf(call)
    const { id, publicPath, active } = mapping
    const offered = tabNames.filter((name) => tabs[name].isOffered?.(mapping) ?? true)
    const tab =
      offered.find((name) => name === call.query.get("tab")) ??
      offered.find((name) => call.query.has(tabs[name].pager ?? name)) ??
      "overview"
    const links = offered.map(
      (name) =>
        html`<a href="${call.url(tabPath(id, name))}"${name === tab && html` aria-current="true"`}>${tabs[name].title}</a>`,
    )
    const badges = [
      syncBadge(mapping, running !== undefined),
      " ",
      active && !hasEnded(mapping, Date.now())
        ? badge("plain", "Active")
        : badge("warn", active ? "Ended" : "Inactive"),
    ]
    const actions = [
      can(call, "edit") &&
        html`<a class="button danger" href="${call.url(mappingPath(id, "delete"))}">Delete</a>
          <a class="button" href="${call.url(mappingPath(id, "edit"))}">Edit</a>`,
      mapping.upload &&
        can(call, "publish") &&
        html`<a class="button primary" href="${call.url(mappingPath(id, "upload"))}">Upload</a>`,
      !mapping.upload &&
        can(call, "sync") &&
        actionForm(
          call,
          withQuery(mappingPath(id, "sync"), { tab }),
          html`<button type="submit" class="button primary">${icon("sync")}Sync</button>`,
        ),
    ]
    return {
      title: publicPath,
      under: "/admin",
      followsSyncs: true,
      running,
      body: html`${heading(html`<span class="mono">${publicPath}</span>`, badges, actions)}
        <div class="sections">${yield* installSection(call, mapping)}
          <nav class="tabs" aria-label="This mapping">${links}</nav>
          ${yield* Effect.forEach(tabs[tab].sections, (section) => section(call, mapping))}</div>`,
    }
  })
