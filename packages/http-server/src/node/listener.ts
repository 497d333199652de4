import type { ServerResponse } from "node:http"
import { HttpServerRequest } from "@effect/platform/HttpServerRequest"
import * as NodeHttpServer from "@effect/platform-node/NodeHttpServer"
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import type { App } from "../app.js"
import type { NodeListener } from "../mount/handlers.js"
import type { Reply } from "../public/reply.js"

/** Writes a reply in one piece. Node leaves the body out for HEAD. */
export const send = (response: ServerResponse, reply: Reply): void => {
  response.writeHead(reply.status, reply.headers).end(reply.body)
}

// Express's `app.use("/get", …)` moves the prefix from `url` to here.
const baseOf = (request: unknown): string =>
  Predicate.hasProperty(request, "baseUrl") && typeof request.baseUrl === "string" ? request.baseUrl : ""

/** The app as a Node listener. What is in memory is sent without entering Effect, which is several times slower. */
export const makeListener = (app: App): Effect.Effect<NodeListener> =>
  Effect.gen(function* () {
    const httpApp = Effect.flatMap(HttpServerRequest, (request) =>
      app.answer(app.locate(request.url, baseOf(request.source)), request),
    )
    const inEffect = yield* NodeHttpServer.makeHandler(Effect.interruptible(httpApp))
    return (request, response, next) => {
      const place = app.locate(request.url ?? "/", baseOf(request))
      if (typeof next === "function" && (place === undefined || !app.claims(place.path, request.headers.host)))
        return next()
      const reply = app.fromMemory(place, request)
      if (reply === undefined) inEffect(request, response)
      else send(response, reply)
    }
  })
