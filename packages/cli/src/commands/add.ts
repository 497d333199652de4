import { type Command, InvalidArgumentError, Option } from "@commander-js/extra-typings"
import type { MappingOptions, SavedMapping } from "@get-installer/core"
import { installCommand, shellQuote } from "@get-installer/core/internal-text"
import { repositoryArgument } from "../input/repository.js"
import { readSecret } from "../input/secret.js"
import { examples } from "../output/help.js"
import type { Report } from "../output/print.js"
import { describeSyncs } from "../output/sync.js"
import { runTask } from "../task.js"

type Flags = {
  readonly ref?: string
  readonly file?: string
  readonly tokenStdin?: true
  readonly username?: string
  readonly exact?: boolean
  readonly check?: boolean
  readonly guard?: boolean
  readonly review?: boolean
  readonly private?: boolean
  readonly every?: string
  readonly alias?: Array<string>
  readonly sync?: boolean
  readonly active?: boolean
}

const trueOrFalse = (text: string): boolean => {
  if (text !== "true" && text !== "false") throw new InvalidArgumentError("Give true or false.")
  return text === "true"
}

const collect = (value: string, earlier: Array<string> = []): Array<string> => [...earlier, value]

// Each switch has both forms, so that leaving it out means "as it is" to `edit` and the default to `add`.
const withMappingOptions = <Args extends Array<unknown>>(command: Command<Args>): Command<Args, Flags> =>
  command
    .option("--ref <REF>", "a branch, tag or commit id, or releases such as 'semver:^1'")
    .option("--file <FILE>", "the file in the repository")
    .option("--token-stdin", "read an access token from stdin, or ask for it")
    .option("--username <NAME>", "the user name that goes with the token")
    .option("--exact", "keep a byte order mark, UTF-16 and CRLF as they are")
    .option("--no-exact", "convert those to UTF-8 and LF")
    .option("--check", "refuse a script that has a syntax error")
    .option("--no-check", "publish without the syntax check")
    .option("--guard", "wrap the script so that a cut-short download runs nothing")
    .option("--no-guard", "serve it unwrapped")
    .option("--review", "hold every change until it is promoted")
    .option("--no-review", "publish changes at once")
    .option("--private", "serve it only to those who send a token")
    .option("--no-private", "serve it to everyone")
    .option("--every <TIME>", "have a running server sync it this often, such as 15m; or off")
    .option("--alias <ADDRESS>", "also serve it at /, tool or get.tool.dev/; can be repeated", collect)
    .option("--sync", "sync after saving")
    .option("--no-sync", "only save")
    .option("--active <true|false>", "whether the path is served", trueOrFalse)

const optionsOf = async (flags: Flags): Promise<MappingOptions> => ({
  gitRef: flags.ref,
  repositoryFilePath: flags.file,
  accessToken: flags.tokenStdin ? await readSecret("Access token") : undefined,
  username: flags.username,
  exact: flags.exact,
  check: flags.check,
  guard: flags.guard,
  review: flags.review,
  private: flags.private,
  every: flags.every,
  sync: flags.sync,
  active: flags.active,
})

const reportSaved =
  (verb: string) =>
  ({ mapping, notices, sync }: SavedMapping, publicUrl: string): Report => {
    const { publicPath, repositoryFilePath, gitRef, repositoryUrl, live, active } = mapping
    const { lines, failures } = describeSyncs(sync === null ? [] : [sync])
    const next = !active
      ? ["It is inactive, so it is not served."]
      : sync === null
        ? [`To publish from there: get-installer sync ${shellQuote(publicPath)}`]
        : failures.length === 0 && live !== null
          ? [`To install it: ${installCommand(publicUrl, mapping)}`]
          : []
    const saved = `${verb} ${publicPath}: ${repositoryFilePath} at ${gitRef} in ${repositoryUrl}`
    return { value: mapping, lines: [saved, ...lines, ...next], notices, failures }
  }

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
