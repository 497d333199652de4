import { createHash } from "node:crypto"
import * as HttpServerResponse from "@effect/platform/HttpServerResponse"
import { type AppliedConfig, type ConfigChange, Installer } from "@get-installer/core"
import { summarizePlan } from "@get-installer/core/text"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import { counted } from "../../html/format.js"
import { type Content, type Html, html } from "../../html/html.js"
import { icon } from "../../html/icons.js"
import type { Message } from "../frame/browser/flash.js"
import { ticked } from "../frame/browser/typed.js"
import type { Call, Handler, View } from "../frame/route.js"
import { badge, banner } from "../frame/views/banner.js"
import { formCard, submitButton } from "../frame/views/form.js"
import { heading } from "../frame/views/heading.js"
import { table } from "../frame/views/list.js"

const path = "/admin/config"
const example = "mappings:\n  - publicPath: tool/install.sh\n    repositoryUrl: https://github.com/owner/tool"

// The Apply button names what was planned, so that a file that is edited afterwards is planned again, not applied.
const fingerprint = ({ form }: Call): string =>
  createHash("sha256")
    .update(`${ticked(form, "prune")} ${form.get("file")}`)
    .digest("hex")

const badges: Readonly<Record<ConfigChange["action"], Html>> = {
  add: badge("good", "Add"),
  change: badge("info", "Change"),
  deactivate: badge("warn", "Deactivate"),
}

const describe = (result: AppliedConfig): Message => {
  const { dryRun, notices, syncs } = result
  if (dryRun) return { tone: "info", title: summarizePlan(result), details: ["Nothing is applied yet.", ...notices] }
  const failed = syncs.filter(({ outcome }) => outcome === "failed")
  const held = syncs.filter(({ outcome }) => outcome === "held")
  return {
    tone: failed.length === 0 ? "good" : "bad",
    title:
      failed.length === 0
        ? "The file is applied."
        : `The file is applied, and ${counted(failed.length, "sync")} failed.`,
    details: [
      `Synced ${counted(syncs.length - failed.length, "mapping")}.`,
      ...notices,
      ...held.map(({ publicPath }) => `${publicPath}: the new version is held for review.`),
      ...failed.map(({ publicPath, cause }) => `${publicPath}: ${cause}`),
    ],
  }
}

const changeList = ({ changes }: AppliedConfig): Content =>
  changes.length > 0 &&
  html`<section class="card plan" aria-label="Changes">${table(changes, {
    Action: ({ action }) => badges[action],
    "Public path": ({ publicPath }) => html`<code>${publicPath}</code>`,
    Details: ({ details }) => details.join("; "),
  })}</section>`

const configView = (call: Call, result?: AppliedConfig): View => {
  const download = html`<a class="button" href="${call.url(`${path}/export`)}">${icon("download")}Download the export</a>`
  const apply = html`<button type="submit" class="button primary" name="planned" value="${fingerprint(call)}">Apply</button>`
  const form = formCard(call, {
    action: path,
    groups: [
      {
        fields: [
          {
            kind: "file",
            name: "file",
            label: "Config file",
            value: call.form.get("file"),
            placeholder: example,
            hint: "YAML or JSON. Stored tokens stay; to set one with accessTokenEnv, apply from the command line.",
          },
          {
            kind: "checkbox",
            name: "prune",
            label: "Deactivate the mappings that it does not list",
            checked: ticked(call.form, "prune"),
            hint: "They keep their history.",
          },
        ],
      },
    ],
    buttons: result?.dryRun
      ? [html`<button type="submit" class="button">Plan again</button>`, apply]
      : submitButton("Show the plan"),
  })
  return {
    title: "Config",
    under: path,
    body: html`${heading("Config", "Paste a file of mappings, see what it would change, and apply it.", download)}
      ${result && [banner(call, describe(result)), changeList(result)]}${form}`,
  }
}

/** The form for a config file. */
export const configPage: Handler = (call) => Effect.succeed(configView(call))

/** Shows a pasted file's plan, or applies the file whose plan was shown. The syncs go on if the browser leaves. */
export const applyConfig: Handler = (call) =>
  Effect.gen(function* () {
    const work = (yield* Installer).apply({
      file: call.form.get("file") ?? "",
      prune: ticked(call.form, "prune"),
      dryRun: call.form.get("planned") !== fingerprint(call),
    })
    const result = yield* Fiber.join(yield* Effect.forkIn(Effect.either(work), call.background))
    return configView(call, yield* result)
  })

/** The mappings as a file to keep. */
export const downloadConfig: Handler = () =>
  Effect.gen(function* () {
    const { yaml } = yield* (yield* Installer).export()
    const headers = { "content-disposition": 'attachment; filename="get-installer.yaml"' }
    return { response: HttpServerResponse.text(yaml, { contentType: "application/yaml", headers }) }
  })
