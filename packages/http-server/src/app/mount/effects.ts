import type * as HttpApp from "@effect/platform/HttpApp"
import { RouteNotFound } from "@effect/platform/HttpServerError"
import { HttpServerRequest } from "@effect/platform/HttpServerRequest"
import type { Access, CatalogError, Installer, InvalidInput, Resolver } from "@get-installer/core"
import * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import { toServerResponse } from "../../http/reply.js"
import { originForm, pathOf } from "../../http/target.js"
import { makeListener } from "../node/listener.js"
import type { NodeListener } from "./handlers.js"
import { mountApp } from "./mount.js"
import type { MountOptions } from "./options.js"

/** The routes as a Node listener, on core's services. Once the scope closes, it answers 503. */
export const makeNodeListener = (
  options?: MountOptions,
): Effect.Effect<NodeListener, CatalogError | InvalidInput, Installer | Resolver | Access | Scope.Scope> =>
  Effect.flatMap(mountApp(options), makeListener)

// `HttpRouter.mountApp` takes its prefix off `url`, and makes "/" of an empty rest.
const baseOf = ({ url, originalUrl }: HttpServerRequest): string => {
  const whole = pathOf(originForm(originalUrl))
  const rest = pathOf(originForm(url))
  if (whole.endsWith(rest)) return whole.slice(0, whole.length - rest.length)
  return rest === "/" || rest === "" ? whole : ""
}

/**
 * The routes as an app for `HttpRouter.mountApp`. It fails with `RouteNotFound` for the paths that belong to the host.
 * Once the scope closes, it answers 503.
 */
export const makeHttpApp = (
  options?: MountOptions,
): Effect.Effect<
  HttpApp.Default<RouteNotFound, Scope.Scope>,
  CatalogError | InvalidInput,
  Installer | Resolver | Access | Scope.Scope
> =>
  Effect.map(mountApp(options), (app) =>
    Effect.gen(function* () {
      const request = yield* HttpServerRequest
      const place = app.locate(request.url, baseOf(request))
      if (place === undefined || !app.claims(place.path, request.headers.host))
        return yield* new RouteNotFound({ request })
      const reply = app.fromMemory(place, request)
      return reply === undefined ? yield* app.answer(place, request) : toServerResponse(reply)
    }),
  )
