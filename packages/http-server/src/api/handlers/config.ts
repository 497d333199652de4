import * as HttpApiBuilder from "@effect/platform/HttpApiBuilder"
import type { ApiGroup } from "@effect/platform/HttpApiGroup"
import type { Installer } from "@get-installer/core"
import type * as Layer from "effect/Layer"
import { api } from "../description/api.js"
import { answer } from "../errors.js"

/** The operations behind the endpoints of the group `config`. */
export const configHandlers = (installer: Installer["Type"]): Layer.Layer<ApiGroup<"get-installer", "config">> =>
  HttpApiBuilder.group(api, "config", (handlers) =>
    handlers
      .handle("apply", ({ payload }) => answer(installer.apply(payload)))
      .handle("export", () => answer(installer.export())),
  )
