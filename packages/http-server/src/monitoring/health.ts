import * as HttpRouter from "@effect/platform/HttpRouter"
import * as HttpServerRequest from "@effect/platform/HttpServerRequest"
import * as HttpServerResponse from "@effect/platform/HttpServerResponse"
import type { Routes } from "@get-installer/core/host"
import * as Effect from "effect/Effect"
import { errorReplies } from "../http/error-replies.js"
import { isRead, toServerResponse } from "../http/reply.js"

const json = (status: number, body: object) =>
  HttpServerResponse.unsafeJson(body, {
    status,
    headers: { "cache-control": "no-store", "x-content-type-options": "nosniff" },
  })

const readOnly = (response: Effect.Effect<HttpServerResponse.HttpServerResponse>) =>
  Effect.flatMap(HttpServerRequest.HttpServerRequest, ({ method }) =>
    isRead(method) ? response : Effect.succeed(toServerResponse(errorReplies.methodNotAllowed)),
  )

/** `/healthz` and `/readyz`. A degraded server stays ready, since it still serves what it has in memory. */
export const healthRouter = (routes: Routes, isStopping: () => boolean): HttpRouter.HttpRouter => {
  const readiness = Effect.map(routes.health, ({ catalog, store, writing = null, secret }) => {
    const faults = { catalog: catalog ?? writing, store, secret }
    if (isStopping()) return json(503, { status: "stopping", ...faults })
    return json(200, { status: Object.values(faults).some(Boolean) ? "degraded" : "ready", ...faults })
  })
  return HttpRouter.empty.pipe(
    HttpRouter.all("/healthz", readOnly(Effect.succeed(json(200, { status: "alive" })))),
    HttpRouter.all("/readyz", readOnly(readiness)),
  )
}
