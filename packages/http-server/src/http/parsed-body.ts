import type { HttpServerRequest } from "@effect/platform/HttpServerRequest"
import * as Either from "effect/Either"
import * as Predicate from "effect/Predicate"
import { isWebRequest } from "./web-request.js"

type Fields = ReadonlyArray<readonly [string, unknown]>

/** Whether something in front, such as `express.json()`, has taken the body. Waiting for it would never end. */
export const isAlreadyRead = ({ source }: HttpServerRequest): boolean =>
  isWebRequest(source)
    ? source.bodyUsed
    : Predicate.hasProperty(source, "readableEnded") && source.readableEnded === true

const asForm = (fields: Fields): string =>
  new URLSearchParams(
    fields.flatMap(([name, values]) => [values].flat().map((value): [string, string] => [name, String(value)])),
  ).toString()

// `curl -d` calls JSON a form, and a form's parser decodes "%41" and turns "+" into a space. So the text is taken only
// when it is certainly what was sent: it is as long as that, and no string in it has a space.
const asMislabelledJson = (fields: Fields, sentBytes: number): string | undefined => {
  const text = fields.map(([name, value]) => (value === "" ? name : `${name}=${String(value)}`)).join("&")
  if (fields.length !== 1 || Buffer.byteLength(text) !== sentBytes) return undefined
  const compact = Either.getOrUndefined(Either.try(() => JSON.stringify(JSON.parse(text))))
  return compact?.includes(" ") ? undefined : text
}

const asText = (body: unknown, headers: HttpServerRequest["headers"]): string | undefined => {
  if (typeof body === "string") return body
  const isForm = /^application\/x-www-form-urlencoded/i.test(headers["content-type"] ?? "")
  if (!isForm || !Predicate.isRecord(body)) return JSON.stringify(body)
  const fields = Object.entries(body)
  const isJson = fields.some(([name]) => /^\s*\{/.test(name))
  return isJson ? asMislabelledJson(fields, Number(headers["content-length"])) : asForm(fields)
}

// Parsers leave their work on Node's request, on Fastify's, or on the `request` of Koa's context.
const leftIn = (name: "body" | "rawBody", source: unknown, hostRequest: object): unknown =>
  ["request" in hostRequest ? hostRequest.request : hostRequest, source]
    .map((holder) => (Predicate.hasProperty(holder, name) ? holder[name] : undefined))
    .find((value) => value !== undefined)

const keptBytes = (source: unknown, hostRequest: object): Buffer | undefined => {
  const raw = leftIn("rawBody", source, hostRequest)
  if (typeof raw === "string") return Buffer.from(raw)
  const bytes = raw ?? leftIn("body", source, hostRequest)
  return bytes instanceof Uint8Array ? Buffer.from(bytes) : undefined
}

/** Whether a parser has read the body and kept only what it means. */
export const isBodyRebuilt = (request: HttpServerRequest, hostRequest: object): boolean =>
  isAlreadyRead(request) && keptBytes(request.source, hostRequest) === undefined

/** The body that was sent, or one that means the same, from what a parser left; undefined if it is lost. */
export const restoreBody = ({ source, headers }: HttpServerRequest, hostRequest: object): Buffer | undefined => {
  if (isWebRequest(source)) return undefined
  if (!Number(headers["content-length"]) && headers["transfer-encoding"] === undefined) return Buffer.alloc(0)
  const kept = keptBytes(source, hostRequest)
  if (kept !== undefined) return kept
  const body = leftIn("body", source, hostRequest)
  const text = body === undefined ? undefined : asText(body, headers)
  return text === undefined ? undefined : Buffer.from(text)
}

/** What to change when a parser has spoilt a body. */
export const mountBeforeParser =
  'Mount get-installer before the body parser: above express.json(), and in Fastify with app.addHook("onRequest", listener).'
