// @effect/cli must not see a raw command line. It takes a mistyped flag for an argument, lets a switch swallow a
// following `1`, runs a command that was asked for its help, and repeats `--token=SECRET` in its error. So this file
// decides what each word is, and refuses a line of the wrong shape. It leaves the values to be decoded.
import { counted, parseYesOrNo } from "@get-installer/core/text"
import { type Command, decodeFlag, flagUsage, type Group, type Spelling, spellingsOf, UsageError } from "./command.js"
import { suggestion } from "./suggest.js"

/** A flag as it was given. */
export interface GivenFlag extends Spelling {
  readonly text: string | undefined
}

/** A command, with the words that it is to be run with. */
export interface Call {
  readonly kind: "call"
  readonly command: Command
  /** The names from the program's down to the command's. */
  readonly path: ReadonlyArray<string>
  readonly args: ReadonlyArray<string>
  readonly flags: ReadonlyArray<GivenFlag>
}

/** What a command line asks for. `incomplete` is a line that stops at a group. */
export type Request =
  | Call
  | { readonly kind: "version" }
  | { readonly kind: "help" | "incomplete"; readonly command: Command | Group; readonly path: ReadonlyArray<string> }

const isFlag = (word: string): boolean => word.length > 1 && word.startsWith("-")
const isNegativeNumber = (word: string): boolean => /^-(\d+|\d*\.\d+)(e[+-]?\d+)?$/.test(word)
const isHelp = (word: string): boolean => word === "--help" || word === "-h"

const splitAt = (words: ReadonlyArray<string>, index: number): [ReadonlyArray<string>, ReadonlyArray<string>] =>
  index < 0 ? [words, []] : [words.slice(0, index), words.slice(index)]

const splitValue = (word: string): [string, string | undefined] => {
  const at = word.indexOf("=")
  return at < 0 ? [word, undefined] : [word.slice(0, at), word.slice(at + 1)]
}

const unknownFlag = (word: string, spellings: ReadonlyArray<Spelling> = []): string => {
  // Never the value: it may be a token.
  const [name, text] = splitValue(word)
  const known = [...spellings.map(({ word }) => word), "--help", "--version", "--json"]
  if (text !== undefined && known.includes(name)) return `Option '${name}' takes no value.`
  return `Unknown option '${name}'.${name.startsWith("--") ? suggestion(name, known) : ""}`
}

const flagFault = ({ flags = {} }: Command, given: ReadonlyArray<GivenFlag>): string | undefined => {
  const isGiven = (key: string): boolean => given.some((one) => one.key === key)
  const declared = Object.entries(flags)
  for (const [key, flag] of declared) {
    const usage = flagUsage(key, flag)
    if ("required" in flag && !isGiven(key)) return `Required option '${usage}' not specified.`
    const rival = declared.find(([other]) => isGiven(key) && isGiven(other) && flag.conflicts?.includes(other))
    if (rival) return `Option '${usage}' cannot be used with option '${flagUsage(...rival)}'.`
  }
  return undefined
}

const argumentFault = ({ name, args = {} }: Command, given: number): string | undefined => {
  const declared = Object.values(args)
  const missing = declared.slice(given).find(({ optional, repeated }) => !optional && !repeated)
  if (missing !== undefined) return `Missing required argument '${missing.value}'.`
  if (given <= declared.length || declared.at(-1)?.repeated) return undefined
  return `Too many arguments for '${name}'. Expected ${counted(declared.length, "argument")} but got ${given}.`
}

// A flag whose value was forgotten takes the next word, and upsets the rest of the line. So a bad value is named first.
const refuse = (fault: string, given: ReadonlyArray<GivenFlag>): never => {
  for (const { key, flag, text } of given) if (flag.value !== undefined) decodeFlag(key, flag, text ?? "")
  throw new UsageError(fault)
}

/** `--private=false` is `--no-private`, or nothing where there is no such flag. */
const switched = (spelling: Spelling, isOn: boolean, all: ReadonlyArray<Spelling>): ReadonlyArray<GivenFlag> =>
  (isOn ? [spelling] : all.filter(({ key, word }) => key === spelling.key && word !== spelling.word)).map((one) => ({
    ...one,
    text: undefined,
  }))

