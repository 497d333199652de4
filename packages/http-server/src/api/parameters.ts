import * as JSONSchema from "effect/JSONSchema"
import * as Record from "effect/Record"
import * as Schema from "effect/Schema"

/** The length of a page when the request names none. */
export const defaultLimit = 100

/** The longest page. */
export const maxLimit = 1000

/** Stands in a URL's path for a name that is in its query instead, where no proxy decodes or resolves it. */
export const inQuery = "-"

const largest = 1_000_000_000

const wholeNumber = (minimum: number, maximum: number, about: object): Schema.Schema<number, string> =>
  Schema.transform(
    Schema.String.pipe(
      Schema.filter((text) => /^\d+$/.test(text) && Number(text) >= minimum && Number(text) <= maximum, {
        message: () => `give a whole number from ${minimum} to ${maximum}`,
        jsonSchema: { type: "integer", minimum, maximum, ...about },
      }),
    ),
    Schema.Number,
    { decode: Number, encode: String },
  )

const ids = (about: object): Schema.Schema<ReadonlyArray<number>, string> =>
  Schema.transform(
    Schema.String.pipe(
      Schema.pattern(/^(\d{1,15}(,\d{1,15})*)?$/, {
        message: () => "give ids with commas between them, such as 1,2,3",
        ...about,
      }),
    ),
    Schema.Array(Schema.Number),
    { decode: (text) => (text === "" ? [] : text.split(",").map(Number)), encode: (all) => all.join(",") },
  )

// An operation that is given no limit returns everything, which the API does not.
const paging: Readonly<Record<string, Schema.Schema<number, string>>> = {
  offset: wholeNumber(0, largest, { description: "How many items to skip. Default: 0." }),
  limit: wholeNumber(1, maxLimit, { description: `How many items to return. Default: ${defaultLimit}.` }),
}

// All that a query can hold. A field of another kind throws as soon as the API is loaded.
const readField = Schema.decodeUnknownSync(
  Schema.Struct({
    type: Schema.Literal("string", "integer", "boolean", "array"),
    description: Schema.optional(Schema.String),
    minimum: Schema.optional(Schema.Int),
    maximum: Schema.optional(Schema.Int),
    enum: Schema.optional(Schema.NonEmptyArray(Schema.String)),
  }),
)

const asText = (field: object): Schema.Schema.AnyNoContext => {
  const { type, description, minimum = 0, maximum = largest, enum: choices } = readField(field)
  const about = description === undefined ? {} : { description }
  if (type === "integer") return wholeNumber(minimum, Math.min(maximum, largest), about)
  if (type === "array") return ids(about)
  if (type === "string")
    return (choices === undefined ? Schema.String : Schema.asSchema(Schema.Literal(...choices))).annotations(about)
  return Schema.compose(Schema.Literal("true", "false").annotations(about), Schema.BooleanFromString)
}

/** The Schemas of parameters, by name. */
export type QueryFields = Readonly<
  Record<string, Schema.Schema.AnyNoContext | Schema.optional<Schema.Schema.AnyNoContext>>
>

/** The Schema of a whole query. */
export const queryOf = (fields: QueryFields): Schema.Schema.AnyNoContext => Schema.make(Schema.Struct(fields).ast)

/** The fields of an input as the parameters of a query, where every value is text. */
export const parametersOf = (input: Schema.Schema.AnyNoContext): QueryFields => {
  const definitions: Record<string, JSONSchema.JsonSchema7> = {}
  const json = JSONSchema.fromAST(input.ast, { definitions, topLevelReferenceStrategy: "skip" })
  if (!("properties" in json)) return {}
  return Record.map(json.properties, (field, name) => {
    const named = "$ref" in field ? definitions[field.$ref.replace(/.*\//, "")] : undefined
    const schema = paging[name] ?? asText({ ...named, ...field })
    return json.required.includes(name) ? schema : Schema.optional(schema)
  })
}

/** How a URL names the one thing that a request is about. */
export interface Key {
  /** The parameter in its path. */
  readonly segment: string
  /** The parameter in its query that can stand in for that. */
  readonly parameter: string
  readonly aboutSegment: string
  readonly aboutParameter: string
}

/** A mapping. */
export const mappingKey: Key = {
  segment: "mapping",
  parameter: "path",
  aboutSegment: "The mapping's id, its percent-encoded public path, or `-` together with the parameter `path`.",
  aboutParameter: "The public path, when the URL has `-` in its place. This form passes any proxy.",
}

/** An account or a token. */
export const nameKey: Key = {
  segment: "key",
  parameter: "name",
  aboutSegment: "The percent-encoded name, or `-` together with the parameter `name`.",
  aboutParameter: "The name, when the URL has `-` in its place. This form passes any proxy.",
}
