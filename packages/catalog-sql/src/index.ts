// First, since it lets CommonJS dependencies load in a bundle that is an ES module.
import "@get-installer/core/adapter"

export { layerConfig, optionsConfig } from "./config.js"
export { layerPostgres, makePostgres, type PostgresOptions, postgresCatalog } from "./postgres.js"
export { layer, make, type SqliteOptions, sqliteCatalog } from "./sqlite.js"
