import * as FiberRef from "effect/FiberRef"
import type { SyncResult } from "../records/versions/run.js"

/** How far a sync of several mappings has come. */
export type SyncProgress =
  | { readonly kind: "planned"; readonly total: number }
  | { readonly kind: "reading"; readonly repositoryUrl: string }
  | { readonly kind: "finished"; readonly result: SyncResult }

/** Who is told of the progress of the syncs that run in this fiber. */
export const progressListener: FiberRef.FiberRef<(progress: SyncProgress) => void> = FiberRef.unsafeMake<
  (progress: SyncProgress) => void
>(() => undefined)
