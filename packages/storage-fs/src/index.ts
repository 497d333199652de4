export { type FsStoreOptions, layer, layerConfig, make } from "./store.js"
