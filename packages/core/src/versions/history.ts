import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import { Conflict, type Forbidden, NotFound } from "../domain/errors.js"
import { mapPage, type Page, type PageRequest, pageFields } from "../domain/page.js"
import type { Paths } from "../domain/paths/service.js"
import { type Version, VersionStatus } from "../domain/version.js"
import { findMapping } from "../records/mappings/find.js"
import { MappingKey, type MappingRow } from "../records/mappings/mapping.js"
import type { Stored } from "../records/tables/table.js"
import { toVersion, type VersionRow, versions } from "../records/versions/version.js"

/** Names one version. */
export interface VersionKey {
  readonly mapping: MappingKey
  /** Its number. */
  readonly version: number
}

export const VersionNumber: Schema.Schema<number> = Schema.Number.pipe(
  Schema.int(),
  Schema.between(1, 2 ** 31 - 1, { description: "The version's number." }),
)

export const VersionKey: Schema.Schema<VersionKey> = Schema.Struct({ mapping: MappingKey, version: VersionNumber })

/** The input of `history`. */
export interface HistoryQuery extends PageRequest {
  readonly mapping: MappingKey
  /** Only the versions that have this status. */
  readonly status?: VersionStatus | undefined
}

export const HistoryQuery: Schema.Schema<HistoryQuery> = Schema.Struct({
  mapping: MappingKey,
  ...pageFields,
  status: Schema.optional(VersionStatus),
})

/** The version of a mapping that has this number. */
export const findVersion = (row: MappingRow, number: number): Stored<VersionRow, NotFound> =>
  Effect.gen(function* () {
    const version = yield* versions.first({ mappingId: row.id, number })
    if (version !== undefined) return version
    const count = yield* versions.count({ mappingId: row.id })
    const has = count === 0 ? "It has none yet." : count === 1 ? "It has only version 1." : `It has 1 to ${count}.`
    return yield* new NotFound({ message: `${row.publicPath} has no version ${number}. ${has}` })
  })

/** Fails when a version's bytes were deleted on purpose. */
export const requireBytes = ({ number, status, pruned }: VersionRow): Effect.Effect<void, Conflict> =>
  status === "revoked" || pruned
    ? new Conflict({
        message:
          status === "revoked"
            ? `Version ${number} was revoked, so its bytes are gone.`
            : `Version ${number} was pruned, so its bytes are gone. If Git has that file again, a sync brings it back; so does uploading it again.`,
      })
    : Effect.void

/** A mapping's versions, newest first. */
export const listVersions = ({
  mapping,
  status,
  ...request
}: HistoryQuery): Stored<Page<Version>, NotFound | Forbidden, Paths> =>
  Effect.gen(function* () {
    const row = yield* findMapping(mapping)
    const page = yield* versions.page({ mappingId: row.id, ...(status && { status }) }, "-number", request)
    return mapPage((version: VersionRow) => toVersion(version, row))(page)
  })
