import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Schema from "effect/Schema"
import { caller } from "../../domain/callers/actor.js"
import { type Forbidden, type InvalidInput, NotFound } from "../../domain/errors.js"
import { described } from "../../domain/input.js"
import { type Page, type PageRequest, pageFields } from "../../domain/page.js"
import { addressInUrl } from "../../domain/paths/from-url.js"
import { tidyPublicPath } from "../../domain/paths/paths.js"
import { Paths } from "../../domain/paths/service.js"
import { didYouMean, nearest } from "../../domain/text/nearest.js"
import type { Condition } from "../../ports/catalog.js"
import type { MappingEvent } from "../events.js"
import { heldLeases } from "../tables/leases.js"
import { type Stored, searching } from "../tables/table.js"
import { toVersion, type VersionRow, versions } from "../versions/version.js"
import { aliases, aliasesOf } from "./aliases.js"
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
  /** When true, only those that have a held version. */
  readonly held?: boolean | undefined
  /** Only those that are active, or only those that are not. */
  readonly active?: boolean | undefined
  /** When true, only those that some process is syncing at this moment. */
  readonly syncing?: boolean | undefined
}

export const MappingQuery: Schema.Schema<MappingQuery> = Schema.Struct({
  ...pageFields,
  search: described(Schema.String, "Text to find in the public path, repository, ref or file."),
  status: described(SyncStatus, "How the last sync ended."),
  held: described(Schema.Boolean, "When true, only those that have a held version."),
  active: described(Schema.Boolean, "Only those that are active, or only those that are not."),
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

/** The path that some text names: itself or, for a script's full URL, that of the mapping which serves it. */
const pathNamed = (typed: string): Stored<string, never, Paths> =>
  Effect.gen(function* () {
    const address = addressInUrl(typed)
    const path = yield* Effect.catchTag(settlePath(typed), "InvalidInput", () =>
      Effect.succeed(address?.path ?? tidyPublicPath(typed)),
    )
    if (address === undefined || (yield* mappings.count({ publicPath: path })) > 0) return path
    const alias = (yield* aliases.first({ host: address.host, path })) ?? (yield* aliases.first({ host: "", path }))
    return (alias && (yield* mappings.first({ id: alias.mappingId })))?.publicPath ?? path
  })

/** The row of the mapping that a caller named, if it is within their reach. */
export const findMapping = (key: MappingKey): Stored<MappingRow, NotFound | Forbidden, Paths> =>
  Effect.gen(function* () {
    const where = typeof key === "number" ? { id: key } : { publicPath: yield* pathNamed(key) }
    const row = yield* mappings.first(where)
    yield* requireReach(where.publicPath ?? row?.publicPath)
    if (row !== undefined) return row
    if (typeof key === "number") return yield* new NotFound({ message: `No mapping has the id ${key}.` })
    const paths = (yield* mappings.all(yield* withinReach)).map(({ publicPath }) => publicPath)
    const near = didYouMean(nearest(addressInUrl(key)?.path ?? key, paths))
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
export const listMappings = ({
  search,
  status,
  held,
  active,
  syncing,
  ...request
}: MappingQuery): Stored<Page<Mapping>> =>
  Effect.gen(function* () {
    const where: Array<Condition> = [...(yield* withinReach), ...searching(searched, search)]
    if (syncing) {
      const values = (yield* heldLeases).flatMap(({ name }) => leasedMapping(name) ?? [])
      where.push({ test: "oneOf", column: "id", values })
    }
    if (held) {
      const values = [...new Set((yield* versions.all({ status: "held" })).map(({ mappingId }) => mappingId))]
      where.push({ test: "oneOf", column: "id", values })
    }
    if (active !== undefined) where.push({ test: "equals", column: "active", value: Number(active) })
    if (status !== undefined) where.push({ test: "equals", column: "lastSyncStatus", value: status })
    const { items, total } = yield* mappings.page(where, "publicPath", request)
    return { items: items.map(yield* describe(items)), total }
  })
