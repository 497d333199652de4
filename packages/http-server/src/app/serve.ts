import {
  type Access,
  type CatalogError,
  type Installer,
  type InvalidInput,
  type Resolver,
  startJobs,
} from "@get-installer/core"
import { toInvalidInput } from "@get-installer/core/adapter"
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import type * as Scope from "effect/Scope"
import { type SignInOptions, signInFields } from "../http/sign-in-methods.js"
import { makeAccessLog } from "../monitoring/access-log.js"
import { watchSyncs } from "../monitoring/syncs.js"
import { currentTally } from "../monitoring/tally.js"
import { makeApp } from "./app.js"
import type { ListenError } from "./node/listen.js"
import { makeListener } from "./node/listener.js"
import { startServer } from "./node/server.js"

/** Where to listen, and how much to spend on it. */
export interface ServeOptions extends SignInOptions {
  readonly host: string
  /** 0 picks a free port. */
  readonly port: number
  /** The address shown in commands and links, such as `https://get.example.com`. Default: that of each request. */
  readonly publicUrl?: string | undefined
  /** Whose `X-Forwarded-*` headers count: addresses, networks, `loopback`, `private` or `none`. Default: `loopback`. */
  readonly trustedProxies?: ReadonlyArray<string> | undefined
  /** Memory for scripts and their compressed forms; 64 MiB by default. What doesn't fit is read for each request. */
  readonly memoryCacheBytes?: number | undefined
  /** A Bearer token for `/metrics` alone, which works while the catalog is down. Default: only API tokens. */
  readonly metricsToken?: string | undefined
  /** Logs a line for every request. Default: off. */
  readonly accessLog?: boolean | undefined
  /** How long an idle connection stays open; 65 seconds by default. Keep it above the idle time-out of a proxy in front. */
  readonly keepAliveTimeoutMs?: number | undefined
  /** How long a client may read nothing of its answer before it is dropped; 30 minutes by default. */
  readonly sendTimeoutMs?: number | undefined
  /** How long open requests may take once the scope closes; 8 seconds by default. */
  readonly shutdownGraceMs?: number | undefined
}

/** A server that is listening. */
export interface RunningServer {
  /** Its address from this machine, without a final `/`. */
  readonly url: string
  readonly port: number
}

// Docker kills a container 10 seconds after SIGTERM, and the catalog must be closed before that.
const defaultShutdownGraceMs = 8_000
// Longer than the 60 seconds of common proxies, so that they never send on a connection that is being closed.
const defaultKeepAliveTimeoutMs = 65_000
// A shell that is piped a large script stops reading while a command in it runs, and a cut would leave it half a script.
const defaultSendTimeoutMs = 30 * 60_000

/** Serves the scripts, the admin pages, the API and webhooks, and runs schedules, until the scope closes; then it stops accepting and finishes the open requests. */
export const serve = (
  options: ServeOptions,
): Effect.Effect<
  RunningServer,
  ListenError | CatalogError | InvalidInput,
  Installer | Resolver | Access | Scope.Scope
> =>
  Effect.gen(function* () {
    const signIn = yield* Effect.mapError(Schema.decode(Schema.Struct(signInFields))(options), toInvalidInput)
    let stopping = false
    const tally = yield* currentTally
    // Work that is forked from here on, and belongs to no request, has its syncs counted and logged too.
    yield* watchSyncs(tally.counters, { log: true })
    const app = yield* makeApp({
      ...signIn,
      admin: true,
      api: true,
      hooks: true,
      health: true,
      metrics: true,
      metricsToken: options.metricsToken,
      tally,
      publicUrl: options.publicUrl,
      trustedProxies: options.trustedProxies,
      memoryCacheBytes: options.memoryCacheBytes,
      isMounted: false,
      isStopping: () => stopping,
    })
    const server = yield* startServer(yield* makeListener(app), {
      host: options.host,
      port: options.port,
      counters: tally.counters,
      accessLog: options.accessLog ? yield* makeAccessLog(app.trustsProxy) : undefined,
      graceMs: options.shutdownGraceMs ?? defaultShutdownGraceMs,
      keepAliveTimeout: options.keepAliveTimeoutMs ?? defaultKeepAliveTimeoutMs,
      sendTimeoutMs: options.sendTimeoutMs ?? defaultSendTimeoutMs,
      onStopping: () => {
        stopping = true
      },
    })
    // Only now, so that a server that can't listen takes no job from those that can.
    yield* startJobs
    return server
  })
