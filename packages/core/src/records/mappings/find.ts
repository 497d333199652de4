import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Schema from "effect/Schema"
import { caller } from "../../domain/callers/actor.js"
import { type Forbidden, type InvalidInput, NotFound } from "../../domain/errors.js"
import { described } from "../../domain/input.js"
import { type Page, type PageRequest, pageFields } from "../../domain/page.js"
import { tidyPublicPath } from "../../domain/paths/paths.js"
import { Paths } from "../../domain/paths/service.js"
import { didYouMean, nearest } from "../../domain/text/nearest.js"
import type { Condition } from "../../ports/catalog.js"
import type { MappingEvent } from "../events.js"
import { heldLeases } from "../tables/leases.js"
import { type Stored, searching } from "../tables/table.js"
import { toVersion, type VersionRow, versions } from "../versions/version.js"
import { aliasesOf } from "./aliases.js"
import {
  leasedMapping,
  type Mapping,
  type MappingKey,
  type MappingRow,
  mappings,
  SyncStatus,
  toMapping,
} from "./mapping.js"
import { requireReach, withinReach } from "./reach.js"

/** The input of `list`. */
export interface MappingQuery extends PageRequest {
  /** Text to find in the public path, repository, ref or file. */
  readonly search?: string | undefined
  readonly status?: SyncStatus | undefined
  /** When true, only those that some process is syncing at this moment. */
  readonly syncing?: boolean | undefined
}

export const MappingQuery: Schema.Schema<MappingQuery> = Schema.Struct({
  ...pageFields,
  search: described(Schema.String, "Text to find in the public path, repository, ref or file."),
  status: described(SyncStatus, "How the last sync ended."),
  syncing: described(Schema.Boolean, "When true, only those that are being synced at this moment."),
})

/** The stored form of a public path. One that a mapping has stays valid, even if the rules have changed since. */
export const settlePath = (typed: string): Stored<string, InvalidInput, Paths> =>
  Effect.gen(function* () {
    const publicPath = tidyPublicPath(typed)
    const parsed = yield* Effect.either((yield* Paths).publicPath(typed))
    const isKept = Either.getOrUndefined(parsed) === publicPath || (yield* mappings.count({ publicPath })) > 0
    return isKept ? publicPath : yield* parsed
  })

/** The row of the mapping that a caller named, if it is within their reach. */
export const findMapping = (key: MappingKey): Stored<MappingRow, NotFound | Forbidden, Paths> =>
  Effect.gen(function* () {
    const where =
      typeof key === "number"
        ? { id: key }
        : {
            publicPath: yield* Effect.catchTag(settlePath(key), "InvalidInput", () =>
              Effect.succeed(tidyPublicPath(key)),
            ),
          }
    const row = yield* mappings.first(where)
    yield* requireReach(where.publicPath ?? row?.publicPath)
    if (row !== undefined) return row
    if (typeof key === "number") return yield* new NotFound({ message: `No mapping has the id ${key}.` })
    const paths = (yield* mappings.all(yield* withinReach)).map(({ publicPath }) => publicPath)
    const near = didYouMean(nearest(key, paths))
    return yield* new NotFound({ message: `No mapping has the path ${JSON.stringify(key)}.${near}` })
  })

/** The live versions of some mappings, by mapping id. */
export const liveVersions = (rows: ReadonlyArray<MappingRow>): Stored<ReadonlyMap<number, VersionRow>> =>
  Effect.map(
    versions.among(
      "id",
      rows.flatMap(({ liveVersionId }) => liveVersionId ?? []),
    ),
    (found) => new Map(found.map((version) => [version.mappingId, version])),
  )

const describe = (rows: ReadonlyArray<MappingRow>): Stored<(row: MappingRow) => Mapping> =>
  Effect.gen(function* () {
    const live = yield* liveVersions(rows)
    const ids = rows.map(({ id }) => id)
    const waiting = yield* versions.among("mappingId", ids, [{ test: "equals", column: "status", value: "held" }])
    const held = Arr.groupBy(waiting, ({ mappingId }) => String(mappingId))
    const aliasesOfId = yield* aliasesOf(ids)
    return (row) => {
      const version = live.get(row.id)
      const numbers = (held[row.id] ?? []).map(({ number }) => number).sort((a, b) => b - a)
      return toMapping(row, {
        live: version === undefined ? null : toVersion(version, row),
        held: numbers,
        aliases: aliasesOfId(row.id),
      })
    }
  })

/** One mapping, with its live version. */
export const showMapping = (key: MappingKey): Stored<Mapping, NotFound | Forbidden, Paths> =>
  Effect.flatMap(findMapping(key), (row) => Effect.map(describe([row]), (describeRow) => describeRow(row)))

/** The event for something that the caller has just done to a mapping. */
export const mappingEvent = (id: number): Stored<MappingEvent, NotFound | Forbidden, Paths> =>
  Effect.zipWith(showMapping(id), caller, (mapping, { name }) => ({
    publicPath: mapping.publicPath,
    mapping,
    actor: name,
  }))

const searched = ["publicPath", "repositoryUrl", "gitRef", "repositoryFilePath"]

/** Mappings in the order of their public paths. */
export const listMappings = ({ search, status, syncing, ...request }: MappingQuery): Stored<Page<Mapping>> =>
  Effect.gen(function* () {
    const where: Array<Condition> = [...(yield* withinReach), ...searching(searched, search)]
    if (syncing) {
      const values = (yield* heldLeases).flatMap((lease) => leasedMapping(lease) ?? [])
      where.push({ test: "oneOf", column: "id", values })
    }
    if (status !== undefined) where.push({ test: "equals", column: "lastSyncStatus", value: status })
    const { items, total } = yield* mappings.page(where, "publicPath", request)
    return { items: items.map(yield* describe(items)), total }
  })
