import * as Schema from "effect/Schema"
import { MappingKey } from "./mapping.js"
import { type SwitchChanges, switchFields } from "./switches.js"

/** What a mapping can be given beside its path and repository. */
export interface MappingOptions extends SwitchChanges {
  /**
   * A branch, tag, full ref or commit id, or a range of release tags such as `semver:^1`. Default: the default branch
   * when `add` syncs, otherwise `main`.
   */
  readonly gitRef?: string | undefined
  /** Default: the last segment of the public path. */
  readonly repositoryFilePath?: string | undefined
  /** For a private repository. It is stored encrypted and never returned. Null clears it. */
  readonly accessToken?: string | null | undefined
  /** The user name to send with the token. Null is the host's usual one. */
  readonly username?: string | null | undefined
  /** Sync once the mapping is saved. Default: true for `add`, false for `edit`. */
  readonly sync?: boolean | undefined
}

/** The input of `add`. */
export interface NewMapping extends MappingOptions {
  readonly publicPath: string
  /** A web or SSH address, a local path, or the address of a file's page, which also gives the ref and the file. */
  readonly repositoryUrl: string
}

/** What `edit` can change. What is left out stays as it is. */
export interface MappingChanges extends MappingOptions {
  readonly publicPath?: string | undefined
  readonly repositoryUrl?: string | undefined
}

/** The input of `edit`. */
export interface MappingEdit extends MappingChanges {
  readonly mapping: MappingKey
}

const options = {
  gitRef: Schema.optional(Schema.String),
  repositoryFilePath: Schema.optional(Schema.String),
  accessToken: Schema.optional(Schema.NullOr(Schema.String)),
  username: Schema.optional(Schema.NullOr(Schema.String)),
  ...switchFields(Schema.optional(Schema.Boolean)),
  sync: Schema.optional(Schema.Boolean),
}
const changes = {
  publicPath: Schema.optional(Schema.String),
  repositoryUrl: Schema.optional(Schema.String),
  ...options,
}

export const NewMapping: Schema.Schema<NewMapping> = Schema.Struct({
  publicPath: Schema.String,
  repositoryUrl: Schema.String,
  ...options,
}).annotations({ identifier: "NewMapping" })

export const MappingChanges: Schema.Schema<MappingChanges> = Schema.Struct(changes).annotations({
  identifier: "MappingChanges",
})

export const MappingEdit: Schema.Schema<MappingEdit> = Schema.Struct({ mapping: MappingKey, ...changes })
