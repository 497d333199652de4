import type { Resolution, Route } from "@get-installer/core/host"
import type { PublicRequest, Reply } from "../http/reply.js"

/** Those of a mapping's headers that are for CORS. */
export const corsHeadersOf = ({ headers = {} }: Route): Reply["headers"] =>
  Object.fromEntries(Object.entries(headers).filter(([name]) => name.startsWith("access-control-")))

/** The answer to a browser that asks whether another site may read a route. It asks without a token, and gets no script. */
export const preflight = ({ method, headers }: PublicRequest, route: Resolution): Reply | undefined => {
  if (method !== "OPTIONS" || headers["access-control-request-method"] === undefined) return undefined
  if (typeof route !== "object" || route.headers?.["access-control-allow-origin"] === undefined) return undefined
  return {
    status: 204,
    headers: {
      "access-control-allow-methods": "GET, HEAD",
      "access-control-allow-headers":
        "Authorization, Range, If-Range, If-Match, If-None-Match, If-Modified-Since, If-Unmodified-Since",
      ...corsHeadersOf(route),
    },
    body: undefined,
  }
}
