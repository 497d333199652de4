import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import * as Random from "effect/Random"
import { parseDuration } from "../../domain/duration.js"
import { repositoryKey } from "../../domain/repositories/key.js"
import { isUpload } from "../../domain/repositories/upload.js"
import type { MappingRow } from "../mappings/mapping.js"
import type { Stored } from "../tables/table.js"
import { jobs, scheduleJob } from "./job.js"
import { nextTurn } from "./timing.js"

/** Ends a mapping's schedule. Call it in a transaction. */
export const dropSchedule = (mappingId: number): Stored<void> =>
  Effect.asVoid(jobs.remove({ name: scheduleJob(mappingId) }))

/** Makes a mapping's job agree with its settings, and ends any backoff. Call it in the transaction that saves them. */
export const planSchedule = ({ id, active, every, repositoryUrl }: MappingRow): Stored<void> =>
  Effect.gen(function* () {
    const everyMs = active && every !== null && !isUpload({ repositoryUrl }) ? parseDuration(every) : undefined
    if (everyMs === undefined) return yield* dropSchedule(id)
    const [name, repository] = [scheduleJob(id), repositoryKey(repositoryUrl)]
    if ((yield* jobs.count({ name, repository, every, failures: 0 })) > 0) return
    const turn = nextTurn(yield* Clock.currentTimeMillis, everyMs, 0, yield* Random.next)
    yield* dropSchedule(id)
    yield* jobs.insert([{ name, repository, mappingId: id, every, ...turn, holder: null, asked: 0, failures: 0 }])
  })
