/**
 * What the `get-installer` program needs to add up its workers. Not for other programs: it changes between releases.
 *
 * @module
 */

export { isIssuer, issuerRule } from "./http/sign-in-methods.js"
export { Counters, type Counts } from "./monitoring/counters.js"
export { Tally } from "./monitoring/tally.js"
