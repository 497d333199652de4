import type { SyncResult } from "@get-installer/core"
import { progressListener } from "@get-installer/core/host"
import * as Effect from "effect/Effect"
import * as Runtime from "effect/Runtime"
import type * as Scope from "effect/Scope"
import type { Counters } from "./counters.js"

const logSync = ({ publicPath, outcome, durationMs, actor, live, code, cause }: SyncResult): Effect.Effect<void> =>
  Effect.annotateLogs(outcome === "failed" ? Effect.logWarning("A sync failed.") : Effect.logInfo("A sync ended."), {
    publicPath,
    outcome,
    durationMs,
    actor,
    liveVersion: live?.number ?? null,
    ...(outcome === "failed" ? { code, cause } : {}),
  })

/** Counts the syncs of this fiber and of those that it forks, until the scope closes; and logs them if asked to. */
export const watchSyncs = (
  counters: Counters,
  { log }: { readonly log: boolean },
): Effect.Effect<void, never, Scope.Scope> =>
  Effect.flatMap(Effect.runtime(), (runtime) =>
    Effect.locallyScoped(progressListener, (progress) => {
      if (progress.kind !== "finished") return
      counters.sync(progress.result)
      if (log) Runtime.runSync(runtime, logSync(progress.result))
    }),
  )
