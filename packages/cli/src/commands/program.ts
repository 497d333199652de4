import { type Command, decodeArgument, type Group, UsageError } from "../terminal/input/command.js"
import { type Call, readCommandLine, wantsJson } from "../terminal/input/guard.js"
import { helpText } from "../terminal/output/help.js"
import { printFailure, quietOnClosedPipe, setJsonOutput } from "../terminal/output/print.js"
import { addCommand } from "./add.js"
import { adminCommand } from "./admin.js"
import { auditCommand } from "./audit.js"
import { backupCommand, restoreCommand } from "./backup.js"
import { browseCommand } from "./browse.js"
import { choiceCommands } from "./choose.js"
import { completionsCommand } from "./completions.js"
import { applyCommand, exportCommand } from "./config.js"
import { editCommand } from "./edit.js"
import { diffCommand, historyCommand } from "./history.js"
import { listCommand, showCommand } from "./list.js"
import { loginCommand, logoutCommand } from "./login.js"
import { pruneCommand } from "./prune.js"
import { publishCommand } from "./publish.js"
import { removeCommand } from "./remove.js"
import { runsCommand } from "./runs.js"
import { secretCommand } from "./secret.js"
import { serveCommand } from "./serve.js"
import { statsCommand } from "./stats.js"
import { statusCommand } from "./status.js"
import { storeCommand } from "./store.js"
import { syncCommand } from "./sync.js"
import { tokenCommand } from "./token.js"
import { verifyCommand } from "./verify.js"
import { webhookCommand } from "./webhook.js"

const program: Group = {
  name: "get-installer",
  description: "Publish shell installers from Git at stable URLs.",
  examples: ["add nvm/install.sh https://github.com/nvm-sh/nvm --ref v0.40.1", "serve", "sync --all", "help add"],
  commands: [
    serveCommand,
    addCommand,
    editCommand,
    browseCommand,
    statusCommand,
    listCommand,
    showCommand,
    removeCommand,
    syncCommand,
    runsCommand,
    publishCommand,
    webhookCommand,
    applyCommand,
    exportCommand,
    historyCommand,
    diffCommand,
    ...choiceCommands,
    statsCommand,
    adminCommand,
    tokenCommand,
    auditCommand,
    verifyCommand,
    backupCommand,
    restoreCommand,
    secretCommand,
    pruneCommand,
    storeCommand,
    loginCommand,
    logoutCommand,
    completionsCommand(() => program),
  ],
}

const runImmediately = async ({ command, args }: Call): Promise<void> => {
  const values = Object.entries(command.args ?? {}).map(([key, argument], index) => [
    key,
    decodeArgument(argument, args[index] ?? ""),
  ])
  await command.run(Object.fromEntries(values), {})
}

const answer = async (line: ReadonlyArray<string>, version: string): Promise<void> => {
  const request = readCommandLine(program, line)
  if (request.kind === "version") process.stdout.write(`${version}\n`)
  else if (request.kind !== "call") {
    const stream = request.kind === "help" ? process.stdout : process.stderr
    stream.write(helpText(request.command, request.path, stream))
    if (request.kind === "incomplete") throw new UsageError("Name one of these commands.")
  } else if (request.command.immediate) await runImmediately(request)
  else {
    const { dispatch } = await import("../runtime/dispatch.js")
    await dispatch(program, request)
  }
}

// Flags are passed over, so that even `--all sync` points at the help of `sync`.
const namedCommand = (command: Command | Group, line: ReadonlyArray<string>): ReadonlyArray<string> => {
  const [word, ...rest] = line.filter((arg) => !arg.startsWith("-"))
  const child =
    "commands" in command
      ? command.commands.find(({ name, aliases }) => name === word || aliases?.includes(word ?? ""))
      : undefined
  return [command.name, ...(child === undefined ? [] : namedCommand(child, rest))]
}

/** Runs one command line, and sets the exit code. */
export const runProgram = async (line: ReadonlyArray<string>, version: string): Promise<void> => {
  quietOnClosedPipe()
  setJsonOutput(wantsJson(line))
  try {
    await answer(line, version)
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error)
    if (!(error instanceof UsageError)) return printFailure({ code: "unexpected", message })
    printFailure({ code: "usage", message: `${message}\nSee "${namedCommand(program, line).join(" ")} --help".` }, 2)
  }
}
