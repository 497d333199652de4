import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import * as Random from "effect/Random"
import { parseDuration } from "../../domain/duration.js"
import { countQueued, settleDeliveries } from "../../records/jobs/deliveries.js"
import { type JobRow, jobs } from "../../records/jobs/job.js"
import { endOfRest, endOfRetryAfter, later, maxAttempts, nextAttempt, nextTurn } from "../../records/jobs/timing.js"
import { noteRetryAfter } from "../../records/jobs/wrong-clock.js"
import { type Stored, transaction } from "../../records/tables/table.js"
import type { SyncResult } from "../../records/versions/run.js"
import type { SyncFailureCode } from "../../sync/failure.js"
import type { Claim } from "./claim.js"

/** How a claim's sync went, by mapping id. Undefined when it broke off. */
export type Results = ReadonlyMap<number, SyncResult> | undefined

// These wait for the next push, or for someone to mend a setting. After any other, known or not, the same commit may
// well sync a moment later.
const lastingFaults: ReadonlySet<string> = new Set<SyncFailureCode>([
  "git_unauthorized",
  "git_not_found",
  "git_not_allowed",
  "git_too_large",
  "git_commit_unavailable",
  "empty_repository",
  "unknown_ref",
  "ambiguous_ref",
  "file_missing",
  "not_a_file",
  "bad_symlink",
  "refused",
  "not_a_script",
  "bad_encoding",
  "script_too_large",
  "syntax_error",
  "unguardable",
  "bad_signature_file",
  "stale_signature",
  "signed_bytes_changed",
  "not_signed",
  "bad_signature",
  "revoked",
])

const afterSchedule = (job: JobRow, result: SyncResult | undefined, time: number, chance: number): Partial<JobRow> => {
  const everyMs = parseDuration(job.every ?? "")
  const failures = result === undefined || result.outcome === "failed" ? job.failures + 1 : 0
  return everyMs === undefined ? { dueAt: null } : { failures, ...nextTurn(time, everyMs, failures, chance) }
}

const afterWebhook = (job: JobRow, answered: number, results: Results, time: number): Stored<Partial<JobRow>> =>
  Effect.gen(function* () {
    const synced = results && [...results.values()]
    const isPassing = synced?.some(({ code }) => code !== null && !lastingFaults.has(code)) ?? true
    const failures = isPassing && job.failures + 1 < maxAttempts ? job.failures + 1 : 0
    const notBefore = later(job.notBefore, endOfRest(time, yield* countQueued(job.repository)))
    yield* settleDeliveries(job.repository, answered, synced, { willRetry: failures > 0 })
    if (job.asked !== answered) return { failures, notBefore, dueAt: notBefore }
    const dueAt = failures > 0 ? later(notBefore, nextAttempt(time, failures, yield* Random.next)) : null
    return { failures, notBefore, dueAt }
  })

// The host asked for quiet, and that goes for every job of the repository.
const postpone = (repository: string, time: number, waitMs: number): Stored<void> =>
  Effect.gen(function* () {
    const until = endOfRetryAfter(time, waitMs)
    yield* noteRetryAfter(repository, time, until)
    for (const { name, notBefore, dueAt, holder } of yield* jobs.all({ repository })) {
      const isWaiting = dueAt !== null && holder === null
      yield* jobs.update(
        { name },
        { notBefore: later(notBefore, until), dueAt: isWaiting ? later(dueAt, until) : dueAt },
      )
    }
  })

/** Gives a claim's jobs back, each with its next time. Those that were taken over or planned anew are left alone. */
export const finishClaim = (claim: Claim, results: Results): Stored<void> =>
  transaction(
    Effect.gen(function* () {
      const time = yield* Clock.currentTimeMillis
      // One draw for all, so that the schedules of a repository stay together.
      const chance = yield* Random.next
      for (const job of yield* jobs.all({ holder: claim.holder })) {
        const next =
          job.mappingId === null
            ? yield* afterWebhook(job, claim.jobs.find(({ name }) => name === job.name)?.asked ?? 0, results, time)
            : afterSchedule(job, results?.get(job.mappingId), time, chance)
        yield* jobs.update({ name: job.name }, { ...next, holder: null })
      }
      const waitMs = [...(results?.values() ?? [])].reduce((most, one) => Math.max(most, one.retryAfterMs ?? 0), 0)
      if (waitMs > 0) yield* postpone(claim.repository, time, waitMs)
    }),
  )
