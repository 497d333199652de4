import * as HttpApiBuilder from "@effect/platform/HttpApiBuilder"
import type { ApiGroup } from "@effect/platform/HttpApiGroup"
import type { Installer } from "@get-installer/core"
import type * as Layer from "effect/Layer"
import { api } from "../description/api.js"
import { answer } from "../errors.js"
import { onName, paged } from "./parameters.js"

/** The operations behind the endpoints of the group `tokens`. */
export const tokensHandlers = (installer: Installer["Type"]): Layer.Layer<ApiGroup<"get-installer", "tokens">> =>
  HttpApiBuilder.group(api, "tokens", (handlers) =>
    handlers
      .handle("list", ({ urlParams }) => answer(installer.listTokens(paged(urlParams))))
      .handle("create", ({ payload }) => answer(installer.createToken(payload)))
      .handle("revoke", (request) => onName(request, installer.revokeToken)),
  )
