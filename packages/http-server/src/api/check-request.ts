import * as HttpMethod from "@effect/platform/HttpMethod"
import * as HttpServerRequest from "@effect/platform/HttpServerRequest"
import { InvalidInput } from "@get-installer/core"
import { toInvalidInput } from "@get-installer/core/internal"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Predicate from "effect/Predicate"
import * as Schema from "effect/Schema"
import { pathOf } from "../http/target.js"
import type { Endpoint } from "./endpoints.js"

type Fields = Readonly<Record<string, unknown>>

const checkFields = <A>(
  schema: Option.Option<Schema.Schema<A, unknown>>,
  fields: Fields,
): Effect.Effect<unknown, InvalidInput> => {
  if (Option.isSome(schema)) {
    return Effect.mapError(Schema.decodeUnknown(schema.value, { onExcessProperty: "error" })(fields), toInvalidInput)
  }
  const [field] = Object.keys(fields)
  return field === undefined ? Effect.void : new InvalidInput({ field, message: `"${field}" is unexpected here.` })
}

// The router would take a bare ";" or "#" for the end of the path, and so act on another name than the one given.
const escapeUrl = (url: string): Effect.Effect<string, InvalidInput> =>
  Effect.try({
    try: () => {
      const escaped = url.replace(/[;#\u0080-\u00ff]/g, (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`)
      decodeURIComponent(escaped)
      return escaped
    },
    catch: () => new InvalidInput({ message: "The URL is not percent-encoded UTF-8. Write a % as %25." }),
  })

const readQuery = (url: string): Effect.Effect<Fields, InvalidInput> => {
  const query = new URLSearchParams(url.slice(pathOf(url).length))
  const field = [...new Set(query.keys())].find((name) => query.getAll(name).length > 1)
  return field === undefined
    ? Effect.succeed(Object.fromEntries(query))
    : new InvalidInput({ field, message: `"${field}" is given more than once.` })
}

// The parser's own message quotes the body, which may hold a secret.
const notJson = new InvalidInput({ message: 'The body must be a JSON object in UTF-8, such as {"name": "value"}.' })

const readBody = (request: HttpServerRequest.HttpServerRequest): Effect.Effect<Fields, InvalidInput> =>
  Effect.orDie(request.arrayBuffer).pipe(
    Effect.tryMap({
      try: (bytes): unknown => JSON.parse(new TextDecoder("utf-8", { fatal: true }).decode(bytes).trim() || "{}"),
      catch: () => notJson,
    }),
    Effect.filterOrFail(Predicate.isRecord, () => notJson),
  )

/**
 * Checks a request against its endpoint, and gives it in a form that the router reads the same way. The router's own
 * check drops unknown fields, and its errors repeat values. A body is JSON whatever its type says, since `curl -d`
 * calls everything a form.
 */
export const checkRequest = (
  request: HttpServerRequest.HttpServerRequest,
  { method, urlParamsSchema, payloadSchema }: Endpoint,
): Effect.Effect<HttpServerRequest.HttpServerRequest, InvalidInput> =>
  Effect.gen(function* () {
    const url = yield* escapeUrl(request.url)
    yield* checkFields(urlParamsSchema, yield* readQuery(url))
    if (!HttpMethod.hasBody(method)) return request.modify({ url })
    const fields = yield* readBody(request)
    yield* checkFields(payloadSchema, fields)
    const init = { method, body: JSON.stringify(fields), headers: { "content-type": "application/json" } }
    return HttpServerRequest.fromWeb(new Request("http://localhost", init)).modify({ url })
  })
