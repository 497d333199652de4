export { type GitOptions, gitSource, layer, layerConfig, make } from "./source.js"
