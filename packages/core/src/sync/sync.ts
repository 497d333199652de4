import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Schema from "effect/Schema"
import { Conflict, type Forbidden, type InvalidInput, NotFound } from "../domain/errors.js"
import { shellQuote } from "../domain/paths/command.js"
import type { Paths } from "../domain/paths/service.js"
import { repositoryKey } from "../domain/repositories/key.js"
import { rangeOf } from "../domain/repositories/releases.js"
import { isUpload } from "../domain/repositories/upload.js"
import { Settings } from "../domain/settings.js"
import type { GitSource } from "../ports/git-source.js"
import { ScriptStore } from "../ports/script-store.js"
import type { EventListeners } from "../records/events.js"
import type { RouteListeners } from "../records/mappings/changes.js"
import { findMapping, liveVersions } from "../records/mappings/find.js"
import { MappingKey, type MappingRow, mappingLease, mappings } from "../records/mappings/mapping.js"
import { withinReach } from "../records/mappings/reach.js"
import type { Cipher } from "../records/secrets/cipher.js"
import { type Lease, withLease } from "../records/tables/leases.js"
import type { Stored } from "../records/tables/table.js"
import { tagsRead } from "../records/versions/origins.js"
import type { SyncResult } from "../records/versions/run.js"
import { versions } from "../records/versions/version.js"
import { announce } from "./announce.js"
import { check } from "./check.js"
import { SyncFailure } from "./failure.js"
import { openRemote, type Remote, visitKey } from "./git/remote.js"
import { keepingOpen, openAnew } from "./git/visit.js"
import { Job, type Reading } from "./job.js"
import { progressListener } from "./progress.js"
import { read } from "./read.js"
import { record } from "./record.js"
import { healFrom, healLive } from "./repair.js"
import { withStepsNoted } from "./running.js"
import { failingFast } from "./stalled-store.js"
import { objectLeases, store } from "./store.js"
import { parseLabel, readUpload, type Upload } from "./upload.js"

/** The input of `syncAll`. */
export interface SyncSelection {
  /** Default: every active mapping. */
  readonly mappings?: ReadonlyArray<MappingKey> | undefined
}

export const SyncSelection: Schema.Schema<SyncSelection> = Schema.Struct({
  mappings: Schema.optional(Schema.Array(MappingKey)),
}).annotations({ identifier: "SyncSelection" })

const repositoriesAtOnce = 4
// Bounds the scripts that wait to be recorded, however many mappings a repository has.
const mappingsAtOnce = 50

const groupBy = <A>(items: ReadonlyArray<A>, key: (item: A) => string): ReadonlyArray<Arr.NonEmptyArray<A>> =>
  Object.values(Arr.groupBy(items, (item) => `:${key(item)}`))

const remoteFor = (row: MappingRow): Stored<Either.Either<Remote, SyncFailure>, never, Cipher> =>
  openRemote(row).pipe(
    Effect.map(Either.right),
    Effect.catchTag("SecretError", ({ code, message }) =>
      Effect.succeed(Either.left(new SyncFailure({ code, message }))),
    ),
  )

const step = <A, E, R>(name: string, work: Effect.Effect<A, E, R>): Effect.Effect<A, E, R> =>
  Effect.withSpan(work, `sync.${name}`, { captureStackTrace: false })

/**
 * A sync of mappings that share a repository and its credentials, or of one upload: read, check, store, record, announce.
 * Bytes go to the store before the catalog names them, so a crash between the two leaves only an object that nothing
 * refers to.
 */
const syncVisit = (
  read: (jobs: ReadonlyArray<Job>) => Stored<ReadonlyArray<Reading>, never, GitSource | ScriptStore | Settings>,
  jobs: ReadonlyArray<Job>,
  onMappings: Lease,
): Stored<
  ReadonlyArray<SyncResult>,
  Conflict,
  ScriptStore | GitSource | Settings | Cipher | RouteListeners | EventListeners
