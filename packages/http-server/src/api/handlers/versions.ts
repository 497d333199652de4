import * as HttpApiBuilder from "@effect/platform/HttpApiBuilder"
import type { ApiGroup } from "@effect/platform/HttpApiGroup"
import type { Installer } from "@get-installer/core"
import type * as Layer from "effect/Layer"
import { api } from "../description/api.js"
import { onMapping, paged } from "./parameters.js"

/** The operations behind the endpoints of the group `versions`. */
export const versionsHandlers = (installer: Installer["Type"]): Layer.Layer<ApiGroup<"get-installer", "versions">> =>
  HttpApiBuilder.group(api, "versions", (handlers) =>
    handlers
      .handle("history", (request) => {
        const { offset, limit, status } = paged(request.urlParams)
        return onMapping(request, (mapping) => installer.history({ mapping, offset, limit, status }))
      })
      .handle("diff", (request) => {
        const { from, to } = request.urlParams
        return onMapping(request, (mapping) => installer.diff({ mapping, from, to }))
      })
      .handle("rollback", (request) =>
        onMapping(request, (mapping) => installer.rollback({ ...request.payload, mapping })),
      )
      .handle("promote", (request) =>
        onMapping(request, (mapping) => installer.promote({ ...request.payload, mapping })),
      )
      .handle("reject", (request) => onMapping(request, (mapping) => installer.reject({ ...request.payload, mapping })))
      .handle("preview", (request) =>
        onMapping(request, (mapping) => installer.preview({ ...request.payload, mapping })),
      )
      .handle("revoke", (request) =>
        onMapping(request, (mapping) => installer.revoke({ ...request.payload, mapping })),
      ),
  )
