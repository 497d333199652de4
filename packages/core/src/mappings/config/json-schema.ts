import * as JSONSchema from "effect/JSONSchema"
import * as Record from "effect/Record"
import * as Schema from "effect/Schema"
import { described } from "../../domain/input.js"
import { aboutRepository, entryFields, readOnlyFields } from "./entry.js"

const ignored = Schema.optional(Schema.Unknown).annotations({ description: "Printed by list --json, and ignored." })

const Entry = Schema.Struct({
  ...Record.fromIterableWith(readOnlyFields, (name) => [name, ignored]),
  ...entryFields,
  repositoryUrl: described(Schema.String, `${aboutRepository} Required unless upload is true.`),
})

const File = Schema.Struct({ $schema: Schema.optional(Schema.String), mappings: Schema.Array(Entry) })

// Effect labels the Schemas of primitives, and gives every "unknown" the same $id, which validators refuse.
const withoutLabels = (key: string, value: unknown): unknown => (key === "$id" || key === "title" ? undefined : value)

/** The text of `config.schema.json`, which lets an editor complete and check a config file. */
export const configJsonSchema = (): string => {
  const schema = {
    ...JSONSchema.make(File),
    description: "A config file for get-installer apply.",
    patternProperties: { "^x-": { description: "Ignored: a place for YAML anchors." } },
  }
  return JSON.stringify(schema, withoutLabels, 2)
}
