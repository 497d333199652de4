import * as HttpApiBuilder from "@effect/platform/HttpApiBuilder"
import type { ApiGroup } from "@effect/platform/HttpApiGroup"
import type { Installer, Webhook } from "@get-installer/core"
import * as Effect from "effect/Effect"
import type * as Layer from "effect/Layer"
import * as Option from "effect/Option"
import { Visit } from "../../http/visit.js"
import { api } from "../description/api.js"
import { onMapping, paged } from "./parameters.js"

// Core may know no public address, and does not know a mount's prefix.
const addressed = (webhook: Webhook): Effect.Effect<Webhook> =>
  Effect.map(
    Effect.serviceOption(Visit),
    Option.match({ onNone: () => webhook, onSome: ({ publicUrl }) => ({ ...webhook, url: publicUrl + webhook.path }) }),
  )

/** The operations behind the endpoints of the group `webhooks`. */
export const webhooksHandlers = (installer: Installer["Type"]): Layer.Layer<ApiGroup<"get-installer", "webhooks">> =>
  HttpApiBuilder.group(api, "webhooks", (handlers) =>
    handlers
      .handle("show", (request) =>
        onMapping(request, (mapping) => Effect.flatMap(installer.webhook(mapping), addressed)),
      )
      .handle("rotate", (request) =>
        onMapping(request, (mapping) => Effect.flatMap(installer.rotateWebhook(mapping), addressed)),
      )
      .handle("remove", (request) => onMapping(request, installer.removeWebhook))
      .handle("deliveries", (request) => {
        const { offset, limit } = paged(request.urlParams)
        return onMapping(request, (mapping) => installer.deliveries({ mapping, offset, limit }))
      }),
  )
