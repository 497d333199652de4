import { join } from "node:path"
import type { Catalog, CatalogError } from "@get-installer/core"
import { dataDirectorySetting, setting } from "@get-installer/core/internal"
import * as Config from "effect/Config"
import type { ConfigError } from "effect/ConfigError"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import { layer } from "./sqlite.js"

// As elsewhere, "sqlite:///app.db" is relative and "sqlite:////abs/app.db" is absolute.
const sqliteFile = setting("DATABASE_URL", "like sqlite:app.db or sqlite:////var/lib/app.db", (url) => {
  const file = /^sqlite:(?:\/\/\/?)?(.*)$/.exec(url)?.[1]
  return file === "" || file === ":memory:" ? undefined : file
})

/** The catalog at `DATABASE_URL`, by default `app.db` in `APP_DATA_DIR`. */
export const layerConfig: Layer.Layer<Catalog, CatalogError | ConfigError> = Layer.unwrapEffect(
  Effect.map(Config.all([sqliteFile, dataDirectorySetting]), ([file, data]) =>
    layer({ file: file ?? join(data, "app.db") }),
  ),
)
