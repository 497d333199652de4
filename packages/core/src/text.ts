/**
 * Commands and addresses as text, and the table of a mapping's options. It loads no Effect, so a program starts quickly.
 * @module
 */

export { roles, tokenRoles } from "./domain/callers/roles.js"
export {
  type AnyOption,
  type ListOption,
  type OptionChanges,
  type OptionValues,
  optionNames,
  optionTable,
  type PerOption,
  type SwitchOption,
  showOption,
  type TextOption,
  unusualOptions,
} from "./domain/options/table.js"
export { hasEnded } from "./domain/options/until.js"
export {
  installCommand,
  isPowerShell,
  pinnedPath,
  pipedCommand,
  proofEndings,
  scriptUrl,
  shellQuote,
  unattendedCommand,
} from "./domain/paths/command.js"
export { counted } from "./domain/text/counted.js"
export { decodeText } from "./domain/text/decode.js"
export { parseYesOrNo } from "./domain/text/yes-or-no.js"
export { summarizePlan } from "./mappings/config/summary.js"
