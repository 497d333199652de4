import {
  type AnyOption,
  type OptionChanges,
  type OptionValues,
  optionNames,
  optionTable,
  type PerOption,
  shellQuote,
  showOption,
  unusualOptions,
} from "@get-installer/core/text"
import { type Flag, flagName, type Switch, UsageError, type ValueFlag } from "./command.js"
import { readNamedFile } from "./file.js"
import { readSecret } from "./secret.js"
import { trueOrFalse } from "./values.js"

const maxFileBytes = 256 * 1024

// A switch has both forms, so that leaving it out means "as it is" to `edit` and the default to `add`.
const flagOf = (option: AnyOption): Flag => {
  const { flag, help } = option
  if (option.kind === "text") return { flag, help, value: option.placeholder }
  if (option.kind === "list") {
    return { flag, help: `${help}; repeat it to give all, or '' for none`, value: option.placeholder, repeated: true }
  }
  return option.offHelp === undefined
    ? { flag, help, value: "true|false", format: trueOrFalse }
    : { flag, help, off: option.offHelp }
}

type Repeated = ValueFlag & { readonly repeated: true }

// The options' keys are optional, since a spread fills them at run time.
type MappingFlags = Partial<PerOption<Switch, ValueFlag, Repeated>> &
  Readonly<Record<"gitRef" | "repositoryFilePath" | "username" | "hostKey", ValueFlag>> &
  Readonly<Record<"tokenStdin" | "ssh" | "upload" | "sync", Switch>> & { readonly aliases: Repeated }

/** The flags that `add` and `edit` share. Each key but `tokenStdin` is core's name for the option. */
export const mappingFlags: MappingFlags = {
  gitRef: {
    flag: "ref",
    aliases: ["--branch", "--tag"],
    value: "REF",
    help: "a branch, tag or commit id, or releases such as 'semver:^1'",
  },
  repositoryFilePath: { flag: "file", value: "FILE", help: "the file in the repository" },
  tokenStdin: { help: "read an access token from stdin, or ask for it" },
  username: { value: "NAME", help: "the user name that goes with the token" },
  ssh: { help: "read it over SSH, with a deploy key that is made for it", off: "read it over HTTPS" },
  hostKey: { flag: "host-key", value: "SHA256:…", help: "with --ssh: the fingerprint that the host's key must have" },
  upload: { help: "have no repository, and take scripts from the publish command" },
  ...Object.fromEntries(optionNames.map((name) => [name, flagOf(optionTable[name])])),
  aliases: {
    flag: "alias",
    value: "ADDRESS",
    help: "also serve it at /, tool, get.tool.dev/ or tool/{version}/install.sh; can be repeated",
    repeated: true,
  },
  sync: { help: "sync after saving", off: "only save" },
}

/** The token that `--token-stdin` asks for. */
export const readAccessToken = async (tokenStdin: boolean | undefined): Promise<string | undefined> =>
  tokenStdin ? readSecret("Access token") : undefined

/** What the files hold that some options' flags name, to go in the place of those names. */
export const readOptionFiles = async (flags: OptionChanges): Promise<OptionChanges> => {
  const read: Record<string, ReadonlyArray<string>> = {}
  for (const name of optionNames) {
    const [option, paths] = [optionTable[name], flags[name]]
    if (option.kind !== "list" || option.fromFile === undefined || !Array.isArray(paths)) continue
    const texts: Array<string> = []
    for (const path of paths.filter((path) => path !== "")) {
      const text = option.fromFile(await readNamedFile(path, maxFileBytes))
      // A blank text would clear the list.
      if (text.trim() === "") throw new UsageError(`Can't read ${path}: it is empty.`)
      texts.push(text)
    }
    read[name] = texts
  }
  return read
}

/** The flags that would give a new mapping these options. Whether it is active is told with its status. */
export const flagsFor = (values: OptionValues): ReadonlyArray<string> =>
  unusualOptions({ ...values, active: undefined }).flatMap((name) => {
    const [option, value] = [optionTable[name], values[name]]
    if (flagOf(option).value !== undefined) {
      return showOption(name, values).map((text) => `--${option.flag} ${shellQuote(text)}`)
    }
    return value ? `--${option.flag}` : `--no-${option.flag}`
  })

/** Some values of `mappingFlags` as the words that give them. */
export const wordsFor = (values: Readonly<Record<string, unknown>>): ReadonlyArray<string> =>
  Object.entries(mappingFlags).flatMap(([key, flag]) =>
    [values[key] ?? []].flat().flatMap((value) => {
      const name = flagName(key, flag)
      return flag.value === undefined ? [value ? `--${name}` : `--no-${name}`] : [`--${name}`, String(value)]
    }),
  )
