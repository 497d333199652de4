import { GitError } from "@get-installer/core"
import type { Dispatcher } from "undici"

/** Reads a proxy's address as curl does: the lower-case name first, and `http://` when there is no scheme. */
const proxyFrom = (name: string): string => {
  const value = (process.env[name.toLowerCase()] || process.env[name] || "").trim()
  const address = value === "" || value.includes("://") ? value : `http://${value}`
  if (address === "" || (URL.canParse(address) && /^(https?|socks5?):/i.test(address))) return address
  // The value may hold a password, so it isn't shown.
  throw new GitError({
    reason: "not_allowed",
    message: `${name} is not the address of a proxy. Set it to one such as http://proxy.example:3128, or unset it.`,
  })
}

/** Makes a pool of connections that honours the proxy variables. `closing` ends them all, even half-opened ones. */
export const openConnections = async (closing: AbortSignal): Promise<Dispatcher> => {
  const undici = (await import("undici")).default
  closing.throwIfAborted()
  // The client's one stall timer stands in for undici's three.
  const sockets = { signal: closing, timeout: 0 }
  const options = {
    httpProxy: proxyFrom("HTTP_PROXY"),
    httpsProxy: proxyFrom("HTTPS_PROXY"),
    // Proxies commonly refuse CONNECT to any port but 443.
    proxyTunnel: false,
    connect: sockets,
    proxyTls: sockets,
    headersTimeout: 0,
    bodyTimeout: 0,
  }
  const agent = new undici.EnvHttpProxyAgent(options)
  closing.addEventListener("abort", () => agent.destroy().catch(() => {}))
  return agent
}
