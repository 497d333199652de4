import { setMaxListeners } from "node:events"
import { getDefaultAutoSelectFamilyAttemptTimeout } from "node:net"
import { GitError } from "@get-installer/core"
import { connectOptions, proxyInEnvironment } from "@get-installer/core/adapter"
import type { Dispatcher } from "undici"

const proxyFrom = (name: string): string => {
  const address = proxyInEnvironment(name)
  if (address !== undefined) return address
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
  // Each socket leaves a listener here, also once it has closed. They all go when the sync ends.
  setMaxListeners(0, closing)
  // The client's one stall timer stands in for undici's three.
  const sockets = { ...connectOptions(getDefaultAutoSelectFamilyAttemptTimeout()), signal: closing, timeout: 0 }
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
