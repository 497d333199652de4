import * as HttpApiBuilder from "@effect/platform/HttpApiBuilder"
import type { ApiGroup } from "@effect/platform/HttpApiGroup"
import type { Installer } from "@get-installer/core"
import type * as Layer from "effect/Layer"
import { api } from "../description/api.js"
import { answer } from "../errors.js"
import { onName, paged } from "./parameters.js"

/** The operations behind the endpoints of the group `accounts`. */
export const accountsHandlers = (installer: Installer["Type"]): Layer.Layer<ApiGroup<"get-installer", "accounts">> =>
  HttpApiBuilder.group(api, "accounts", (handlers) =>
    handlers
      .handle("list", ({ urlParams }) => answer(installer.listAccounts(paged(urlParams))))
      .handle("create", ({ payload }) => answer(installer.createAccount(payload)))
      .handle("edit", (request) =>
        onName(request, (username) => installer.editAccount({ ...request.payload, username })),
      )
      .handle("remove", (request) => onName(request, installer.removeAccount)),
  )
