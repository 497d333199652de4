/**
 * A typed client for a remote server's API.
 * @module
 */
// First, since it lets CommonJS dependencies load in a bundle that is an ES module.
import "@get-installer/core/adapter"

export { type Connection, connect } from "./api/client/connect.js"
export { RemoteError } from "./api/client/faults.js"
