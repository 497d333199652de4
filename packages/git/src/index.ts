// First, since it lets CommonJS dependencies load in a bundle that is an ES module.
import "@get-installer/core/adapter"

export { type GitOptions, gitSource, layer, layerConfig, make } from "./source.js"
