import * as HttpApiBuilder from "@effect/platform/HttpApiBuilder"
import type { ApiGroup } from "@effect/platform/HttpApiGroup"
import type { Installer } from "@get-installer/core"
import type * as Layer from "effect/Layer"
import { api } from "../description/api.js"
import { answer } from "../errors.js"
import { paged } from "./parameters.js"

/** The operations behind the endpoints of the group `server`. */
export const serverHandlers = (installer: Installer["Type"]): Layer.Layer<ApiGroup<"get-installer", "server">> =>
  HttpApiBuilder.group(api, "server", (handlers) =>
    handlers
      .handle("identity", () => answer(installer.identity()))
      .handle("verify", ({ payload }) => answer(installer.verify(payload)))
      .handle("prune", ({ payload }) => answer(installer.prune(payload)))
      .handle("audit", ({ urlParams }) => answer(installer.audit(paged(urlParams)))),
  )
