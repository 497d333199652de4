import type * as HttpApp from "@effect/platform/HttpApp"
import * as HttpRouter from "@effect/platform/HttpRouter"
import * as HttpServerRequest from "@effect/platform/HttpServerRequest"
import type { Routes } from "@get-installer/core/internal"
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import { healthRouter } from "./health.js"
import { errorReplies } from "./public/error-replies.js"
import { type PublicRequest, type Reply, toServerResponse } from "./public/reply.js"
import { makeScripts } from "./public/scripts.js"
import { pathOf } from "./public/target.js"
import type { Site } from "./request/visit.js"
import { runSection } from "./section.js"
import type { Sections } from "./sections.js"
import { makeThrottledLog } from "./throttled-log.js"

/** Every route, for any transport: ask `fromMemory` first, and run `httpApp` when that has no reply. */
export interface App {
  readonly fromMemory: (path: string, request: PublicRequest) => Reply | undefined
  readonly httpApp: HttpApp.Default<never, Scope.Scope>
}

/** What the routes are built from. */
export interface AppOptions {
  readonly routes: Routes
  readonly memoryCacheBytes: number
  readonly isStopping: () => boolean
  readonly sections: Sections
  readonly site: Site
}

// Core refuses public paths in these places. Keeping all others from the router makes an unknown path cheap, and keeps
// the router's lenient matching (case, doubled slashes) away from scripts.
const routerPaths = /^\/(?:(?:healthz|readyz)$|(?:admin|api\/v1|hooks)(?=\/|$))/

/** Puts the public scripts and the router together. */
export const makeApp = (options: AppOptions): Effect.Effect<App, never, Scope.Scope> =>
  Effect.gen(function* () {
    const logError = makeThrottledLog()
    const scripts = yield* makeScripts(options.routes, options.memoryCacheBytes, logError)
    const router = yield* HttpRouter.toHttpApp(healthRouter(options.routes, options.isStopping))
    const routed = Effect.catchTag(router, "RouteNotFound", () => toServerResponse(errorReplies.notFound))

    const httpApp = Effect.flatMap(HttpServerRequest.HttpServerRequest, (request) => {
      const path = pathOf(request.url)
      const [folder] = routerPaths.exec(path) ?? []
      if (folder === undefined) return Effect.map(scripts.reply(path, request), toServerResponse)
      const section = options.sections.get(folder)
      return section ? Effect.flatMap(section, (built) => runSection(built, options.site, logError)) : routed
    }).pipe(
      Effect.catchAllDefect((defect) =>
        Effect.as(logError("A request failed unexpectedly.", Cause.die(defect)), toServerResponse(errorReplies.defect)),
      ),
    )

    return {
      fromMemory: (path, request) => (routerPaths.test(path) ? undefined : scripts.fromMemory(path, request)),
      httpApp,
    }
  })
