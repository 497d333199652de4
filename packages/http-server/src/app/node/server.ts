import { createServer, type RequestListener, type ServerResponse } from "node:http"
import * as Effect from "effect/Effect"
import * as Runtime from "effect/Runtime"
import type * as Scope from "effect/Scope"
import { errorReplies } from "../../http/error-replies.js"
import type { Reply } from "../../http/reply.js"
import { makeThrottledLog } from "../../http/throttled-log.js"
import type { AccessLog } from "../../monitoring/access-log.js"
import { type Counters, routeKinds } from "../../monitoring/counters.js"
import { answerClientError } from "./client-error.js"
import { makeDrain } from "./drain.js"
import { type ListenError, listen, localUrl } from "./listen.js"
import { send } from "./listener.js"
import { dropStalledClients } from "./stalled.js"

/** Where a server listens, and how it stops. */
export interface ServerOptions {
  readonly host: string
  readonly port: number
  readonly graceMs: number
  readonly keepAliveTimeout: number
  readonly sendTimeoutMs: number
  readonly onStopping: () => void
  readonly counters: Counters
  readonly accessLog: AccessLog | undefined
}

// Node 22's default. With Node 20's 16 KiB, most scripts would count as too much to write at once.
const highWaterMark = 64 * 1024

/** Runs a listener on a Node server until the scope closes. Errors that Node would send empty get their script. */
export const startServer = (
  listener: RequestListener,
  { host, port, graceMs, keepAliveTimeout, sendTimeoutMs, onStopping, counters, accessLog }: ServerOptions,
): Effect.Effect<{ readonly url: string; readonly port: number }, ListenError, Scope.Scope> =>
  Effect.gen(function* () {
    const refuse = (response: ServerResponse, reply: Reply): void => {
      counters.reply(routeKinds.other, response.req.method, reply)
      send(response, reply)
    }
    const server = createServer({ keepAliveTimeout, highWaterMark, requireHostHeader: false }, (request, response) => {
      if (request.headers.host === undefined && request.httpVersion === "1.1") refuse(response, errorReplies.badRequest)
      else listener(request, response)
    })
    server.on("clientError", (error, socket) => {
      const reply = answerClientError(error, socket)
      if (reply === undefined) return
      counters.reply(routeKinds.other, undefined, reply)
      accessLog?.unreadable(reply.status)
    })
    server.on("checkExpectation", (_, response) => refuse(response, errorReplies.expectationFailed))
    if (accessLog)
      server.prependListener("request", accessLog.watch).prependListener("checkExpectation", accessLog.watch)
    const drain = makeDrain(server)

    const boundPort = yield* Effect.acquireRelease(listen(server, host, port), () =>
      Effect.promise(() => {
        onStopping()
        server.prependListener("request", (_, response) => response.setHeader("connection", "close"))
        return drain(graceMs)
      }),
    )

    dropStalledClients(server, sendTimeoutMs)

    // A failed accept, as when file descriptors run out, would otherwise end the process.
    const run = Runtime.runFork(yield* Effect.runtime())
    const logError = makeThrottledLog()
    server.on("error", (error) => run(logError(`Cannot accept a connection: ${error.message}`)))

    return { url: localUrl(host, boundPort), port: boundPort }
  })
