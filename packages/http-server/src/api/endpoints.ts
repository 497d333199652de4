import * as HttpApi from "@effect/platform/HttpApi"
import type { HttpApiEndpoint } from "@effect/platform/HttpApiEndpoint"
import type { HttpMethod } from "@effect/platform/HttpMethod"
import { api } from "./description/api.js"

/** One method at one path, with the Schemas of its request. */
export type Endpoint = HttpApiEndpoint<string, HttpMethod>

const endpoints: Array<Endpoint> = []
HttpApi.reflect(api, { onGroup: () => undefined, onEndpoint: ({ endpoint }) => endpoints.push(endpoint) })

/** The endpoints at a path, whatever their method. The router can't tell an unknown path from a wrong method. */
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
