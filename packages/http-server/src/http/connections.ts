import { getDefaultAutoSelectFamilyAttemptTimeout } from "node:net"
import { connectOptions, setting } from "@get-installer/core/adapter"
import { parseProxy } from "@get-installer/core/host"
import * as Config from "effect/Config"
import type { ConfigError } from "effect/ConfigError"
import * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import undici, { type Dispatcher } from "undici"

const proxySetting = (name: string): Config.Config<string> => {
  const read = (spelling: string): Config.Config<string | undefined> =>
    setting(spelling, "an address like http://proxy.example:3128", parseProxy)
  return Config.zipWith(read(name.toLowerCase()), read(name), (lower, upper) => lower ?? upper ?? "")
}

/** Connections that honour `HTTPS_PROXY`, `HTTP_PROXY` and `NO_PROXY`, and end with the scope. */
export const connections: Effect.Effect<Dispatcher, ConfigError, Scope.Scope> = Effect.gen(function* () {
  const sockets = { ...connectOptions(getDefaultAutoSelectFamilyAttemptTimeout()), timeout: 10_000 }
  const options = {
    httpProxy: yield* proxySetting("HTTP_PROXY"),
    httpsProxy: yield* proxySetting("HTTPS_PROXY"),
    // Plain HTTP is forwarded, since few proxies allow a tunnel to its port.
    proxyTunnel: false,
    connect: sockets,
    proxyTls: sockets,
  }
  return yield* Effect.acquireRelease(
    Effect.sync(() => new undici.EnvHttpProxyAgent(options)),
    (agent) => Effect.promise(() => agent.destroy()),
  )
})
