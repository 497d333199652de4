import type { InvalidInput } from "@get-installer/core"
import { toInvalidInput } from "@get-installer/core/adapter"
import type { Operations } from "@get-installer/core/host"
import { type Page, PageRequest } from "@get-installer/core/host"
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import * as Record from "effect/Record"
import * as Schema from "effect/Schema"
import type { Endpoint } from "../endpoints.js"
import { endpoints, isPaged } from "../endpoints.js"
import { inQuery, queryOf } from "../parameters.js"
import type { Fields } from "../wire-forms.js"
import { RemoteError, shapeFault } from "./faults.js"
import { allPages } from "./pages.js"
import type { Transport } from "./transport.js"
import { send } from "./transport.js"
/** An input that was refused before it was sent. */
export const refused = ({ code, message, field }: InvalidInput): RemoteError =>
  new RemoteError({ code, message, field })

const encode = (
  schema: Schema.Schema.AnyNoContext,
  fields: Fields,
): Effect.Effect<Record<string, string>, RemoteError> =>
  Effect.mapError(Schema.encode(schema)(fields), (error) => refused(toInvalidInput(error)))

const request = <A>(
  transport: Transport,
  endpoint: Endpoint,
  fields: Fields,
  output: Schema.Schema<A, unknown>,
): Effect.Effect<A, RemoteError> =>
  Effect.gen(function* () {
    const { method, key, parameters, body } = endpoint
    const named = key && fields[key.field]
    // Text goes in the query, since proxies decode %2F in a path, resolve ".." and merge slashes.
    const isText = key !== undefined && typeof named === "string"
    const values = yield* encode(queryOf(parameters), {
      ...fields,
      ...(key && { [key.parameter]: isText ? named : undefined }),
    })
    const query = new URLSearchParams(
      Record.filter(values, (value, name) => name in parameters && value !== undefined),
    ).toString()
    const path = endpoint.path.replace(/:\w+/, isText ? inQuery : String(named)) + (query && `?${query}`)
    const answer = yield* send(transport, { method, path, json: body && (yield* encode(body, fields)) })
    return yield* Effect.mapError(Schema.decode(Schema.parseJson(output))(answer), () => shapeFault(transport.url))
  })

/** Calls an operation at the first of its endpoints that fits the input. */
export const callRemote = (
  transport: Transport,
  operation: keyof Operations,
  input: unknown,
): Effect.Effect<unknown, RemoteError> =>
  Effect.gen(function* () {
    const fieldsFor = ({ key }: Endpoint): Fields => (Predicate.isRecord(input) ? input : { [key?.field ?? ""]: input })
    const endpoint = endpoints.find(
      (one) => one.operation === operation && (one.key === undefined || fieldsFor(one)[one.key.field] !== undefined),
    )
    if (endpoint === undefined) return yield* Effect.dieMessage(`The API has no endpoint for "${operation}".`)
    const fields = fieldsFor(endpoint)
    const answer =
      isPaged(endpoint) && Schema.is(PageRequest)(fields)
        ? allPages(fields, (page) => request<Page<unknown>>(transport, endpoint, page, endpoint.output))
        : request<unknown>(transport, endpoint, fields, endpoint.output)
    return endpoint.toResult(yield* answer)
  })
