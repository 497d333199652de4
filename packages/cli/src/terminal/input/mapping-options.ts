import { defaultSwitches, type Switches } from "@get-installer/core/internal-text"
import type { Format, Switch, ValueFlag } from "./command.js"
import { readSecret } from "./secret.js"
import { trueOrFalse } from "./values.js"

// `active` is spelled `--active true|false` instead.
type SwitchName = Exclude<keyof Switches, "active">

// A switch that core gains does not compile until it has its line here. Each has both forms, so that leaving it out
// means "as it is" to `edit` and the default to `add`.
const switchFlags: Readonly<Record<SwitchName, Switch>> = {
  exact: { help: "keep a byte order mark, UTF-16 and CRLF as they are", off: "convert those to UTF-8 and LF" },
  check: { help: "refuse a script that has a syntax error", off: "publish without the syntax check" },
  guard: { help: "wrap the script so that a cut-short download runs nothing", off: "serve it unwrapped" },
  review: { help: "hold every change until it is promoted", off: "publish changes at once" },
  private: { help: "serve it only to those who send a token", off: "serve it to everyone" },
}

// The optional keys may be filled by a spread of flags that are computed at run time.
type MappingFlags = { readonly [Name in SwitchName | "sync"]?: Switch } & {
  readonly [Name in "gitRef" | "repositoryFilePath" | "username" | "every"]?: ValueFlag
} & {
  readonly tokenStdin: Switch
  readonly aliases: ValueFlag & { readonly repeated: true }
  readonly active: ValueFlag & { readonly format: Format<boolean> }
}

/** The flags that `add` and `edit` share. Each key but `tokenStdin` is core's name for the option. */
export const mappingFlags: MappingFlags = {
  gitRef: { flag: "ref", value: "REF", help: "a branch, tag or commit id, or releases such as 'semver:^1'" },
  repositoryFilePath: { flag: "file", value: "FILE", help: "the file in the repository" },
  tokenStdin: { help: "read an access token from stdin, or ask for it" },
  username: { value: "NAME", help: "the user name that goes with the token" },
  ...switchFlags,
  every: { value: "TIME", help: "have a running server sync it this often, such as 15m; or off" },
  aliases: {
    flag: "alias",
    value: "ADDRESS",
    help: "also serve it at /, tool or get.tool.dev/; can be repeated",
    repeated: true,
  },
  sync: { help: "sync after saving", off: "only save" },
  active: { value: "true|false", help: "whether the path is served", format: trueOrFalse },
}

/** The token that `--token-stdin` asks for. */
export const readAccessToken = async (tokenStdin: boolean | undefined): Promise<string | undefined> =>
  tokenStdin ? readSecret("Access token") : undefined

/** The flags that would give a new mapping these switches. */
export const flagsFor = (switches: Switches): ReadonlyArray<string> =>
  Object.keys(defaultSwitches)
    .filter((name): name is SwitchName => name in switchFlags)
    .filter((name) => switches[name] !== defaultSwitches[name])
    .map((name) => (switches[name] ? `--${name}` : `--no-${name}`))
