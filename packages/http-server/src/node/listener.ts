import type { RequestListener, ServerResponse } from "node:http"
import * as NodeHttpServer from "@effect/platform-node/NodeHttpServer"
import * as Effect from "effect/Effect"
import type { App } from "../app.js"
import type { Reply } from "../public/reply.js"
import { originForm, pathOf } from "../public/target.js"

/** Writes a reply in one piece. Node leaves the body out for HEAD. */
export const send = (response: ServerResponse, reply: Reply): void => {
  response.writeHead(reply.status, reply.headers).end(reply.body)
}

/** The app as a Node listener. What is in memory is sent without entering Effect, which is several times slower. */
export const makeListener = (app: App): Effect.Effect<RequestListener> =>
  Effect.map(NodeHttpServer.makeHandler(Effect.interruptible(app.httpApp)), (inEffect) => (request, response) => {
    request.url = originForm(request.url ?? "/")
    let reply: Reply | undefined
    try {
      reply = app.fromMemory(pathOf(request.url), request)
    } catch {
      // A throw from here would end the process. Effect meets the same fault, logs it and answers 500.
    }
    if (reply === undefined) inEffect(request, response)
    else send(response, reply)
  })
