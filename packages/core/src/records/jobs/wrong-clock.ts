import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import { parseDuration } from "../../domain/duration.js"
import { clockSlackMs, isoTime } from "../../domain/time.js"
import { readFact, writeFact } from "../tables/facts.js"
import { type Stored, transaction } from "../tables/table.js"
import { type JobRow, jobs } from "./job.js"
import { claimLifeMs, endOfLongestRest, later, nextAttempt, nextTurn } from "./timing.js"

const quietFact = (repository: string): string => `retry-after:${repository}`

/** The end of the pause that a repository's host asked for; empty unless it was asked for by this time. */
const quietUntil = (repository: string, time: number): Stored<string> =>
  Effect.map(readFact(quietFact(repository)), (fact) => {
    const [askedAt = "", until = ""] = fact?.split(" ") ?? []
    return askedAt <= isoTime(time) ? until : ""
  })

/** Keeps when a host asked for a pause, which is all that tells a long one from a wrong clock. Call it in a transaction. */
export const noteRetryAfter = (repository: string, time: number, until: string): Stored<void> =>
  Effect.flatMap(quietUntil(repository, time + clockSlackMs), (earlier) =>
    writeFact(quietFact(repository), `${isoTime(time)} ${later(earlier, until)}`),
  )

/** The latest times that a job could have been given by this time, unless its host asked for more. */
const latestTimes = ({ every, failures, holder }: JobRow, time: number): { notBefore: string; dueAt: string } => {
  const everyMs = parseDuration(every ?? "")
  const rested = endOfLongestRest(time)
  const planned =
    everyMs === undefined
      ? { notBefore: rested, dueAt: later(rested, nextAttempt(time, failures, 1)) }
      : nextTurn(time, everyMs, failures, 1)
  return holder === null ? planned : { ...planned, dueAt: isoTime(time + claimLifeMs) }
}

const isTooLate = (job: JobRow, time: number, quiet = ""): boolean => {
  const { notBefore, dueAt } = latestTimes(job, time)
  return job.notBefore > later(notBefore, quiet) || (job.dueAt ?? "") > later(dueAt, quiet)
}

const findTooLate = (where: Partial<JobRow>): Stored<ReadonlyArray<JobRow>> =>
  Effect.gen(function* () {
    const rows = yield* jobs.all(where)
    const time = (yield* Clock.currentTimeMillis) + clockSlackMs
    return yield* Effect.filter(
      rows.filter((job) => isTooLate(job, time)),
      (job) => Effect.map(quietUntil(job.repository, time), (quiet) => isTooLate(job, time, quiet)),
    )
  })

/**
 * Makes due the jobs that were planned while a clock was ahead: those that wait longer than any rule would have them.
 * Nobody knows how long they have really waited. Without such jobs, nothing is written.
 */
export const replanAfterWrongClock = (where: Partial<JobRow>): Stored<void> =>
  Effect.gen(function* () {
    if ((yield* findTooLate(where)).length === 0) return
    const replan = Effect.gen(function* () {
      const time = yield* Clock.currentTimeMillis
      const found = yield* findTooLate(where)
      for (const { name, repository, dueAt, holder } of found) {
        const notBefore = later(isoTime(time), yield* quietUntil(repository, time + clockSlackMs))
        const next = holder === null ? notBefore : isoTime(time + claimLifeMs)
        yield* jobs.update({ name }, { notBefore, dueAt: dueAt === null ? null : next })
      }
      return found.length
    })
    if ((yield* transaction(replan)) === 0) return
    yield* Effect.logWarning("Webhooks or schedules were planned by a clock that was ahead. They go on from now.")
  })
