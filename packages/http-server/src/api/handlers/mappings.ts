import * as HttpApiBuilder from "@effect/platform/HttpApiBuilder"
import type { ApiGroup } from "@effect/platform/HttpApiGroup"
import type { Installer } from "@get-installer/core"
import * as Effect from "effect/Effect"
import type * as Layer from "effect/Layer"
import { api } from "../description/api.js"
import { answer } from "../errors.js"
import { onMapping, paged } from "./parameters.js"

/** The operations behind the endpoints of the group `mappings`. */
export const mappingsHandlers = (installer: Installer["Type"]): Layer.Layer<ApiGroup<"get-installer", "mappings">> =>
  HttpApiBuilder.group(api, "mappings", (handlers) =>
    handlers
      .handle("list", ({ urlParams }) => answer(installer.list(paged(urlParams))))
      .handle("add", ({ payload }) => answer(installer.add(payload)))
      .handle("show", (request) => onMapping(request, installer.show))
      .handle("edit", (request) => onMapping(request, (mapping) => installer.edit({ ...request.payload, mapping })))
      .handle("remove", (request) => onMapping(request, installer.remove))
      .handle("sync", (request) => onMapping(request, installer.sync))
      .handle("runs", (request) => {
        const { offset, limit } = paged(request.urlParams)
        return onMapping(request, (mapping) => installer.runs({ mapping, offset, limit }))
      })
      .handle("script", (request) => {
        const { version } = request.urlParams
        return onMapping(request, (mapping) => installer.script(version === undefined ? mapping : { mapping, version }))
      })
      .handle("syncAll", ({ payload }) =>
        answer(Effect.map(installer.syncAll(payload), (items) => ({ items, total: items.length }))),
      ),
  )
