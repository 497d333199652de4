import type { Headers } from "@effect/platform/Headers"
import type { Visit } from "./visit.js"

const originOf = (url: string): string | undefined => (URL.canParse(url) ? new URL(url).origin : undefined)

/**
 * Whether a browser sent this for a page of another origin, a sibling domain's included. Over plain HTTP browsers send
 * no `Sec-Fetch-Site`, but each write has an `Origin`. A request with neither is from a program.
 */
export const isCrossSite = (headers: Headers, { host, isHttps, publicUrl }: Visit["Type"]): boolean => {
  const site = headers["sec-fetch-site"]
  if (site !== undefined) return site !== "same-origin" && site !== "none"
  if (headers.origin === undefined) return false
  // A proxy that ends TLS may not say so, which is why HTTPS on this host always counts as here.
  const here = [publicUrl, `https://${host}`, ...(isHttps ? [] : [`http://${host}`])]
  return !here.some((url) => originOf(url) === headers.origin)
}
