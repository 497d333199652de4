import { kindOf, type Routes, withoutSpareSlashes } from "@get-installer/core/host"
import { domainPath } from "./domain.js"
import { isProofPath } from "./proof/paths.js"

// Core refuses public paths in these places. Keeping all others from the router makes an unknown path cheap, and keeps
// the router's lenient matching (case, doubled slashes) away from scripts.
const reserved = /^\/(?:(?:healthz|readyz|metrics)$|(?:admin|api\/v1|hooks)(?=\/|$))/

/** The reserved place that a path is in, such as `/admin` or `/healthz`. */
export const reservedPlaceOf = (path: string): string | undefined => {
  const letter = path[1]
  if (letter === ".") return path === domainPath ? path : undefined
  // This is on the path of every hit, and most paths need no more than their first letter.
  return letter === "a" || letter === "h" || letter === "m" || letter === "r" ? reserved.exec(path)?.[0] : undefined
}

/** Someone may pipe the answer to such a path into a shell, so a mistyped one must not get HTML or JSON. */
export const looksLikeScript = (path: string): boolean =>
  /(?:\.|%2e)(?:sh|ps1)(?:\.sha256|\.sig|\.asc|\.minisig)?\/*$/i.test(path)

// The host is likely to have `.js` files of its own.
const isRun = (ending: string): boolean => kindOf(ending).program !== undefined && ending !== ".js"

/** The one rule for which paths under the prefix are answered here, and which are left to the host. */
export const makeClaims = (
  routes: Routes,
  places: ReadonlySet<string>,
  options: { readonly passUnknownScripts: boolean; readonly extensions: ReadonlyArray<string> },
): ((path: string, host: string | undefined) => boolean) => {
  const endings = options.extensions.filter(isRun)
  const mayBePiped = (path: string, host: string | undefined): boolean =>
    looksLikeScript(path) ||
    endings.some((ending) => withoutSpareSlashes(path).endsWith(ending)) ||
    routes.ownerOf?.(path, host) !== undefined
  return (path, host) => {
    const place = reservedPlaceOf(path)
    if (place !== undefined) return places.has(place)
    return (
      routes.resolve(path, host) !== undefined ||
      (!options.passUnknownScripts && mayBePiped(path, host)) ||
      isProofPath(routes, path, host)
    )
  }
}
