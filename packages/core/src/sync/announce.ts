import * as Effect from "effect/Effect"
import { emitOnCommit } from "../records/events.js"
import type { Stored } from "../records/tables/table.js"
import type { SyncResult } from "../records/versions/run.js"
import { toVersion } from "../records/versions/version.js"
import type { Job } from "./job.js"
import { progressListener } from "./progress.js"

/** Has listeners told of the versions that a job has begun to hold since the last call. Call it in their transaction. */
export const emitHeld = (job: Job): Stored<void> =>
  Effect.suspend(() => {
    const fresh = job.held.slice(job.heldTold)
    job.heldTold = job.held.length
    const about = fresh.map((held) => ({ publicPath: job.row.publicPath, version: toVersion(held, job.row) }))
    return Effect.forEach(about, (event) => emitOnCommit("held", Effect.succeed(event)), { discard: true })
  })

/** Has listeners told how a sync ended, once that is committed. `turn` is how it differs from the sync before it. */
export const emitEnding = (result: SyncResult, turn: "failing" | "recovered" | undefined): Stored<void> =>
  Effect.gen(function* () {
    const { outcome, publicPath, version } = result
    if (outcome === "failed") yield* emitOnCommit("syncFailed", Effect.succeed(result))
    if (turn !== undefined) yield* emitOnCommit(turn, Effect.succeed(result))
    if (outcome === "published" && version?.live)
      yield* emitOnCommit("published", Effect.succeed({ publicPath, version }))
  })

/** Tells whoever follows the progress how a sync ended. */
export const announce = (result: SyncResult): Effect.Effect<void> =>
  Effect.map(progressListener, (tell) => tell({ kind: "finished", result }))
