import { Installer, InvalidInput, type SyncResult } from "@get-installer/core"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import { html } from "../../../html/html.js"
import type { Message } from "../../frame/browser/flash.js"
import { given } from "../../frame/browser/typed.js"
import type { Handler } from "../../frame/route.js"
import { formView, submitButton } from "../../frame/views/form.js"
import { mappingOf, mappingPath } from "./paths.js"

/** The one route whose form may be as large as a script. */
export const uploadRoute = "/admin/mappings/:id/upload"

/** The form that gives a mapping with no repository its next version. */
export const uploadPage: Handler = (call) =>
  Effect.map(mappingOf(call), ({ id, publicPath }) =>
    formView(call, {
      title: "Upload a script",
      about: html`It is checked, and then served at <code>${publicPath}</code>.`,
      under: "/admin",
      action: mappingPath(id, "upload"),
      cancel: mappingPath(id),
      groups: [
        {
          fields: [
            { kind: "upload", name: "script", label: "Script" },
            {
              kind: "code",
              name: "tag",
              label: "Tag",
              placeholder: "v1.2.3",
              hint: "A release gets pinned URLs.",
              optional: true,
              half: true,
            },
            { kind: "code", name: "commit", label: "Commit", hint: "Its full id.", optional: true, half: true },
            {
              kind: "upload",
              name: "signatures",
              label: "Signatures",
              hint: "Files that end in .sig, .asc or .minisig.",
              optional: true,
              multiple: true,
            },
          ],
        },
      ],
      buttons: submitButton("Publish"),
    }),
  )

const describeUpload = ({ outcome, version, notices }: SyncResult): Message => {
  const name = `Version ${version?.number}`
  if (outcome === "held") return { tone: "info", title: `${name} is held.`, details: [version?.holdReason ?? ""] }
  if (outcome === "unchanged") {
    const title = `That script is version ${version?.number} already${version?.live ? "" : ", which is not live"}.`
    return { tone: "info", title, details: notices }
  }
  const title = version?.live ? `${name} is live.` : `${name} is published at its pinned URLs.`
  return { tone: "good", title, details: [...notices, ...(version?.notes ?? [])] }
}

/** Publishes the file that was chosen. */
export const uploadScript: Handler = (call) =>
  Effect.gen(function* () {
    const { id } = yield* mappingOf(call)
    const script = call.files.find(({ field }) => field === "script")
    if (script === undefined) return yield* new InvalidInput({ field: "script", message: "Choose a file." })
    const work = (yield* Installer).publish({
      mapping: id,
      file: script.bytes,
      tag: given(call.form, "tag"),
      commit: given(call.form, "commit"),
      signatures: call.files
        .filter(({ field }) => field === "signatures")
        .map(({ name, bytes }) => ({ name, file: bytes })),
    })
    // It runs to its end even if the browser leaves.
    const result = yield* Effect.flatten(Fiber.await(yield* Effect.forkIn(work, call.background)))
    if (result.cause !== null) return yield* new InvalidInput({ field: "script", message: result.cause })
    return { to: mappingPath(id), notes: [describeUpload(result)] }
  })
