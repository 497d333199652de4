import type { IncomingMessage } from "node:http"
import type * as HttpApp from "@effect/platform/HttpApp"
import { RouteNotFound } from "@effect/platform/HttpServerError"
import { HttpServerRequest } from "@effect/platform/HttpServerRequest"
import type { Access, CatalogError, Installer, InvalidInput, Resolver } from "@get-installer/core"
import * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import { baseOf } from "../../http/place.js"
import { toServerResponse } from "../../http/reply.js"
import { hostRequestOf } from "../host-request.js"
import { makeListener } from "../node/listener.js"
import type { MountedListener } from "./handlers.js"
import { mountApp } from "./mount.js"
import type { Authenticated, MountOptions } from "./options.js"

/** The options of a mount, where `authenticate` may also give an Effect. */
export interface EffectMountOptions<HostRequest> extends Omit<MountOptions, "authenticate"> {
  /** As in `MountOptions`. A failure refuses the request. */
  readonly authenticate?:
    | ((request: HostRequest) => Authenticated | PromiseLike<Authenticated> | Effect.Effect<Authenticated, unknown>)
    | undefined
}

/** The routes as a Node listener, on core's services. Once the scope closes, it answers 503. */
export const makeNodeListener = <HostRequest = IncomingMessage>(
  options?: EffectMountOptions<HostRequest>,
): Effect.Effect<MountedListener, CatalogError | InvalidInput, Installer | Resolver | Access | Scope.Scope> =>
  Effect.flatMap(mountApp(options), makeListener)

/**
 * The routes as an app for `HttpRouter.mountApp`. It fails with `RouteNotFound` for the paths that belong to the host.
 * Once the scope closes, it answers 503.
 */
export const makeHttpApp = (
  options?: EffectMountOptions<HttpServerRequest>,
): Effect.Effect<
  HttpApp.Default<RouteNotFound, Scope.Scope>,
  CatalogError | InvalidInput,
  Installer | Resolver | Access | Scope.Scope
> =>
  Effect.map(mountApp(options), (app) =>
    Effect.gen(function* () {
      const request = yield* HttpServerRequest
      const place = app.locate(request.url, baseOf(request.originalUrl, request.url))
      if (place === undefined || !app.claims(place.path, request.headers.host))
        return yield* new RouteNotFound({ request })
      const reply = app.fromMemory(place, request)
      return reply === undefined ? yield* app.answer(place, request, hostRequestOf(request)) : toServerResponse(reply)
    }),
  )
