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

/** The catalog at `DATABASE_URL`, by default `app.db` in `APP_DATA_DIR`. Only that engine's driver is loaded. */
export const layerConfig: Layer.Layer<Catalog, CatalogError | ConfigError> = Layer.unwrapEffect(
  Effect.map(Config.all([database, dataDirectorySetting]), ([named, data]) => {
    const options = named ?? { file: join(data, "app.db") }
    return "url" in options ? layerPostgres(options) : layer(options)
  }),
)
