import * as Args from "@effect/cli/Args"
import * as CliConfig from "@effect/cli/CliConfig"
import * as Descriptor from "@effect/cli/CommandDescriptor"
import * as HelpDoc from "@effect/cli/HelpDoc"
import * as Options from "@effect/cli/Options"
import * as FileSystem from "@effect/platform/FileSystem"
import * as Path from "@effect/platform/Path"
import { Terminal } from "@effect/platform/Terminal"
import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Layer from "effect/Layer"
import * as Option from "effect/Option"
import * as Record from "effect/Record"
import {
  type Argument,
  type Command,
  decodeArgument,
  decodeFlag,
  type Flag,
  flagName,
  type Group,
  UsageError,
} from "../terminal/input/command.js"
import type { Call } from "../terminal/input/guard.js"

// The library trims a flag's value, drops an empty one, and takes some for flags. In quotes, each arrives as it is.
const quote = (text: string): string => JSON.stringify(text)
const unquote = (quoted: string): string => JSON.parse(quoted)

// The one form that the library reads safely: each switch once, as the guard gives it, and the arguments after `--`, out of a switch's reach.
const wordsOf = ({ path, flags, args }: Call): ReadonlyArray<string> => [
  ...path,
  ...flags.flatMap(({ word, text }) => (text === undefined ? [word] : [word, quote(text)])),
  "--",
  ...args,
]

const toHelpDoc = (error: unknown): HelpDoc.HelpDoc => HelpDoc.p(error instanceof Error ? error.message : String(error))

// The library's own rendering has colour codes and blank lines, and lists every fault.
const firstFault = (doc: HelpDoc.HelpDoc): string => {
  if (HelpDoc.isSequence(doc)) return firstFault(doc.left)
  const span = HelpDoc.getSpan(doc)
  return span._tag === "Text" ? span.value : "The command line is not valid."
}

const toArgs = (argument: Argument): Args.Args<unknown> => {
  const one = Args.mapTryCatch(Args.text({ name: argument.value }), (text) => decodeArgument(argument, text), toHelpDoc)
  return argument.repeated ? Args.repeated(one) : argument.optional ? Args.withDefault(one, undefined) : one
}

const toOptions = (flag: Flag, key: string): Options.Options<unknown> => {
  const name = flagName(key, flag)
  if (flag.value === undefined) {
    // One boolean option could not tell "off" from "left out".
    const on = Options.boolean(name)
    if (flag.off === undefined) return Options.map(on, (isOn) => isOn || undefined)
    return Options.map(Options.all([on, Options.boolean(`no-${name}`)]), ([isOn, isOff]) =>
      isOff ? false : isOn || undefined,
    )
  }
  return Options.text(name).pipe(
    Options.repeated,
    Options.mapTryCatch((texts) => texts.map((text) => decodeFlag(key, flag, unquote(text))), toHelpDoc),
    Options.map((values) => (values.length === 0 ? flag.default : flag.repeated ? values : values.at(-1))),
  )
}

type Work = () => Promise<void> | void

const misread = (): Error => new Error("The parser and its guard disagree about this command line. Please report it.")

const toDescriptor = (declared: Command | Group): Descriptor.Command<Work> => {
  if ("commands" in declared) {
    const children = Arr.map(declared.commands, (child) => [child.name, toDescriptor(child)] as const)
    return Descriptor.map(
      Descriptor.withSubcommands(Descriptor.make(declared.name), children),
      ({ subcommand }) => Option.getOrThrowWith(subcommand, misread)[1],
    )
  }
  const flags = Record.map(declared.flags ?? {}, toOptions)
  const args = Record.map(declared.args ?? {}, toArgs)
  const descriptor = Descriptor.make(
    declared.name,
    // `all` throws on an empty record.
    Record.isEmptyRecord(flags) ? Options.map(Options.none, () => ({})) : Options.all(flags),
    Record.isEmptyRecord(args) ? Args.map(Args.none, () => ({})) : Args.all(args),
  )
  return Descriptor.map(descriptor, (values) => () => declared.run(values.args, values.options))
}

// The library asks for these for its prompts and its checks of files, and no command uses either.
const noTerminal = Effect.dieMessage("The parser has no terminal.")
const environment = Layer.mergeAll(
  FileSystem.layerNoop({}),
  Path.layer,
  Layer.succeed(Terminal, {
    columns: noTerminal,
    rows: noTerminal,
    isTTY: Effect.succeed(false),
    readInput: noTerminal,
    readLine: noTerminal,
    display: () => Effect.void,
  }),
)

const config = CliConfig.make({ isCaseSensitive: true, autoCorrectLimit: 0 })

/** Has @effect/cli decode a call's values and pick its command, and runs that. A refused value is a `UsageError`. */
export const dispatch = async (program: Group, call: Call): Promise<void> => {
  // Not `Command.run`, which would print a fault itself, and bring along a wizard, help and completions of its own.
  const parsed = await Descriptor.parse(toDescriptor(program), wordsOf(call), config).pipe(
    Effect.provide(environment),
    Effect.either,
    Effect.runPromise,
  )
  if (Either.isLeft(parsed)) throw new UsageError(firstFault(parsed.left.error))
  const directive = parsed.right
  if (directive._tag !== "UserDefined" || directive.leftover.length > 0) throw misread()
  await directive.value()
}
