import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import { releaseOf } from "../../domain/repositories/releases.js"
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
  repositoryUrl: Schema.String,
  repositoryFilePath: Schema.String,
})

/** A commit, and perhaps a tag, at which a mapping's file had the bytes of a version. */
export type Origin = typeof Row.Type

export const origins: Table<Origin> = table("origins", Row)

/** Selects the origins that have a tag. */
export const hasTag: Condition = { test: "above", column: "tag", value: "" }

/** Where in Git a file was read. */
export type Place = Pick<Origin, "commit" | "tag">

const sourceOf = ({ id, repositoryUrl, repositoryFilePath }: MappingRow): Omit<Origin, "versionId" | keyof Place> => ({
  mappingId: id,
  repositoryUrl,
  repositoryFilePath,
})

/** Notes what a mapping's file was at some place, unless that is known. */
export const noteOrigin = (row: MappingRow, { commit, tag }: Place, versionId: number | null): Stored<void> =>
  Effect.gen(function* () {
    const origin = { ...sourceOf(row), commit, tag, versionId }
    if ((yield* origins.count(origin)) === 0) yield* origins.insert([origin])
  })

/** The tags, with their commits, at which a mapping's present file has been read. */
export const tagsRead = (row: MappingRow): Stored<ReadonlyArray<Place>> =>
  origins
    .among("mappingId", [row.id], [hasTag])
    .pipe(
      Effect.map((found) =>
        found.filter(
          (at) => at.repositoryUrl === row.repositoryUrl && at.repositoryFilePath === row.repositoryFilePath,
        ),
      ),
    )

/** Whether a release tag was seen at another commit, where the same file had other bytes. */
export const hasMoved = (row: MappingRow, { commit, tag }: Place, hashes: ReadonlyArray<string>): Stored<boolean> =>
  Effect.gen(function* () {
    const release = releaseOf(tag)
    if (release === undefined) return false
    const seen = yield* Effect.forEach([release, `v${release}`], (name) => origins.all({ ...sourceOf(row), tag: name }))
    const ids = seen.flat().flatMap((origin) => (origin.commit === commit ? [] : (origin.versionId ?? [])))
    return (yield* versions.among("id", ids)).some(({ sourceSha256 }) => !hashes.includes(sourceSha256))
  })
