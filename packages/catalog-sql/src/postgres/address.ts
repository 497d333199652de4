import type { ClientConfig } from "pg"
import { parse, toClientConfig } from "pg-connection-string"

/** How to reach a database. */
export interface Address {
  /** For messages: without credentials or options. */
  readonly shown: string
  readonly config: ClientConfig
  /** Whether a server that offers no TLS will do. */
  readonly isTlsOptional: boolean
}

const sslModes = ["disable", "allow", "prefer", "require", "verify-ca", "verify-full"]

/** Reads a `postgres://` address, giving `sslmode` the meaning that it has for psql. Throws what is wrong with it. */
export const parseAddress = (text: string): Address => {
  const url = new URL(text)
  const options = url.searchParams
  const trustsSystem = options.get("sslrootcert") === "system"
  if (trustsSystem) options.delete("sslrootcert")
  const unnamed = trustsSystem || ["true", "1"].includes(options.get("ssl") ?? "") ? "verify-full" : undefined
  const mode = options.get("sslmode") ?? unnamed ?? (process.env.PGSSLMODE || "prefer")
  if (!sslModes.includes(mode)) throw new Error(`sslmode must be one of ${sslModes.join(", ")}`)
  if (trustsSystem && mode !== "verify-full") throw new Error("sslrootcert=system needs sslmode=verify-full")
  if (mode === "verify-ca" && !options.has("sslrootcert")) throw new Error("sslmode=verify-ca needs sslrootcert=FILE")
  options.set("sslmode", mode === "allow" ? "prefer" : mode)
  options.delete("uselibpqcompat")
  // The parser would encode the whole address again for the sake of one bare "%".
  const href = url.href.replace(/%(?![0-9a-f]{2})/gi, "%25")
  const config = toClientConfig(parse(href, { useLibpqCompat: true }))
  // Without this, the certificate of a server that is named by its IP address is checked against "localhost".
  if (typeof config.ssl === "object" && config.host) config.ssl.host = config.host
  return {
    shown: `postgres://${url.host}${url.pathname}`,
    config,
    isTlsOptional: mode === "allow" || mode === "prefer",
  }
}
