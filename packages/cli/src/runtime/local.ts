import * as SqlCatalog from "@get-installer/catalog-sql"
import * as Core from "@get-installer/core"
import { optionsConfig } from "@get-installer/core/host"
import * as Git from "@get-installer/git"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import type { Failure } from "./run.js"
import { appSecret } from "./secret.js"
import { storeLayer } from "./store.js"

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
