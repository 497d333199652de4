import * as Effect from "effect/Effect"
import type { VersionStatus } from "../../domain/version.js"
import { markChanged, nextLiveSince } from "../mappings/changes.js"
import { type MappingRow, mappings } from "../mappings/mapping.js"
import { lastOf } from "../tables/batch.js"
import { nextNumber } from "../tables/facts.js"
import type { Stored } from "../tables/table.js"
import { origins } from "./origins.js"
import { pinVersion } from "./pins.js"
import { type VersionRow, versions } from "./version.js"

/** Dates anew what a mapping's plain and range URLs serve. This and all below belong in `changeRoutes`. */
export const touch = (row: MappingRow): Stored<void> =>
  lastOf(
    `touched ${row.id}`,
    Effect.gen(function* () {
      yield* mappings.update({ id: row.id }, { liveSince: yield* nextLiveSince(row) })
      yield* markChanged(row.id)
    }),
  )

/** Moves the live pointer, and nothing else. */
export const pointAt = (row: MappingRow, version: VersionRow | undefined): Stored<void> =>
  Effect.zipRight(mappings.update({ id: row.id }, { liveVersionId: version?.id ?? null }), touch(row))

/** Makes a version live, with the one that is live now as the one to roll back to. */
export const makeLive = (row: MappingRow, version: VersionRow): Stored<void> =>
  Effect.gen(function* () {
    yield* versions.update({ id: version.id }, { liveOrder: yield* nextNumber("live") })
    yield* pointAt(row, version)
  })

/** A status is about bytes, so it goes to every version of the mapping that has these and one of the `from` statuses. */
export const setStatus = (
  row: MappingRow,
  { sha256 }: VersionRow,
  from: ReadonlyArray<VersionStatus>,
  status: VersionStatus,
): Stored<void> =>
  Effect.zipRight(
    Effect.forEach(from, (was) => versions.update({ mappingId: row.id, sha256, status: was }, { status })),
    touch(row),
  )

/** Publishes bytes that were kept back, and pins them at every commit and tag at which they were seen. */
export const release = (row: MappingRow, version: VersionRow): Stored<VersionRow> =>
  Effect.gen(function* () {
    yield* setStatus(row, version, ["held", "rejected", "withdrawn"], "published")
    for (const same of yield* versions.all({ mappingId: row.id, sha256: version.sha256 }, "number")) {
      for (const origin of yield* origins.all({ versionId: same.id })) yield* pinVersion(row, same, origin)
    }
    return { ...version, status: "published" }
  })

/** The version that was live most lately, among those that can be again and whose bytes are not the live ones. */
export const liveBefore = (row: MappingRow): Stored<VersionRow | undefined> =>
  Effect.map(versions.all({ mappingId: row.id }), (all) => {
    const live = all.find(({ id }) => id === row.liveVersionId)
    return all
      .filter(({ liveOrder }) => liveOrder !== null && liveOrder < (live?.liveOrder ?? Number.POSITIVE_INFINITY))
      .filter((v) => v.status === "published" && !v.pruned && v.sha256 !== live?.sha256)
      .sort((a, b) => (b.liveOrder ?? 0) - (a.liveOrder ?? 0))[0]
  })
