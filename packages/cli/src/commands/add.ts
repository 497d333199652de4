import { existsSync } from "node:fs"
import { runTask } from "../session/run-task.js"
import { type Command, command, UsageError } from "../terminal/input/command.js"
import { mappingFlags, readAccessToken, readOptionFiles, wordsFor } from "../terminal/input/mapping-options.js"
import { repository } from "../terminal/input/values.js"
import { reportSaved } from "../terminal/output/saved.js"

const isAddress = (text: string): boolean => /^([a-z+]+:\/\/|[\w.-]+@[\w.-]+:|\.\.?(\/|$))/i.test(text)

/** `add PATH REPOSITORY` */
export const addCommand: Command = command({
  name: "add",
  summary: "map a public path to a file in Git, and publish it",
  description:
    "Map a public path to a file in Git, and sync it at once. Without options it takes the repository's default " +
    "branch, and the file that is named like the last segment of PATH.",
  args: {
    publicPath: { value: "PATH", help: "the public path, ending in .sh or as APP_EXTENSIONS allows" },
    repositoryUrl: {
      value: "REPOSITORY",
      help: "its address, the address of the file's page, or a local path; none with --upload",
      format: repository,
      optional: true,
    },
  },
  flags: mappingFlags,
  examples: [
    "add nvm/install.sh https://github.com/nvm-sh/nvm --ref v0.40.1",
    "add omz/install.sh https://github.com/ohmyzsh/ohmyzsh/blob/master/tools/install.sh",
    'echo "$TOKEN" | # add tool/install.sh https://git.example.com/team/tool --token-stdin',
    "add tool/install.sh --upload",
  ],
  run: async (args, { tokenStdin, ...options }) => {
    if (args.repositoryUrl === undefined && !options.upload)
      throw new UsageError("Missing required argument 'REPOSITORY'.")
    if (isAddress(args.publicPath) && args.repositoryUrl?.match(/^[^:]*\.\w+$/) && !existsSync(args.repositoryUrl)) {
      throw new UsageError(
        `The arguments seem to be swapped. The path comes first: add ${args.repositoryUrl} REPOSITORY`,
      )
    }
    const files = await readOptionFiles(options)
    const accessToken = await readAccessToken(tokenStdin)
    const { addTask } = await import("../session/add.js")
    const task = addTask({ ...args, ...options, ...files, accessToken }, wordsFor({ ...options, tokenStdin }))
    await runTask(task, reportSaved("Added"), { creates: true })
  },
})
