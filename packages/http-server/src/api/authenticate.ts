import { CatalogError, type OperationError, Unauthenticated } from "@get-installer/core"
import type { AccessService, Actor } from "@get-installer/core/host"
import * as Effect from "effect/Effect"
import * as Redacted from "effect/Redacted"
import type { ThrottledLog } from "../http/throttled-log.js"

const noToken = new Unauthenticated({
  message:
    'Send an API token in the header "Authorization: Bearer TOKEN". To make one: get-installer token create NAME',
})

const cannotCheck = new CatalogError({ message: "The server can't check tokens just now. Its log has the cause." })

/** Who an `Authorization` header stands for. Cookies never count, so no other site can make a browser call the API. */
export const authenticate = (
  access: AccessService,
  header: string | undefined,
  logError: ThrottledLog,
): Effect.Effect<Actor, OperationError> => {
  const token = /^Bearer +(\S+)$/i.exec(header ?? "")?.[1]
  if (token === undefined) return noToken
  // The cause names the server's files, and the caller is still a stranger.
  return Effect.catchTag(access.authenticateToken(Redacted.make(token)), "CatalogError", ({ message }) =>
    Effect.zipRight(logError(message), cannotCheck),
  )
}
