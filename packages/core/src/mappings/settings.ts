import * as Schema from "effect/Schema"
import type { OptionChanges } from "../domain/options/table.js"
import { Entries, perOption } from "../domain/options/values.js"
import { maxAliases } from "../domain/paths/alias.js"
import { MappingKey } from "../records/mappings/mapping.js"

/** What a mapping can be given beside its path and repository. */
export interface MappingOptions extends OptionChanges {
  /** It has no repository, and gets its scripts by `publish`. Default: false. */
  readonly upload?: boolean | undefined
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
  /**
   * Read the repository over SSH, with a deploy key that is made for it. Default: false, and an SSH address becomes
   * HTTPS; `edit` keeps SSH unless it is given a web address.
   */
  readonly ssh?: boolean | undefined
  /** With `ssh`, the fingerprint of the host's key, as `SHA256:…`. Default: the one that is recorded, or seen first. */
  readonly hostKey?: string | null | undefined
  /** All of its other addresses, such as `/`, `tool` or `get.tool.dev/`. Those that it had and are not here go. */
  readonly aliases?: ReadonlyArray<string> | undefined

  /** Sync once the mapping is saved. Default: true for `add`, false for `edit`. */
  readonly sync?: boolean | undefined
}

/** The input of `add`. */
export interface NewMapping extends MappingOptions {
  /** Where the script is served, such as `tool/install.sh`. */
  readonly publicPath: string
  /**
   * A web or SSH address, a local path, or the address of a file's page, which also gives the ref and the file. Required
   * unless `upload` is set.
   */
  readonly repositoryUrl?: string | undefined
}

/** What `edit` can change. What is left out stays as it is. */
export interface MappingChanges extends MappingOptions {
  /** A new path at which to serve it. */
  readonly publicPath?: string | undefined
  /** Another repository, in any form that `add` takes. */
  readonly repositoryUrl?: string | undefined
  /** With a new `publicPath`: keep the old one working, as an alias. Default: false. */
  readonly keepOldPath?: boolean | undefined
  /** Aliases to add to those that it has. */
  readonly addAliases?: ReadonlyArray<string> | undefined
  /** Aliases to take away. */
  readonly removeAliases?: ReadonlyArray<string> | undefined
}

/** The input of `edit`. */
export interface MappingEdit extends MappingChanges {
  readonly mapping: MappingKey
}

const Aliases = Schema.optional(Schema.Array(Schema.String).pipe(Schema.maxItems(maxAliases)))

const options = {
  aliases: Aliases,
  upload: Schema.optional(Schema.Boolean),
  gitRef: Schema.optional(Schema.String),
  repositoryFilePath: Schema.optional(Schema.String),
  accessToken: Schema.optional(Schema.NullOr(Schema.String)),
  username: Schema.optional(Schema.NullOr(Schema.String)),
  ssh: Schema.optional(Schema.Boolean),
  hostKey: Schema.optional(Schema.NullOr(Schema.String)),
  ...perOption(
    () => Schema.optional(Schema.Boolean),
    () => Schema.optional(Schema.NullOr(Schema.String)),
    () => Schema.optional(Entries),
  ),
  sync: Schema.optional(Schema.Boolean),
}
const changes = {
  publicPath: Schema.optional(Schema.String),
  repositoryUrl: Schema.optional(Schema.String),
  keepOldPath: Schema.optional(Schema.Boolean),
  addAliases: Aliases,
  removeAliases: Aliases,
  ...options,
}

export const NewMapping: Schema.Schema<NewMapping> = Schema.Struct({
  publicPath: Schema.String,
  repositoryUrl: Schema.optional(Schema.String),
  ...options,
}).annotations({ identifier: "NewMapping" })

export const MappingChanges: Schema.Schema<MappingChanges> = Schema.Struct(changes).annotations({
  identifier: "MappingChanges",
})

export const MappingEdit: Schema.Schema<MappingEdit> = Schema.Struct({ mapping: MappingKey, ...changes })
