import * as HttpRouter from "@effect/platform/HttpRouter"
import * as HttpServerResponse from "@effect/platform/HttpServerResponse"
import { Installer } from "@get-installer/core"
import { Access, Resolver } from "@get-installer/core/host"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import type { Asset } from "../html/asset.js"
import { maxBodyBytes, maxUploadBytes } from "../http/body.js"
import type { Section, SectionServices } from "../http/section.js"
import { toRefusal } from "../http/statuses.js"
import { pathOf } from "../http/target.js"
import { Visit } from "../http/visit.js"
import { can } from "./frame/route.js"
import { findMember, guard } from "./guard.js"
import { uploadRoute } from "./pages/mappings/upload.js"
import { refusalResponse, safetyHeaders } from "./respond.js"
import { routes } from "./routes.js"

const assetResponse = ({ text, headers }: Asset): HttpServerResponse.HttpServerResponse =>
  HttpServerResponse.text(text, { headers: { ...safetyHeaders, ...headers } })

const notFound = { status: 404, code: "not_found", message: "There is no page at this address." }

const uploadPath = new RegExp(`^${uploadRoute.replace(":id", "\\d+")}$`)

const notForYou = { status: 403, code: "forbidden", message: "Sign in as a publisher, and send the file again." }

/** The admin pages: the table of routes, each behind the guard. */
export const makeSection: Effect.Effect<Section, never, SectionServices> = Effect.gen(function* () {
  const services = Context.pick(Installer, Access, Resolver)(yield* Effect.context<Installer | Access | Resolver>())
  const background = yield* Effect.scope
  const router = HttpRouter.fromIterable(
    routes.map((route) =>
      HttpRouter.makeRoute(
        route.method,
        route.path,
        "asset" in route ? assetResponse(route.asset) : Effect.provide(guard(route, background), services),
      ),
    ),
  )
  const routed = yield* HttpRouter.toHttpApp(router)
  return {
    httpApp: Effect.catchTag(routed, "RouteNotFound", () => refusalResponse(notFound)),
    refuse: refusalResponse,
    maxBodyBytes,
    largerBody: (request) =>
      Effect.gen(function* () {
        if (!uploadPath.test(pathOf(request.url))) return maxBodyBytes
        const member = yield* findMember({ visit: yield* Visit, cookies: request.cookies })
        if (!can({ member }, "publish")) return yield* Effect.fail(notForYou)
        return maxUploadBytes((yield* Resolver).maxScriptBytes)
      }).pipe(Effect.mapError(toRefusal), Effect.provide(services)),
  }
})
