import type { IncomingMessage, ServerResponse } from "node:http"
import * as Effect from "effect/Effect"
import * as Logger from "effect/Logger"
import * as LogLevel from "effect/LogLevel"
import * as Runtime from "effect/Runtime"
import { clientAddress, type TrustsProxy } from "../http/proxies.js"
import { originForm } from "../http/target.js"
import { requestIdHeader, requestIdOf } from "./request-id.js"

/** Writes a line for each request. */
export interface AccessLog {
  /** Call it before anything is sent. The line is written when the response ends. */
  readonly watch: (request: IncomingMessage, response: ServerResponse) => void
  /** For what could not be parsed as a request. */
  readonly unreadable: (status: number) => void
}

const longestPath = 1024

// A path is decoded before it is looked up, so any letter of the marker may come as an escape.
const holdsSecret = (segment: string): boolean =>
  /@preview-/i.test(
    segment.replace(/%(?:25)*([\da-f]{2})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16))),
  )

const loggedPath = (target: string): string => {
  const path = originForm(target).replace(/[?#].*/s, "")
  // Any other form of target may have a password in it.
  if (!path.startsWith("/")) return "*"
  return path.slice(0, longestPath).replace(/[^/]+/g, (part) => (holdsSecret(part) ? "@preview-[redacted]" : part))
}

/** An access log on the current logger. It was asked for by name, so the log's level doesn't silence it. */
export const makeAccessLog = (trustsProxy: TrustsProxy): Effect.Effect<AccessLog> =>
  Effect.map(Logger.withMinimumLogLevel(Effect.runtime(), LogLevel.Info), (runtime) => {
    const write = (fields: Record<string, unknown>): void =>
      Runtime.runSync(runtime, Effect.annotateLogs(Effect.logInfo("Request"), fields))
    return {
      unreadable: (status) => write({ status }),
      watch: (request, response) => {
        const start = performance.now()
        const { method, headers, url = "/" } = request
        const peer = request.socket.remoteAddress ?? "unknown"
        const requestId = requestIdOf(request, headers[requestIdHeader], peer, trustsProxy)
        // This also makes Node keep the headers that `writeHead` is given, for `getHeader`.
        response.setHeader(requestIdHeader, requestId)
        response.once("close", () =>
          write({
            requestId,
            method,
            path: loggedPath(url),
            status: response.headersSent ? response.statusCode : 499,
            bytes: method === "HEAD" ? 0 : Number(response.getHeader("content-length") ?? 0),
            durationMs: Math.round((performance.now() - start) * 10) / 10,
            client: clientAddress(peer, headers["x-forwarded-for"]?.toString(), trustsProxy),
          }),
        )
      },
    }
  })
