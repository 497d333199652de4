import { statSync } from "node:fs"
import { resolve } from "node:path"
import * as SqlCatalog from "@get-installer/catalog-sql"
import * as Core from "@get-installer/core"
import { systemErrorCode } from "@get-installer/core/adapter"
import { optionsConfig } from "@get-installer/core/host"
import * as Git from "@get-installer/git"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Redacted from "effect/Redacted"
import type { Failure } from "./run.js"
import { appSecret } from "./secret.js"
import { bucketOr, storeLayer } from "./store.js"

// One after the other, so that a data folder that can't be written gives one message, and always the same.
const adapters = storeLayer.pipe(Layer.provideMerge(SqlCatalog.layerConfig), Layer.provideMerge(Git.layerConfig))

/** Core on the adapters that the settings name. */
export const localLayer: Layer.Layer<Core.Installer | Core.Maintenance | Core.Resolver | Core.Access, Failure> =
  Layer.unwrapEffect(
    Effect.map(optionsConfig, (options) =>
      Layer.unwrapEffect(Effect.map(appSecret, (secret) => Core.layer({ ...options, secret }))).pipe(
        Layer.provide(adapters),
      ),
    ),
  )

/** What a catalog would answer if there were one, without making it. */
export const emptyLayer: Layer.Layer<Core.Installer, Failure> = Layer.unwrapEffect(
  Effect.map(optionsConfig, (options) =>
    Layer.provide(
      Core.layer({ ...options, secret: Redacted.make("Nothing is stored with this.") }),
      Layer.mergeAll(Core.Memory.catalog, Core.Memory.store, Git.layerConfig),
      // Only so that a bad setting is named. An empty catalog must never prune a real bucket.
    ).pipe(Layer.provide(bucketOr(Core.Memory.store))),
  ),
)

// Any other fault is for opening the catalog to explain.
const isMissing = (file: string): boolean => {
  try {
    statSync(file)
    return false
  } catch (error) {
    return systemErrorCode(error) === "ENOENT"
  }
}

/** The catalog that the settings name, for a person; and if it is a file that isn't there, what to tell them. */
export const findCatalog: Effect.Effect<{ readonly name: string; readonly absence: string | undefined }, Failure> =
  Effect.map(SqlCatalog.optionsConfig, (options) => {
    // Without the user, the password and the query, which may hold another.
    if ("url" in options) return { name: options.url.replace(/\/\/.*@/, "//").replace(/\?.*/, ""), absence: undefined }
    const name = resolve(options.file)
    const advice =
      'Go to the folder of your data, set APP_DATA_DIR, or "login" to a server. "add" and "serve" make a new one.'
    return { name, absence: isMissing(name) ? `There is no catalog at ${name}. ${advice}` : undefined }
  })
