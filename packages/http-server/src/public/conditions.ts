import { isAhead } from "../http/ahead.js"
import type { Reply, RequestHeaders } from "../http/reply.js"

/** What tells one form of a script from every other. */
export interface Validators {
  readonly etag: string
  readonly modifiedAt: number
}

const zonedDate = /^[A-Z][a-z]{2,8}, \d\d[ -][A-Z][a-z]{2}[ -]\d{2,4} \d\d:\d\d:\d\d GMT$/
const asctimeDate = /^[A-Z][a-z]{2} [A-Z][a-z]{2} [ \d]\d \d\d:\d\d:\d\d \d{4}$/

/** NaN, which fails every comparison, for anything but an HTTP date. `Date.parse` alone takes "3000" for one. */
const timeOf = (header = ""): number => {
  if (zonedDate.test(header)) return Date.parse(header)
  return asctimeDate.test(header) ? Date.parse(`${header} GMT`) : Number.NaN
}

const listsAny = (header: string, ...etags: ReadonlyArray<string>): boolean =>
  header === "*" || header.split(",").some((item) => etags.includes(item.trim()))

/** Whether `If-Match` or, without it, `If-Unmodified-Since` asks for another version. */
export const failsPrecondition = (headers: RequestHeaders, { etag, modifiedAt }: Validators): boolean => {
  const etags = headers["if-match"]
  if (etags !== undefined) return !listsAny(etags, etag)
  const date = headers["if-unmodified-since"]
  return date !== undefined && modifiedAt > timeOf(date)
}

/** Whether `If-None-Match` or, without it, `If-Modified-Since` shows that the client has this version. */
export const isFresh = (headers: RequestHeaders, { etag, modifiedAt }: Validators): boolean => {
  const etags = headers["if-none-match"]
  if (etags !== undefined) return listsAny(etags, etag, `W/${etag}`)
  const date = headers["if-modified-since"]
  if (date === undefined) return false
  const since = timeOf(date)
  // A date that is yet to come says nothing of what has changed since the client asked.
  return modifiedAt === since || (modifiedAt < since && !isAhead(since))
}

/**
 * A reply whose `Last-Modified` is not in the future, as RFC 9110 asks. A client that already holds a future date is
 * told the stored one, since `curl -z` and `wget -N` throw away a script that is dated before their own.
 */
export const datedByNow = (headers: RequestHeaders, { modifiedAt }: Validators, reply: Reply): Reply =>
  isAhead(modifiedAt) && "last-modified" in reply.headers && !isAhead(timeOf(headers["if-modified-since"]))
    ? { ...reply, headers: { ...reply.headers, "last-modified": new Date().toUTCString() } }
    : reply

/** Whether `If-Range` allows a part. Only an exact match does, or the client would join parts of two versions. */
export const allowsRange = (header: string | undefined, { etag, modifiedAt }: Validators): boolean =>
  header === undefined || header === etag || timeOf(header) === modifiedAt
