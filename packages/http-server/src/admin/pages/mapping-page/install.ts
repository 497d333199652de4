import { installCommand, scriptUrl } from "@get-installer/core/text"
import * as Effect from "effect/Effect"
import { copyLine } from "../../../html/copy.js"
import { html } from "../../../html/html.js"
import { banner } from "../../frame/views/banner.js"
import { tabPath } from "../mappings/paths.js"
import { versionPath } from "../versions/controls.js"
import type { MappingSection } from "./section.js"

/** The install command, after whatever keeps it from working or from being up to date. */
export const installSection: MappingSection = (call, mapping) => {
  const {
    id,
    publicPath,
    active,
    live,
    lastSyncError,
    held: [held],
  } = mapping
  const first = mapping.upload ? "has had an upload" : "has been synced"
  const unsynced = mapping.lastSuccessfulSyncAt === null ? first : "has a new version, or one promoted"
  const until = active ? live === null && (held === undefined ? unsynced : "has a version promoted") : "is made active"
  return Effect.succeed(html`
    ${lastSyncError && banner(call, { tone: "bad", title: `The last ${mapping.upload ? "upload" : "sync"} failed.`, details: [lastSyncError], link: { text: "See its steps", to: tabPath(id, "syncs") } })}
    ${held && banner(call, { tone: "info", title: `Version ${held} is held.`, link: { text: "Review it", to: versionPath(id, held) } })}
    ${until && banner(call, { tone: "info", title: `This address serves no script until the mapping ${until}.` })}
    <section id="install"><h2 class="unseen">Install command</h2>
      ${copyLine(installCommand(call.visit.publicUrl, mapping), "the install command")}
      ${!until && html`<p class="facts">Its <a href="${scriptUrl(call.visit.prefix, publicPath)}.html">${mapping.private ? "page" : "public page"}</a> has the script, and commands that check its hash and signature.${mapping.private && " It needs a token too, as the password."}</p>`}
    </section>`)
}
