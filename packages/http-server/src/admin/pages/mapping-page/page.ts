import { hasEnded } from "@get-installer/core/text"
import * as Effect from "effect/Effect"
import { html } from "../../../html/html.js"
import { icon } from "../../../html/icons.js"
import { can, type Handler } from "../../frame/route.js"
import { badge } from "../../frame/views/banner.js"
import { actionForm } from "../../frame/views/form.js"
import { heading } from "../../frame/views/heading.js"
import { mappingOf, mappingPath } from "../mappings/paths.js"
import { syncBadge } from "../mappings/status.js"
import { isSyncing } from "../syncs/describe.js"
import { downloadsSection } from "./downloads.js"
import { historySection } from "./history.js"
import { installSection } from "./install.js"
import { runsSection } from "./runs.js"
import { scriptSection } from "./script.js"
import type { MappingSection } from "./section.js"
import { sourceSection } from "./source.js"
import { versionSection } from "./version.js"
import { webhookSection } from "./webhook.js"

const sections: ReadonlyArray<MappingSection> = [
  installSection,
  versionSection,
  sourceSection,
  downloadsSection,
  historySection,
  scriptSection,
  runsSection,
  webhookSection,
]

/** All about one mapping. */
export const mappingPage: Handler = (call) =>
  Effect.gen(function* () {
    const mapping = yield* mappingOf(call)
    const { id, publicPath, active } = mapping
    const badges = [
      syncBadge(mapping, yield* isSyncing(mapping)),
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
          mappingPath(id, "sync"),
          html`<button type="submit" class="button primary">${icon("sync")}Sync</button>`,
        ),
    ]
    return {
      title: publicPath,
      under: "/admin",
      body: html`${heading(html`<span class="mono">${publicPath}</span>`, badges, actions)}
        <div class="sections">${yield* Effect.forEach(sections, (section) => section(call, mapping))}</div>`,
    }
  })
