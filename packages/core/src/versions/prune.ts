import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import { parseDuration } from "../domain/duration.js"
import { type Conflict, InvalidInput } from "../domain/errors.js"
import type { Settings } from "../domain/settings.js"
import { fromNow } from "../domain/time.js"
import type { ScriptStore, StoreError } from "../ports/script-store.js"
import { audit } from "../records/audit.js"
import type { EventListeners } from "../records/events.js"
import { changeRoutes, type RouteListeners } from "../records/mappings/changes.js"
import { type MappingRow, mappings } from "../records/mappings/mapping.js"
import type { Stored } from "../records/tables/table.js"
import { evenOnFullDisk, transaction } from "../records/tables/table.js"
import { hasTag, origins } from "../records/versions/origins.js"
import { dropUnusedSignatures } from "../records/versions/signatures.js"
import { touch } from "../records/versions/status.js"
import { hasBytes, type VersionRow, versions } from "../records/versions/version.js"
import { storedHashes } from "../scripts/objects.js"
import { deleteUnused, requireOwnStore } from "./delete-objects.js"

/** The input of `prune`. Without `keep` or `olderThan`, no version is touched; with both, one must pass both to go. */
export interface PruneRequest {
  /** Spares this many of each mapping's newest versions. */
  readonly keep?: number | undefined
  /** Spares the versions that are newer than this, such as `90d`. */
  readonly olderThan?: string | undefined
  /** Only says what would go. */
  readonly dryRun?: boolean | undefined
}

export const PruneRequest: Schema.Schema<PruneRequest> = Schema.Struct({
  keep: Schema.optional(Schema.NonNegativeInt),
  olderThan: Schema.optional(Schema.String),
  dryRun: Schema.optional(Schema.Boolean),
}).annotations({ identifier: "PruneRequest" })

/** What `prune` removed, or would. */
export interface Pruned {
  readonly dryRun: boolean
  /** These stay in the history, and their pinned URLs answer 410. */
  readonly versions: ReadonlyArray<{ readonly publicPath: string; readonly number: number }>
  /** The SHA-256 of each object that is deleted from the store. */
  readonly objects: ReadonlyArray<string>
}

export const Pruned: Schema.Schema<Pruned> = Schema.Struct({
  dryRun: Schema.Boolean,
  versions: Schema.Array(Schema.Struct({ publicPath: Schema.String, number: Schema.Int })),
  objects: Schema.Array(Schema.String),
}).annotations({ identifier: "Pruned" })

const objectsPerLease = 50

const cutOffOf = (olderThan: string | undefined): Effect.Effect<string, InvalidInput> => {
  const age = olderThan === undefined ? -1 : parseDuration(olderThan)
  const message = "The age must be a length of time such as 12h, 90d or 1y."
  return age === undefined ? new InvalidInput({ field: "olderThan", message }) : fromNow(-age)
}

/** Never one that is live, held, tagged (under any of its commits), or what Git has now. */
const oldVersions = (row: MappingRow, keep: number, cutOff: string): Stored<ReadonlyArray<VersionRow>> =>
  Effect.gen(function* () {
    const tagged = yield* origins.among("mappingId", [row.id], [hasTag])
    const spared = new Set([row.liveVersionId, row.syncedVersionId, ...tagged.map(({ versionId }) => versionId)])
    return (yield* versions.all({ mappingId: row.id }, "-number"))
      .filter(hasBytes)
      .slice(keep)
      .filter(({ id, status, createdAt }) => !spared.has(id) && status !== "held" && createdAt < cutOff)
  })

// Chosen again as the only writer, since a version may have gone live meanwhile.
const pruneMapping = (
  id: number,
  keep: number,
  cutOff: string,
): Stored<ReadonlyArray<VersionRow>, never, RouteListeners | EventListeners> =>
  changeRoutes(
    Effect.gen(function* () {
      const row = yield* mappings.first({ id })
      const old = row === undefined ? [] : yield* oldVersions(row, keep, cutOff)
      if (row === undefined || old.length === 0) return old
      yield* Effect.forEach(old, (version) => versions.update({ id: version.id }, { pruned: true }))
      yield* dropUnusedSignatures(row.id)
      yield* touch(row)
      yield* audit("version.prune", row.publicPath, `versions ${old.map(({ number }) => number).join(", ")}`)
      return old
    }),
  )

/** Deletes the objects that nothing refers to and, when told to, the bytes of old versions. Safe beside a sync. */
export const prune = ({
  keep,
  olderThan,
  dryRun = false,
}: PruneRequest): Stored<
  Pruned,
  InvalidInput | Conflict | StoreError,
  ScriptStore | Settings | RouteListeners | EventListeners
> =>
  Effect.gen(function* () {
    const cutOff = yield* cutOffOf(olderThan)
    const stored = yield* storedHashes
    if (stored.length > 0) yield* requireOwnStore
    const gone: Array<VersionRow & { readonly publicPath: string }> = []
    for (const row of keep === undefined && olderThan === undefined ? [] : yield* mappings.all({}, "publicPath")) {
      const planned = yield* oldVersions(row, keep ?? 0, cutOff)
      const old = dryRun || planned.length === 0 ? planned : yield* pruneMapping(row.id, keep ?? 0, cutOff)
      for (const version of old) gone.push({ ...version, publicPath: row.publicPath })
    }

    const goneIds = new Set(gone.map(({ id }) => id))
    const needing = (yield* versions.among("sha256", stored)).filter(
      (version) => hasBytes(version) && !goneIds.has(version.id),
    )
    const needed = new Set(needing.map(({ sha256 }) => sha256))
    const unused = stored.filter((sha256) => !needed.has(sha256))
    const objects = dryRun
      ? unused
      : (yield* Effect.forEach(Arr.chunksOf(unused, objectsPerLease), deleteUnused)).flat()
    if (!dryRun && objects.length > 0)
      yield* transaction(audit("store.prune", "store", `objects deleted: ${objects.length}`))
    return { dryRun, versions: gone.map(({ publicPath, number }) => ({ publicPath, number })), objects }
  }).pipe(evenOnFullDisk)
