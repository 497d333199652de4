import type { Pruned } from "@get-installer/core"
import { runTask } from "../session/run-task.js"
import { type Command, command } from "../terminal/input/command.js"
import { count } from "../terminal/input/values.js"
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
export const pruneCommand: Command = command({
  name: "prune",
  summary: "delete what nothing refers to, and old versions if told to",
  description:
    "Delete stored scripts that nothing refers to. With --keep or --older-than, old versions go too, and their pinned URLs answer 410. Live, held and tagged versions always stay.",
  flags: {
    keep: { value: "N", help: "spare this many of each mapping's newest versions", format: count },
    olderThan: { value: "TIME", help: "spare the versions that are newer than this, such as 90d" },
    dryRun: { help: "only say what would go" },
  },
  examples: ["prune", "prune --keep 20 --older-than 90d --dry-run"],
  run: (_, request) => runTask((installer) => installer.prune(request), report),
})
