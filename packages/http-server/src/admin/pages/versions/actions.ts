import { Installer, type OperationError, type VersionChange } from "@get-installer/core"
import { scriptUrl } from "@get-installer/core/text"
import * as Effect from "effect/Effect"
import { copyButton } from "../../../html/copy.js"
import { html } from "../../../html/html.js"
import { done } from "../../frame/browser/flash.js"
import type { Handler } from "../../frame/route.js"
import { banner } from "../../frame/views/banner.js"
import { confirmView } from "../../frame/views/form.js"
import { heading } from "../../frame/views/heading.js"
import { sectionCard } from "../mapping-page/section.js"
import { mappingOf, mappingPath, tabPath } from "../mappings/paths.js"
import { numberOf, versionPath } from "./controls.js"
import { versionOf } from "./page.js"

const liveNow = ({ mapping }: VersionChange): string =>
  mapping.live === null ? "No version is live." : `Version ${mapping.live.number} is live.`

const choice =
  (
    title: string,
    change: (
      installer: Installer["Type"],
      mapping: number,
      version: number,
    ) => Effect.Effect<VersionChange, OperationError>,
  ): Handler =>
  (call) =>
    Effect.gen(function* () {
      const { id } = yield* mappingOf(call)
      const changed = yield* change(yield* Installer, id, yield* numberOf(call))
      return { to: tabPath(id, "history"), notes: [done(title, liveNow(changed))] }
    })

/** Rolls back from the version that the page showed as live, so that a second click can't go back twice. */
export const rollBack: Handler = choice("Rolled back.", (installer, mapping, from) =>
  installer.rollback({ mapping, from }),
)

/** Makes a version live. */
export const promoteVersion: Handler = choice("Version promoted.", (installer, mapping, version) =>
  installer.promote({ mapping, version }),
)

/** Publishes a held version at its pinned URLs, and leaves the live one as it is. */
export const publishVersion: Handler = choice("Version published at its pinned URLs.", (installer, mapping, version) =>
  installer.promote({ mapping, version, live: false }),
)

/** Turns a held version down. */
export const rejectVersion: Handler = choice("Version rejected.", (installer, mapping, version) =>
  installer.reject({ mapping, version }),
)

/** Asks before a version is revoked. */
export const revokeVersionPage: Handler = (call) =>
  Effect.map(versionOf(call), ({ mapping: { id, publicPath }, version: { number } }) =>
    confirmView(call, {
      title: `Revoke version ${number}?`,
      under: "/admin",
      consequence: html`Every pinned URL of this version of <strong>${publicPath}</strong> will answer 410, and its bytes are deleted. This can't be undone. It is for a leaked secret or a harmful script; for a faulty one, roll back.`,
      action: versionPath(id, number, "revoke"),
      cancel: versionPath(id, number),
      button: "Revoke version",
    }),
  )

/** Revokes a version, and lists the URLs to purge. */
export const revokeVersion: Handler = (call) =>
  Effect.gen(function* () {
    const { id } = yield* mappingOf(call)
    const revocation = yield* (yield* Installer).revoke({ mapping: id, version: yield* numberOf(call) })
    const { revoked, keptBecause, purge, purgeUrls } = revocation
    const urls = [...purge.map((path) => scriptUrl(call.visit.publicUrl, path)), ...purgeUrls].join("\n")
    const details = [
      liveNow(revocation),
      keptBecause === null ? "The bytes are deleted." : `The bytes are still stored. ${keptBecause}`,
    ]
    return {
      title: "Version revoked",
      under: "/admin",
      body: html`${heading("Version revoked", undefined, html`<a class="button" href="${call.url(mappingPath(id))}">Back to the mapping</a>`)}
        ${banner(call, { tone: "good", title: `Revoked version ${revoked.join(" and ")}.`, details })}
        ${sectionCard(
          { id: "purge", title: "If a CDN is in front, purge these", aside: copyButton(urls, "the URLs") },
          html`<pre class="listing" tabindex="0" role="group" aria-label="URLs"><code>${urls.split("\n").map((url) => html`<span>${url}</span>`)}</code></pre>`,
        )}`,
    }
  })
