import * as Schema from "effect/Schema"

/** Downloads by kind of client. */
export interface ClientCounts {
  readonly curl: number
  readonly wget: number
  readonly browser: number
  readonly other: number
}

export const clientFields: { readonly [Kind in keyof ClientCounts]: Schema.Schema<number> } = {
  curl: Schema.Int,
  wget: Schema.Int,
  browser: Schema.Int,
  other: Schema.Int,
}

/** No downloads. */
export const noClients: ClientCounts = { curl: 0, wget: 0, browser: 0, other: 0 }

/** Two sets of counts, added kind by kind. */
export const addClients = (a: ClientCounts, b: ClientCounts): ClientCounts => ({
  curl: a.curl + b.curl,
  wget: a.wget + b.wget,
  browser: a.browser + b.browser,
  other: a.other + b.other,
})

/** The kind of client that sent a `User-Agent`. It allocates nothing, since it is on the path of every hit. */
export const clientOf = (userAgent: unknown): keyof ClientCounts => {
  if (typeof userAgent !== "string") return "other"
  if (userAgent.startsWith("curl/")) return "curl"
  // BusyBox sends no version.
  if (userAgent.startsWith("Wget")) return "wget"
  if (!userAgent.startsWith("Mozilla/")) return "other"
  // PowerShell and most crawlers begin like a browser.
  return userAgent.includes("PowerShell/") || userAgent.includes("compatible;") ? "other" : "browser"
}
