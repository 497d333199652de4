import { completionScripts, outlineOf } from "../terminal/completions.js"
import { type Command, command, type Group } from "../terminal/input/command.js"
import { oneOf } from "../terminal/input/values.js"
import { printReport } from "../terminal/output/print.js"

/** `completions SHELL`. The program comes from a function, since it holds this command too. */
export const completionsCommand = (program: () => Group): Command =>
  command({
    name: "completions",
    description: "print a shell's completion script",
    args: { shell: { value: "SHELL", help: "the shell", format: oneOf(["bash", "zsh", "fish"]) } },
    examples: [
      "source <(# completions bash)",
      "source <(# completions zsh)",
      "# completions fish > ~/.config/fish/completions/get-installer.fish",
    ],
    // It runs each time a shell starts.
    immediate: true,
    run: ({ shell }) => {
      const script = completionScripts[shell](outlineOf(program()))
      printReport({ value: script, lines: [script] })
    },
  })
