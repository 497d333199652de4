/**
 * The API's client, for the `get-installer` program. Not for other programs: it changes between releases.
 *
 * @module
 */
export { type Connection, connect } from "./api/client/connect.js"
export { RemoteError } from "./api/client/faults.js"
