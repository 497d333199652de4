import * as HttpApiBuilder from "@effect/platform/HttpApiBuilder"
import type { ApiGroup } from "@effect/platform/HttpApiGroup"
import type { Installer } from "@get-installer/core"
import type * as Layer from "effect/Layer"
import { api } from "../description/api.js"
import { answer } from "../errors.js"
import { onMapping } from "./parameters.js"

/** The operation behind the endpoints of the group `downloads`. */
export const downloadsHandlers = (installer: Installer["Type"]): Layer.Layer<ApiGroup<"get-installer", "downloads">> =>
  HttpApiBuilder.group(api, "downloads", (handlers) =>
    handlers
      .handle("all", ({ urlParams }) => answer(installer.stats(urlParams)))
      .handle("one", (request) =>
        onMapping(request, (mapping) => installer.stats({ mapping, days: request.urlParams.days })),
      ),
  )
