import {
  type OptionValues,
  optionNames,
  optionTable,
  type SwitchOption,
  shellQuote,
  type TextOption,
  unusualOptions,
} from "@get-installer/core/text"
import type { Flag, Switch, ValueFlag } from "./command.js"
import { readSecret } from "./secret.js"
import { trueOrFalse } from "./values.js"

// A switch has both forms, so that leaving it out means "as it is" to `edit` and the default to `add`.
const flagOf = (option: SwitchOption | TextOption): Flag => {
  const { flag, help } = option
  if (option.kind === "text") return { flag, help, value: option.placeholder }
  return option.offHelp === undefined
    ? { flag, help, value: "true|false", format: trueOrFalse }
    : { flag, help, off: option.offHelp }
}

// The options' keys are optional, since a spread fills them at run time.
type MappingFlags = {
  readonly [Name in keyof OptionValues]?: OptionValues[Name] extends boolean ? Switch : ValueFlag
} & Readonly<Record<"gitRef" | "repositoryFilePath" | "username", ValueFlag>> &
  Readonly<Record<"tokenStdin" | "sync", Switch>> & { readonly aliases: ValueFlag & { readonly repeated: true } }

/** The flags that `add` and `edit` share. Each key but `tokenStdin` is core's name for the option. */
export const mappingFlags: MappingFlags = {
  gitRef: { flag: "ref", value: "REF", help: "a branch, tag or commit id, or releases such as 'semver:^1'" },
  repositoryFilePath: { flag: "file", value: "FILE", help: "the file in the repository" },
  tokenStdin: { help: "read an access token from stdin, or ask for it" },
  username: { value: "NAME", help: "the user name that goes with the token" },
  ...Object.fromEntries(optionNames.map((name) => [name, flagOf(optionTable[name])])),
  aliases: {
    flag: "alias",
    value: "ADDRESS",
    help: "also serve it at /, tool or get.tool.dev/; can be repeated",
    repeated: true,
  },
  sync: { help: "sync after saving", off: "only save" },
}

/** The token that `--token-stdin` asks for. */
export const readAccessToken = async (tokenStdin: boolean | undefined): Promise<string | undefined> =>
  tokenStdin ? readSecret("Access token") : undefined

/** The flags that would give a new mapping these options. Whether it is active is told with its status. */
export const flagsFor = (values: OptionValues): ReadonlyArray<string> =>
  unusualOptions({ ...values, active: undefined }).map((name) => {
    const [option, value] = [optionTable[name], values[name]]
    if (flagOf(option).value !== undefined) return `--${option.flag} ${shellQuote(String(value))}`
    return value ? `--${option.flag}` : `--no-${option.flag}`
  })
