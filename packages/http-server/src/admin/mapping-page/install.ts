import { installCommand } from "@get-installer/core/internal-text"
import * as Effect from "effect/Effect"
import { copyLine } from "../../html/copy.js"
import { html } from "../../html/html.js"
import { banner } from "../views/banner.js"
import type { MappingSection } from "./section.js"

/** The install command, after whatever keeps it from working or from being up to date. */
export const installSection: MappingSection = (call, { publicPath, active, live, lastSyncError }) => {
  const until = active ? live === null && "has been synced" : "is made active"
  return Effect.succeed(html`
    ${lastSyncError && banner(call, { tone: "bad", title: "The last sync failed.", details: [lastSyncError] })}
    ${until && banner(call, { tone: "info", title: `This address answers 404 until the mapping ${until}.` })}
    <section id="install"><h2 class="unseen">Install command</h2>
      ${copyLine(installCommand(call.visit.publicUrl, publicPath, live?.shell), "the install command")}
    </section>`)
}
