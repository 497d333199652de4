import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Redacted from "effect/Redacted"
import * as Schema from "effect/Schema"
import { NotFound } from "../domain/errors.js"
import { repositoryKey } from "../domain/repositories/key.js"
import { Settings } from "../domain/settings.js"
import type { GitRemote } from "../ports/git-source.js"
import { ScriptStore } from "../ports/script-store.js"
import { emit } from "../records/events.js"
import { findMapping, liveVersions } from "../records/mappings/find.js"
import { MappingKey, type MappingRow, mappingLease, mappings } from "../records/mappings/mapping.js"
import { withinReach } from "../records/mappings/reach.js"
import { openToken } from "../records/secrets/git-token.js"
import { type Lease, withLease } from "../records/tables/leases.js"
import { tagsRead } from "../records/versions/origins.js"
import type { SyncResult } from "../records/versions/run.js"
import type { Work } from "../records/work.js"
import { hasObject } from "../scripts/objects.js"
import { SyncFailure } from "./failure.js"
import { remoteOf } from "./git/remote.js"
import { type Found, failed, Job, type Standing } from "./job.js"
import { progressListener } from "./progress.js"
import { publish } from "./publish.js"
import { readFiles } from "./read.js"
import type { Recorded } from "./record.js"
import { repairObject } from "./repair.js"
import { failingFast } from "./stalled-store.js"

/** The input of `syncAll`. */
export interface SyncSelection {
  /** Default: every active mapping. */
  readonly mappings?: ReadonlyArray<MappingKey> | undefined
}

export const SyncSelection: Schema.Schema<SyncSelection> = Schema.Struct({
  mappings: Schema.optional(Schema.Array(MappingKey)),
})

const repositoriesAtOnce = 4
// Keeps each transaction short, however many mappings a repository has.
const mappingsPerCommit = 50

const groupBy = <A>(items: ReadonlyArray<A>, key: (item: A) => string): ReadonlyArray<Arr.NonEmptyArray<A>> =>
  Object.values(Arr.groupBy(items, (item) => `:${key(item)}`))

// Mappings share a visit only when they share credentials: one's token must not open the repository for another.
const visitKey = (remote: Either.Either<GitRemote, SyncFailure>): string =>
  Either.match(remote, {
    onLeft: ({ code }) => code,
    onRight: ({ url, credentials }) =>
      JSON.stringify([repositoryKey(url), credentials?.username, credentials && Redacted.value(credentials.token)]),
  })

const remoteFor = (row: MappingRow): Work<Either.Either<GitRemote, SyncFailure>> =>
  openToken(row).pipe(
    Effect.map((token) => Either.right(remoteOf(row.repositoryUrl, row.username, token))),
    Effect.catchTag("SecretError", ({ code, message }) =>
      Effect.succeed(Either.left(new SyncFailure({ code, message }))),
    ),
  )

const announce = ({ result, turn, newlyHeld }: Recorded): Work<void> =>
  Effect.gen(function* () {
    const { outcome, publicPath, live } = result
    if (outcome === "failed") yield* emit("syncFailed", result)
    if (turn !== undefined) yield* emit(turn, result)
    if (outcome === "published" && live !== null) yield* emit("published", { publicPath, version: live })
    for (const version of newlyHeld) yield* emit("held", { publicPath, version })
  })

const syncLeased = (ids: ReadonlyArray<number>, lease: Lease): Work<ReadonlyArray<SyncResult>> =>
  Effect.gen(function* () {
    const tell = yield* progressListener
    // Read under the lease: the mappings may have been edited or synced during the wait for it.
    const rows = yield* mappings.among("id", ids)
    const live = yield* liveVersions(rows)
    const withRemotes = yield* Effect.forEach(rows, (row) => Effect.map(remoteFor(row), (remote) => ({ row, remote })))
    const results: Array<SyncResult> = []
    for (const visit of groupBy(withRemotes, ({ remote }) => visitKey(remote))) {
      const [{ row, remote }] = visit
      tell({ kind: "reading", repositoryUrl: row.repositoryUrl })
      const jobs = yield* Effect.forEach(visit, (member) =>
        Effect.map(tagsRead(member.row), (tags) => new Job(member.row, live.get(member.row.id), tags)),
      )
      const read = (some: ReadonlyArray<Job>): Work<ReadonlyArray<Standing<Found<Uint8Array>>>> =>
        Either.isLeft(remote)
          ? Effect.succeed(some.map((job) => failed(job, remote.left)))
          : readFiles(remote.right, some)
      for (const some of Arr.chunksOf(yield* read(jobs), mappingsPerCommit)) {
        // In a visit of their own, so that no trouble with them can fail the newest release.
        const earlier = yield* read(some.flatMap(({ job, result }) => (Either.isRight(result) ? job.earlier : [])))
        for (const recorded of yield* publish(some, earlier, lease)) {
          const { live, version, outcome } = recorded.result
          // After a rollback or under a hold, the file that was read is not the script that is served.
          if (
            outcome !== "failed" &&
            live !== null &&
            live.sha256 !== version?.sha256 &&
            !(yield* hasObject(live.sha256))
          ) {
            yield* Effect.catchTag(repairObject(live.sha256), "StoreError", ({ message }) => Effect.logWarning(message))
          }
          results.push(recorded.result)
          tell({ kind: "finished", result: recorded.result })
          yield* announce(recorded)
        }
      }
    }
    return results
  })

const syncRows = (rows: ReadonlyArray<MappingRow>): Work<ReadonlyArray<SyncResult>> =>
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

/** Syncs one mapping. A failed sync is a result, and leaves the last good version live. */
export const syncOne = (key: MappingKey): Work<SyncResult> =>
  Effect.gen(function* () {
    const [result] = yield* syncRows([yield* findMapping(key)])
    return result ?? (yield* new NotFound({ message: "The mapping was removed before its sync began." }))
  })

/** Syncs several mappings, asking each repository once. One failure does not stop the rest. */
export const syncMany = (selection: SyncSelection): Work<ReadonlyArray<SyncResult>> =>
  Effect.gen(function* () {
    const rows = yield* selection.mappings === undefined
      ? mappings.all([...(yield* withinReach), { test: "equals", column: "active", value: 1 }])
      : Effect.forEach(selection.mappings, findMapping)
    return yield* syncRows([...new Map(rows.map((row) => [row.id, row])).values()])
  })
