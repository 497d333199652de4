import { Installer, type Mapping, NotFound, type Version } from "@get-installer/core"
import { installCommand, pinnedPath } from "@get-installer/core/text"
import * as Effect from "effect/Effect"
import { copyLine } from "../../../html/copy.js"
import { relativeTime } from "../../../html/format.js"
import { type Content, html } from "../../../html/html.js"
import { type Call, can, type Handler, type PageWork } from "../../frame/route.js"
import { banner } from "../../frame/views/banner.js"
import { heading } from "../../frame/views/heading.js"
import { emptyState } from "../../frame/views/list.js"
import { sectionCard } from "../mapping-page/section.js"
import { versionFacts } from "../mapping-page/version.js"
import { mappingOf, mappingPath } from "../mappings/paths.js"
import { isKept, numberOf, versionBadge, versionButtons, versionPath } from "./controls.js"
import { diffView } from "./diff.js"

/** The mapping and the version that a call names. */
export const versionOf = (call: Call): PageWork<{ readonly mapping: Mapping; readonly version: Version }> =>
  Effect.gen(function* () {
    const installer = yield* Installer
    const mapping = yield* mappingOf(call)
    const number = yield* numberOf(call)
    const version = (yield* installer.history({ mapping: mapping.id })).items.find((other) => other.number === number)
    return version
      ? { mapping, version }
      : yield* new NotFound({ message: `${mapping.publicPath} has no version ${number}.` })
  })

const commandOf = (call: Call, mapping: Mapping, version: Version): PageWork<Content> =>
  Effect.gen(function* () {
    const { id, publicPath } = mapping
    const card = (title: string, about: Content, path: string): Content =>
      sectionCard(
        { id: "command", title },
        html`<div class="inset">${copyLine(installCommand(call.visit.publicUrl, { ...mapping, publicPath: path, live: version }), "the command")}<p class="muted">${about}</p></div>`,
      )
    if (!mapping.active || !isKept(version) || version.status === "rejected") return undefined
    if (version.status !== "held") {
      return card(
        "Pinned",
        "This address never serves other bytes.",
        pinnedPath(publicPath, `sha256-${version.sha256}`),
      )
    }
    if (!can(call, "preview")) return undefined
    const { path, expiresAt } = yield* (yield* Installer).preview({ mapping: id, version: version.number })
    return card(
      "Try it first",
      html`Anyone who has this link${mapping.private && " and a token"} can download the script. It expires ${relativeTime(expiresAt)}.`,
      path,
    )
  })

const changesOf = ({ id }: Mapping, { number }: Version): PageWork<Content> =>
  Effect.flatMap(Installer, (installer) => installer.diff({ mapping: id, to: number })).pipe(
    Effect.map((diff) =>
      sectionCard(
        {
          id: "changes",
          title: diff.from ? `Changes from version ${diff.from.number}` : "The script",
          aside:
            diff.commitUrl &&
            html`<a href="${diff.commitUrl}" rel="noreferrer">Commit <code>${diff.to.commit.slice(0, 7)}</code></a>`,
        },
        diffView(diff),
      ),
    ),
    Effect.catchTag("StoreError", "Conflict", ({ message }) =>
      Effect.succeed(sectionCard({ id: "changes", title: "Changes" }, emptyState("They can't be shown", message))),
    ),
  )

const choices =
  "Promote makes it live. Pin only serves it at its pinned URLs, for those who ask for this version, and leaves the live one as it is."

/** One version: what it changed, and what can be done with it. */
export const versionPage: Handler = (call) =>
  Effect.gen(function* () {
    const { mapping, version } = yield* versionOf(call)
    const { number, status, holdReason } = version
    const about = html`${versionBadge(version)} of <a class="mono" href="${call.url(mappingPath(mapping.id))}">${mapping.publicPath}</a>`
    const revoke = html`<a class="button danger" href="${call.url(versionPath(mapping.id, number, "revoke"))}">Revoke</a>`
    return {
      title: `Version ${number} of ${mapping.publicPath}`,
      under: "/admin",
      body: html`${heading(`Version ${number}`, about, [can(call, "revoke") && status !== "revoked" && revoke, versionButtons(call, mapping, version, "")])}
        <div class="sections">
          ${status === "held" && banner(call, { tone: "info", title: "This version is held.", details: [holdReason ?? "", ...(can(call, "promote") ? [choices] : [])] })}
          ${yield* changesOf(mapping, version)}
          ${yield* commandOf(call, mapping, version)}
          ${sectionCard({ id: "facts", title: "Where it came from" }, versionFacts(version))}
        </div>`,
    }
  })
