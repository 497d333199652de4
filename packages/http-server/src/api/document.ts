import * as OpenApi from "@effect/platform/OpenApi"
import * as OpenApiJsonSchema from "@effect/platform/OpenApiJsonSchema"
import * as Record from "effect/Record"
import { api } from "./description.js"
import { ErrorBody } from "./error-body.js"

const errors = {
  400: "`invalid_input`: the URL, query or body can't be used.",
  401: "`unauthenticated`: the token is missing, unknown, expired or revoked.",
  403: "`forbidden`: the token's role or path does not allow this.",
  default: "`not_found` (404), `conflict` (409), `too_large` (413), or a fault of the server (500, 503).",
}

const content = { "application/json": { schema: { $ref: "#/components/schemas/Error" } } }
const errorResponses = Record.map(errors, (description) => ({ description, content }))

// These describe the error of Effect's own router, which is never sent.
const unused = ["HttpApiDecodeError", "Issue", "PropertyKey"]

/** The OpenAPI document, with the authentication and the errors that the section gives to every endpoint. */
export const documentFor = (serverUrl: string): unknown => {
  // Responses may gain fields, and a generated client must not refuse them. Requests are closed below.
  const { paths, components, ...rest } = OpenApi.fromApi(api, { additionalPropertiesStrategy: "allow" })
  const requestBodies = JSON.stringify(
    Object.values(paths).flatMap((item) => Object.values(item).map((operation) => operation.requestBody)),
  )
  const schemas = Record.map(components.schemas, (schema, name) =>
    requestBodies.includes(`/${name}"`) ? { ...schema, additionalProperties: false } : schema,
  )
  const security = [{ token: [] }]
  const complete = (operation: OpenApi.OpenAPISpecOperation | undefined): unknown => ({
    ...operation,
    security,
    responses: { ...operation?.responses, ...errorResponses },
  })
  return {
    ...rest,
    servers: [{ url: serverUrl }],
    security,
    paths: Record.map(paths, (item) =>
      Object.fromEntries(Object.entries(item).map(([method, operation]) => [method, complete(operation)])),
    ),
    components: {
      schemas: {
        ...Record.filter(schemas, (_, name) => !unused.includes(name)),
        Error: OpenApiJsonSchema.makeWithDefs(ErrorBody, { defs: {}, additionalPropertiesStrategy: "allow" }),
      },
      securitySchemes: {
        token: {
          type: "http",
          scheme: "bearer",
          description: "From `get-installer token create`, or the admin pages.",
        },
      },
    },
  }
}
