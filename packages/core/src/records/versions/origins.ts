import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import { httpsOfSsh, isLocal } from "../../domain/repositories/address.js"
import { repositoryKey } from "../../domain/repositories/key.js"
import type { Release } from "../../domain/repositories/tags.js"
import { readTag, strictNumberOf } from "../../domain/repositories/tags.js"
import { isUpload } from "../../domain/repositories/upload.js"
import { lacksSigner } from "../../domain/signers/signed.js"
import type { Condition } from "../../ports/catalog.js"
import type { MappingRow } from "../mappings/mapping.js"
import { MaybeText, type Stored, type Table, table } from "../tables/table.js"
import { versions } from "./version.js"

const Row = Schema.Struct({
  mappingId: Schema.Int,
  // Null for a tag that was skipped, so that it is not read again.
  versionId: Schema.NullOr(Schema.Int),
  commit: Schema.String,
  tag: MaybeText,
  // The number that the tag was read as, or "" for none. It is kept because that depends on the tags beside it. Null in a
  // row from before catalog format 7.
  release: MaybeText,
  repositoryUrl: Schema.String,
  repositoryFilePath: Schema.String,
})

/** A commit, and perhaps a tag, at which a mapping's file had the bytes of a version. */
export type Origin = typeof Row.Type

export const origins: Table<Origin> = table("origins", Row, { release: null })

/** Selects the origins that have a tag. */
export const hasTag: Condition = { test: "above", column: "tag", value: "" }

/** Where in Git a file was read. */
export type Place = Pick<Origin, "commit" | "tag">

/** A place, with how its tag was read. */
export type Sighting = Pick<Origin, "commit" | "tag" | "release">

/** The release that a place is, if it is one. Pins, ranges and holds all go by this. */
export const releaseAt = ({ tag, release }: Omit<Sighting, "commit">): Release | undefined => {
  const name = release ?? strictNumberOf(tag)
  return tag !== null && name ? readTag(tag, tag.slice(0, -name.length)) : undefined
}

/** Notes what a mapping's file was at some place, unless that is known. */
export const noteOrigin = (
  row: MappingRow,
  { commit, tag, release }: Sighting,
  versionId: number | null,
): Stored<void> =>
  Effect.gen(function* () {
    const { id: mappingId, repositoryUrl, repositoryFilePath } = row
    const origin = { mappingId, repositoryUrl, repositoryFilePath, commit, tag, versionId }
    if ((yield* origins.update(origin, { release })) === 0) yield* origins.insert([{ ...origin, release }])
  })

// Hosts take an address with or without these, in any case, and over SSH as well.
const spelling = (url: string): string =>
  isLocal(url)
    ? repositoryKey(url)
    : repositoryKey((httpsOfSsh(url) ?? url).toLowerCase()).replace(/^https?:\/\/(www\.)?/, "")

const isOwn =
  (row: MappingRow) =>
  (origin: Origin): boolean =>
    origin.repositoryFilePath === row.repositoryFilePath &&
    spelling(origin.repositoryUrl) === spelling(row.repositoryUrl)

/**
 * The tags, with their commits, at which a mapping's present file has been read. One whose version is held, and can't be
 * promoted until a signer is seen to vouch for it, counts as unread.
 */
export const tagsRead = (row: MappingRow): Stored<ReadonlyArray<Sighting>> =>
  Effect.gen(function* () {
    const found = (yield* origins.among("mappingId", [row.id], [hasTag])).filter(isOwn(row))
    // With `strictTags`, a tag that was read is also one that was put to an admin.
    if (row.signers.length === 0 || row.strictTags) return found
    const held = yield* versions.all({ mappingId: row.id, status: "held" })
    const unchecked = held.filter(({ signed }) => lacksSigner(row.signers, signed))
    return found.filter(({ versionId }) => !unchecked.some(({ id }) => id === versionId))
  })

/** Whether a release tag was seen at another commit, where the same file had other bytes. For an upload, at any. */
export const hasMoved = (row: MappingRow, place: Sighting, hashes: ReadonlyArray<string>): Stored<boolean> =>
  Effect.gen(function* () {
    const release = releaseAt(place)
    if (release === undefined) return false
    const tags = ["", "v", "V"].map((letter) => release.prefix + letter + release.name)
    const seen = yield* origins.among(
      "tag",
      [...tags, place.tag ?? ""],
      [{ test: "equals", column: "mappingId", value: row.id }],
    )
    const ids = seen
      .filter((origin) => isUpload(row) || (isOwn(row)(origin) && origin.commit !== place.commit))
      .flatMap(({ versionId }) => versionId ?? [])
    return (yield* versions.among("id", ids)).some(({ sourceSha256 }) => !hashes.includes(sourceSha256))
  })
