/**
 * What the `get-installer` program needs to add up its workers. Not for other programs: it changes between releases.
 *
 * @module
 */
export { Counters, type Counts } from "./monitoring/counters.js"
export { Tally } from "./monitoring/tally.js"
