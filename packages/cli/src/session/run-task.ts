import type { Report } from "../terminal/output/print.js"
import type { Task } from "./task.js"

/** Calls operations, and prints what `report` makes of the result. */
export const runTask = async <A>(task: Task<A>, report: (result: A, publicUrl: string) => Report): Promise<void> => {
  // Effect and the adapters are most of the program. Help and usage errors do without them.
  const { runInSession } = await import("./session.js")
  await runInSession(task, report)
}
