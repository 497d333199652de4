import { Installer } from "@get-installer/core"
import * as Effect from "effect/Effect"
import { html } from "../../../html/html.js"
import { done } from "../../frame/browser/flash.js"
import type { Handler } from "../../frame/route.js"
import { confirmView } from "../../frame/views/form.js"
import { mappingOf, mappingPath } from "./paths.js"

/** Asks before a mapping is deleted. */
export const deleteMappingPage: Handler = (call) =>
  Effect.map(mappingOf(call), ({ id, publicPath }) =>
    confirmView(call, {
      title: "Delete this mapping?",
      under: "/admin",
      consequence: html`<strong class="mono">${publicPath}</strong> will answer 404 at once, and its versions and sync runs
        will be gone for good. To stop serving it for a while,
        <a href="${call.url(mappingPath(id, "edit"))}">make it inactive</a> instead.`,
      action: mappingPath(id, "delete"),
      cancel: mappingPath(id),
      button: "Delete mapping",
    }),
  )

/** Deletes a mapping. */
export const deleteMapping: Handler = (call) =>
  Effect.gen(function* () {
    yield* (yield* Installer).remove((yield* mappingOf(call)).id)
    return { to: "/admin", notes: [done("Mapping deleted.")] }
  })
