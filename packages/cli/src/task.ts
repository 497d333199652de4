import type { Installer, OperationError } from "@get-installer/core"
import type * as Effect from "effect/Effect"
import type { Report } from "./output/print.js"

/** Calls operations, and prints what `report` makes of the result. */
export const runTask = async <A>(
  task: (installer: Installer["Type"]) => Effect.Effect<A, OperationError>,
  report: (result: A, publicUrl: string) => Report,
): Promise<void> => {
  // Effect and the adapters are most of the program. Help and usage errors do without them.
  const { runInSession } = await import("./wiring/session.js")
  await runInSession(task, report)
}
