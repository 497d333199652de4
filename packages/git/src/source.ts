import { type GitRemote, GitSource } from "@get-installer/core"
import * as Config from "effect/Config"
import type { ConfigError } from "effect/ConfigError"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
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

const setting = (name: string) => Config.string(name).pipe(Config.withDefault(""))

const allowedHosts = setting("APP_ALLOWED_GIT_HOSTS").pipe(
  Config.map((text) => text.split(/[\s,]+/).filter((host) => host !== "")),
  Config.validate({
    message: "APP_ALLOWED_GIT_HOSTS must list host names with no scheme or path, such as github.com,*.example.com:8443",
    validation: (hosts) => hosts.every(isHostPattern),
  }),
  Config.map((hosts) => (hosts.length === 0 ? undefined : hosts)),
)

const maxFetchBytes = setting("APP_MAX_FETCH_BYTES").pipe(
  Config.map((text) => text.trim()),
  Config.validate({
    message: "APP_MAX_FETCH_BYTES must be a whole number of bytes above 0, such as 268435456",
    validation: (text) => /^([1-9]\d{0,14})?$/.test(text),
  }),
  Config.map((text) => (text === "" ? undefined : Number(text))),
)

/** Provides `GitSource` from `APP_ALLOWED_GIT_HOSTS` and `APP_MAX_FETCH_BYTES`. A blank setting counts as unset. */
export const layerConfig: Layer.Layer<GitSource, ConfigError> = Layer.effect(
  GitSource,
  Effect.flatMap(Config.all({ allowedHosts, maxFetchBytes }), make),
)
