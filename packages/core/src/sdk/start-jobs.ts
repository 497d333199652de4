import * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import type * as Opaque from "../domain/opaque.js"
import { Access } from "./access.js"

/** Starts to run the syncs that schedules and webhooks ask for. That goes on until the scope closes. */
export const startJobs: Effect.Effect<void, never, Opaque.Access | Scope.Scope> = Effect.flatMap(
  Access,
  ({ jobs }) => jobs.start,
)