> =>
  Effect.gen(function* () {
    const { syncTimeoutMs } = yield* Settings
    const results: Array<SyncResult> = []
    for (const batch of Arr.chunksOf(yield* step("read", read(jobs)), mappingsAtOnce)) {
      // In a step of their own, so that no trouble with earlier releases can fail the newest.
      const earlierJobs = batch.flatMap(({ job, result }) => (Either.isRight(result) ? job.earlier : []))
      const earlier = earlierJobs.length === 0 ? [] : yield* step("read", read(earlierJobs))
      const checked = yield* step("check", check([...batch, ...earlier]))
      const recorded = yield* withLease(objectLeases(checked), syncTimeoutMs, (onObjects) =>
        Effect.gen(function* () {
          const stored = yield* step("store", store(checked))
          return yield* step("record", record(jobs, stored, { onMappings, onObjects }))
        }),
      )
      for (const one of recorded) {
        yield* healLive(one)
        yield* step("announce", announce(one))
        results.push(one)
      }
    }
    return results
  })

// A sync that finds a pruned script again brings it back. One of an older release did not, so its commit is read again.
const withPrunedUnread = (rows: ReadonlyArray<MappingRow>): Stored<ReadonlyArray<MappingRow>> =>
  Effect.map(
    versions.among(
      "id",
      rows.flatMap(({ syncedVersionId }) => syncedVersionId ?? []),
      [{ test: "equals", column: "pruned", value: 1 }],
    ),
    (pruned) =>
      rows.map((row) =>
        pruned.some(({ id, status }) => id === row.syncedVersionId && status !== "revoked")
          ? { ...row, syncedCommit: null }
          : row,
      ),
  )

const jobsFor = (rows: ReadonlyArray<MappingRow>): Stored<ReadonlyArray<Job>> =>
  Effect.gen(function* () {
    const [clock, live] = [yield* Effect.clock, yield* liveVersions(rows)]
    const tell = yield* progressListener
    return yield* Effect.forEach(rows, (row) =>
      Effect.map(tagsRead(row), (tags) => new Job(row, live.get(row.id), tags, clock, tell)),
    )
  })

const followsGit = (row: MappingRow): boolean => !isUpload(row)

const syncLeased = (
  ids: ReadonlyArray<number>,
  lease: Lease,
): Stored<
  ReadonlyArray<SyncResult>,
  Conflict,
  ScriptStore | GitSource | Settings | Cipher | RouteListeners | EventListeners
> =>
  Effect.gen(function* () {
    const tell = yield* progressListener
    // Read under the lease: the mappings may have been edited or synced during the wait for it.
    const rows = yield* withPrunedUnread((yield* mappings.among("id", ids)).filter(followsGit))
    const withRemotes = yield* Effect.forEach(rows, (row) => Effect.map(remoteFor(row), (remote) => ({ row, remote })))
    const results: Array<SyncResult> = []
    for (const visit of groupBy(withRemotes, ({ remote }) =>
      Either.isRight(remote) ? visitKey(remote.right) : remote.left.code,
    )) {
      const [{ row, remote }] = visit
      tell({ kind: "reading", repositoryUrl: row.repositoryUrl })
      const jobs = yield* jobsFor(visit.map((member) => member.row))
      // Only a mapping that follows releases comes back for more.
      const opener = jobs.some(({ row }) => rangeOf(row.gitRef) !== undefined) ? keepingOpen : Effect.succeed(openAnew)
      const work = Effect.flatMap(opener, (open) => syncVisit((some) => read(remote, open, some), jobs, lease))
      results.push(...(yield* withStepsNoted(jobs, lease, Effect.scoped(work))))
    }
    return results
  })

const syncRows = (
  rows: ReadonlyArray<MappingRow>,
): Stored<
  ReadonlyArray<SyncResult>,
  Conflict,
  ScriptStore | GitSource | Settings | Cipher | RouteListeners | EventListeners
