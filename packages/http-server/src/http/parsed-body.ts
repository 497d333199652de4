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

/** A body that means the same as the one that was sent, from what a parser left in `body`; undefined if it is lost. */
export const restoreBody = ({ source, headers }: HttpServerRequest): Buffer | undefined => {
  if (isWebRequest(source)) return undefined
  if (!Number(headers["content-length"]) && headers["transfer-encoding"] === undefined) return Buffer.alloc(0)
  const body = Predicate.hasProperty(source, "body") ? source.body : undefined
  if (body instanceof Uint8Array) return Buffer.from(body)
  const text = body === undefined ? undefined : asText(body, headers)
  return text === undefined ? undefined : Buffer.from(text)
}
