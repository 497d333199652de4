/**
 * Like `./internal`, for the few functions that must load without Effect so that a program starts quickly.
 *
 * @module
 */

export { roles, tokenRoles } from "./domain/callers/roles.js"
export { defaultSwitches, type Switches } from "./domain/options/switches.js"
export {
  installCommand,
  isPowerShell,
  pinnedPath,
  pipedCommand,
  proofEndings,
  scriptUrl,
  shellQuote,
} from "./domain/paths/command.js"
export { counted } from "./domain/text/counted.js"
export { decodeText } from "./domain/text/decode.js"
export { summarizePlan } from "./mappings/config/summary.js"
