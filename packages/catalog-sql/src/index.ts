export { layerConfig } from "./config.js"
export { layer, make, type SqliteOptions } from "./sqlite.js"
