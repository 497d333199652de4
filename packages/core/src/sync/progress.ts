import * as FiberRef from "effect/FiberRef"
import * as Schema from "effect/Schema"
import { SyncResult } from "../records/versions/run.js"

/** How far a sync of several mappings has come. */
export const SyncProgress = Schema.Union(
  Schema.Struct({ kind: Schema.Literal("planned"), total: Schema.Int }),
  Schema.Struct({ kind: Schema.Literal("reading"), repositoryUrl: Schema.String }),
  Schema.Struct({ kind: Schema.Literal("step"), publicPath: Schema.String, description: Schema.String }),
  Schema.Struct({ kind: Schema.Literal("finished"), result: SyncResult }),
)

export type SyncProgress = typeof SyncProgress.Type

/** The listener while nobody listens. */
export const unheard = (_: SyncProgress): void => undefined

/** Who is told of the progress of the syncs that run in this fiber. */
export const progressListener: FiberRef.FiberRef<(progress: SyncProgress) => void> = FiberRef.unsafeMake(unheard)
