import * as HttpServerResponse from "@effect/platform/HttpServerResponse"
import type { OperationError } from "@get-installer/core"
import * as Effect from "effect/Effect"
import type { Refusal } from "../http/refusal.js"
import { statusOf } from "../http/statuses.js"
import type { ErrorBody } from "./error-body.js"

/** An error in the API's one form. */
export const errorResponse = (
  status: number,
  { code, message, field }: ErrorBody["error"],
  headers: Readonly<Record<string, string>> = {},
): HttpServerResponse.HttpServerResponse =>
  HttpServerResponse.unsafeJson({ error: { code, message, field } }, { status, headers })

const headersFor = (error: OperationError): Readonly<Record<string, string>> => {
  if (error._tag === "Unauthenticated") return { "www-authenticate": 'Bearer realm="get-installer"' }
  return error._tag === "Throttled" ? { "retry-after": String(error.retryAfterSeconds) } : {}
}

/** An operation's result, or else the response for its error. */
export const answer = <A, R>(
  operation: Effect.Effect<A, OperationError | Refusal, R>,
): Effect.Effect<A | HttpServerResponse.HttpServerResponse, never, R> =>
  Effect.catchAll(operation, (error) =>
    Effect.succeed(
      "_tag" in error
        ? errorResponse(statusOf[error.code], error, headersFor(error))
        : errorResponse(error.status, error),
    ),
  )
