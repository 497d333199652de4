import { shellQuote } from "@get-installer/core/text"
import { runTask } from "../session/run-task.js"
import { type Command, command, UsageError } from "../terminal/input/command.js"
import { mappingFlags, readAccessToken, readOptionFiles } from "../terminal/input/mapping-options.js"
import { mappingPath, repository } from "../terminal/input/values.js"
import { reportSaved } from "../terminal/output/saved.js"

/** `edit PATH` */
export const editCommand: Command = command({
  name: "edit",
  summary: "change a mapping",
  description: "Change a mapping. What it serves stays until the next sync; --sync does one at once.",
  args: { mapping: mappingPath },
  flags: {
    ...mappingFlags,
    publicPath: { flag: "path", value: "NEW", help: "a new public path" },
    keepOldPath: { help: "with --path: keep the old one working, as an alias" },
    removeAliases: {
      flag: "remove-alias",
      value: "ADDRESS",
      help: "take an alias away; can be repeated",
      repeated: true,
    },
    repositoryUrl: {
      flag: "repository",
      aliases: ["--repo"],
      value: "URL",
      help: "a new repository",
      format: repository,
    },
    clearToken: { help: "forget the stored token", conflicts: ["tokenStdin"] },
  },
  examples: ["edit nvm/install.sh --ref v0.40.2 --sync", "edit nvm/install.sh --active false"],
  run: async ({ mapping }, flags) => {
    if (Object.values(flags).every((value) => value === undefined)) {
      throw new UsageError("Nothing to change. Give an option, such as --ref.")
    }
    if (flags.keepOldPath && flags.publicPath === undefined) throw new UsageError("--keep-old-path needs --path NEW.")
    const { tokenStdin, clearToken, aliases: addAliases, ...changes } = flags
    const files = await readOptionFiles(changes)
    const accessToken = clearToken ? null : await readAccessToken(tokenStdin)
    await runTask(
      (installer) => installer.edit({ mapping, ...changes, ...files, addAliases, accessToken }),
      (saved, publicUrl) => {
        const report = reportSaved("Updated")(saved, publicUrl)
        const old = `/${mapping.replace(/^\/+/, "")}`
        const { publicPath, aliases } = saved.mapping
        if (flags.publicPath === undefined || old === `/${publicPath}` || aliases.includes(old)) return report
        const offer = `${old} now answers 404. To keep it working: get-installer edit ${shellQuote(publicPath)} --alias ${shellQuote(old)}`
        return { ...report, notices: [...saved.notices, offer] }
      },
    )
  },
})
