import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import { caller } from "../domain/callers/actor.js"
import { isUpload } from "../domain/repositories/upload.js"
import { counted } from "../domain/text/counted.js"
import { now } from "../domain/time.js"
import type { EventListeners } from "../records/events.js"
import { changeRoutesInSteps, type RouteListeners } from "../records/mappings/changes.js"
import { type MappingRow, mappingLease, mappings } from "../records/mappings/mapping.js"
import { nextNumber } from "../records/tables/facts.js"
import type { Lease } from "../records/tables/leases.js"
import type { Stored } from "../records/tables/table.js"
import { trim } from "../records/tables/trim.js"
import { noteOrigin } from "../records/versions/origins.js"
import { runs, type SyncResult, type SyncRun } from "../records/versions/run.js"
import { toVersion, type VersionRow, versions } from "../records/versions/version.js"
import type { Script } from "../scripts/prepare.js"
import { emitEnding, emitHeld } from "./announce.js"
import { SyncFailure } from "./failure.js"
import { type Checked, type Found, inHand, type Job, plainText } from "./job.js"
import { settle } from "./settle.js"
import { objectLeases } from "./store.js"
import { fileNote } from "./unchanged.js"
import { asideOf } from "./upload.js"

const runsKept = 200

const finish = (job: Job, ending: SyncRun["outcome"] | SyncFailure, found?: VersionRow): Stored<SyncResult> =>
  Effect.gen(function* () {
    const failure = typeof ending === "string" ? undefined : ending
    const run: SyncRun = {
      id: yield* nextNumber("runs"),
      actor: (yield* caller).name,
      startedAt: job.startedAt,
      durationMs: job.elapsedMs,
      outcome: typeof ending === "string" ? ending : "failed",
      cause: failure === undefined ? null : plainText(failure.message),
      code: failure?.code ?? null,
      commit: job.commit,
      steps: job.steps,
    }
    const result = { publicPath: job.row.publicPath, ...run, live: null, version: null, notices: job.notices }
    const row = yield* mappings.first({ id: job.row.id })
    if (row === undefined) return result
    yield* runs.insert([{ ...run, mappingId: row.id }])
    yield* trim(runs, { test: "equals", column: "mappingId", value: row.id }, runsKept)
    const live = row.liveVersionId === null ? undefined : yield* versions.first({ id: row.liveVersionId })
    return { ...result, live: live ? toVersion(live, row) : null, version: found ? toVersion(found, row) : null }
  })

// These say nothing of the tag itself, so it is read again by the next sync.
const isPassing = ({ code }: SyncFailure): boolean =>
  code === "timed_out" ||
  code === "hook_failed" ||
  code === "store_failed" ||
  (code.startsWith("git_") && !/too_large|commit_unavailable/.test(code))

const recordEarlier = (row: MappingRow, main: Job, earlier: ReadonlyArray<Checked>): Stored<void> =>
  Effect.forEach(
    earlier,
    ({ job, result }) =>
      Effect.gen(function* () {
        const tag = job.row.gitRef.replace("refs/tags/", "")
        const settled = Either.isLeft(result) ? result.left : result.right && (yield* settle(row, result.right, true))
        if (settled instanceof SyncFailure) {
          main.notice(`Skipped ${tag}: ${settled.message}`)
          if (job.commit !== null && !isPassing(settled))
            yield* noteOrigin(row, { commit: job.commit, tag, release: "" }, null)
        } else if (settled?.change === "held") {
          main.held.push(settled.version)
          main.did(`Held ${tag} as version ${settled.version.number}`)
        } else if (settled?.version.status === "published" && settled.taken.length === 0) {
          main.pinned++
        }
      }),
    { discard: true },
  )

