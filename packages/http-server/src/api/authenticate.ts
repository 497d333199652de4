import type { HttpServerRequest } from "@effect/platform/HttpServerRequest"
import { CatalogError, Forbidden, type OperationError, Unauthenticated } from "@get-installer/core"
import type { AccessService, Actor } from "@get-installer/core/host"
import * as Effect from "effect/Effect"
import * as Redacted from "effect/Redacted"
import { isCrossSite } from "../http/cross-site.js"
import { isOwnToken } from "../http/host-user.js"
import type { Refusal } from "../http/refusal.js"
import { isRead } from "../http/reply.js"
import type { ThrottledLog } from "../http/throttled-log.js"
import type { Visit } from "../http/visit.js"

const noToken = new Unauthenticated({
  message:
    'Send an API token in the header "Authorization: Bearer TOKEN". To make one: get-installer token create NAME',
})

const cannotCheck = new CatalogError({ message: "The server can't check tokens just now. Its log has the cause." })

const fromElsewhere = new Forbidden({
  message: "Another site sent this request, so nothing was changed. From there, send an API token.",
})

const byToken = (
  access: AccessService,
  token: string | undefined,
  logError: ThrottledLog,
): Effect.Effect<Actor, OperationError> => {
  if (token === undefined) return noToken
  // The cause names the server's files, and the caller is still a stranger.
  return Effect.catchTag(access.authenticateToken(Redacted.make(token)), "CatalogError", ({ message }) =>
    Effect.zipRight(logError(message), cannotCheck),
  )
}

/** Who is calling: a token of ours, or the host's user. That may rest on a cookie, so no other site may write with it. */
export const authenticate = (
  access: AccessService,
  { method, headers }: HttpServerRequest,
  visit: Visit["Type"],
  logError: ThrottledLog,
): Effect.Effect<Actor, OperationError | Refusal> =>
  Effect.gen(function* () {
    const token = /^Bearer +(\S+)$/i.exec(headers.authorization ?? "")?.[1]
    const user = isOwnToken(token) ? undefined : yield* visit.hostUser
    if (user === undefined) return yield* byToken(access, token, logError)
    return !isRead(method) && isCrossSite(headers, visit) ? yield* fromElsewhere : user
  })
