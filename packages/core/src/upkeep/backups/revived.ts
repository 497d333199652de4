import * as Effect from "effect/Effect"
import { now } from "../../domain/time.js"
import { addressesOf, usersOf } from "../../records/mappings/aliases.js"
import type { Stored } from "../../records/tables/table.js"
import { apiTokens, toApiToken } from "../../records/tokens/api-token.js"
import { addressOf, type Pin, pins } from "../../records/versions/pins.js"
import { bar } from "../../records/versions/revocations.js"
import { isSameScript } from "../../records/versions/twins.js"
import { hasBytes, versions } from "../../records/versions/version.js"
import type { Succession } from "./undone.js"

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

// No mapping has it, so that no later one with a restored id takes these pins for its own.
const nobody = 0

/**
 * Gives those of them that the restored catalog has and does not know as revoked. The other scripts stay revoked: Git may
 * still have one, and the next sync would publish it with nobody told.
 */
export const settleRevoked = (
  { scripts, tokenDigests }: Revoked,
  successions: ReadonlyArray<Succession>,
): Stored<Revived> =>
  Effect.gen(function* () {
    const revokedFor = new Map<number, Array<Pin>>()
    for (const pin of scripts) {
      const users = yield* usersOf([addressOf(pin)])
      for (const id of users) revokedFor.set(id, [...(revokedFor.get(id) ?? []), pin])
      const theirs = yield* versions.among("mappingId", users)
      if (!theirs.some((version) => hasBytes(version) && isSameScript(pin, version)))
        yield* bar(addressOf(pin), { ...pin, mappingId: nobody })
    }
    const found: Array<Revived["versions"][number]> = []
    for (const { restored, replaced } of successions) {
      const own = replaced.flatMap((former) => former.versions.filter(({ status }) => status === "revoked"))
      const revoked = [...own, ...(revokedFor.get(restored.row.id) ?? [])]
      const back = restored.versions.filter((v) => hasBytes(v) && revoked.some((other) => isSameScript(other, v)))
      found.push(...back.map(({ number }) => ({ publicPath: restored.row.publicPath, number })))
      for (const script of own.filter((other) => !back.some((version) => isSameScript(other, version)))) {
        for (const address of yield* addressesOf(restored.row)) yield* bar(address, { ...script, mappingId: nobody })
      }
    }
    const time = yield* now
    const tokens = (yield* apiTokens.among("digest", tokenDigests)).map((row) => toApiToken(row, time))
    return { versions: found, tokens: tokens.flatMap(({ name, status }) => (status === "active" ? name : [])) }
  })
