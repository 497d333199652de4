import type { RepositoryContents } from "@get-installer/core"
import { runTask } from "../session/run-task.js"
import { type Command, command } from "../terminal/input/command.js"
import { mappingFlags, readAccessToken } from "../terminal/input/mapping-options.js"
import { repository } from "../terminal/input/values.js"
import type { Report } from "../terminal/output/print.js"

const few = (names: ReadonlyArray<string>): string =>
  names.length === 0 ? "none" : names.slice(0, 10).join(" ") + (names.length > 10 ? " …" : "")

const report = (contents: RepositoryContents): Report => {
  const { branches, tags, gitRef, scripts } = contents
  const listed = scripts.length === 0 ? ["  none"] : scripts.map((script) => `  ${script}`)
  return {
    value: contents,
    lines: [`Branches: ${few(branches)}`, `Tags: ${few(tags)}`, `Scripts at ${gitRef}:`, ...listed],
  }
}

const { gitRef, tokenStdin, username } = mappingFlags

/** `browse REPOSITORY` */
export const browseCommand: Command = command({
  name: "browse",
  description: "list a repository's branches, tags and scripts",
  args: { repositoryUrl: { value: "REPOSITORY", help: "its address, or a local path", format: repository } },
  flags: { gitRef, tokenStdin, username },
  examples: ["browse https://github.com/nvm-sh/nvm"],
  run: async (args, { tokenStdin: hasToken, ...options }) => {
    const accessToken = await readAccessToken(hasToken)
    await runTask((installer) => installer.browse({ ...args, ...options, accessToken }), report)
  },
})
