import { runTask } from "../session/run-task.js"
import { type Command, command } from "../terminal/input/command.js"
import { mappingPath } from "../terminal/input/values.js"

/** `remove PATH` */
export const removeCommand: Command = command({
  name: "remove",
  summary: "delete a mapping",
  description: 'Delete a mapping with its versions. To stop serving it and keep them, use "edit --active false".',
  args: { path: mappingPath },
  examples: ["remove nvm/install.sh"],
  run: ({ path }) =>
    runTask(
      (installer) => installer.remove(path),
      (mapping) => ({ value: mapping, lines: [`Removed ${mapping.publicPath}.`] }),
    ),
})
