import type { IncomingMessage, ServerResponse } from "node:http"
import { HttpServerRequest } from "@effect/platform/HttpServerRequest"
import * as NodeHttpServer from "@effect/platform-node/NodeHttpServer"
import { toIncomingMessage } from "@effect/platform-node/NodeHttpServerRequest"
import * as Effect from "effect/Effect"
import type { Reply } from "../../http/reply.js"
import type { App } from "../app.js"
import type { NodeListener } from "../mount/handlers.js"

/** Writes a reply in one piece. Node leaves the body out for HEAD. */
export const send = (response: ServerResponse, reply: Reply): void => {
  response.writeHead(reply.status, reply.headers).end(reply.body)
}

// Express's `app.use("/get", …)` moves the prefix from `url` to here.
const baseOf = ({ baseUrl }: IncomingMessage & { readonly baseUrl?: unknown }): string =>
  typeof baseUrl === "string" ? baseUrl : ""

/** The app as a Node listener. What is in memory is sent without entering Effect, which is several times slower. */
export const makeListener = (app: App): Effect.Effect<NodeListener> =>
  Effect.gen(function* () {
    const httpApp = Effect.flatMap(HttpServerRequest, (request) =>
      app.answer(app.locate(request.url, baseOf(toIncomingMessage(request))), request),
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
