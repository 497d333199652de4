import * as Predicate from "effect/Predicate"
import { baseOf } from "../../http/place.js"
import { isWebRequest } from "../../http/web-request.js"

/** One call of the Web handler, whichever framework made it. */
export interface WebCall {
  readonly request: Request
  /** What the host's router has taken off the target. */
  readonly base: string
  readonly remoteAddress: string | undefined
  readonly next: (() => Promise<Response>) | undefined
  /** The request with a body that can be read, if the framework has kept one that it read first. */
  readonly unread: () => Promise<Request>
}

const at = (given: unknown, ...names: ReadonlyArray<string>): unknown =>
  names.reduce((value, name) => (Predicate.hasProperty(value, name) ? value[name] : undefined), given)

const textAt = (given: unknown, ...names: ReadonlyArray<string>): string | undefined => {
  const value = at(given, ...names)
  return typeof value === "string" ? value : undefined
}

// Hono on Node passes Node's request as `incoming`. It has the peer, and the prefix that `app.mount` hides.
const fromNode = (request: Request, env: unknown): Pick<WebCall, "base" | "remoteAddress"> => {
  const whole = textAt(env, "incoming", "url")
  return {
    base: whole === undefined ? "" : baseOf(whole, request.url),
    remoteAddress: textAt(env, "incoming", "socket", "remoteAddress"),
  }
}

// Hono keeps what a parser read, or else makes other bytes from the parser's result. The length tells them apart.
const withKeptBody = async (request: Request, wrapper: unknown): Promise<Request> => {
  const read = at(wrapper, "arrayBuffer")
  if (!request.bodyUsed || typeof read !== "function") return request
  const body: unknown = await Promise.resolve(read.call(wrapper)).catch(() => undefined)
  const { url, method, headers } = request
  return body instanceof ArrayBuffer && body.byteLength === Number(headers.get("content-length") ?? body.byteLength)
    ? new Request(url, { method, headers, body })
    : request
}

/** Reads the handler's arguments. Frameworks pass a second one of their own, so nothing in it is taken on trust. */
export const webCallOf = (first: object, second: unknown): WebCall => {
  if (isWebRequest(first)) {
    const next = at(second, "next")
    const { base, remoteAddress } = fromNode(first, second)
    return {
      request: first,
      base,
      remoteAddress: textAt(second, "remoteAddress") ?? remoteAddress,
      next: typeof next === "function" ? async () => next.call(second) : undefined,
      unread: async () => first,
    }
  }
  const request = at(first, "req", "raw")
  if (!isWebRequest(request)) {
    throw new TypeError(
      "The handler takes a Web Request, or Hono's context. For node:http, Express, Fastify and Koa, use nodeListener " +
        "in place of webHandler.",
    )
  }
  return {
    request,
    ...fromNode(request, at(first, "env")),
    // Hono's `next` leaves the response in the context.
    next: typeof second === "function" ? async () => second().then(() => at(first, "res")) : undefined,
    unread: () => withKeptBody(request, at(first, "req")),
  }
}
