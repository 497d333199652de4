export { type FsStoreOptions, fsStore, layer, layerConfig, make } from "./store.js"
