import type * as HttpApp from "@effect/platform/HttpApp"
import { HttpServerRequest } from "@effect/platform/HttpServerRequest"
import * as HttpServerResponse from "@effect/platform/HttpServerResponse"
import { CatalogError, type OperationError, Unauthenticated } from "@get-installer/core"
import { Access, admit, currentActor, isSameSecret, Resolver, type Routes } from "@get-installer/core/host"
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Redacted from "effect/Redacted"
import { errorReplies } from "../http/error-replies.js"
import { isRead, toServerResponse } from "../http/reply.js"
import { statusOf } from "../http/statuses.js"
import type { ThrottledLog } from "../http/throttled-log.js"
import type { Counts } from "./counters.js"
import { exposition } from "./exposition.js"

/** What `/metrics` is made from. */
interface MetricsSources {
  readonly routes: Routes
  readonly total: Effect.Effect<Counts>
  readonly token: string | undefined
  readonly logError: ThrottledLog
}

// Well within the 10 seconds that Prometheus waits.
const catalogPatience = "3 seconds"
const headers = { "cache-control": "no-store", "x-content-type-options": "nosniff" }

const noToken = new Unauthenticated({
  message: 'Send the metrics token, or an API token, in the header "Authorization: Bearer TOKEN".',
})
const cannotCheck = new CatalogError({
  message: "The server can't check API tokens just now. The metrics token works without the catalog.",
})

const refusal = ({ code, message }: OperationError): HttpServerResponse.HttpServerResponse =>
  HttpServerResponse.text(`${message}\n`, {
    status: statusOf[code],
    contentType: "text/plain; charset=utf-8",
    headers: code === "unauthenticated" ? { ...headers, "www-authenticate": "Bearer" } : headers,
  })

/** `/metrics` */
export const makeMetrics = ({
  routes,
  total,
  token,
  logError,
}: MetricsSources): Effect.Effect<HttpApp.Default, never, Access | Resolver> =>
  Effect.gen(function* () {
    const access = yield* Access
    const resolver = yield* Resolver

    const authorize = (header: string | undefined): Effect.Effect<void, OperationError> => {
      const given = /^Bearer +(\S+)$/i.exec(header ?? "")?.[1]
      if (given === undefined) return noToken
      if (token !== undefined && isSameSecret(given, token)) return Effect.void
      return access.authenticateToken(Redacted.make(given)).pipe(
        // The cause names the server's files, and the caller is still a stranger.
        Effect.catchTag("CatalogError", ({ message }) => Effect.zipRight(logError(message), cannotCheck)),
        Effect.disconnect,
        Effect.timeoutFail({ duration: catalogPatience, onTimeout: () => cannotCheck }),
        Effect.flatMap((actor) => Effect.locally(admit({ role: "viewer", reach: "server" }), currentActor, actor)),
      )
    }

    return Effect.gen(function* () {
      const request = yield* HttpServerRequest
      if (!isRead(request.method)) return toServerResponse(errorReplies.methodNotAllowed)
      yield* authorize(request.headers.authorization)
      const summary = resolver.syncSummary.pipe(
        Effect.tapError(({ message }) => logError(message)),
        Effect.disconnect,
        Effect.timeout(catalogPatience),
        Effect.option,
        Effect.map(Option.getOrUndefined),
      )
      const read = yield* Effect.all({ counts: total, health: routes.health, summary }, { concurrency: "unbounded" })
      const text = exposition({ ...read, now: yield* Clock.currentTimeMillis })
      return HttpServerResponse.text(text, { contentType: "text/plain; version=0.0.4; charset=utf-8", headers })
    }).pipe(Effect.catchAll((error) => Effect.succeed(refusal(error))))
  })
