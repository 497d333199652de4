import { setMaxListeners } from "node:events"
import { getDefaultAutoSelectFamilyAttemptTimeout } from "node:net"
import { StoreError } from "@get-installer/core"
import { connectOptions, proxyInEnvironment } from "@get-installer/core/adapter"
import * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import undici, { type Dispatcher } from "undici"

const proxyIn = (name: string): Effect.Effect<string, StoreError> => {
  const address = proxyInEnvironment(name)
  return address !== undefined
    ? Effect.succeed(address)
    : new StoreError({ message: `${name} must be an address like http://proxy.example:3128.` })
}

/** Connections that honour the proxy variables. All end with the scope, even those that are still being opened. */
export const connections: Effect.Effect<Dispatcher, StoreError, Scope.Scope> = Effect.gen(function* () {
  const closer = new AbortController()
  setMaxListeners(0, closer.signal)
  const sockets = {
    ...connectOptions(getDefaultAutoSelectFamilyAttemptTimeout()),
    signal: closer.signal,
    timeout: 10_000,
  }
  const options = {
    httpProxy: yield* proxyIn("HTTP_PROXY"),
    httpsProxy: yield* proxyIn("HTTPS_PROXY"),
    // Plain HTTP is forwarded, since few proxies allow a tunnel to its port.
    proxyTunnel: false,
    connect: sockets,
    proxyTls: sockets,
    // Each exchange has a timer of its own, which also sees an upload move.
    headersTimeout: 0,
    bodyTimeout: 0,
  }
  return yield* Effect.acquireRelease(
    Effect.sync(() => new undici.EnvHttpProxyAgent(options)),
    (agent) => Effect.promise(() => agent.destroy().finally(() => closer.abort())),
  )
})
