import { kindOf, type Route } from "@get-installer/core/host"
import type { Reply } from "../http/reply.js"
import type { Validators } from "./conditions.js"
import { contentDisposition } from "./disposition.js"
import type { Encoding } from "./negotiation.js"

/** One route in one encoding, with its common replies made ahead of the request. */
export interface Representation extends Validators {
  readonly body: Uint8Array
  readonly asScript: Reply
  /** For browsers, which would download a shell script instead of showing it. */
  readonly asText: Reply
  readonly notModified: Reply
}

/** The validators of a route in one encoding. */
export const validatorsOf = (route: Route, encoding: Encoding): Validators => ({
  etag: encoding === "identity" ? `"${route.sha256}"` : `"${route.sha256}-${encoding}"`,
  modifiedAt: route.modifiedAt,
})

/** For what can change at any time. */
export const shortCaching = "public, max-age=60, stale-if-error=86400"

const cachingOf: Readonly<Record<Route["kind"], string>> = {
  moving: shortCaching,
  // A day and not a year, so that a revocation reaches caches.
  pinned: "public, max-age=86400, immutable",
  preview: "private, no-store",
}

/** How long caches may keep a route's script. */
export const cacheControlOf = (route: Route): string => cachingOf[route.kind]

/** Prepares the replies for a route, given its bytes in that encoding. */
export const represent = (route: Route, encoding: Encoding, body: Uint8Array): Representation => {
  const { etag, modifiedAt } = validatorsOf(route, encoding)
  const caching = {
    "cache-control": cacheControlOf(route),
    vary: "Accept, Accept-Encoding",
    etag,
    "last-modified": new Date(modifiedAt).toUTCString(),
    ...route.headers,
  }
  const { contentType } = kindOf(route.fileName)
  const whole = (type: string): Reply => ({
    status: 200,
    headers: {
      "content-type": type,
      "content-disposition": contentDisposition(route.fileName),
      "x-content-type-options": "nosniff",
      ...caching,
      ...(encoding === "identity" ? { "accept-ranges": "bytes" } : { "content-encoding": encoding }),
      // Last, because Node re-encodes a Content-Disposition that follows it, on every request.
      "content-length": String(body.length),
    },
    body,
  })
  return {
    etag,
    modifiedAt,
    body,
    asScript: whole(contentType),
    asText: whole(contentType.startsWith("text/") ? "text/plain; charset=UTF-8" : contentType),
    notModified: { status: 304, headers: caching, body: undefined },
  }
}
