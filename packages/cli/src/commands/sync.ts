import type { SyncResult } from "@get-installer/core"
import { runTask } from "../session/run-task.js"
import { type Command, command, UsageError } from "../terminal/input/command.js"
import type { Report } from "../terminal/output/print.js"
import { describeSyncs } from "../terminal/output/sync.js"

const report = (results: ReadonlyArray<SyncResult>): Report => {
  const { lines, failures } = describeSyncs(results)
  const counts = [
    "published",
    ...(results.some(({ outcome }) => outcome === "held") ? ["held"] : []),
    "unchanged",
    "failed",
  ].map((outcome) => `${results.filter((result) => result.outcome === outcome).length} ${outcome}`)
  const summary = results.length === 0 ? "There are no active mappings to sync." : `${counts.join(", ")}.`
  return { value: results, lines: results.length === 1 ? lines : [...lines, summary], failures }
}

/** `sync PATH...` and `sync --all` */
export const syncCommand: Command = command({
  name: "sync",
  summary: "publish what has changed in Git",
  description: "Read files from Git, check them, and publish those that changed. A failure changes nothing served.",
  args: { paths: { value: "PATH", help: "the mappings' public paths", repeated: true, isMapping: true } },
  flags: { all: { help: "every active mapping" } },
  examples: ["sync nvm/install.sh", "sync --all"],
  run: ({ paths }, { all = false }) => {
    if (all === paths.length > 0) throw new UsageError("Give either one or more paths, or --all.")
    return runTask((installer) => installer.syncAll(all ? {} : { mappings: paths }), report)
  },
})