/** Deals with the releases above the one that a mapping with `strictTags` serves, and gives the one that is held. */
const recordUnaccepted = (row: MappingRow, job: Job): Stored<VersionRow | undefined> =>
  Effect.gen(function* () {
    const { unaccepted = [], turn, chosen } = job.following ?? {}
    if (turn === "accepted") yield* mappings.update({ id: row.id }, { strictTags: false })
    if (unaccepted.length === 0) return undefined
    // Only the highest is put to an admin. The others would follow it one at each sync.
    const asked = job.earlier.map((side) => side.row.gitRef)
    for (const release of unaccepted.filter(
      (one) => !job.hasRead(one, "anew") && !asked.includes(`refs/tags/${one.tag}`),
    )) {
      yield* noteOrigin(row, release, null)
    }
    const held = yield* versions.all({ mappingId: row.id, status: "held" }, "-number")
    const waiting = held.find(({ tag }) => unaccepted.some((release) => release.tag === tag))
    job.notice(
      `Passed over ${unaccepted[0]?.tag}, which looks newer than ${chosen?.tag}: this mapping keeps to strict semver tags until ` +
        (waiting === undefined
          ? "its ref is changed, or a held release is promoted."
          : `version ${waiting.number} is promoted.`),
    )
    return waiting
  })

const describeKnown = (row: MappingRow, { id, number, status }: VersionRow): string =>
  id === row.liveVersionId
    ? "The script is the same as the live one"
    : `The script is that of version ${number}, which ${status === "published" ? "another was promoted over" : `is ${status}`}`

const bytesOf = ({ result }: Checked): string | undefined => Either.getOrUndefined(result)?.content.sha256

const recordSuccess = (
  row: MappingRow,
  job: Job,
  found: Found<Script> | null,
  earlier: ReadonlyArray<Checked>,
): Stored<SyncResult | SyncFailure> =>
  Effect.gen(function* () {
    const aside = found && isUpload(row) ? yield* asideOf(row, found) : undefined
    const settled = found && (yield* settle(row, { ...found, isRepeat: aside?.isRepeat }, aside !== undefined))
    if (settled instanceof SyncFailure) return settled
    if (aside?.notice !== undefined && settled?.version.id !== row.liveVersionId) job.notice(aside.notice)
    yield* recordEarlier(
      row,
      job,
      earlier.filter((other) => found !== null && bytesOf(other) === found.content.sha256),
    )

    if (job.pinned > 0) job.notice(`Pinned ${counted(job.pinned, "earlier release")}.`)
    const unsigned = inHand(earlier).filter(({ signatures = [] }) => signatures.length < row.signatures.length)
    if (unsigned.length > 0) job.notice(`A signature file is missing at ${unsigned.map(({ tag }) => tag).join(", ")}.`)
    for (const notice of settled?.notices ?? []) job.notice(notice)
    const waiting = yield* recordUnaccepted(row, job)
    const heldEarlier = job.held.filter(({ id }) => id !== waiting?.id).length
    if (heldEarlier > 0) job.notice(`Held ${heldEarlier} of the earlier releases. They are in the history.`)
    for (const name of settled?.taken ?? []) job.notice(`The pinned URL @${name} keeps the bytes that it first had.`)
    const version = settled?.version ?? (yield* versions.first({ id: row.syncedVersionId ?? 0 }))
    if (settled === null) job.did("Nothing is new since the last sync")
    else if (settled.change === "known") job.did(describeKnown(row, settled.version))
    else job.did(`${settled.change === "held" ? "Held" : "Published"} version ${settled.version.number}`)
    if (settled?.change === "held") job.held.push(settled.version)

    const synced = {
      ...(aside === undefined && { syncedCommit: job.commit, syncedVersionId: version?.id ?? null }),
      ...(found !== null && { syncedFile: fileNote(found) }),
      ...(job.isLarge && { largeRepository: true }),
      lastSuccessfulSyncAt: yield* now,
    }
    yield* mappings.update({ id: row.id }, { lastSyncStatus: "success", lastSyncError: null, ...synced })
    const outcome = version?.status === "held" ? "held" : settled?.change === "published" ? "published" : "unchanged"
    return yield* outcome === "unchanged" && waiting !== undefined
      ? finish(job, "held", waiting)
      : finish(job, outcome, version)
  })

type Leases = { readonly onMappings: Lease; readonly onObjects: Lease }

