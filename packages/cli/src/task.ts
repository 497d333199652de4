import type { EffectOperations } from "@get-installer/core/internal"
import type * as Effect from "effect/Effect"
import type { Report } from "./output/print.js"

type Fault = { readonly code: string; readonly message: string }

/** A command's work. It can't tell the local catalog from a remote server. */
export type Task<A> = (installer: EffectOperations<Fault>) => Effect.Effect<A, Fault>

/** A task's result, and the address at which its catalog's scripts are served. */
export interface Done<A> {
  readonly result: A
  readonly publicUrl: string
}

/** Calls operations, and prints what `report` makes of the result. */
export const runTask = async <A>(task: Task<A>, report: (result: A, publicUrl: string) => Report): Promise<void> => {
  // Effect and the adapters are most of the program. Help and usage errors do without them.
  const { runInSession } = await import("./wiring/session.js")
  await runInSession(task, report)
}
