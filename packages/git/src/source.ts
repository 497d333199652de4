import { type Adapter, GitError, type GitRemote, GitSource } from "@get-installer/core"
import { bytesSetting, setting, toAdapter, withOptions } from "@get-installer/core/adapter"
import * as Config from "effect/Config"
import type { ConfigError } from "effect/ConfigError"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Schema from "effect/Schema"
import { isHostPattern } from "./allow-list.js"
import { Budget } from "./budget.js"
import { HostClient } from "./http/client.js"
import { discover } from "./http/endpoint.js"
import { openLocal } from "./local/reader.js"
import { type Endpoint, openHosted } from "./protocol/reader.js"
import { openRepository } from "./repository.js"
import { openOverSsh } from "./ssh/endpoint.js"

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

const lacksKey = (url: string): GitError =>
  new GitError({ reason: "unsupported", message: `There is no deploy key for ${url}. "edit PATH --ssh" makes one.` })

/** Makes a `GitSource` for smart HTTP, SSH and local repositories. It holds nothing between syncs. */
export const make = (options: GitOptions = {}): Effect.Effect<GitSource["Type"]> => {
  const { allowedHosts, maxFetchBytes = 256 * 1024 * 1024, stallTimeoutMs = 30_000 } = options
  const open = (remote: GitRemote) =>
    Effect.gen(function* () {
      const budget = new Budget(maxFetchBytes)
      const limits = { allowedHosts, stallTimeoutMs, budget }
      const hosted = (reach: (signal: AbortSignal) => Promise<Endpoint>) =>
        openRepository(budget, async (signal) => openHosted(await reach(signal), budget, signal, remote.isLarge))
      const { url, ssh } = remote
      if (ssh !== undefined) {
        const closer = new AbortController()
        yield* Effect.addFinalizer(() => Effect.sync(() => closer.abort()))
        return yield* hosted((signal) => openOverSsh(ssh, limits, closer, signal))
      }
      if (/^(ssh:\/\/|[\w.-]+@[^/]+:)/i.test(url)) return yield* lacksKey(url)
      if (!/^https?:\/\//i.test(url)) return yield* openRepository(budget, () => openLocal(url, budget))
      const client = yield* Effect.acquireRelease(
        Effect.sync(() => new HostClient(remote, limits)),
        (client) => Effect.sync(() => client.disconnect()),
      )
      return yield* hosted((signal) => discover(client, budget, signal))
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

/** Git over smart HTTP or SSH, and from local repositories, for `createInstaller`. */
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
