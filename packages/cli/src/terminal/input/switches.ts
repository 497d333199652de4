import { Option } from "@commander-js/extra-typings"
import { defaultSwitches, type Switches } from "@get-installer/core/internal-text"

// `active` is spelled `--active true|false` instead.
type Name = Exclude<keyof Switches, "active">

/** The switches that were given, as `--NAME` or `--no-NAME`. */
export type SwitchFlags = { readonly [Switch in Name]?: boolean | undefined }

// A switch that core gains does not compile until it has its line here.
const help: Readonly<Record<Name, { readonly on: string; readonly off: string }>> = {
  exact: { on: "keep a byte order mark, UTF-16 and CRLF as they are", off: "convert those to UTF-8 and LF" },
  check: { on: "refuse a script that has a syntax error", off: "publish without the syntax check" },
  guard: { on: "wrap the script so that a cut-short download runs nothing", off: "serve it unwrapped" },
  review: { on: "hold every change until it is promoted", off: "publish changes at once" },
  private: { on: "serve it only to those who send a token", off: "serve it to everyone" },
}

const names = Object.keys(defaultSwitches).filter((name): name is Name => name in help)

const flagFor = (name: Name, isOn: boolean): string => (isOn ? `--${name}` : `--no-${name}`)

/** Both forms of each switch, so that leaving it out means "as it is" to `edit` and the default to `add`. */
export const switchOptions = (): ReadonlyArray<Option<string>> =>
  names.flatMap((name) => [
    new Option(flagFor(name, true), help[name].on),
    new Option(flagFor(name, false), help[name].off),
  ])

/** The switches among a command's flags. */
export const switchesIn = (flags: SwitchFlags): SwitchFlags =>
  Object.fromEntries(names.map((name) => [name, flags[name]]))

/** The flags that would give a new mapping these switches. */
export const flagsFor = (switches: Switches): ReadonlyArray<string> =>
  names.filter((name) => switches[name] !== defaultSwitches[name]).map((name) => flagFor(name, switches[name]))
