import * as Either from "effect/Either"
import * as Record from "effect/Record"
import * as Schema from "effect/Schema"
import { InvalidInput } from "../errors.js"
import {
  type OptionChanges,
  type OptionValues,
  optionNames,
  optionTable,
  type SwitchOption,
  type TextOption,
} from "./table.js"

type PerOption<Switch, Text> = {
  readonly [Name in keyof OptionValues]: OptionValues[Name] extends boolean ? Switch : Text
}

// The compiler can't follow a mapped type through a loop, so the first signature says what the loop does.
/** Something for each option, made according to its kind. */
export function perOption<Switch, Text>(
  forSwitch: (option: SwitchOption) => Switch,
  forText: (option: TextOption) => Text,
): PerOption<Switch, Text>
export function perOption(
  forSwitch: (option: SwitchOption) => unknown,
  forText: (option: TextOption) => unknown,
): object {
  return Record.map(optionTable, (option) => (option.kind === "switch" ? forSwitch(option) : forText(option)))
}

/** The Schema of each option, given that of a switch: the catalog keeps those as numbers. */
export const optionFields = <Switch>(forSwitch: Switch): PerOption<Switch, Schema.Schema<string | null>> =>
  perOption(
    () => forSwitch,
    () => Schema.NullOr(Schema.String),
  )

/** The options of a new mapping. */
export const defaultOptions: OptionValues = perOption(
  (option) => option.default,
  (option) => option.default,
)

/** Checks the options in a caller's input, and gives those that it has in their stored form. */
export function parseOptions(input: OptionChanges): Either.Either<Partial<OptionValues>, InvalidInput>
export function parseOptions(input: OptionChanges): Either.Either<object, InvalidInput> {
  const parsed: Record<string, boolean | string | null> = {}
  for (const name of optionNames) {
    const [option, value] = [optionTable[name], input[name]]
    if (option.kind === "text" && typeof value === "string") {
      const text = value.trim() === "" ? null : option.parse(value.trim())
      if (text === undefined) return Either.left(new InvalidInput({ field: name, message: option.rule }))
      parsed[name] = text
    } else if (value !== undefined) {
      parsed[name] = value
    }
  }
  return Either.right(parsed)
}
