import * as Effect from "effect/Effect"
import { atIntervals } from "../domain/time.js"
import { mappingLease } from "../records/mappings/mapping.js"
import type { Lease } from "../records/tables/leases.js"
import { type Stored, transaction } from "../records/tables/table.js"
import type { Job } from "./job.js"

// Most syncs are over before the first note, and so write none.
const noteEveryMs = 500
const notesAtOnce = 20

/** Keeps the steps of some jobs on their leases while `work` runs, so that any process can show them. */
export const withStepsNoted = <A, E, R>(
  jobs: ReadonlyArray<Job>,
  lease: Lease,
  work: Stored<A, E, R>,
): Stored<A, E, R> => {
  const noted = new Map<Job, number>()
  const note = Effect.suspend(() => {
    const fresh = jobs.filter((job) => job.steps.length > (noted.get(job) ?? 0)).slice(0, notesAtOnce)
    const write = (job: Job): Stored<void> => {
      noted.set(job, job.steps.length)
      return lease.note(mappingLease(job.row.id), job.steps.map(({ description }) => description).join("\n"))
    }
    return fresh.length === 0 ? Effect.void : Effect.ignore(transaction(Effect.forEach(fresh, write)))
  })
  return Effect.raceFirst(work, Effect.interruptible(atIntervals(noteEveryMs, note)))
}
