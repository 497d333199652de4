import type { Route, Routes } from "@get-installer/core/host"
import * as Effect from "effect/Effect"
import * as Redacted from "effect/Redacted"
import { errorReplies } from "../http/error-replies.js"
import type { PublicRequest, Reply } from "../http/reply.js"
import type { ThrottledLog } from "../http/throttled-log.js"

/** A Bearer token, or the password of Basic, which is what browsers, wget and `.netrc` send. */
const tokenOf = ({ headers }: PublicRequest): string | undefined => {
  const [, scheme = "", value = ""] = /^(bearer|basic) +(\S+) *$/i.exec(headers.authorization ?? "") ?? []
  const token =
    scheme.toLowerCase() === "basic"
      ? Buffer.from(value, "base64")
          .toString()
          .replace(/^[^:]*:?/, "")
      : value
  return token || undefined
}

/** Gives a route's reply, if the route is public or the request has a token for it. */
export type Gate = (route: Route, request: PublicRequest, reply: Effect.Effect<Reply>) => Effect.Effect<Reply>

/** The gate before every URL of a private mapping. When the catalog can't say, it stays shut. */
export const makeGate =
  (routes: Routes, logError: ThrottledLog): Gate =>
  (route, request, reply) => {
    if (!route.isPrivate) return reply
    const token = tokenOf(request)
    if (token === undefined) return Effect.succeed(errorReplies.unauthenticated)
    return Effect.matchEffect(routes.authorize(route, Redacted.make(token)), {
      onSuccess: () =>
        Effect.map(reply, (open) => ({ ...open, headers: { ...open.headers, "cache-control": "private, no-store" } })),
      onFailure: ({ code, message }) =>
        code === "catalog_failed"
          ? Effect.as(logError(`Cannot check a download token: ${message}`), errorReplies.unavailable)
          : Effect.succeed(errorReplies[code]),
    })
  }
