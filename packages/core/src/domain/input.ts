import * as Effect from "effect/Effect"
import type * as ParseResult from "effect/ParseResult"
import { ArrayFormatter } from "effect/ParseResult"
import * as Schema from "effect/Schema"
import { InvalidInput } from "./errors.js"

/** Says which input is wrong and how, without repeating its value, which may be a secret. */
export const toInvalidInput = (error: ParseResult.ParseError): InvalidInput => {
  const issues = ArrayFormatter.formatErrorSync(error)
  const [issue] = issues
  const field = issue?.path.join(".") || undefined
  const name = field === undefined ? "The input" : `"${field}"`
  // A choice gives one issue for each of its members.
  const expected = issues
    .filter(({ path }) => path.join(".") === (field ?? ""))
    .map(({ message }) => message.replace(/, actual [\s\S]*/, ""))
    .filter((text) => text !== "Expected undefined")
  const message =
    issue?._tag === "Missing"
      ? `${name} is required.`
      : issue?._tag === "Unexpected"
        ? `${name} ${issue.message}.`
        : `${name} is not valid: ${expected.join(" or ").replaceAll(" or Expected ", " or ")}.`
  return new InvalidInput({ field, message })
}

/** Checks a caller's input. An unknown field is refused, since it is usually a mistyped one. */
export const decodeInput = <A, I>(schema: Schema.Schema<A, I>, input: unknown): Effect.Effect<A, InvalidInput> =>
  Effect.mapError(Schema.decodeUnknown(schema, { onExcessProperty: "error" })(input), toInvalidInput)

/** A callback among a caller's input. That it is a function is all that can be checked. */
export const aFunction = <F>(): Schema.Schema<F> =>
  Schema.declare((value): value is F => typeof value === "function", { identifier: "a function" })

/** An optional field, with what the API's document and an editor say of it. */
export const described = <A>(schema: Schema.Schema<A>, description: string): Schema.optional<Schema.Schema<A>> =>
  Schema.optional(schema).annotations({ description })

/** The input of an operation that takes none. */
export const Nothing: Schema.Schema<object> = Schema.Struct({})
