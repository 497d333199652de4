import { Command, CommanderError, type CommandUnknownOpts } from "@commander-js/extra-typings"
import { examples } from "../terminal/output/help.js"
import { printFailure, quietOnClosedPipe, setJsonOutput } from "../terminal/output/print.js"
import { addCommand } from "./add.js"
import { adminCommand } from "./admin.js"
import { auditCommand } from "./audit.js"
import { backupCommand, restoreCommand } from "./backup.js"
import { choiceCommands } from "./choose.js"
import { completionsCommand } from "./completions.js"
import { applyCommand, exportCommand } from "./config.js"
import { editCommand } from "./edit.js"
import { diffCommand, historyCommand } from "./history.js"
import { listCommand, showCommand } from "./list.js"
import { loginCommand, logoutCommand } from "./login.js"
import { pruneCommand } from "./prune.js"
import { removeCommand } from "./remove.js"
import { secretCommand } from "./secret.js"
import { serveCommand } from "./serve.js"
import { statsCommand } from "./stats.js"
import { storeCommand } from "./store.js"
import { syncCommand } from "./sync.js"
import { tokenCommand } from "./token.js"
import { verifyCommand } from "./verify.js"
import { webhookCommand } from "./webhook.js"

const buildProgram = (version: string): Command => {
  const program = new Command("get-installer")
    .description("Publish shell installers from Git at stable URLs.")
    .version(version, "-V, --version", "print the version")
    .helpOption("-h, --help", "show help")
    .helpCommand("help [COMMAND]", "show a command's help")
    .configureHelp({ showGlobalOptions: true, subcommandTerm: (command) => command.name() })
    .configureOutput({ outputError: () => undefined })
    .exitOverride()
    .addHelpText(
      "after",
      examples("add nvm/install.sh https://github.com/nvm-sh/nvm --ref v0.40.1", "serve", "sync --all", "help add"),
    )
  program.option("--json", "print the result as one JSON value")
  for (const define of [
    serveCommand,
    addCommand,
    editCommand,
    listCommand,
    showCommand,
    removeCommand,
    syncCommand,
    webhookCommand,
    applyCommand,
    exportCommand,
    historyCommand,
    diffCommand,
    choiceCommands,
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
    completionsCommand,
  ]) {
    define(program)
  }
  return program
}

// The parser repeats what was typed, which may be a token given as an option.
const usageMessage = (message: string): string =>
  message
    .replace(/^error: (.)/, (_, first: string) => first.toUpperCase())
    .replace(/^(Unknown option '[^=']*)=.*'/, "$1'")
    .replace(/\.?(\n\((.*)\))?$/, (_all, _group, hint: string | undefined) => (hint ? `. ${hint}` : "."))

const namedCommand = (command: CommandUnknownOpts, args: ReadonlyArray<string>): ReadonlyArray<string> => {
  const [word, ...rest] = args.filter((arg) => !arg.startsWith("-"))
  const child = command.commands.find((candidate) => candidate.name() === word)
  return [command.name(), ...(child === undefined ? [] : namedCommand(child, rest))]
}

/** Runs one command line, and sets the exit code. */
export const runProgram = async (args: ReadonlyArray<string>, version: string): Promise<void> => {
  quietOnClosedPipe()
  setJsonOutput(args.slice(0, args.includes("--") ? args.indexOf("--") : undefined).includes("--json"))
  const program = buildProgram(version)
  try {
    await program.parseAsync(args.length === 0 ? ["--help"] : args, { from: "user" })
  } catch (error) {
    if (!(error instanceof CommanderError)) {
      return printFailure({ code: "unexpected", message: error instanceof Error ? error.message : String(error) })
    }
    if (error.exitCode === 0) return
    const fault = error.code === "commander.help" ? "Name one of these commands." : usageMessage(error.message)
    printFailure({ code: "usage", message: `${fault}\nSee "${namedCommand(program, args).join(" ")} --help".` }, 2)
  }
}
