import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import * as Schema from "effect/Schema"
import * as SchemaAST from "effect/SchemaAST"
import { InvalidInput } from "./errors.js"
import { toInvalidInput } from "./input-faults.js"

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

/** Checks an operation's input. A mapping's path or id alone stands for an object that has only `mapping`. */
export const decodeCall = <A, I>(schema: Schema.Schema<A, I>, input: unknown = {}): Effect.Effect<A, InvalidInput> => {
  const fields = SchemaAST.isTypeLiteral(schema.ast) ? schema.ast.propertySignatures : undefined
  // A Schema takes a list for an object, and one with no field misses every unknown field.
  if (fields !== undefined && Array.isArray(input)) return decodeInput(schema, null)
  if (fields?.length === 0 && Predicate.hasProperty(input, "actor")) {
    return new InvalidInput({
      field: "actor",
      message: "This operation has no input. Give undefined, and then { actor }.",
    })
  }
  const isKey = typeof input === "string" || typeof input === "number"
  const hasMapping = fields?.some(({ name }) => name === "mapping")
  return decodeInput(schema, isKey && hasMapping ? { mapping: input } : input)
}
