import * as Effect from "effect/Effect"
import { audit } from "../../records/audit.js"
import { mappings } from "../../records/mappings/mapping.js"
import { type Stored, transaction } from "../../records/tables/table.js"
import type { Job } from "../job.js"
import type { Remote } from "./remote.js"

/** Records the host key that a visit met, for the mappings that had none. It does so even if the host then refused them. */
export const keepHostKey = (remote: Remote, jobs: ReadonlyArray<Job>): Stored<void> =>
  Effect.suspend(() => {
    const hostKey = remote.hostKey?.() ?? null
    const strangers = jobs.filter(({ row }) => row.hostKey === null)
    if (hostKey === null || strangers.length === 0) return Effect.void
    const keep = (job: Job): Stored<void> =>
      Effect.gen(function* () {
        const { id, repositoryUrl, publicPath } = job.row
        if ((yield* mappings.update({ id, repositoryUrl, hostKey: null }, { hostKey })) === 0) return
        yield* audit("mapping.sync", publicPath, `recorded the host key ${hostKey}`)
        job.notice(`Recorded the host key ${hostKey}. Compare it with the fingerprints that the host publishes.`)
      })
    return transaction(Effect.forEach(strangers, keep, { discard: true }))
  })
