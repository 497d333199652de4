import { type Actor, currentActor, type Route, type Routes, requireReach } from "@get-installer/core/host"
import * as Effect from "effect/Effect"
import * as Redacted from "effect/Redacted"
import { errorReplies } from "../http/error-replies.js"
import { type HostUser, isOwnToken, nobody } from "../http/host-user.js"
import type { PublicRequest, Reply } from "../http/reply.js"
import type { ThrottledLog } from "../http/throttled-log.js"
import { preflight } from "./cors.js"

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

/** Gives a route's reply, if the route is public or the request has a token or a user for it. */
export type Gate = (
  route: Route,
  request: PublicRequest,
  hostUser: HostUser,
  reply: Effect.Effect<Reply>,
) => Effect.Effect<Reply>

/** The gate before every URL of a private mapping. When the catalog or the host can't say, it stays shut. */
export const makeGate = (routes: Routes, logError: ThrottledLog): Gate => {
  const byToken = (route: Route, token: string | undefined): Effect.Effect<void, Reply> =>
    token === undefined
      ? Effect.fail(errorReplies.unauthenticated)
      : Effect.catchAll(routes.authorize(route, Redacted.make(token)), ({ code, message }) =>
          code === "catalog_failed"
            ? Effect.zipRight(
                logError(`Cannot check a download token: ${message}`),
                Effect.fail(errorReplies.unavailable),
              )
            : Effect.fail(errorReplies[code]),
        )

  const byUser = ({ publicPath }: Route, user: Actor): Effect.Effect<void, Reply> =>
    Effect.mapError(Effect.locally(requireReach(publicPath), currentActor, user), () => errorReplies.outOfReach)

  return (route, request, hostUser, reply) => {
    if (!route.isPrivate) return reply
    const allowed = preflight(request, route)
    if (allowed !== undefined) return Effect.succeed(allowed)
    const token = tokenOf(request)
    return (isOwnToken(token) ? nobody : hostUser).pipe(
      Effect.mapError(() => errorReplies.defect),
      Effect.flatMap((user) => (user === undefined ? byToken(route, token) : byUser(route, user))),
      Effect.zipRight(reply),
      Effect.map((open) => ({ ...open, headers: { ...open.headers, "cache-control": "private, no-store" } })),
      Effect.merge,
    )
  }
}
