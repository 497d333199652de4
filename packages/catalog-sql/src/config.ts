import { join } from "node:path"
import type { Catalog, CatalogError } from "@get-installer/core"
import { dataDirectorySetting, setting } from "@get-installer/core/adapter"
import * as Config from "effect/Config"
import type { ConfigError } from "effect/ConfigError"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import { isPostgresUrl, layerPostgres, type PostgresOptions, postgresUrlRule } from "./postgres.js"
import { layer, type SqliteOptions } from "./sqlite.js"

const database = setting(
  "DATABASE_URL",
  `like sqlite:app.db or sqlite:////var/lib/app.db, or ${postgresUrlRule}`,
  (url): PostgresOptions | SqliteOptions | undefined => {
    if (isPostgresUrl(url)) return { url }
    // As elsewhere, "sqlite:///app.db" is relative and "sqlite:////abs/app.db" is absolute.
    const file = /^sqlite:(?:\/\/\/?)?(.*)$/.exec(url)?.[1]
    return !file || file === ":memory:" ? undefined : { file }
  },
)

/** The options that `DATABASE_URL` comes to, by default `app.db` in `APP_DATA_DIR`. */
export const optionsConfig: Config.Config<PostgresOptions | SqliteOptions> = Config.zipWith(
  database,
  dataDirectorySetting,
  (named, data) => named ?? { file: join(data, "app.db") },
)

/** The catalog that `optionsConfig` names. Only that engine's driver is loaded. */
export const layerConfig: Layer.Layer<Catalog, CatalogError | ConfigError> = Layer.unwrapEffect(
  Effect.map(optionsConfig, (options) => ("url" in options ? layerPostgres(options) : layer(options))),
)