const isNumber = (word: string): boolean => /^\d+$/.test(word)

// `promote 3 tool/install.sh`
const swapFault = ({ name, args = {} }: Command, [first = "", second]: ReadonlyArray<string>): string | undefined => {
  const [path, number] = Object.values(args)
  const isSwapped =
    path?.isMapping && number?.format && second !== undefined && isNumber(first) && /[./]\D/.test(second)
  return isSwapped ? `The arguments seem to be swapped. The path comes first: ${name} ${second} ${first}` : undefined
}

const readCommand = (
  command: Command,
  path: ReadonlyArray<string>,
  leading: ReadonlyArray<string>,
  rest: ReadonlyArray<string>,
): Request => {
  const spellings = spellingsOf(command)
  const args = [...leading]
  let flags: Array<GivenFlag> = []
  const unknown: Array<string> = []
  const words = [...rest]
  for (let word = words.shift(); word !== undefined; word = words.shift()) {
    const [name, attached] = splitValue(word)
    const named = spellings.find((one) => one.word === name || one.flag.aliases?.includes(name))
    const isOn = attached === undefined || parseYesOrNo(attached)
    const spelling = named?.flag.value === undefined && isOn === undefined ? undefined : named
    if (word === "--") args.push(...words.splice(0))
    else if (spelling === undefined) (isFlag(word) && !isNegativeNumber(word) ? unknown : args).push(word)
    else if (spelling.flag.value === undefined) {
      flags = [...flags.filter(({ key }) => key !== spelling.key), ...switched(spelling, isOn === true, spellings)]
    } else {
      const text = attached ?? words.shift() ?? refuse(`Option '${spelling.usage}' argument missing.`, flags)
      flags.push({ ...spelling, text })
    }
  }
  if (unknown.some(isHelp)) return { kind: "help", command, path }
  const fault =
    flagFault(command, flags) ??
    (unknown[0] && unknownFlag(unknown[0], spellings)) ??
    argumentFault(command, args.length) ??
    swapFault(command, args)
  return fault === undefined ? { kind: "call", command, path, args, flags } : refuse(fault, flags)
}

// `leading` has the words before the first flag, which alone can name a command.
const readGroup = (
  group: Group,
  path: ReadonlyArray<string>,
  [name, ...leading]: ReadonlyArray<string>,
  rest: ReadonlyArray<string>,
): Request => {
  const wanted = name === "help" ? leading[0] : name
  const child = group.commands.find((one) => one.name === wanted || one.aliases?.includes(wanted ?? ""))
  if (child !== undefined) {
    const below = [...path, child.name]
    if (name === "help") return { kind: "help", command: child, path: below }
    return "commands" in child ? readGroup(child, below, leading, rest) : readCommand(child, below, leading, rest)
  }
  if (name === "help") return { kind: wanted === undefined ? "help" : "incomplete", command: group, path }
  if (rest.some(isHelp)) return { kind: "help", command: group, path }
  if (name !== undefined) {
    const names = [...group.commands.map((one) => one.name), "help"]
    throw new UsageError(`Unknown command '${name}'.${suggestion(name, names)}`)
  }
  if (rest[0] !== undefined) throw new UsageError(unknownFlag(rest[0]))
  return { kind: "incomplete", command: group, path }
}

/** Whether a command line has `--json`. Anywhere before `--` counts, even where a flag's value is due. */
export const wantsJson = (line: ReadonlyArray<string>): boolean =>
  splitAt(line, line.indexOf("--"))[0].includes("--json")

/** What a command line asks of the program. Throws a `UsageError` for one of the wrong shape. */
export const readCommandLine = (program: Group, line: ReadonlyArray<string>): Request => {
  const [open, closed] = splitAt(line, line.indexOf("--"))
  if (open.includes("--version") || open.includes("-V") || open[0] === "version") return { kind: "version" }
  const words = line.length === 0 ? ["--help"] : [...open.filter((word) => word !== "--json"), ...closed]
  const [leading, rest] = splitAt(words, words.findIndex(isFlag))
  return rest[0] === "--"
    ? readGroup(program, [program.name], [...leading, ...rest.slice(1)], [])
    : readGroup(program, [program.name], leading, rest)
}
