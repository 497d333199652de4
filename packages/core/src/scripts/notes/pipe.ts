import type { Work } from "../../domain/turns.js"
import type { Reading } from "../shell/read.js"
import { type Run, runsOf } from "../shell/runs.js"
import { lineAt } from "../shell/tree.js"
import { bashOnlyIn } from "./bash-only.js"
import { lostScriptOf, promptOf, thiefOf, withoutTerminal } from "./input.js"
import { fileTestOf, isOptional, neighbourUse, ownFileUse } from "./own-file.js"

/** Says why a script can't work when it is piped into its shell, and what to do: one note for each kind, by line. */
export function* pipeNotes(reading: Reading, isPlainSh: boolean): Work<ReadonlyArray<string>> {
  const runs = yield* runsOf(reading)
  const mayRun = yield* withoutTerminal(reading, runs)
  const bashOnly = isPlainSh ? yield* bashOnlyIn(reading, runs) : undefined
  const at = (run: Run | undefined): number | undefined => run?.node.at
  const found: ReadonlyArray<readonly [number | undefined, string]> = [
    [
      at(yield* fileTestOf(reading, runs)),
      "tests whether the script was run from its file. From a pipe it was not, so it may do nothing and exit 0. " +
        'Use "(return 0 2>/dev/null) || main" instead.',
    ],
    [
      at(yield* neighbourUse(reading, runs)),
      "needs a file beside the script. From a pipe there is no such file. Put it in the script, or download it.",
    ],
    [
      at(yield* ownFileUse(runs, (run) => !isOptional(reading, run))),
      "needs the script's own file. From a pipe there is none, and $0 is the shell. " +
        "Use a here-document, or download the script again.",
    ],
    [
      at(yield* promptOf(runs, mayRun)),
      "reads an answer from standard input. From a pipe that is the script itself. Add </dev/tty to the command.",
    ],
    [
      at(yield* thiefOf(reading, runs, mayRun)),
      "reads standard input. From a pipe that is the rest of the script, which this shell then never runs. " +
        "Give the command a file, </dev/tty or </dev/null.",
    ],
    [
      at(yield* lostScriptOf(reading, runs)),
      "replaces the shell's standard input. From a pipe the rest of the script is then lost. " +
        "Put the redirection, such as </dev/tty, on the commands that need it.",
    ],
    [
      bashOnly?.at,
      `needs bash: the shebang asks for sh, which is dash on Debian and Ubuntu and lacks ${bashOnly?.reason}. ` +
        "Begin the script with #!/usr/bin/env bash, or keep to POSIX sh.",
    ],
  ]
  return found
    .flatMap(([offset, note]) => (offset === undefined ? [] : [{ offset, note }]))
    .sort((one, other) => one.offset - other.offset)
    .map(({ offset, note }) => `Line ${lineAt(reading.text, offset)} ${note}`)
}
