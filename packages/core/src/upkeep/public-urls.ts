import * as Arr from "effect/Array"
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import { hasEnded } from "../domain/options/until.js"
import type { AliasAddress } from "../domain/paths/alias.js"
import { scriptUrl } from "../domain/paths/command.js"
import { placeholder } from "../domain/paths/versioned.js"
import { aliases } from "../records/mappings/aliases.js"
import { liveVersions } from "../records/mappings/find.js"
import { type MappingRow, mappings } from "../records/mappings/mapping.js"
import type { Stored } from "../records/tables/table.js"
import { hashPin } from "../records/versions/pins.js"

/** A URL at which anyone should get a mapping's script. */
export interface PublicUrl {
  readonly row: MappingRow
  readonly url: string
  /** For a URL with a version in it, the hash that it pins. */
  readonly pinned?: string | undefined
}

/** The URL of each public mapping that is being served, and of each of its aliases. */
export const publicUrls = (publicUrl: string): Stored<ReadonlyArray<PublicUrl>> =>
  Effect.gen(function* () {
    const time = yield* Clock.currentTimeMillis
    const rows = (yield* mappings.all({ active: true, private: false }, "publicPath")).filter(
      (row) => !hasEnded(row, time),
    )
    const live = yield* liveVersions(rows)
    const all = yield* aliases.all({}, "path")
    const { hostname } = new URL(publicUrl)
    const hidden = new Set(all.filter(({ host }) => host === hostname).map(({ path }) => path))
    const byMapping = Arr.groupBy(all, ({ mappingId }) => String(mappingId))
    // An alias's domain has the scheme, the port and any prefix of the public address.
    const baseOf = ({ host }: AliasAddress): string =>
      Object.assign(new URL(publicUrl), host && { hostname: host }).href
    return rows.flatMap((row) => {
      const sha256 = live.get(row.id)?.sha256
      if (sha256 === undefined) return []
      const own = (byMapping[row.id] ?? []).filter(({ host, path }) => host !== "" || !hidden.has(path))
      return [{ host: "", path: row.publicPath }, ...own].map((address) => ({
        row,
        url: scriptUrl(baseOf(address), address.path.replace(placeholder, hashPin(sha256))),
        pinned: address.path.includes(placeholder) && address.path !== row.publicPath ? sha256 : undefined,
      }))
    })
  })
