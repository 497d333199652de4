import { type AliasAddress, tidyHost } from "./alias.js"
import { decodeRequestPath } from "./paths.js"
import { readVersioned } from "./versioned.js"

/** The address that a script's full URL names, without any version or the prefix of `publicUrl`. Undefined for other text. */
export const addressInUrl = (typed: string, publicUrl?: string): AliasAddress | undefined => {
  const text = typed.trim()
  if (!/^https?:\/\//i.test(text) || !URL.canParse(text)) return undefined
  const { hostname, pathname } = new URL(text)
  const prefix = publicUrl === undefined ? "" : new URL(publicUrl).pathname.replace(/\/$/, "")
  const path = decodeRequestPath(pathname.startsWith(`${prefix}/`) ? pathname.slice(prefix.length) : pathname)
  return path === undefined ? undefined : { host: tidyHost(hostname), path: readVersioned(path)?.path ?? path }
}
