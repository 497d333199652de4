/**
 * Like `./internal`, for the few functions that must load without Effect so that a program starts quickly.
 *
 * @module
 */
export { summarizePlan } from "./config/summary.js"
export { defaultSwitches, type Switches } from "./mappings/switches.js"
export { roles, tokenRoles } from "./operations/roles.js"
export {
  installCommand,
  isPowerShell,
  pinnedPath,
  pipedCommand,
  proofEndings,
  scriptUrl,
  shellQuote,
} from "./serving/command.js"
export { counted } from "./text/counted.js"
export { decodeText } from "./text/decode.js"
