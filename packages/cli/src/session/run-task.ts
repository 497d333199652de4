import type { Reporter, Task, TaskOptions } from "./task.js"

/** Calls operations, and prints what `report` makes of the result. */
export const runTask = async <A>(task: Task<A>, report: Reporter<A>, options: TaskOptions = {}): Promise<void> => {
  // Effect and the adapters are most of the program. Help and usage errors do without them.
  const { runInSession } = await import("./session.js")
  await runInSession(task, report, options)
}
