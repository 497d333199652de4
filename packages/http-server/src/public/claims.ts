import type { Routes } from "@get-installer/core/host"
import { isProofPath } from "./proof/paths.js"

// Core refuses public paths in these places. Keeping all others from the router makes an unknown path cheap, and keeps
// the router's lenient matching (case, doubled slashes) away from scripts.
const reserved = /^\/(?:(?:healthz|readyz|metrics)$|(?:admin|api\/v1|hooks)(?=\/|$))/

/** The reserved place that a path is in, such as `/admin` or `/healthz`. */
export const reservedPlaceOf = (path: string): string | undefined => {
  const letter = path[1]
  // This is on the path of every hit, and most paths need no more than their first letter.
  return letter === "a" || letter === "h" || letter === "m" || letter === "r" ? reserved.exec(path)?.[0] : undefined
}

/** Someone may pipe the answer to such a path into a shell, so a mistyped one must not get HTML or JSON. */
export const looksLikeScript = (path: string): boolean =>
  /(?:\.|%2e)(?:sh|ps1)(?:\.sha256|\.sig|\.asc|\.minisig)?\/*$/i.test(path)

/** The one rule for which paths under the prefix are answered here, and which are left to the host. */
export const makeClaims =
  (routes: Routes, places: ReadonlySet<string>, passUnknownScripts: boolean) =>
  (path: string, host: string | undefined): boolean => {
    const place = reservedPlaceOf(path)
    if (place !== undefined) return places.has(place)
    return (
      (!passUnknownScripts && (looksLikeScript(path) || routes.ownerOf?.(path, host) !== undefined)) ||
      routes.resolve(path, host) !== undefined ||
      isProofPath(routes, path, host)
    )
  }
