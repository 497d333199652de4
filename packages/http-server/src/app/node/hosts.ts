import type { IncomingMessage, ServerResponse } from "node:http"
import * as Predicate from "effect/Predicate"
import { baseOf } from "../../http/place.js"

/** One call of the listener, whichever framework made it. */
export interface HostCall {
  readonly request: IncomingMessage
  readonly response: ServerResponse
  /** The framework's own request: the listener's first argument. */
  readonly own: object
  /** What the host's router has taken off the target. */
  readonly base: string
}

/** Answers a call if it is ours, or if `canPass` is false. `take` comes before the first byte. Gives whether it did. */
type Answer = (call: HostCall, canPass: boolean, take?: () => void) => boolean

// By shape, since HTTP/2 and the frameworks' test tools bring classes of their own.
const isRequest = (given: unknown): given is IncomingMessage =>
  Predicate.hasProperty(given, "headers") && Predicate.hasProperty(given, "on")
const isResponse = (given: unknown): given is ServerResponse => Predicate.hasProperty(given, "writeHead")

// Express names what it took off. Connect, middie, Fastify and Koa only keep the whole.
const callOf = (request: IncomingMessage, response: ServerResponse, own: object): HostCall => {
  if ("baseUrl" in own && typeof own.baseUrl === "string") return { request, response, own, base: own.baseUrl }
  const whole = "originalUrl" in own ? own.originalUrl : undefined
  return { request, response, own, base: typeof whole === "string" ? baseOf(whole, request.url ?? "/") : "" }
}

const field = (given: unknown, name: string): unknown => (Predicate.hasProperty(given, name) ? given[name] : undefined)

/** A function that `node:http`, Express, Connect, Fastify and Koa can each call in their own way. */
export const forAnyHost =
  (answer: Answer) =>
  (first: object, second: unknown, next?: () => void): Promise<void> | undefined => {
    const canPass = typeof next === "function"
    if (isResponse(second) && isRequest(first)) {
      if (!answer(callOf(first, second, first), canPass)) next?.()
      return undefined
    }

    const [raw, rawReply, hijack] = [field(first, "raw"), field(second, "raw"), field(second, "hijack")]
    if (isRequest(raw) && isResponse(rawReply) && typeof hijack === "function") {
      if (!answer(callOf(raw, rawReply, first), canPass, () => hijack.call(second))) next?.()
      return undefined
    }

    const [req, res] = [field(first, "req"), field(first, "res")]
    if (isRequest(req) && isResponse(res) && typeof second === "function") {
      // Koa sends an answer of its own as soon as its middleware is done, unless ours has been sent by then.
      return new Promise((resolve) => {
        const waitForEnd = (): void => (res.closed ? resolve() : void res.once("close", resolve))
        if (!answer(callOf(req, res, first), true, waitForEnd)) resolve(second())
      })
    }

    throw new TypeError(
      "The listener takes the arguments of node:http, Express, Fastify or Koa, as they are. " +
        "For Hono and other servers of Web requests, use webHandler in place of nodeListener.",
    )
  }
