import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import type { AliasAddress } from "../../domain/paths/alias.js"
import type { Release } from "../../domain/repositories/tags.js"
import { isPinned, readTag } from "../../domain/repositories/tags.js"
import { markChanged } from "../mappings/changes.js"
import type { MappingRow } from "../mappings/mapping.js"
import { nextNumber } from "../tables/facts.js"
import { Flag, MaybeText, type Stored, type Table, table } from "../tables/table.js"
import type { Place, Sighting } from "./origins.js"
import { releaseAt } from "./origins.js"
import type { VersionRow } from "./version.js"

const Row = Schema.Struct({
  // In the order of their making: a shortened commit id means the first commit that had it.
  id: Schema.Int,
  publicPath: Schema.String,
  // `sha256-<hex>`, a full commit id, or a release number without its `v`.
  name: Schema.String,
  sha256: Schema.String,
  sourceSha256: Schema.String,
  commit: Schema.String,
  tag: MaybeText,
  // The mapping that serves it. That may since have been renamed, or removed.
  mappingId: Schema.Int,
  // The one that served it before, which gets it back when this one is removed.
  formerMappingId: Schema.NullOr(Schema.Int),
  revoked: Flag,
})

/**
 * The promise that one URL has these bytes or none. It belongs to the path and not to the mapping: no row is ever
 * deleted and no hash is ever changed, so it holds through edits, renames and removals.
 */
export type Pin = typeof Row.Type

export const pins: Table<Pin> = table("pins", Row)

/** The name that pins some bytes. */
export const hashPin = (sha256: string): string => `sha256-${sha256}`

/** Whether a row is one of the notes on an address, of `revocations.ts` or `alias-pins.ts`. No URL can ask for its name. */
export const isNote = ({ name }: Pin): boolean => name.includes("/")

/** How the names of the notes of `alias-pins.ts` begin. */
export const servedPrefix = "served/"

/** The `publicPath` of the rows of an address. No path has a question mark, so one can set a host name apart. */
export const keyOf = ({ host, path }: AliasAddress): string => (host === "" ? path : `${path}?${host}`)

/** The address that a pin belongs to. */
export const addressOf = ({ publicPath }: Pin): AliasAddress => {
  const [path = "", host = ""] = publicPath.split("?")
  return { host, path }
}

/** The pin that a name in a URL asks for, among those of one address. */
export const findPin = <A extends Pick<Pin, "id" | "name" | "commit">>(
  byName: ReadonlyMap<string, A> | undefined,
  name: string,
): A | undefined => {
  if (byName === undefined) return undefined
  if (!/^[0-9a-f]{7,40}$/i.test(name)) return byName.get(readTag(name, "")?.name ?? name.toLowerCase())
  const digits = name.toLowerCase()
  let first: A | undefined
  for (const pin of byName.values()) {
    // A date such as 20260721 looks like a commit too.
    const matches = pin.name === digits || (pin.name === pin.commit && pin.name.startsWith(digits))
    if (matches && (first === undefined || pin.id < first.id)) first = pin
  }
  return first
}

/** Makes a pin, unless its URL has had other bytes. Says whether the URL has these. */
const claim = (pin: Omit<Pin, "id">): Stored<boolean> =>
  Effect.gen(function* () {
    const first = yield* pins.first({ publicPath: pin.publicPath, name: pin.name })
    if (first === undefined) {
      yield* pins.insert([{ ...pin, id: yield* nextNumber("pins") }])
    } else if (first.sha256 === pin.sha256 && (first.mappingId !== pin.mappingId || (pin.revoked && !first.revoked))) {
      yield* pins.update(
        { id: first.id },
        {
          mappingId: pin.mappingId,
          formerMappingId: first.mappingId === pin.mappingId ? first.formerMappingId : first.mappingId,
          revoked: first.revoked || pin.revoked,
        },
      )
      yield* markChanged(first.mappingId)
    } else {
      return first.sha256 === pin.sha256
    }
    yield* markChanged(pin.mappingId)
    return true
  })

const pinOf = (row: MappingRow, version: VersionRow, { commit, tag }: Place, name: string): Omit<Pin, "id"> => ({
  publicPath: row.publicPath,
  name,
  sha256: version.sha256,
  sourceSha256: version.sourceSha256,
  commit,
  tag,
  mappingId: row.id,
  formerMappingId: null,
  revoked: false,
})

const releasePin = (release: Release | undefined): ReadonlyArray<string> =>
  release && isPinned(release) ? [release.name] : []

/** Pins a published version by its hash, a commit and a tag. Gives those of the names that keep earlier bytes. */
export const pinVersion = (row: MappingRow, version: VersionRow, place: Sighting): Stored<ReadonlyArray<string>> =>
  Effect.filter(
    [hashPin(version.sha256), place.commit || [], releasePin(releaseAt(place))].flat(),
    (name) => claim(pinOf(row, version, place, name)),
    { negate: true },
  )

/** Gives a renamed mapping its pins at the new path too. Those at the old one go on working. */
export const copyPins = (row: MappingRow, newPath: string): Stored<void> =>
  Effect.flatMap(pins.all({ mappingId: row.id, publicPath: row.publicPath }, "id"), (own) =>
    Effect.forEach(
      own.filter(({ name }) => !name.startsWith(servedPrefix)),
      ({ id: _, ...pin }) => claim({ ...pin, publicPath: newPath, formerMappingId: null }),
      {
        discard: true,
      },
    ),
  )

/** Gives the pins that a mapping took over back, as it is removed. Its own stay, with no one to serve them. */
export const returnPins = (mappingId: number): Stored<void> =>
  Effect.gen(function* () {
    for (const { id, formerMappingId } of yield* pins.all({ mappingId })) {
      if (formerMappingId === null) continue
      yield* pins.update({ id }, { mappingId: formerMappingId, formerMappingId: null })
      yield* markChanged(formerMappingId)
    }
  })

/** Marks a version's pins as revoked, and leaves one even if it had none, by which the path remembers. */
export const revokePins = (row: MappingRow, version: VersionRow): Stored<void> =>
  Effect.gen(function* () {
    yield* claim(pinOf(row, version, version, hashPin(version.sha256)))
    yield* pins.update({ mappingId: row.id, sha256: version.sha256 }, { revoked: true })
  })
