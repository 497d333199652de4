import * as Headers from "@effect/platform/Headers"
import * as HttpServerRequest from "@effect/platform/HttpServerRequest"
import * as HttpServerResponse from "@effect/platform/HttpServerResponse"
import * as Effect from "effect/Effect"
import * as Runtime from "effect/Runtime"
import type { App } from "../app.js"
import type { WebHandler } from "./handlers.js"

/** The app as a Web handler. Frameworks pass a second argument of their own, so nothing in it is taken on trust. */
export const makeWebHandler = (app: App): Effect.Effect<WebHandler> =>
  Effect.map(Effect.runtime(), (runtime) => async (request, context) => {
    const host = request.headers.get("host") ?? new URL(request.url).host
    const place = app.locate(request.url.replace(/#.*/, ""))
    if (typeof context?.next === "function" && (place === undefined || !app.claims(place.path, host)))
      return context.next()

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

    const peer = typeof context?.remoteAddress === "string" ? { remoteAddress: context.remoteAddress } : {}
    const answer = app.answer(
      place,
      HttpServerRequest.fromWeb(request).modify({ ...peer, headers: Headers.fromInput(headers) }),
    )
    return HttpServerResponse.toWeb(await Runtime.runPromise(runtime, Effect.scoped(answer)), { withoutBody })
  })
