export { layerConfig } from "./config.js"
export { layer, make, type SqliteOptions, sqliteCatalog } from "./sqlite.js"
