import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import * as Struct from "effect/Struct"
import type { AnyOption, OptionChanges } from "../../domain/options/table.js"
import { optionTable, unusualOptions } from "../../domain/options/table.js"
import { listMappings } from "../../records/mappings/find.js"
import type { Mapping } from "../../records/mappings/mapping.js"
import type { Stored } from "../../records/tables/table.js"
import { ConfigEntry } from "./entry.js"

/** The result of `export`. */
export interface ExportedConfig {
  /** A file that `apply` takes. */
  readonly yaml: string
  /** The same entries as data. `JSON.stringify({ mappings })` is such a file too. */
  readonly mappings: ReadonlyArray<ConfigEntry>
}

export const ExportedConfig: Schema.Schema<ExportedConfig> = Schema.Struct({
  yaml: Schema.String,
  mappings: Schema.Array(ConfigEntry),
}).annotations({ identifier: "ExportedConfig" })

const toEntry = (mapping: Mapping): ConfigEntry => {
  const { publicPath, repositoryUrl, gitRef, repositoryFilePath, hasToken, username, aliases, upload } = mapping
  const options = (kind: AnyOption["kind"]): OptionChanges =>
    Struct.pick(mapping, ...unusualOptions(mapping).filter((name) => optionTable[name].kind === kind))
  return {
    publicPath,
    repositoryUrl,
    ...(upload ? { upload } : { gitRef, repositoryFilePath }),
    ...(hasToken && { hasToken }),
    ...(username !== null && { username }),
    ...(mapping.ssh && { ssh: true }),
    ...(mapping.hostKey !== null && { hostKey: mapping.hostKey }),
    ...options("text"),
    ...(aliases.length > 0 && { aliases }),
    ...options("switch"),
    ...options("list"),
  }
}

const tokenRemark = "# Tokens are not exported. For another catalog, give accessTokenEnv where hasToken is true.\n"

/** The mappings within the caller's reach, as a config file. */
export const exportConfig = (): Stored<ExportedConfig> =>
  Effect.gen(function* () {
    const mappings = (yield* listMappings({})).items.map(toEntry)
    const { toYaml } = yield* Effect.promise(() => import("./yaml.js"))
    const remark = mappings.some(({ hasToken }) => hasToken) ? tokenRemark : ""
    const written = mappings.map((entry) => (entry.upload ? Struct.omit(entry, "repositoryUrl") : entry))
    return { yaml: remark + toYaml({ mappings: written }), mappings }
  })
