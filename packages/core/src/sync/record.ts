import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import { audit } from "../audit/audit.js"
import { type MappingRow, mappings } from "../mappings/mapping.js"
import { caller } from "../operations/actor.js"
import { now } from "../operations/time.js"
import type { Script } from "../scripts/prepare.js"
import { markChanged, nextLiveSince } from "../serving/changes.js"
import { nextNumber } from "../tables/facts.js"
import type { Stored } from "../tables/table.js"
import { toVersion, type VersionRow, versions } from "../versions/version.js"
import { SyncFailure } from "./failure.js"
import { type Checked, type Found, type Job, plainText } from "./job.js"
import { runs, type SyncResult, type SyncRun } from "./run.js"

const publishVersion = (row: MappingRow, { commit, tag, content }: Found<Script>): Stored<VersionRow> =>
  Effect.gen(function* () {
    const version: VersionRow = {
      id: yield* nextNumber("versions"),
      mappingId: row.id,
      number: ((yield* versions.first({ mappingId: row.id }, "-number"))?.number ?? 0) + 1,
      sha256: content.sha256,
      size: content.bytes.length,
      shell: content.shell,
      notes: content.notes,
      commit: commit.id,
      commitMessage: plainText(commit.message.trim().split(/\r?\n/, 1).join(""), 200),
      tag,
      repositoryUrl: row.repositoryUrl,
      repositoryFilePath: row.repositoryFilePath,
      createdAt: yield* now,
      actor: (yield* caller).name,
    }
    yield* versions.insert([version])
    yield* mappings.update({ id: row.id }, { liveVersionId: version.id, liveSince: yield* nextLiveSince(row) })
    yield* markChanged(row.id)
    yield* audit("mapping.sync", row.publicPath, `published version ${version.number}, commit ${commit.id.slice(0, 7)}`)
    return version
  })

const runOf = (job: Job, outcome: SyncRun["outcome"], failure?: SyncFailure): Stored<SyncRun> =>
  Effect.gen(function* () {
    return {
      id: yield* nextNumber("runs"),
      actor: (yield* caller).name,
      startedAt: job.startedAt,
      durationMs: job.elapsedMs,
      outcome,
      cause: failure === undefined ? null : plainText(failure.message),
      code: failure?.code ?? null,
      commit: job.commit,
      steps: job.steps,
    }
  })

/** Writes a job's outcome to the catalog: the run, the mapping's status and any new version. Call it in a transaction. */
export const recordSync = ({ job, result }: Checked, holdsLeases: boolean): Stored<SyncResult> =>
  Effect.gen(function* () {
    const { id, publicPath } = job.row
    const row = yield* mappings.first({ id })
    const live = row?.liveVersionId == null ? undefined : yield* versions.first({ id: row.liveVersionId })
    const end = (run: SyncRun, version: VersionRow | undefined): Stored<SyncResult> =>
      Effect.as(row === undefined ? Effect.void : runs.insert([{ ...run, mappingId: id }]), {
        publicPath,
        ...run,
        live: version === undefined ? null : toVersion(version),
      })

    // What was read no longer speaks for the mapping, so its status is left alone too.
    const superseded = (why: string): Stored<SyncResult> => {
      const failure = new SyncFailure({ code: "superseded", message: `Nothing was published: ${why}` })
      return Effect.flatMap(runOf(job, "failed", failure), (run) => end(run, live))
    }
    if (row === undefined) return yield* superseded("the mapping was removed during the sync.")
    if (row.edition !== job.row.edition) return yield* superseded("the mapping was edited during the sync. Sync again.")
    if (!holdsLeases) return yield* superseded("this sync stalled, and a later one took over.")

    if (Either.isLeft(result)) {
      const run = yield* runOf(job, "failed", result.left)
      yield* mappings.update({ id }, { lastSyncStatus: "failed", lastSyncError: run.cause })
      return yield* end(run, live)
    }

    yield* mappings.update(
      { id },
      { lastSyncStatus: "success", lastSyncError: null, lastSuccessfulSyncAt: yield* now, syncedCommit: job.commit },
    )
    if (result.right === null || result.right.content.sha256 === live?.sha256) {
      job.did(result.right === null ? "Nothing is new since the last sync" : "The script is the same as the live one")
      return yield* end(yield* runOf(job, "unchanged"), live)
    }
    const version = yield* publishVersion(row, result.right)
    job.did(`Published version ${version.number}`)
    return yield* end(yield* runOf(job, "published"), version)
  })