/** The mapping as it is now, or why what a job read no longer speaks for it. */
const standingRow = (job: Job, stored: ReadonlyArray<Checked>, leases: Leases): Stored<MappingRow | string> =>
  Effect.gen(function* () {
    const row = yield* mappings.first({ id: job.row.id })
    if (row === undefined) return "the mapping was removed during the sync."
    if (row.edition !== job.row.edition) return "the mapping was edited during the sync. Sync again."
    const holdsMapping = yield* leases.onMappings.holds(mappingLease(row.id))
    if (!holdsMapping || !(yield* Effect.every(objectLeases(stored), leases.onObjects.holds)))
      return "this sync stalled, and a later one took over."
    // An unchanged script was not stored again, and no lease kept it.
    const isUnkept = row.liveVersionId !== job.live?.id && inHand(stored).some(({ unchanged }) => unchanged)
    return isUnkept && (yield* versions.count({ id: job.live?.id ?? 0, pruned: true })) > 0
      ? "the script was pruned during the sync. Sync again."
      : row
  })

const recordEnding = (row: MappingRow, { job, result }: Checked, earlier: ReadonlyArray<Checked>): Stored<SyncResult> =>
  Effect.gen(function* () {
    const ending = Either.isLeft(result) ? result.left : yield* recordSuccess(row, job, result.right, earlier)
    if (!(ending instanceof SyncFailure)) return ending
    const { code, retryAfterMs } = ending
    const tag = job.following?.chosen.tag
    const message = tag && !isPassing(ending) ? `At the tag ${tag}: ${ending.message}` : ending.message
    yield* mappings.update({ id: row.id }, { lastSyncStatus: "failed", lastSyncError: plainText(message) })
    return {
      ...(yield* finish(job, new SyncFailure({ code, message }))),
      ...(retryAfterMs !== undefined && { retryAfterMs }),
    }
  })

/**
 * A mapping's sync as steps that each leave a true state. Earlier releases come first, so that they get the lower numbers.
 * Those with the same bytes as the newest join its version in the last step, which alone can change what is live.
 */
const stepsOf = (
  main: Checked,
  earlier: ReadonlyArray<Checked>,
  leases: Leases,
  results: Array<SyncResult>,
): ReadonlyArray<Stored<void>> => {
  const { job } = main
  const isSame = (other: Checked): boolean => bytesOf(main) !== undefined && bytesOf(other) === bytesOf(main)
  const apart = Either.isLeft(main.result) ? [] : earlier.filter((other) => !isSame(other))
  let why: string | undefined
  const pin = (release: Checked): Stored<void> =>
    Effect.gen(function* () {
      const row = why ?? (yield* standingRow(job, [release, main], leases))
      if (typeof row === "string") why = row
      else yield* Effect.zipRight(recordEarlier(row, job, [release]), emitHeld(job))
    })
  const end = Effect.gen(function* () {
    const row = why ?? (yield* standingRow(job, [main], leases))
    // A sync that is superseded leaves the mapping's status alone too.
    const result = yield* typeof row === "string"
      ? finish(job, new SyncFailure({ code: "superseded", message: `Nothing was published: ${row}` }))
      : recordEnding(row, main, earlier)
    const fails = result.outcome === "failed"
    const hasTurned = typeof row !== "string" && fails !== (row.lastSyncStatus === "failed")
    yield* emitEnding(result, hasTurned ? (fails ? "failing" : "recovered") : undefined)
    yield* emitHeld(job)
    results.push(result)
  })
  return [...apart.map(pin), end]
}

/**
 * Writes the outcome of some jobs in short transactions: their runs, their mappings' status and any new versions. `stored`
 * has those jobs and their earlier releases. A job that has lost a lease publishes nothing.
 */
export const record = (
  jobs: ReadonlyArray<Job>,
  stored: ReadonlyArray<Checked>,
  leases: Leases,
): Stored<ReadonlyArray<SyncResult>, never, RouteListeners | EventListeners> =>
  Effect.suspend(() => {
    const results: Array<SyncResult> = []
    const byJob = new Map(stored.map((one) => [one.job, one]))
    const among = (some: ReadonlyArray<Job>): ReadonlyArray<Checked> => some.flatMap((job) => byJob.get(job) ?? [])
    const steps = among(jobs).flatMap((main) => stepsOf(main, among(main.job.earlier), leases, results))
    return Effect.as(changeRoutesInSteps(steps), results)
  })
