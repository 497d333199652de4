import { type Command, Option } from "@commander-js/extra-typings"
import { shellQuote } from "@get-installer/core/internal-text"
import { runTask } from "../session/run-task.js"
import { collect, optionsOf, withMappingOptions } from "../terminal/input/mapping-options.js"
import { repositoryArgument } from "../terminal/input/repository.js"
import { examples } from "../terminal/output/help.js"
import { reportSaved } from "../terminal/output/saved.js"

/** `edit PATH` */
export const editCommand = (program: Command): void => {
  withMappingOptions(
    program
      .command("edit")
      .summary("change a mapping")
      .description("Change a mapping. What it serves stays until the next sync; --sync does one at once.")
      .argument("<PATH>", "the mapping's public path"),
  )
    .option("--path <NEW>", "a new public path")
    .option("--keep-old-path", "with --path: keep the old one working, as an alias")
    .option("--remove-alias <ADDRESS>", "take an alias away; can be repeated", collect)
    .option("--repository <URL>", "a new repository", repositoryArgument)
    .addOption(new Option("--clear-token", "forget the stored token").conflicts("tokenStdin"))
    .addHelpText("after", examples("edit nvm/install.sh --ref v0.40.2 --sync", "edit nvm/install.sh --active false"))
    .action(async (mapping, flags, command) => {
      if (Object.keys(flags).length === 0) command.error("Nothing to change. Give an option, such as --ref.")
      if (flags.keepOldPath && flags.path === undefined) command.error("--keep-old-path needs --path NEW.")
      const changes = {
        ...(await optionsOf(flags)),
        ...(flags.clearToken && { accessToken: null }),
        publicPath: flags.path,
        keepOldPath: flags.keepOldPath,
        addAliases: flags.alias,
        removeAliases: flags.removeAlias,
        repositoryUrl: flags.repository,
      }
      await runTask(
        (installer) => installer.edit({ mapping, ...changes }),
        (saved, publicUrl) => {
          const report = reportSaved("Updated")(saved, publicUrl)
          const old = `/${mapping.replace(/^\/+/, "")}`
          const { publicPath, aliases } = saved.mapping
          if (flags.path === undefined || old === `/${publicPath}` || aliases.includes(old)) return report
          const offer = `${old} now answers 404. To keep it working: get-installer edit ${shellQuote(publicPath)} --alias ${shellQuote(old)}`
          return { ...report, notices: [...saved.notices, offer] }
        },
      )
    })
}
