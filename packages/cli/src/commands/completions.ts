import { Argument, type Command } from "@commander-js/extra-typings"
import { completionScripts, outlineOf } from "../terminal/completions.js"
import { examples } from "../terminal/output/help.js"
import { printReport } from "../terminal/output/print.js"

/** `completions SHELL` */
export const completionsCommand = (program: Command): void => {
  program
    .command("completions")
    .description("print a shell's completion script")
    .addArgument(new Argument("<SHELL>").choices(["bash", "zsh", "fish"] as const))
    .addHelpText(
      "after",
      examples(
        "source <(# completions bash)",
        "source <(# completions zsh)",
        "# completions fish > ~/.config/fish/completions/get-installer.fish",
      ),
    )
    .action((shell) => {
      const script = completionScripts[shell](outlineOf(program))
      printReport({ value: script, lines: [script] })
    })
}
