import * as HttpApiBuilder from "@effect/platform/HttpApiBuilder"
import type * as HttpApp from "@effect/platform/HttpApp"
import * as HttpRouter from "@effect/platform/HttpRouter"
import * as HttpServer from "@effect/platform/HttpServer"
import { Installer } from "@get-installer/core"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import type * as Scope from "effect/Scope"
import { api } from "../description/api.js"
import { accountsHandlers } from "./accounts.js"
import { configHandlers } from "./config.js"
import { downloadsHandlers } from "./downloads.js"
import { mappingsHandlers } from "./mappings.js"
import { serverHandlers } from "./server.js"
import { tokensHandlers } from "./tokens.js"
import { versionsHandlers } from "./versions.js"
import { webhooksHandlers } from "./webhooks.js"

// By default the router gives up on a parameter of over 100 characters, and rewrites case and slashes.
const exactMatching = {
  maxParamLength: Number.MAX_SAFE_INTEGER,
  caseSensitive: true,
  ignoreDuplicateSlashes: false,
  ignoreTrailingSlash: false,
}

/** The endpoints' handlers as one app, for requests that `checkRequest` has passed. */
export const makeRouter: Effect.Effect<HttpApp.Default, never, Installer | Scope.Scope> = Effect.gen(function* () {
  const installer = yield* Installer
  const groups = Layer.mergeAll(
    mappingsHandlers(installer),
    versionsHandlers(installer),
    webhooksHandlers(installer),
    configHandlers(installer),
    downloadsHandlers(installer),
    accountsHandlers(installer),
    tokensHandlers(installer),
    serverHandlers(installer),
  )
  const built = yield* Layer.build(
    Layer.mergeAll(
      Layer.provide(HttpApiBuilder.api(api), groups),
      HttpApiBuilder.Router.Live,
      HttpApiBuilder.Middleware.layer,
    ),
  )
  const app = yield* HttpApiBuilder.httpApp.pipe(HttpRouter.withRouterConfig(exactMatching), Effect.provide(built))
  return Effect.provide(app, yield* Layer.build(HttpServer.layerContext))
})
