import type { Resolution, Route } from "@get-installer/core/host"
import { errorReplies, rangeNotSatisfiable } from "../http/error-replies.js"
import { isRead, type PublicRequest, type Reply } from "../http/reply.js"
import { allowsRange, datedByNow, failsPrecondition, isFresh } from "./conditions.js"
import { preflight } from "./cors.js"
import { endingWith } from "./lifetime.js"
import { acceptsHtml, chooseEncoding, type Encoding } from "./negotiation.js"
import { type ByteRange, parseRange } from "./range.js"
import { type Representation, validatorsOf } from "./representation.js"

/** The bytes that a request needs before it can be answered. */
export interface Selection {
  readonly route: Route
  readonly encoding: Encoding
  readonly range: ByteRange | "unsatisfiable" | undefined
}

const rangeOf = ({ method, headers }: PublicRequest, route: Route): Selection["range"] =>
  headers.range !== undefined && method === "GET" && allowsRange(headers["if-range"], validatorsOf(route, "identity"))
    ? parseRange(headers.range, route.size)
    : undefined

/** First half of the decision: an error, or the bytes to get. Scripts over `maxCompressedSize` are sent as they are. */
export const select = (request: PublicRequest, route: Resolution, maxCompressedSize: number): Selection | Reply => {
  if (route === undefined) return errorReplies.notFound
  if (typeof route === "string") return errorReplies[route]
  if (!isRead(request.method)) return preflight(request, route) ?? errorReplies.methodNotAllowed
  const range = rangeOf(request, route)
  const compressible = range === undefined && route.size <= maxCompressedSize
  return { route, encoding: compressible ? chooseEncoding(request.headers["accept-encoding"]) : "identity", range }
}

// The order of the checks is RFC 9110's.
const replyTo = ({ headers }: PublicRequest, { range }: Selection, representation: Representation): Reply => {
  if (failsPrecondition(headers, representation)) return errorReplies.preconditionFailed
  if (isFresh(headers, representation)) return representation.notModified
  const whole = acceptsHtml(headers.accept) ? representation.asText : representation.asScript
  if (range === undefined) return whole
  const { body } = representation
  if (range === "unsatisfiable") return rangeNotSatisfiable(body.length)
  return {
    status: 206,
    headers: {
      ...whole.headers,
      "content-range": `bytes ${range.first}-${range.last}/${body.length}`,
      "content-length": String(range.last - range.first + 1),
    },
    body: body.subarray(range.first, range.last + 1),
  }
}

/** Second half of the decision: the reply, given the selected bytes. */
export const decide = (request: PublicRequest, selection: Selection, representation: Representation): Reply =>
  endingWith(selection.route, datedByNow(request.headers, representation, replyTo(request, selection, representation)))

/** Whether a reply gives a whole script or its first range, so that a resumed download counts once. */
export const isDownload = ({ method }: PublicRequest, { range }: Selection, { status }: Reply): boolean =>
  method === "GET" && (status === 200 || (status === 206 && typeof range === "object" && range.first === 0))
