// First, since it lets CommonJS dependencies load in a bundle that is an ES module.
import "@get-installer/core/adapter"

export { awsCredentials } from "./aws-chain.js"
export type { S3Credentials, S3StoreOptions } from "./options.js"
export { optionsConfig } from "./settings.js"
export { layer, layerConfig, make, s3Store } from "./store.js"
