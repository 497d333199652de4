import * as Either from "effect/Either"
import * as Record from "effect/Record"
import * as Schema from "effect/Schema"
import { InvalidInput } from "../errors.js"
import {
  type ListOption,
  type OptionChanges,
  type OptionValues,
  optionNames,
  optionTable,
  type PerOption,
  type SwitchOption,
  type TextOption,
} from "./table.js"

const maxEntries = 32
const maxListLength = 256 * 1024

// The compiler can't follow a mapped type through a loop, so the first signature says what the loop does.
/** Something for each option, made according to its kind. */
export function perOption<Switch, Text, List>(
  forSwitch: (option: SwitchOption) => Switch,
  forText: (option: TextOption) => Text,
  forList: (option: ListOption) => List,
): PerOption<Switch, Text, List>
export function perOption(
  forSwitch: (option: SwitchOption) => unknown,
  forText: (option: TextOption) => unknown,
  forList: (option: ListOption) => unknown,
): object {
  return Record.map(optionTable, (option) =>
    option.kind === "switch" ? forSwitch(option) : option.kind === "text" ? forText(option) : forList(option),
  )
}

/** The value of an option that is a list. */
export const Entries: Schema.Schema<ReadonlyArray<string>> = Schema.Array(Schema.String)

/** The Schema of each option, given those of a switch and a list: the catalog keeps them as numbers and as JSON. */
export const optionFields = <Switch, List>(
  forSwitch: Switch,
  forList: List,
): PerOption<Switch, Schema.Schema<string | null>, List> =>
  perOption(
    () => forSwitch,
    () => Schema.NullOr(Schema.String),
    () => forList,
  )

/** The options of a new mapping. */
export const defaultOptions: OptionValues = perOption(
  (option) => option.default,
  (option) => option.default,
  (option) => option.default,
)

const parseList = (option: ListOption, texts: ReadonlyArray<string>): Either.Either<ReadonlyArray<string>, string> => {
  if (texts.reduce((length, text) => length + text.length, 0) > maxListLength) {
    return Either.left(`${option.label} can take at most ${maxListLength / 1024} KiB together.`)
  }
  const entries = new Set<string>()
  for (const text of texts.map((typed) => typed.replace(/\r\n?/g, "\n").trim())) {
    const parsed = text === "" ? [] : option.parse(text)
    if ("fault" in parsed) return Either.left(parsed.fault)
    for (const entry of parsed) entries.add(entry)
    if (entries.size > maxEntries) return Either.left(`Give at most ${maxEntries} ${option.label.toLowerCase()}.`)
  }
  const clash = option.clash?.([...entries])
  return clash === undefined ? Either.right([...entries]) : Either.left(clash)
}

const parseText = (option: TextOption, typed: string): Either.Either<string | null, string> => {
  const text = typed.trim() === "" ? null : option.parse(typed.trim())
  return text === undefined ? Either.left(option.rule) : Either.right(text)
}

/** Checks the options in a caller's input, and gives those that it has in their stored form. */
export function parseOptions(input: OptionChanges): Either.Either<Partial<OptionValues>, InvalidInput>
export function parseOptions(input: OptionChanges): Either.Either<object, InvalidInput> {
  const parsed: Record<string, unknown> = {}
  for (const name of optionNames) {
    const [option, value] = [optionTable[name], input[name]]
    if (value === undefined) continue
    const stored: Either.Either<unknown, string> =
      option.kind === "text" && typeof value === "string"
        ? parseText(option, value)
        : option.kind === "list" && Array.isArray(value)
          ? parseList(option, value)
          : Either.right(value)
    if (Either.isLeft(stored)) return Either.left(new InvalidInput({ field: name, message: stored.left }))
    parsed[name] = stored.right
  }
  return Either.right(parsed)
}
