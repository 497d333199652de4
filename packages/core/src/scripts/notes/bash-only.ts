import { first, isDue, type Work } from "../../domain/turns.js"
import type { Flaw } from "../shell/cursor.js"
import { type Reading, readScript } from "../shell/read.js"
import { type Run, surroundingsOf, textOf } from "../shell/runs.js"
import { bare, wordsOf } from "../shell/tree.js"

const builtins = /^(source|declare|typeset|let|shopt|pushd|popd|mapfile|readarray)$/
const expansion = /(?<!\\)\$\{(![A-Za-z_]|#?\w+\[|\w+(\/|\^|,|:[ \d$]))/
const asksWhichShell = /\b(BASH|ZSH|KSH)(_VERSION|_VERSINFO)?\b/

/** What a command has that dash parses, but can't run. */
const featureOf = ({ node, name, words }: Run): string | undefined => {
  if (node.kind === "test") return '"[["'
  if (node.kind === "arithmetic") return '"(("'
  if (builtins.test(name)) return `"${name}"`
  const given = words.slice(1, 50).map(bare)
  if ((name === "[" || name === "test") && given.includes("==")) return '"==" in a test'
  if (name === "read" && given.some((word) => /^-r?[sntad]/.test(word))) return 'this option of "read"'
  if (name === "set" && given.includes("pipefail")) return '"pipefail"'
  if (name === "trap" && given.includes("ERR")) return 'a trap on "ERR"'
  if (node.assignments.some(({ text }) => /^\w+(\+=|\[)/.test(text))) return "this kind of assignment"
  if (node.redirects.some(({ operator }) => operator.startsWith("&"))) return '"&>"'
  const expands = wordsOf(node).some(
    ({ text, inner }) => inner.length === 0 && expansion.test(text.slice(0, 1000).replace(/'[^']*'/g, "")),
  )
  return expands ? "this kind of expansion" : undefined
}

/** The first thing in a script that bash runs and dash does not, unless the script first asks which shell it has. */
export function* bashOnlyIn(reading: Reading, runs: ReadonlyArray<Run>): Work<Flaw | undefined> {
  const { text, statements } = reading
  const { stop } = reading.isPortable ? reading : yield* readScript(text, { dialect: "sh" })
  const handsOver = yield* first(
    runs,
    (run) =>
      (bare(run.node.words[0]) === "exec" && run.name === "bash" && !/\$\{?0/.test(textOf(reading, run.node))) ||
      (run.name === "exit" && surroundingsOf(run).some((node) => asksWhichShell.test(textOf(reading, node)))),
  )
  const safeFrom = (handsOver && statements[handsOver.statement]?.end) ?? reading.readTo
  if (stop?.kind === "error" && stop.at < safeFrom) return { at: stop.at, reason: "this syntax" }
  for (const run of runs) {
    if (isDue()) yield
    const reason = featureOf(run)
    if (reason === undefined || run.node.at >= safeFrom) continue
    const isTried = /2>/.test(textOf(reading, run.parent?.kind === "subshell" ? run.parent : run.node))
    const isChosen = surroundingsOf(run).some((node) => {
      const condition = textOf(reading, node)
      return (
        asksWhichShell.test(condition) ||
        /bash|zsh|pipefail|\b(type|command -v) (shopt|declare|typeset|source)/.test(condition)
      )
    })
    if (!isTried && !isChosen) return { at: run.node.at, reason }
  }
  return undefined
}
