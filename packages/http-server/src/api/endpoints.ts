import type { ApiEntry, Operations } from "@get-installer/core/host"
import { declarations } from "@get-installer/core/host"
import { identity } from "effect/Function"
import * as Record from "effect/Record"
import * as Schema from "effect/Schema"
import * as SchemaAST from "effect/SchemaAST"
import type { Key, QueryFields } from "./parameters.js"
import { mappingKey, nameKey, parametersOf } from "./parameters.js"
import type { WireForm } from "./wire-forms.js"
import { wireForms } from "./wire-forms.js"
/** The folder that the API is under. */
export const apiFolder = "/api/v1"

/** The response header that carries `PUBLIC_URL`, on a server that has one. */
export const publicUrlHeader = "get-installer-public-url"

/** One method at one path. The description, the server and the client are all made from these. */
export interface Endpoint
  extends Pick<ApiEntry, "id" | "summary" | "description">,
    Required<Pick<WireForm, "toInput" | "output" | "toAnswer" | "toResult">> {
  readonly operation: keyof Operations
  readonly method: "GET" | "POST" | "PATCH" | "DELETE"
  readonly path: `/${string}`
  /** What its path names, and the field of the input that takes it. */
  readonly key: (Key & { readonly field: string }) | undefined
  readonly parameters: QueryFields
  readonly body: Schema.Schema.AnyNoContext | undefined
}

const readRoute = Schema.decodeUnknownSync(
  Schema.TemplateLiteralParser(Schema.Literal("GET", "POST", "PATCH", "DELETE"), " ", Schema.String),
)

const endpointOf = (
  operation: keyof Operations,
  row: ApiEntry & WireForm & Required<Pick<WireForm, "input" | "output">>,
): Endpoint => {
  const [method, , path] = readRoute(row.route)
  const field = /:(\w+)/.exec(path)?.[1]
  const key = field === undefined ? undefined : { ...(field === "mapping" ? mappingKey : nameKey), field }
  // What is left of the input for the query or the body. An input that is no object is all in the path.
  const rest = !SchemaAST.isTypeLiteral(row.input.ast)
    ? undefined
    : key === undefined
      ? row.input
      : Schema.make(SchemaAST.omit(row.input.ast, [key.field]))
  const hasBody = method === "POST" || method === "PATCH"
  return {
    toInput: (fields) => (rest === undefined && key !== undefined ? fields[key.field] : fields),
    toAnswer: identity,
    toResult: identity,
    ...row,
    ...{ operation, method, key },
    path: `${apiFolder}${path.replace(/:\w+/, `:${key?.segment}`)}`,
    parameters: {
      ...(key && { [key.parameter]: Schema.optional(Schema.String.annotations({ description: key.aboutParameter })) }),
      ...(rest && !hasBody && parametersOf(rest)),
    },
    body: hasBody ? (row.body ?? rest) : undefined,
  }
}

/** Every endpoint. */
export const endpoints: ReadonlyArray<Endpoint> = Record.toEntries(declarations).flatMap(
  ([name, { api, input, output }]) =>
    api === undefined || output === undefined
      ? []
      : (wireForms[name] ?? [{}]).map((form) => endpointOf(name, { ...api, input, output, ...form })),
)

/** Whether an endpoint gives a list a page at a time. */
export const isPaged = ({ parameters }: Endpoint): boolean => "limit" in parameters

/** The status of an endpoint's success. A post to a list creates something. */
export const successOf = ({ method, path }: Endpoint): 200 | 201 =>
  method === "POST" && endpoints.some((other) => other.path === path && isPaged(other)) ? 201 : 200

/** The endpoints at a path, whatever their method. */
export const endpointsAt = (path: string): ReadonlyArray<Endpoint> => {
  const segments = path.split("/")
  return endpoints.filter((endpoint) => {
    const pattern = endpoint.path.split("/")
    return (
      pattern.length === segments.length &&
      pattern.every((part, index) => (part.startsWith(":") ? segments[index] !== "" : part === segments[index]))
    )
  })
}
