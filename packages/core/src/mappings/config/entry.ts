import * as Schema from "effect/Schema"
import { getPropertySignatures } from "effect/SchemaAST"
import { described } from "../../domain/input.js"
import type { AnyOption, OptionChanges } from "../../domain/options/table.js"
import { optionNames, optionTable } from "../../domain/options/table.js"
import { Entries, perOption } from "../../domain/options/values.js"
import { Mapping } from "../../records/mappings/mapping.js"

/** One item of a config file's `mappings`. What is left out has its default. */
export interface ConfigEntry extends OptionChanges {
  /** The public path; or a folder, ending in `/`, when `repositoryFilePath` is a pattern. */
  readonly publicPath: string
  /** Empty with `upload`. A file can then leave it out. */
  readonly repositoryUrl: string
  /** It has no repository, and gets its scripts by `publish`. */
  readonly upload?: boolean | undefined
  /** Default: `main`. */
  readonly gitRef?: string | undefined
  /** A file or a pattern. Default: the last segment of the public path. */
  readonly repositoryFilePath?: string | undefined
  /** The name of the variable that holds the token. Null clears a stored token; left out, it stays. */
  readonly accessTokenEnv?: string | null | undefined
  /** Changes nothing. When true, `apply` remarks on a mapping that is left without a token. */
  readonly hasToken?: boolean | undefined
  readonly username?: string | null | undefined
  /** Read it over SSH, with a deploy key. */
  readonly ssh?: boolean | undefined
  /** With `ssh`, the fingerprint of the host's key. Left out or null, the recorded one stays. */
  readonly hostKey?: string | null | undefined
  readonly aliases?: ReadonlyArray<string> | undefined
}

const MaybeText = Schema.NullOr(Schema.String)

/** What `repositoryUrl` takes. */
export const aboutRepository = "A web address, or a path relative to this file that begins with ./ or ../."

const textFields = {
  publicPath: Schema.propertySignature(Schema.String).annotations({
    description: "The public path; or a folder, ending in /, when repositoryFilePath is a pattern.",
  }),
  repositoryUrl: Schema.propertySignature(Schema.String).annotations({
    description: aboutRepository,
  }),
  gitRef: described(Schema.String, "A branch, tag or commit id, HEAD, or releases such as semver:^1. Default: main."),
  repositoryFilePath: described(
    Schema.String,
    "A file, or a pattern such as ct/*.sh. Default: the last segment of publicPath.",
  ),
}

const nullableFields = {
  accessTokenEnv: described(
    MaybeText,
    "The name of the environment variable that holds the token. null clears a stored token; left out, it stays.",
  ),
  username: described(MaybeText, "The user name that goes with the token. Default: the host's usual one."),
  hostKey: described(
    MaybeText,
    "With ssh, the fingerprint of the host's key, as SHA256:…. Default: the one seen first.",
  ),
}

const describe = ({ help, kind, default: usual }: AnyOption): string =>
  `${help.replace(/^./, (first) => first.toUpperCase())}. Default: ${kind === "list" ? "none" : usual}.`

const optionEntries = perOption(
  (option) => described(Schema.Boolean, describe(option)),
  (option) => described(MaybeText, describe(option)),
  (option) => described(Entries, describe(option)),
)

const flagFields = {
  upload: described(Schema.Boolean, "It has no repository, and gets its scripts by publish. Default: false."),
  ssh: described(Schema.Boolean, "Read the repository over SSH, with a deploy key. Default: false."),
  hasToken: described(Schema.Boolean, "Changes nothing. When true, apply remarks on a mapping that has no token."),
}

const listFields = {
  aliases: described(Schema.Array(Schema.String), "Other addresses of the script, such as /, tool or get.tool.dev/."),
}

/** The Schema of each field of an entry. */
export const entryFields = { ...textFields, ...nullableFields, ...optionEntries, ...flagFields, ...listFields }

export const ConfigEntry: Schema.Schema<ConfigEntry> = Schema.Struct(entryFields).annotations({
  identifier: "ConfigEntry",
})

/** What `list --json` prints and nobody can set. */
export const readOnlyFields: ReadonlyArray<string> = getPropertySignatures(Mapping.ast)
  .map(({ name }) => String(name))
  .filter((name) => !Object.hasOwn(entryFields, name))

/** How a field's value is to be read. A file's own idea of types is not trusted: to YAML, `1.10` is the number 1.1. */
export type FieldKind = "text" | "nullable" | "flag" | "list" | "ignored"

const optionKinds = { switch: "flag", text: "nullable", list: "list" } as const

const ofKind = (kind: FieldKind, names: ReadonlyArray<string>): ReadonlyArray<readonly [string, FieldKind]> =>
  names.map((name) => [name, kind])

/** Every field that an entry may have. */
export const fieldKinds: ReadonlyMap<string, FieldKind> = new Map([
  ...ofKind("text", Object.keys(textFields)),
  ...ofKind("nullable", Object.keys(nullableFields)),
  ...optionNames.flatMap((name) => ofKind(optionKinds[optionTable[name].kind], [name])),
  ...ofKind("flag", Object.keys(flagFields)),
  ...ofKind("list", Object.keys(listFields)),
  ...ofKind("ignored", readOnlyFields),
])
