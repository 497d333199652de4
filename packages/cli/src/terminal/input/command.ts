// A command is plain data, so that the guard, help and completions can read it without loading Effect.

/** How a word becomes a value. */
export interface Format<A> {
  /** Gives undefined for a word that it refuses. */
  readonly parse: (text: string) => A | undefined
  /** What to give instead of a refused word, as a sentence. */
  readonly advice?: string
  /** Every word that it takes, if they are few. */
  readonly choices?: ReadonlyArray<string>
}

interface Valued {
  /** What stands for the value in help, such as `PATH`. */
  readonly value: string
  readonly help: string
  /** Without one, the value is the word itself. */
  readonly format?: Format<unknown>
  /** Gives a list of all the values. */
  readonly repeated?: true
}

interface Named {
  /** Its name without the dashes. Default: its key, so `dryRun` is `--dry-run`. */
  readonly flag?: string
  readonly help: string
  /** Other ways that people write it, dashes included. Help leaves them out. */
  readonly aliases?: ReadonlyArray<string>
  /** The keys of the flags that can't be given with it. */
  readonly conflicts?: ReadonlyArray<string>
}

/** A value that is known by its place. A repeated one takes all the remaining words, which may be none. */
export interface Argument extends Valued {
  readonly optional?: true
  /** Completions offer the mappings' paths for it. */
  readonly isMapping?: true
}

/** A flag with no value. */
export interface Switch extends Named {
  readonly value?: never
  /** The help of `--no-NAME`, which gives false. Without it there is no such form. */
  readonly off?: string
}

/** A flag with a value. Unless it is repeated, the last one that is given counts. */
export interface ValueFlag extends Named, Valued {
  readonly default?: number
  readonly required?: true
}

/** Either kind of flag. */
export type Flag = Switch | ValueFlag

type Keyed<A> = Readonly<Record<string, A>>

type Decoded<P> = P extends { readonly format: Format<infer A> } ? A : string

type ArgumentValue<P> = P extends { readonly repeated: true }
  ? ReadonlyArray<Decoded<P>>
  : Decoded<P> | (P extends { readonly optional: true } ? undefined : never)

type FlagValue<P> = P extends { readonly repeated: true }
  ? ReadonlyArray<Decoded<P>> | undefined
  : P extends { readonly default: infer Default }
    ? Decoded<P> | Default
    : P extends { readonly value: string }
      ? Decoded<P> | (P extends { readonly required: true } ? never : undefined)
      : boolean | undefined

// A flag that is left out is undefined, unless it has a default.
type FlagValues<Flags> = { readonly [Key in keyof Flags]: FlagValue<NonNullable<Flags[Key]>> }

interface Described {
  readonly name: string
  /** Other names that people type for it. Help leaves them out. */
  readonly aliases?: ReadonlyArray<string>
  /** Its line in its parent's help. Default: the description. */
  readonly summary?: string
  readonly description: string
  /** The program's name is put in front of each, or in the place of its `#`. */
  readonly examples: ReadonlyArray<string>
}

/** A command that does some work. */
export interface Command extends Described {
  /** In the order in which they are given. */
  readonly args?: Keyed<Argument>
  readonly flags?: Keyed<Flag>
  /** Runs without loading Effect or its parser. Such a command can have only required arguments, and no flags. */
  readonly immediate?: true
  // A method, so that commands with differently typed values fit in one list.
  run(args: Keyed<unknown>, flags: Keyed<unknown>): Promise<void> | void
}

/** A command that only holds others. */
export interface Group extends Described {
  readonly commands: readonly [Command | Group, ...ReadonlyArray<Command | Group>]
}

/** Declares a command, and infers what its `run` gets from its `args` and `flags`. */
export const command = <
  const Args extends Keyed<Argument> = Record<never, never>,
  const Flags extends Keyed<Flag> = Record<never, never>,
>(
  declared: Omit<Command, "args" | "flags" | "run"> & {
    readonly args?: Args
    readonly flags?: Flags
    readonly run: (
      args: { readonly [Key in keyof Args]: ArgumentValue<Args[Key]> },
      flags: FlagValues<Flags>,
    ) => Promise<void> | void
  },
): Command => declared

/** A fault in the command line. The program prints its message, and exits with 2. */
export class UsageError extends Error {}

/** A flag's name without the dashes. */
export const flagName = (key: string, { flag }: Flag): string =>
  flag ?? key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)

/** A flag as help and messages show it, such as `--ref <REF>`. */
export const flagUsage = (key: string, flag: Flag): string =>
  `--${flagName(key, flag)}${flag.value === undefined ? "" : ` <${flag.value}>`}`

/** One way to write a flag. */
export interface Spelling {
  /** Such as `--sync` or `--no-sync`. */
  readonly word: string
  readonly usage: string
  readonly help: string
  readonly key: string
  readonly flag: Flag
}

/** Every way to write a command's flags, in the order of its help. */
export const spellingsOf = ({ flags = {} }: Command): ReadonlyArray<Spelling> =>
  Object.entries(flags).flatMap(([key, flag]) => {
    const name = flagName(key, flag)
    const on = { word: `--${name}`, usage: flagUsage(key, flag), help: flag.help, key, flag }
    if (flag.value !== undefined || flag.off === undefined) return [on]
    return [on, { ...on, word: `--no-${name}`, usage: `--no-${name}`, help: flag.off }]
  })

const decode = ({ format }: Valued, text: string, fault: string): unknown => {
  const value = format === undefined ? text : format.parse(text)
  if (value === undefined) throw new UsageError(`${fault} ${format?.advice ?? ""}`.trim())
  return value
}

/** An argument's value. Throws a `UsageError` for a word that its format refuses. */
export const decodeArgument = (argument: Argument, text: string): unknown =>
  decode(argument, text, `Command-argument value '${text}' is invalid for argument '${argument.value}'.`)

/** A flag's value. Throws a `UsageError` for a word that its format refuses. */
export const decodeFlag = (key: string, flag: ValueFlag, text: string): unknown =>
  decode(flag, text, `Option '${flagUsage(key, flag)}' argument '${text}' is invalid.`)
