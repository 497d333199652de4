export { type GitOptions, layer, layerConfig, make } from "./source.js"
