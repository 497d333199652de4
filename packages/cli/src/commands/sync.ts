import type { Command } from "@commander-js/extra-typings"
import type { SyncResult } from "@get-installer/core"
import { runTask } from "../session/run-task.js"
import { examples } from "../terminal/output/help.js"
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
export const syncCommand = (program: Command): void => {
  program
    .command("sync")
    .summary("publish what has changed in Git")
    .description("Read files from Git, check them, and publish those that changed. A failure changes nothing served.")
    .argument("[PATH...]", "the mappings' public paths")
    .option("--all", "every active mapping")
    .addHelpText("after", examples("sync nvm/install.sh", "sync --all"))
    .action((paths, { all = false }, command) => {
      if (all === paths.length > 0) command.error("Give either one or more paths, or --all.")
      return runTask((installer) => installer.syncAll(all ? {} : { mappings: paths }), report)
    })
}
