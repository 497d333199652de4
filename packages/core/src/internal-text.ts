/**
 * Like `./internal`, for the few functions that must load without Effect so that a program starts quickly.
 *
 * @module
 */
export {
  installCommand,
  isPowerShell,
  pinnedPath,
  pipedCommand,
  proofEndings,
  scriptUrl,
  shellQuote,
} from "./serving/command.js"
