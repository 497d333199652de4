import * as HttpServerRequest from "@effect/platform/HttpServerRequest"
import * as Data from "effect/Data"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import type * as Scope from "effect/Scope"
import * as Stream from "effect/Stream"
import { isAlreadyRead, mountBeforeParser, restoreBody } from "./parsed-body.js"
import { isWebRequest } from "./web-request.js"

/** The largest body of a form or an API request. */
export const maxBodyBytes = 2_000_000

/** The largest body of an upload: room for the script in base64 and for its signatures, in whole MiB. */
export const maxUploadBytes = (maxScriptBytes: number): number =>
  Math.max(Math.ceil((maxScriptBytes * 1.4) / 2 ** 20) + 1, 2) * 2 ** 20

/** A request's body could not be taken. */
class BodyError extends Data.TaggedError("BodyError")<{
  readonly status: 400 | 413
  readonly code: "invalid_input" | "too_large"
  readonly message: string
}> {}

const tooLarge = (maxBytes: number): BodyError =>
  new BodyError({
    status: 413,
    code: "too_large",
    message: `The request is larger than ${maxBytes % 2 ** 20 === 0 ? `${maxBytes / 2 ** 20} MiB` : `${maxBytes / 1e6} MB`}.`,
  })

const cutShort = new BodyError({ status: 400, code: "invalid_input", message: "The request's body was cut short." })

const alreadyRead = new BodyError({
  status: 400,
  code: "invalid_input",
  message:
    "The application read the request's body first, and it can't be restored. " +
    `${mountBeforeParser} Behind a parser of forms, JSON needs Content-Type: application/json.`,
})

const readBody = (
  request: HttpServerRequest.HttpServerRequest,
  maxBytes: number,
  hostRequest: object,
): Effect.Effect<Buffer, BodyError, Scope.Scope> =>
  Effect.gen(function* () {
    if (Number(request.headers["content-length"]) > maxBytes) return yield* tooLarge(maxBytes)
    if (isAlreadyRead(request)) {
      const body = restoreBody(request, hostRequest)
      if (body === undefined) return yield* alreadyRead
      return body.length > maxBytes ? yield* tooLarge(maxBytes) : body
    }
    if (isWebRequest(request.source) && request.source.body === null) return Buffer.alloc(0)
    const pull = yield* Stream.toPull(request.stream)
    const next = Effect.catchAll(pull, (end) => (Option.isNone(end) ? Effect.succeed(undefined) : cutShort))
    const parts: Array<Uint8Array> = []
    let size = 0
    for (let chunk = yield* next; chunk !== undefined; chunk = yield* next) {
      for (const part of chunk) {
        parts.push(part)
        size += part.length
      }
      if (size > maxBytes) {
        // Closing on a client that is still sending would lose the answer, so the rest is dropped for a moment first.
        yield* Effect.addFinalizer(() =>
          Effect.forever(pull).pipe(Effect.interruptible, Effect.timeout(2000), Effect.ignore),
        )
        return yield* tooLarge(maxBytes)
      }
    }
    return Buffer.concat(parts)
  })

/** The request with its body in memory, so that no handler can read an unbounded one. */
export const withBoundedBody = (
  request: HttpServerRequest.HttpServerRequest,
  maxBytes: number,
  hostRequest: object,
): Effect.Effect<HttpServerRequest.HttpServerRequest, BodyError, Scope.Scope> => {
  const { method, url, headers } = request
  if (!["POST", "PUT", "PATCH", "DELETE"].includes(method)) return Effect.succeed(request)
  return Effect.map(readBody(request, maxBytes, hostRequest), (body) =>
    HttpServerRequest.fromWeb(new Request("http://localhost", { method, body })).modify({ url, headers }),
  )
}
