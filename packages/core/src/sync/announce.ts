import * as Effect from "effect/Effect"
import { type EventListeners, emit } from "../records/events.js"
import { progressListener } from "./progress.js"
import type { Recorded } from "./record.js"

/** Tells listeners, and whoever follows the progress, how a sync ended. */
export const announce = ({ result, turn, newlyHeld }: Recorded): Effect.Effect<void, never, EventListeners> =>
  Effect.gen(function* () {
    const { outcome, publicPath, live } = result
    const tell = yield* progressListener
    tell({ kind: "finished", result })
    if (outcome === "failed") yield* emit("syncFailed", result)
    if (turn !== undefined) yield* emit(turn, result)
    if (outcome === "published" && live !== null) yield* emit("published", { publicPath, version: live })
    for (const version of newlyHeld) yield* emit("held", { publicPath, version })
  })
