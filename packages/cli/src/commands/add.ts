import type { Command } from "@commander-js/extra-typings"
import { runTask } from "../session/run-task.js"
import { optionsOf, withMappingOptions } from "../terminal/input/mapping-options.js"
import { repositoryArgument } from "../terminal/input/repository.js"
import { examples } from "../terminal/output/help.js"
import { reportSaved } from "../terminal/output/saved.js"

/** `add PATH REPOSITORY` */
export const addCommand = (program: Command): void => {
  withMappingOptions(
    program
      .command("add")
      .summary("map a public path to a file in Git, and publish it")
      .description(
        "Map a public path to a file in Git, and sync it at once. Without options it takes the repository's default " +
          "branch, and the file that is named like the last segment of PATH.",
      )
      .argument("<PATH>", "the public path, ending in .sh")
      .argument("<REPOSITORY>", "its address, the address of the file's page, or a local path", repositoryArgument),
  )
    .addHelpText(
      "after",
      examples(
        "add nvm/install.sh https://github.com/nvm-sh/nvm --ref v0.40.1",
        "add omz/install.sh https://github.com/ohmyzsh/ohmyzsh/blob/master/tools/install.sh",
        'echo "$TOKEN" | # add tool/install.sh https://git.example.com/team/tool --token-stdin',
      ),
    )
    .action(async (publicPath, repositoryUrl, flags) => {
      const options = await optionsOf(flags)
      await runTask(
        (installer) => installer.add({ publicPath, repositoryUrl, aliases: flags.alias, ...options }),
        reportSaved("Added"),
      )
    })
}
