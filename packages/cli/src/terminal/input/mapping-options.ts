import { type Command, InvalidArgumentError } from "@commander-js/extra-typings"
import type { MappingOptions } from "@get-installer/core"
import { readSecret } from "./secret.js"
import { type SwitchFlags, switchesIn, switchOptions } from "./switches.js"

type Flags = SwitchFlags & {
  readonly ref?: string
  readonly file?: string
  readonly tokenStdin?: true
  readonly username?: string
  readonly every?: string
  readonly alias?: Array<string>
  readonly sync?: boolean
  readonly active?: boolean
}

const trueOrFalse = (text: string): boolean => {
  if (text !== "true" && text !== "false") throw new InvalidArgumentError("Give true or false.")
  return text === "true"
}

/** Gathers the values of an option that can be repeated. */
export const collect = (value: string, earlier: Array<string> = []): Array<string> => [...earlier, value]

/** Gives a command the options that `add` and `edit` share. */
export const withMappingOptions = <Args extends Array<unknown>>(command: Command<Args>): Command<Args, Flags> => {
  command
    .option("--ref <REF>", "a branch, tag or commit id, or releases such as 'semver:^1'")
    .option("--file <FILE>", "the file in the repository")
    .option("--token-stdin", "read an access token from stdin, or ask for it")
    .option("--username <NAME>", "the user name that goes with the token")
  for (const option of switchOptions()) command.addOption(option)
  return command
    .option("--every <TIME>", "have a running server sync it this often, such as 15m; or off")
    .option("--alias <ADDRESS>", "also serve it at /, tool or get.tool.dev/; can be repeated", collect)
    .option("--sync", "sync after saving")
    .option("--no-sync", "only save")
    .option("--active <true|false>", "whether the path is served", trueOrFalse)
}

/** Those options as core takes them. Reads the token, if one is to be read. */
export const optionsOf = async (flags: Flags): Promise<MappingOptions> => ({
  gitRef: flags.ref,
  repositoryFilePath: flags.file,
  accessToken: flags.tokenStdin ? await readSecret("Access token") : undefined,
  username: flags.username,
  ...switchesIn(flags),
  every: flags.every,
  sync: flags.sync,
  active: flags.active,
})
