import { Installer, type Mapping, type Version } from "@get-installer/core"
import * as Effect from "effect/Effect"
import { relativeTime } from "../../../html/format.js"
import { type Html, html } from "../../../html/html.js"
import type { Call } from "../../frame/route.js"
import { emptyState, loadPage, pager } from "../../frame/views/list.js"
import { mappingPath } from "../mappings/paths.js"
import { isKept, versionBadge, versionButtons, versionPath } from "../versions/controls.js"
import { type MappingSection, sectionCard } from "./section.js"

const entry = (call: Call, mapping: Mapping, version: Version): Html => {
  const { number, tag, commit, commitMessage, createdAt, actor, live } = version
  const link = call.url(versionPath(mapping.id, number))
  return html`<li${live && html` class="live"`}><div>
      <a class="path" href="${link}">Version ${number}${tag && ` · ${tag}`}</a>${versionBadge(version)}
      <p class="facts">${commit && html`<code>${commit.slice(0, 7)}</code> ${commitMessage} · `}${relativeTime(createdAt)} by ${actor}</p>
    </div>
    ${isKept(version) && html`<a class="button small" href="${link}">Changes<span class="unseen"> in version ${number}</span></a>`}
    ${versionButtons(call, mapping, version)}</li>`
}

/** The versions as a timeline, newest first. */
export const historySection: MappingSection = (call, mapping) =>
  Effect.gen(function* () {
    const installer = yield* Installer
    const page = yield* loadPage(
      call,
      (window) => installer.history({ mapping: mapping.id, ...window }),
      10,
      "versions",
    )
    return sectionCard(
      { id: "history", title: "History" },
      page.total === 0
        ? emptyState("No version yet", "Each new script is listed here.")
        : [
            html`<ol class="timeline">${page.items.map((version) => entry(call, mapping, version))}</ol>`,
            pager(call, page, mappingPath(mapping.id), { tab: "history" }),
          ],
    )
  })
