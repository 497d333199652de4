import * as Schema from "effect/Schema"

/** What `apply` does to one mapping. */
export interface ConfigChange {
  /** `deactivate`: it is not in the file, and `prune` was asked for. */
  readonly action: "add" | "change" | "deactivate"
  readonly publicPath: string
  /** For a person. It never holds a token. */
  readonly details: ReadonlyArray<string>
}

/** How a config file differs from the catalog. */
export interface ConfigPlan {
  /** In the order of their public paths. */
  readonly changes: ReadonlyArray<ConfigChange>
  /** How many of the file's mappings are already as it says. */
  readonly unchanged: number
  /** How the file was understood, where that is not plain. */
  readonly notices: ReadonlyArray<string>
}

/** The Schemas of a plan's fields. */
export const planFields = {
  changes: Schema.Array(
    Schema.Struct({
      action: Schema.Literal("add", "change", "deactivate"),
      publicPath: Schema.String,
      details: Schema.Array(Schema.String),
    }),
  ),
  unchanged: Schema.Int,
  notices: Schema.Array(Schema.String),
}