> =>
  Effect.gen(function* () {
    const { syncTimeoutMs } = yield* Settings
    const tell = yield* progressListener
    tell({ kind: "planned", total: rows.length })
    const results = yield* Effect.forEach(
      groupBy(rows, ({ repositoryUrl }) => repositoryKey(repositoryUrl)),
      (group) => {
        const ids = group.map(({ id }) => id)
        return withLease(ids.map(mappingLease), 2 * syncTimeoutMs, (lease) => syncLeased(ids, lease))
      },
      { concurrency: repositoriesAtOnce },
    ).pipe(Effect.updateService(ScriptStore, failingFast))
    return results.flat().sort((a, b) => (a.publicPath < b.publicPath ? -1 : 1))
  })

const findInGit = (key: MappingKey): Stored<MappingRow, NotFound | Conflict | Forbidden, Paths> =>
  Effect.filterOrFail(findMapping(key), followsGit, ({ publicPath }) => {
    const command = `get-installer publish ${shellQuote(publicPath)} FILE`
    return new Conflict({ message: `${publicPath} has no repository to sync. To upload its script: ${command}` })
  })

/** Syncs one mapping. A failed sync is a result, and leaves the last good version live. */
export const syncOne = (
  key: MappingKey,
): Stored<
  SyncResult,
  NotFound | Conflict | Forbidden,
  ScriptStore | GitSource | Paths | Settings | Cipher | RouteListeners | EventListeners
> =>
  Effect.gen(function* () {
    const [result] = yield* syncRows([yield* findInGit(key)])
    return result ?? (yield* new NotFound({ message: "The mapping was removed before its sync began." }))
  })

/** Syncs several mappings, asking each repository once. One failure does not stop the rest. */
export const syncMany = (
  selection: SyncSelection,
): Stored<
  ReadonlyArray<SyncResult>,
  NotFound | Conflict | Forbidden,
  ScriptStore | GitSource | Paths | Settings | Cipher | RouteListeners | EventListeners
> =>
  Effect.gen(function* () {
    const rows = yield* selection.mappings === undefined
      ? mappings.all([...(yield* withinReach), { test: "equals", column: "active", value: 1 }])
      : Effect.forEach(selection.mappings, findInGit)
    return yield* syncRows([...new Map(rows.map((row) => [row.id, row])).values()].filter(followsGit))
  })

const findUpload = (key: MappingKey): Stored<MappingRow, NotFound | Conflict | Forbidden, Paths> =>
  Effect.filterOrFail(findMapping(key), isUpload, ({ publicPath }) => {
    const command = `get-installer edit ${shellQuote(publicPath)} --upload`
    return new Conflict({ message: `${publicPath} follows Git, so it takes no upload. To change that: ${command}` })
  })

/** Takes an uploaded script through the steps of a sync. A failure is a result, and leaves the last good version live. */
export const publishUpload = (
  upload: Upload,
): Stored<
  SyncResult,
  InvalidInput | NotFound | Conflict | Forbidden,
  ScriptStore | GitSource | Paths | Settings | Cipher | RouteListeners | EventListeners
> =>
  Effect.gen(function* () {
    const { id } = yield* findUpload(upload.mapping)
    const label = yield* parseLabel(upload)
    const [result] = yield* withLease([mappingLease(id)], 2 * (yield* Settings).syncTimeoutMs, (lease) =>
      Effect.gen(function* () {
        const row = yield* findUpload(id)
        yield* healFrom(Buffer.from(upload.file), row)
        const read = (jobs: ReadonlyArray<Job>): Effect.Effect<ReadonlyArray<Reading>> =>
          Effect.sync(() => jobs.map((job) => readUpload(upload, label, job)))
        return yield* syncVisit(read, yield* jobsFor([row]), lease)
      }),
    ).pipe(Effect.updateService(ScriptStore, failingFast))
    return result ?? (yield* Effect.dieMessage("An upload had no result."))
  })
