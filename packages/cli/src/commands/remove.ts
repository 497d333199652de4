import { runTask } from "../session/run-task.js"
import { type Command, command } from "../terminal/input/command.js"
import { shouldAsk, yesFlag } from "../terminal/input/confirm.js"
import { mappingPath } from "../terminal/input/values.js"

/** `remove PATH` */
export const removeCommand: Command = command({
  name: "remove",
  aliases: ["rm", "delete"],
  summary: "delete a mapping",
  description: 'Delete a mapping with its versions. To stop serving it and keep them, use "edit --active false".',
  args: { path: mappingPath },
  flags: { yes: yesFlag },
  examples: ["remove nvm/install.sh", "remove nvm/install.sh --yes"],
  run: async ({ path }, { yes }) =>
    runTask(
      shouldAsk(yes)
        ? (await import("../session/confirmed.js")).removeAsking(path)
        : (installer) => installer.remove(path),
      (mapping) => ({ value: mapping, lines: [`Removed ${mapping.publicPath}.`] }),
    ),
})
