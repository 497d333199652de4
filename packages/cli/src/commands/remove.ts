import type { Command } from "@commander-js/extra-typings"
import { runTask } from "../session/run-task.js"
import { examples } from "../terminal/output/help.js"

/** `remove PATH` */
export const removeCommand = (program: Command): void => {
  program
    .command("remove")
    .summary("delete a mapping")
    .description('Delete a mapping with its versions. To stop serving it and keep them, use "edit --active false".')
    .argument("<PATH>", "the mapping's public path")
    .addHelpText("after", examples("remove nvm/install.sh"))
    .action((path) =>
      runTask(
        (installer) => installer.remove(path),
        (mapping) => ({ value: mapping, lines: [`Removed ${mapping.publicPath}.`] }),
      ),
    )
}
