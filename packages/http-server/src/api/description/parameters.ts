import * as Schema from "effect/Schema"

/** The length of a page when the request names none. */
export const defaultLimit = 100

/** The longest page. */
export const maxLimit = 1000

/** Stands in a URL's path for a name that is in its query instead, where no proxy decodes or resolves it. */
export const inQuery = "-"

/** A whole number in a query. */
export const wholeNumber = (minimum: number, maximum: number, description: string): Schema.Schema<number, string> =>
  Schema.transform(
    Schema.String.pipe(
      Schema.filter((text) => /^\d+$/.test(text) && Number(text) >= minimum && Number(text) <= maximum, {
        message: () => `give a whole number from ${minimum} to ${maximum}`,
        jsonSchema: { type: "integer", minimum, maximum, description },
      }),
    ),
    Schema.Number,
    { decode: Number, encode: String },
  )

/** An optional text in a query. */
export const textParameter = (description: string): Schema.optional<typeof Schema.String> =>
  Schema.optional(Schema.String.annotations({ description }))

/** An optional version's number in a query. */
export const versionParameter = (description: string): Schema.optional<Schema.Schema<number, string>> =>
  Schema.optional(wholeNumber(1, 1_000_000_000, description))

/** The query of every list. */
export const pageParameters = {
  offset: Schema.optional(wholeNumber(0, 1_000_000_000, "How many items to skip. Default: 0.")),
  limit: Schema.optional(wholeNumber(1, maxLimit, `How many items to return. Default: ${defaultLimit}.`)),
}

/** The `:mapping` in a path. */
export const MappingInPath = Schema.Struct({
  mapping: Schema.String.annotations({
    description: "The mapping's id, its percent-encoded public path, or `-` together with the parameter `path`.",
  }),
})

/** The query that goes with `MappingInPath`. */
export const MappingInQuery = Schema.Struct({
  path: textParameter("The public path, when the URL has `-` in its place. This form passes any proxy."),
})

/** The `:key` in a path. */
export const NameInPath = Schema.Struct({
  key: Schema.String.annotations({
    description: "The percent-encoded name, or `-` together with the parameter `name`.",
  }),
})

/** The query that goes with `NameInPath`. */
export const NameInQuery = Schema.Struct({
  name: textParameter("The name, when the URL has `-` in its place. This form passes any proxy."),
})
