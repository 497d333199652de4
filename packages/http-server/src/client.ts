/**
 * A typed client for a remote server's API.
 * @module
 */
export { type Connection, connect } from "./api/client/connect.js"
export { RemoteError } from "./api/client/faults.js"
