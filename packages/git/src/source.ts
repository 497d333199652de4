import { type Adapter, type GitRemote, GitSource } from "@get-installer/core"
import { bytesSetting, setting, toAdapter, withOptions } from "@get-installer/core/adapter"
import * as Config from "effect/Config"
import type { ConfigError } from "effect/ConfigError"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Schema from "effect/Schema"
import { Budget } from "./budget.js"
import { isHostPattern } from "./http/allow-list.js"
import { HostClient } from "./http/client.js"
import { openLocal } from "./local/reader.js"
import { openHosted } from "./protocol/reader.js"
import { openRepository } from "./repository.js"

/** Limits on reading repositories. */
export interface GitOptions {
  /**
   * The hosts that may be asked, redirects included: `git.example`, `git.example:8443` or `*.example`.
   * Default: any. Local repositories are not affected.
   */
  readonly allowedHosts?: ReadonlyArray<string> | undefined
  /** The most that one sync may download, and the most that it may inflate to in memory. Default: 256 MiB. */
  readonly maxFetchBytes?: number | undefined
  /** How long a host may stay silent. Default: 30 seconds. */
  readonly stallTimeoutMs?: number | undefined
}

/** Makes a `GitSource` for smart HTTP and local repositories. It holds nothing between syncs. */
export const make = (options: GitOptions = {}): Effect.Effect<GitSource["Type"]> => {
  const { allowedHosts, maxFetchBytes = 256 * 1024 * 1024, stallTimeoutMs = 30_000 } = options
  const open = (remote: GitRemote) =>
    Effect.gen(function* () {
      const budget = new Budget(maxFetchBytes)
      if (!/^https?:\/\//i.test(remote.url)) return yield* openRepository(budget, () => openLocal(remote.url, budget))
      const client = yield* Effect.acquireRelease(
        Effect.sync(() => new HostClient(remote, { allowedHosts, stallTimeoutMs, budget })),
        (client) => Effect.sync(() => client.disconnect()),
      )
      return yield* openRepository(budget, (signal) => openHosted(client, budget, signal))
    })
  return Effect.succeed({ open })
}

/** Provides `GitSource` with the given options. */
export const layer = (options?: GitOptions): Layer.Layer<GitSource> => Layer.effect(GitSource, make(options))

const hostRule = "host names with no scheme or path, such as github.com or *.example.com:8443"

const Positive = Schema.optional(Schema.Int.pipe(Schema.positive()))
const Options: Schema.Schema<GitOptions> = Schema.Struct({
  allowedHosts: Schema.optional(
    Schema.Array(Schema.String.pipe(Schema.filter((host) => isHostPattern(host) || `give ${hostRule}`))),
  ),
  maxFetchBytes: Positive,
  stallTimeoutMs: Positive,
})

/** Git over smart HTTP and from local repositories, for `createInstaller`. */
export const gitSource = (options?: GitOptions): Adapter<"git"> =>
  toAdapter("git", withOptions("gitSource", Options, options, layer))

const allowedHosts = setting("APP_ALLOWED_GIT_HOSTS", `a list of ${hostRule}`, (text) => {
  const hosts = text.split(/[\s,]+/).filter(Boolean)
  return hosts.length > 0 && hosts.every(isHostPattern) ? hosts : undefined
})

const maxFetchBytes = bytesSetting("APP_MAX_FETCH_BYTES")

/** Provides `GitSource` from `APP_ALLOWED_GIT_HOSTS` and `APP_MAX_FETCH_BYTES`. A blank setting counts as unset. */
export const layerConfig: Layer.Layer<GitSource, ConfigError> = Layer.effect(
  GitSource,
  Effect.flatMap(Config.all({ allowedHosts, maxFetchBytes }), make),
)
