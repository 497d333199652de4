import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import { audit } from "../audit/audit.js"
import { Conflict, type Forbidden } from "../operations/errors.js"
import { requireReach } from "../operations/reach.js"
import { now } from "../operations/time.js"
import { fileNameOf, parsePublicPath } from "../paths/paths.js"
import { changeRoutes, markChanged, nextLiveSince } from "../serving/changes.js"
import { runs, SyncResult } from "../sync/run.js"
import { syncOne } from "../sync/sync.js"
import { nextNumber } from "../tables/facts.js"
import type { Stored } from "../tables/table.js"
import { origins } from "../versions/origins.js"
import { copyPins } from "../versions/pins.js"
import { versions } from "../versions/version.js"
import type { Work } from "../work.js"
import { changedKeys, describeEdit } from "./describe-edit.js"
import { findMapping, showMapping } from "./find.js"
import { Mapping, type MappingKey, type MappingRow, mappings } from "./mapping.js"
import type { MappingEdit, NewMapping } from "./settings.js"
import { settleSource } from "./source.js"
import { applySwitches, defaultSwitches } from "./switches.js"

/** The result of `add` and `edit`. */
export interface SavedMapping {
  readonly mapping: Mapping
  /** How the input was understood, where that is not plain. Show these to the person. */
  readonly notices: ReadonlyArray<string>
  /** The sync that followed, if one did. When it failed, the mapping is saved all the same. */
  readonly sync: SyncResult | null
}

export const SavedMapping: Schema.Schema<SavedMapping> = Schema.Struct({
  mapping: Mapping,
  notices: Schema.Array(Schema.String),
  sync: Schema.NullOr(SyncResult),
}).annotations({ identifier: "SavedMapping" })

const requireFreePath = (publicPath: string, ownId?: number): Stored<void, Conflict | Forbidden> =>
  Effect.gen(function* () {
    yield* requireReach(publicPath)
    const other = yield* mappings.first({ publicPath })
    if (other === undefined || other.id === ownId) return
    const message = `A mapping with the public path "${publicPath}" already exists. Edit that one, or choose another path.`
    yield* new Conflict({ field: "publicPath", message })
  })

const finish = (id: number, notices: ReadonlyArray<string>, shouldSync: boolean): Work<SavedMapping> =>
  Effect.gen(function* () {
    const sync = shouldSync ? yield* syncOne(id) : null
    return { mapping: yield* showMapping(id), notices, sync }
  })

/** Creates a mapping, and syncs it unless told not to. */
export const addMapping = (input: NewMapping): Work<SavedMapping> =>
  Effect.gen(function* () {
    const { sync = true } = input
    const publicPath = yield* parsePublicPath(input.publicPath)
    // Before the host is asked anything, and again as the only writer.
    yield* requireFreePath(publicPath)
    const { source, notices } = yield* settleSource(
      {
        repositoryUrl: "",
        gitRef: "main",
        repositoryFilePath: fileNameOf(publicPath),
        username: null,
        sealedToken: null,
      },
      input,
      { askForDefaultBranch: sync },
    )
    const id = yield* changeRoutes(
      Effect.gen(function* () {
        yield* requireFreePath(publicPath)
        const row: MappingRow = {
          id: yield* nextNumber("mappings"),
          publicPath,
          ...source,
          ...applySwitches(defaultSwitches, input),
          edition: 1,
          syncedCommit: null,
          syncedVersionId: null,
          liveVersionId: null,
          liveSince: null,
          lastSyncStatus: "never_synced",
          lastSuccessfulSyncAt: null,
          lastSyncError: null,
          createdAt: yield* now,
        }
        yield* mappings.insert([row])
        yield* audit("mapping.add", publicPath, `${row.repositoryFilePath} at ${row.gitRef} in ${row.repositoryUrl}`)
        return row.id
      }),
    )
    return yield* finish(id, notices, sync)
  })

const saveEdit = (before: MappingRow, after: MappingRow): Stored<void> =>
  Effect.gen(function* () {
    const { id } = before
    const changed = changedKeys(before, after)
    if (changed.length === 0) return
    const bearsOnSync = changed.some((key) => key !== "active")
    const isNewSource = changed.some(
      (key) => key === "repositoryUrl" || key === "gitRef" || key === "repositoryFilePath",
    )
    const isRenamed = changed.includes("publicPath")
    yield* mappings.update(
      { id },
      {
        ...after,
        ...(bearsOnSync && { edition: before.edition + 1, syncedCommit: null }),
        ...(isNewSource && { syncedVersionId: null }),
        ...(isRenamed && { liveSince: yield* nextLiveSince(before) }),
      },
    )
    // Tags that were skipped may pass under the new settings.
    if (bearsOnSync) yield* origins.remove({ mappingId: id, versionId: null })
    if (isRenamed) yield* copyPins(before, after.publicPath)
    yield* audit("mapping.edit", after.publicPath, describeEdit(before, after))
    yield* markChanged(id)
  })

/** Changes a mapping's settings. What it serves stays until the next sync. */
export const editMapping = ({ mapping, ...changes }: MappingEdit): Work<SavedMapping> =>
  Effect.gen(function* () {
    const before = yield* findMapping(mapping)
    const { id } = before
    const { sync = false } = changes
    const publicPath = changes.publicPath === undefined ? before.publicPath : yield* parsePublicPath(changes.publicPath)
    yield* requireFreePath(publicPath, id)
    const { source, notices } = yield* settleSource(before, changes, { askForDefaultBranch: false })
    yield* changeRoutes(
      Effect.gen(function* () {
        const row = yield* findMapping(id)
        if (row.edition !== before.edition) {
          return yield* new Conflict({ message: "Someone else edited this mapping just now. Check it and try again." })
        }
        yield* requireFreePath(publicPath, id)
        return yield* saveEdit(row, { ...row, publicPath, ...source, ...applySwitches(row, changes) })
      }),
    )
    return yield* finish(id, notices, sync)
  })

/** Deletes a mapping with its versions and sync runs. Its bytes stay in the store, and its path keeps its pins. */
export const removeMapping = (key: MappingKey): Work<Mapping> =>
  changeRoutes(
    Effect.gen(function* () {
      const mapping = yield* showMapping(key)
      yield* runs.remove({ mappingId: mapping.id })
      yield* origins.remove({ mappingId: mapping.id })
      yield* versions.remove({ mappingId: mapping.id })
      yield* mappings.remove({ id: mapping.id })
      yield* markChanged(mapping.id)
      yield* audit("mapping.remove", mapping.publicPath)
      return mapping
    }),
  )
