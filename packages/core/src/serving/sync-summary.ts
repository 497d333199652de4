import * as Effect from "effect/Effect"
import { clockSlackMs, fromNow } from "../domain/time.js"
import { type LastCheck, readLastCheck } from "../records/last-check.js"
import { mappings } from "../records/mappings/mapping.js"
import type { Stored } from "../records/tables/table.js"

/** How the syncs of all processes have gone, in a few numbers. */
export interface SyncSummary {
  readonly activeMappings: number
  /** The active mappings whose last sync failed. */
  readonly failingMappings: number
  /** The latest successful sync of any mapping. */
  readonly lastSuccessAt: string | null
  /** The last scheduled `verify`, if there has been one. */
  readonly lastCheck: LastCheck | undefined
}

/** Reads two rows at most, however many mappings there are. */
export const syncSummary: Stored<SyncSummary> = Effect.all({
  activeMappings: mappings.count({ active: true }),
  failingMappings: mappings.count({ active: true, lastSyncStatus: "failed" }),
  lastCheck: readLastCheck,
  // The condition leaves out nulls, which engines sort differently, and what a clock that was ahead has written.
  lastSuccessAt: fromNow(clockSlackMs).pipe(
    Effect.flatMap((value) =>
      mappings.first([{ test: "below", column: "lastSuccessfulSyncAt", value }], "-lastSuccessfulSyncAt"),
    ),
    Effect.map((row) => row?.lastSuccessfulSyncAt ?? null),
  ),
})
