import * as Effect from "effect/Effect"
import type * as ParseResult from "effect/ParseResult"
import { ArrayFormatter } from "effect/ParseResult"
import * as Schema from "effect/Schema"
import { InvalidInput } from "./errors.js"

/** Says which input is wrong and how, without repeating its value, which may be a secret. */
export const toInvalidInput = (error: ParseResult.ParseError): InvalidInput => {
  const [issue] = ArrayFormatter.formatErrorSync(error)
  const field = issue?.path.join(".") || undefined
  const name = field === undefined ? "The input" : `"${field}"`
  const message =
    issue?._tag === "Missing"
      ? `${name} is required.`
      : issue?._tag === "Unexpected"
        ? `${name} ${issue.message}.`
        : `${name} is not valid: ${issue?.message.replace(/, actual [\s\S]*/, "")}.`
  return new InvalidInput({ field, message })
}

/** Checks a caller's input. An unknown field is refused, since it is usually a mistyped one. */
export const decodeInput = <A, I>(schema: Schema.Schema<A, I>, input: unknown): Effect.Effect<A, InvalidInput> =>
  Effect.mapError(Schema.decodeUnknown(schema, { onExcessProperty: "error" })(input), toInvalidInput)
