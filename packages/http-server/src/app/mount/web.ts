import * as Headers from "@effect/platform/Headers"
import * as HttpServerRequest from "@effect/platform/HttpServerRequest"
import * as HttpServerResponse from "@effect/platform/HttpServerResponse"
import * as Effect from "effect/Effect"
import * as Runtime from "effect/Runtime"
import type { App } from "../app.js"
import { hostRequestOf } from "../host-request.js"
import type { MountedHandler } from "./handlers.js"
import { webCallOf } from "./web-hosts.js"

/** The app as a Web handler. */
export const makeWebHandler = (app: App): Effect.Effect<MountedHandler> =>
  Effect.map(Effect.runtime(), (runtime) => async (own: object, context?: unknown): Promise<Response> => {
    const { request, base, remoteAddress, next, unread } = webCallOf(own, context)
    const host = request.headers.get("host") ?? new URL(request.url).host
    const place = app.locate(request.url.replace(/#.*/, ""), base)
    if (next !== undefined && (place === undefined || !app.claims(place.path, host))) return next()

    const { method } = request
    const withoutBody = method === "HEAD"
    const headers = { ...Object.fromEntries(request.headers), host }
    const reply = app.fromMemory(place, { method, headers })
    if (reply !== undefined) {
      // A copy, because some servers add to the object that they are given, and a reply is sent many times.
      return new Response(withoutBody ? null : (reply.body ?? null), {
        status: reply.status,
        headers: { ...reply.headers },
      })
    }

    const peer = remoteAddress === undefined ? {} : { remoteAddress }
    const answer = app.answer(
      place,
      HttpServerRequest.fromWeb(await unread()).modify({ ...peer, headers: Headers.fromInput(headers) }),
      hostRequestOf(own),
    )
    return HttpServerResponse.toWeb(await Runtime.runPromise(runtime, Effect.scoped(answer)), { withoutBody })
  })
