import { randomUUID } from "node:crypto"
import * as Effect from "effect/Effect"
import { atIntervals, fromNow } from "../../domain/time.js"
import { type JobRow, jobs } from "../../records/jobs/job.js"
import { claimLifeMs } from "../../records/jobs/timing.js"
import { type Stored, transaction } from "../../records/tables/table.js"

const renewEveryMs = 1000

/** The jobs of one repository that one process has taken, as they were then. */
export interface Claim {
  readonly holder: string
  readonly repository: string
  readonly jobs: ReadonlyArray<JobRow>
}

const firstDue = (time: string): Stored<JobRow | undefined> =>
  jobs.first([{ test: "below", column: "dueAt", value: time }], "dueAt")

// Schedules that are nearly due come along. Otherwise jitter would split a repository into a visit for each mapping.
const isReady = ({ dueAt, notBefore, holder, mappingId }: JobRow, time: string): boolean =>
  dueAt !== null && (dueAt < time || (mappingId !== null && holder === null && notBefore < time))

// The catalog compares only with "below", and a job that was stored in this very millisecond is due.
const justAfterNow = fromNow(1)

const take: Stored<Claim | undefined> = Effect.gen(function* () {
  const time = yield* justAfterNow
  const first = yield* firstDue(time)
  if (first === undefined) return undefined
  const { repository } = first
  const ready = (yield* jobs.all({ repository })).filter((job) => isReady(job, time))
  const held = { holder: randomUUID(), dueAt: yield* fromNow(claimLifeMs) }
  for (const { name } of ready) yield* jobs.update({ name }, held)
  return { holder: held.holder, repository, jobs: ready }
})

/** Takes the jobs of the repository that has waited longest. When nothing is due, this is one read of an index. */
export const claimDue: Stored<Claim | undefined> = Effect.flatMap(Effect.flatMap(justAfterNow, firstDue), (due) =>
  due === undefined ? Effect.succeed(undefined) : transaction(take),
)

/** Keeps other processes from the claim's jobs until it is interrupted. */
export const keepClaim = ({ holder }: Claim): Stored<never> =>
  atIntervals(
    renewEveryMs,
    Effect.ignore(transaction(Effect.flatMap(fromNow(claimLifeMs), (dueAt) => jobs.update({ holder }, { dueAt })))),
  )
