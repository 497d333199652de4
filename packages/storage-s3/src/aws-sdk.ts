// A module of its own, since a bundler that splits code gives a dynamic import of CommonJS no named exports.
export { defaultProvider } from "@aws-sdk/credential-provider-node"
