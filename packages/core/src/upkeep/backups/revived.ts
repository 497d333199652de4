import * as Effect from "effect/Effect"
import { now } from "../../domain/time.js"
import { mappings } from "../../records/mappings/mapping.js"
import type { Stored } from "../../records/tables/table.js"
import { apiTokens, toApiToken } from "../../records/tokens/api-token.js"
import { isSameScript, type Pin, pins } from "../../records/versions/pins.js"
import { hasBytes, versions } from "../../records/versions/version.js"

/** What was revoked after a backup was made, and works again now that it is restored. */
export interface Revived {
  readonly versions: ReadonlyArray<{ readonly publicPath: string; readonly number: number }>
  /** The names of API tokens. */
  readonly tokens: ReadonlyArray<string>
}

interface Revoked {
  readonly scripts: ReadonlyArray<Pin>
  readonly tokenDigests: ReadonlyArray<string>
}

/** The scripts and tokens that are revoked now. */
export const readRevoked: Stored<Revoked> = Effect.all({
  scripts: pins.all({ revoked: true }),
  tokenDigests: Effect.map(apiTokens.all({}), (rows) =>
    rows.flatMap((row) => (row.revokedAt === null ? [] : row.digest)),
  ),
})

/** Those of them that the restored catalog does not have as revoked. */
export const findRevived = ({ scripts, tokenDigests }: Revoked): Stored<Revived> =>
  Effect.gen(function* () {
    const found: Array<Revived["versions"][number]> = []
    for (const { id, publicPath } of yield* mappings.among(
      "publicPath",
      scripts.map((pin) => pin.publicPath),
    )) {
      const revokedHere = scripts.filter((pin) => pin.publicPath === publicPath)
      for (const version of (yield* versions.all({ mappingId: id }, "number")).filter(hasBytes)) {
        if (revokedHere.some((pin) => isSameScript(pin, version))) found.push({ publicPath, number: version.number })
      }
    }
    const time = yield* now
    const tokens = (yield* apiTokens.among("digest", tokenDigests)).map((row) => toApiToken(row, time))
    return { versions: found, tokens: tokens.flatMap(({ name, status }) => (status === "active" ? name : [])) }
  })
