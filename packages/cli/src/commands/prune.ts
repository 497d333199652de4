import type { Command } from "@commander-js/extra-typings"
import type { Pruned } from "@get-installer/core"
import { runTask } from "../session/run-task.js"
import { countArgument } from "../terminal/input/count.js"
import { examples } from "../terminal/output/help.js"
import type { Report } from "../terminal/output/print.js"

const report = (pruned: Pruned): Report => {
  const { dryRun, versions, objects } = pruned
  const verb = dryRun ? "Would prune" : "Pruned"
  return {
    value: pruned,
    lines: [
      ...versions.map(({ publicPath, number }) => `${verb} ${publicPath} version ${number}`),
      ...objects.map((sha256) => `${verb} scripts/${sha256}.sh`),
      ...(versions.length + objects.length === 0 ? ["There is nothing to prune."] : []),
    ],
  }
}

/** `prune` */
export const pruneCommand = (program: Command): void => {
  program
    .command("prune")
    .summary("delete what nothing refers to, and old versions if told to")
    .description(
      "Delete stored scripts that nothing refers to. With --keep or --older-than, old versions go too, and their pinned URLs answer 410. Live, held and tagged versions always stay.",
    )
    .option("--keep <N>", "spare this many of each mapping's newest versions", countArgument)
    .option("--older-than <TIME>", "spare the versions that are newer than this, such as 90d")
    .option("--dry-run", "only say what would go")
    .addHelpText("after", examples("prune", "prune --keep 20 --older-than 90d --dry-run"))
    .action(({ keep, olderThan, dryRun }) =>
      runTask((installer) => installer.prune({ keep, olderThan, dryRun }), report),
    )
}
