import type * as HttpServerRequest from "@effect/platform/HttpServerRequest"
import { InvalidInput } from "@get-installer/core"
import { decodeInput, jsonExcess } from "@get-installer/core/host"
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import * as Record from "effect/Record"
import type * as Schema from "effect/Schema"
import { pathOf } from "../http/target.js"
import type { Endpoint } from "./endpoints.js"
import { isPaged } from "./endpoints.js"
import { defaultLimit, inQuery, queryOf } from "./parameters.js"
import type { Fields } from "./wire-forms.js"

const checkFields = (
  schema: Schema.Schema.AnyNoContext | undefined,
  fields: Fields,
): Effect.Effect<Fields, InvalidInput> => {
  if (schema !== undefined) return decodeInput(schema, fields)
  const [field] = Object.keys(fields)
  return field === undefined
    ? Effect.succeed({})
    : new InvalidInput({ field, message: `"${field}" is unexpected here.` })
}

// Some clients send UTF-8 unescaped, and Node hands it over one byte to a character.
const escapeUrl = (url: string): Effect.Effect<string, InvalidInput> =>
  Effect.try({
    try: () => {
      const escaped = url.replace(/[\u0080-\u00ff]/g, (byte) => `%${byte.charCodeAt(0).toString(16)}`)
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

const bodyLimits = { depth: 32, values: 100_000 }

// A body is JSON whatever its type says, since `curl -d` calls everything a form.
const readBody = (request: HttpServerRequest.HttpServerRequest): Effect.Effect<Fields, InvalidInput> =>
  Effect.orDie(request.arrayBuffer).pipe(
    Effect.tap((bytes) => {
      const excess = jsonExcess(new Uint8Array(bytes), bodyLimits)
      return excess === undefined ? Effect.void : new InvalidInput({ message: `The body ${excess}.` })
    }),
    Effect.tryMap({
      try: (bytes): unknown => JSON.parse(new TextDecoder("utf-8", { fatal: true }).decode(bytes).trim() || "{}"),
      catch: () => notJson,
    }),
    Effect.filterOrFail(Predicate.isRecord, () => notJson),
  )

/** The fields of a query, with what the URL names in the place of the parameter that can stand in for it. */
const withKey = ({ key, path }: Endpoint, url: string, query: Fields): Effect.Effect<Fields, InvalidInput> => {
  if (key === undefined) return Effect.succeed(query)
  const { [key.parameter]: queried, ...rest } = query
  const segment = decodeURIComponent(pathOf(url).split("/")[path.split("/").indexOf(`:${key.segment}`)] ?? "")
  if (queried !== undefined && segment !== inQuery) {
    const message = `With "${key.parameter}" in the query, the URL must have ${inQuery} in its place.`
    return new InvalidInput({ field: key.parameter, message })
  }
  // Digits are an id, since a public path has an ending such as `.sh`.
  const isId = key.field === "mapping" && /^\d{1,15}$/.test(segment)
  return Effect.succeed({ ...rest, [key.field]: queried ?? (isId ? Number(segment) : segment) })
}

/** The input that a request gives its endpoint's operation. An unknown field is refused, and no error repeats a value. */
export const readInput = (
  request: HttpServerRequest.HttpServerRequest,
  endpoint: Endpoint,
): Effect.Effect<unknown, InvalidInput> =>
  Effect.gen(function* () {
    const { method, parameters, body, toInput } = endpoint
    const url = yield* escapeUrl(request.url)
    const query = yield* checkFields(
      Record.isEmptyReadonlyRecord(parameters) ? undefined : queryOf(parameters),
      yield* readQuery(url),
    )
    const sent = method === "GET" ? {} : yield* checkFields(body, yield* readBody(request))
    return toInput({
      ...(isPaged(endpoint) && { limit: defaultLimit }),
      ...sent,
      ...(yield* withKey(endpoint, url, query)),
    })
  })
