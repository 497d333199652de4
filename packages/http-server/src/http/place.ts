import { originForm, pathOf } from "./target.js"

/** A request's target, split where the routes are mounted. */
export interface Place {
  /** As the client sent it: empty, or like `/get`. */
  readonly prefix: string
  /** The rest, with its leading `/` and its query. */
  readonly url: string
  /** The rest, without the query. */
  readonly path: string
}

// The option may repeat what the host's router took off, go on from it, or name only what is left.
const remainderOf = (prefix: string, base: string): string => {
  if (base.endsWith(prefix)) return ""
  return prefix.startsWith(`${base}/`) ? prefix.slice(base.length) : prefix
}

/** Finds a target under the prefix, if it is there. `base` is what the host's router has already taken off it. */
export const placeOf = (target: string, prefix: string, base = ""): Place | undefined => {
  if (prefix === "" && target[0] === "/") return { prefix: base, url: target, path: pathOf(target) }
  const whole = originForm(target)
  const remainder = base === "" ? prefix : remainderOf(prefix, base)
  if (!whole.startsWith(remainder)) return undefined
  const rest = whole.slice(remainder.length)
  const url = rest === "" || rest.startsWith("?") ? `/${rest}` : rest
  return url.startsWith("/") ? { prefix: base + remainder, url, path: pathOf(url) } : undefined
}

/** What a router took off a target, from the whole and the rest. Routers make "/" of an empty rest. */
export const baseOf = (wholeTarget: string, restTarget: string): string => {
  if (wholeTarget === restTarget) return ""
  const whole = pathOf(originForm(wholeTarget))
  const rest = pathOf(originForm(restTarget))
  if (whole.endsWith(rest)) return whole.slice(0, whole.length - rest.length)
  return rest === "/" || rest === "" ? whole : ""
}

/** A prefix that is fit for links, cookies and commands. A router's pattern, such as `/:team`, lets clients choose it. */
export const safePrefix = (prefix: string): string =>
  prefix.replace(/^\/+/, "/").replace(/[^\w./~@%-]/g, (byte) => `%${byte.charCodeAt(0).toString(16).padStart(2, "0")}`)
