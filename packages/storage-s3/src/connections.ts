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

const connectMs = 10_000

/**
 * A controller for sockets that are being opened. Node leaves a socket's listener on its signal for good, which would
 * keep every socket that a server ever had, so each listener is taken off after a while.
 */
export const socketCloser = (listenMs: number): AbortController => {
  const closer = new AbortController()
  const { signal } = closer
  setMaxListeners(0, signal)
  const add = signal.addEventListener.bind(signal)
  signal.addEventListener = (...[type, listener, options]: Parameters<typeof add>): void => {
    add(type, listener, options)
    setTimeout(() => signal.removeEventListener(type, listener), listenMs).unref()
  }
  return closer
}

/** Connections that honour the proxy variables. All end with the scope, even those that are still being opened. */
export const connections: Effect.Effect<Dispatcher, StoreError, Scope.Scope> = Effect.gen(function* () {
  const closer = socketCloser(2 * connectMs)
  const sockets = {
    ...connectOptions(getDefaultAutoSelectFamilyAttemptTimeout()),
    signal: closer.signal,
    timeout: connectMs,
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
