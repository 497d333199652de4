import * as HttpServerResponse from "@effect/platform/HttpServerResponse"
import { Installer } from "@get-installer/core"
import * as Effect from "effect/Effect"
import { html } from "../../../html/html.js"
import { icon } from "../../../html/icons.js"
import { scriptListing } from "../../../html/listing.js"
import type { Handler } from "../../frame/route.js"
import { emptyState } from "../../frame/views/list.js"
import { mappingOf, mappingPath } from "../mappings/paths.js"
import { type MappingSection, sectionCard } from "./section.js"

/** The live script. A store that can't give it leaves the rest of the page standing. */
export const scriptSection: MappingSection = (call, { id, live }) =>
  Effect.gen(function* () {
    if (live === null) return undefined
    const body = yield* (yield* Installer).script(id).pipe(
      Effect.map(({ bytes }) => scriptListing(bytes)),
      Effect.catchTag("StoreError", ({ message }) => Effect.succeed(emptyState("The script can't be read", message))),
    )
    const aside = html`<a class="button small" href="${call.url(mappingPath(id, "script"))}">${icon("download")}Download</a>`
    return sectionCard({ id: "script", title: "Live script", aside }, body)
  })

/** The whole live script as a file, also when the mapping is inactive. */
export const downloadScript: Handler = (call) =>
  Effect.gen(function* () {
    const { id, publicPath } = yield* mappingOf(call)
    const { bytes } = yield* (yield* Installer).script(id)
    const fileName = publicPath.slice(publicPath.lastIndexOf("/") + 1).replace(/[^\w.-]/g, "_")
    const headers = { "content-disposition": `attachment; filename="${fileName}"` }
    return { response: HttpServerResponse.uint8Array(bytes, { contentType: "application/octet-stream", headers }) }
  })
