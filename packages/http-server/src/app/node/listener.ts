import type { IncomingMessage, ServerResponse } from "node:http"
import { HttpServerRequest } from "@effect/platform/HttpServerRequest"
import * as NodeHttpServer from "@effect/platform-node/NodeHttpServer"
import { toIncomingMessage, toServerResponse } from "@effect/platform-node/NodeHttpServerRequest"
import * as Effect from "effect/Effect"
import type { Place } from "../../http/place.js"
import type { Reply } from "../../http/reply.js"
import { makeThrottledLog } from "../../http/throttled-log.js"
import type { App } from "../app.js"
import { type HostRequest, hostRequestOf } from "../host-request.js"
import type { MountedListener } from "../mount/handlers.js"
import { forAnyHost } from "./hosts.js"

/** Writes a reply in one piece. Node leaves the body out for HEAD. */
export const send = (response: ServerResponse, reply: Reply): void => {
  response.writeHead(reply.status, reply.headers).end(reply.body)
}

const answeredFirst =
  "The application answered a request while get-installer was at work on it. Give the listener to the framework as it " +
  'is: app.use(listener) in Koa, and app.addHook("onRequest", listener) in Fastify.'

/** The app as a Node listener. What is in memory is sent without entering Effect, which is several times slower. */
export const makeListener = (app: App): Effect.Effect<MountedListener> =>
  Effect.gen(function* () {
    const logError = makeThrottledLog()
    // Effect's handler takes nothing but Node's two objects.
    const calls = new WeakMap<IncomingMessage, { readonly place: Place | undefined; readonly host: HostRequest }>()
    const httpApp = Effect.flatMap(HttpServerRequest, (request) => {
      const call = calls.get(toIncomingMessage(request))
      if (call === undefined) return Effect.dieMessage("A request came past the listener.")
      return Effect.tap(app.answer(call.place, request, call.host), () =>
        toServerResponse(request).writableEnded ? logError(answeredFirst) : Effect.void,
      )
    })
    const inEffect = yield* NodeHttpServer.makeHandler(Effect.interruptible(httpApp))
    return forAnyHost(({ request, response, own, base }, canPass, take) => {
      const place = app.locate(request.url ?? "/", base)
      if (canPass && (place === undefined || !app.claims(place.path, request.headers.host))) return false
      take?.()
      const reply = app.fromMemory(place, request)
      if (reply === undefined) {
        calls.set(request, { place, host: hostRequestOf(own) })
        inEffect(request, response)
      } else send(response, reply)
      return true
    })
  })
