import * as Effect from "effect/Effect"
import { type EventListeners, emit } from "../records/events.js"
import { progressListener } from "./progress.js"
import type { Recorded } from "./record.js"

/** Tells listeners, and whoever follows the progress, how a sync ended. */
export const announce = ({ result, turn, newlyHeld }: Recorded): Effect.Effect<void, never, EventListeners> =>
  Effect.gen(function* () {
    const { outcome, publicPath, version } = result
    const tell = yield* progressListener
    tell({ kind: "finished", result })
    if (outcome === "failed") yield* emit("syncFailed", result)
    if (turn !== undefined) yield* emit(turn, result)
    if (outcome === "published" && version?.live) yield* emit("published", { publicPath, version })
    for (const held of newlyHeld) yield* emit("held", { publicPath, version: held })
  })
