import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Layer from "effect/Layer"
import type { InvalidInput } from "../errors.js"
import { Settings } from "../settings.js"
import { type AliasAddress, formatAlias, parseAlias, parseNewAlias } from "./alias.js"
import { addressInUrl } from "./from-url.js"
import { parsePublicPath, parseRepositoryPath, requireServable } from "./paths.js"

/**
 * The rules for the paths that people type. Each function gives the form to store, or refuses; and it gives a stored
 * form back as it is.
 */
export class Paths extends Context.Tag("@get-installer/Paths")<
  Paths,
  {
    /** A mapping's public path, stored without a leading `/`. */
    readonly publicPath: (typed: string) => Effect.Effect<string, InvalidInput>
    /** An alias, stored as `/`, `/tool` or `get.tool.dev/`. */
    readonly alias: (typed: string) => Effect.Effect<string, InvalidInput>
    /** The path of a file in a repository. */
    readonly repositoryPath: (typed: string) => Effect.Effect<string, InvalidInput>
  }
>() {
  /** Core's own rules. */
  static readonly layer: Layer.Layer<Paths, never, Settings> = Layer.effect(
    Paths,
    Effect.map(Settings, ({ extensions, publicUrl }) => ({
      publicPath: (typed) => parsePublicPath(addressInUrl(typed, publicUrl)?.path ?? typed, extensions),
      alias: (typed) => Either.map(parseNewAlias(typed, extensions), formatAlias),
      repositoryPath: parseRepositoryPath,
    })),
  )
}

/** Someone's rules, kept from giving a path that no server could serve or no sync could read. */
export const withinBounds = (rules: Paths["Type"]): Paths["Type"] => ({
  publicPath: (typed) => Effect.flatMap(rules.publicPath(typed), requireServable),
  alias: (typed) => Effect.tap(rules.alias(typed), parseAlias),
  repositoryPath: (typed) => Effect.flatMap(rules.repositoryPath(typed), parseRepositoryPath),
})

/** Some aliases that a person typed, under the rules in force. */
export const settleAliases = (
  typed: ReadonlyArray<string>,
): Effect.Effect<ReadonlyArray<AliasAddress>, InvalidInput, Paths> =>
  Effect.flatMap(Paths, ({ alias }) => Effect.forEach(typed, (one) => Effect.flatMap(alias(one), parseAlias)))
