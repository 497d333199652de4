export { layerConfig } from "./config.js"
export { layerPostgres, makePostgres, type PostgresOptions, postgresCatalog } from "./postgres.js"
export { layer, make, type SqliteOptions, sqliteCatalog } from "./sqlite.js"
