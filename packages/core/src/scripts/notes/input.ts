import { first, those, type Work } from "../../domain/turns.js"
import type { Reading } from "../shell/read.js"
import { type Run, replacesInput, surroundingsOf, textOf } from "../shell/runs.js"
import { bare, callOf, findNode, type Node, nodesIn } from "../shell/tree.js"

const standardInput = /^(if=)?(\/dev\/stdin|\/dev\/fd\/0|\/proc\/self\/fd\/0)$/

// How many operands each of these takes before the first that names a file to read.
const filters = new Map<string, number>([
  ...["cat", "head", "tail", "base64", "gunzip", "zcat", "sort", "uudecode"].map((name) => [name, 0] as const),
  ...["sh", "bash", "dash", "zsh", "python", "python3", "perl"].map((name) => [name, 0] as const),
  ...["sed", "awk", "grep"].map((name) => [name, 1] as const),
  ...["tee", "tr", "xargs"].map((name) => [name, Number.POSITIVE_INFINITY] as const),
])

const optionsOf = ({ words }: Run): string =>
  words
    .slice(1, 50)
    .map(bare)
    .filter((word) => word.startsWith("-"))
    .join(" ")

/** Whether a package manager will ask before it goes on. An expansion among its arguments may hold the yes. */
const asksToGoOn = (run: Run): boolean =>
  /^(apt|apt-get|yum|dnf)$/.test(run.name) &&
  run.words.some(({ text }) => /^(install|remove|purge|upgrade|dist-upgrade)$/.test(text)) &&
  !run.words.some(({ text }) => /\$|^-[a-z]*(y|qq)|^-q=2|yes|^-s$|--dry-run/i.test(text))

const isPrompt = (run: Run): boolean =>
  run.node.kind === "select" || asksToGoOn(run) || (run.name === "read" && !/-[a-z]*[ukq](?!\s*0)/.test(optionsOf(run)))

const readsToTheEnd = (run: Run): boolean => {
  const { name, node, parent } = run
  const given = run.words.slice(1, 50).map(bare)
  if (name === "")
    return node.words.length === 0 && node.redirects.some(({ target }) => standardInput.test(bare(target)))
  if (name === "read") {
    const isLoop = parent?.kind === "while" && parent.children[0] === node
    return isPrompt(run) && !/-\w*[pnN]/.test(optionsOf(run)) && (isLoop || /-\w*d/.test(optionsOf(run)))
  }
  if (name === "mapfile" || name === "readarray") return !/-\w*u/.test(optionsOf(run))
  if (name === "dd" && !given.some((word) => word.startsWith("if="))) return true
  if (name === "tar")
    return /^-?\w*x/.test(given[0] ?? "") && (given.includes("-") || !/f/.test(`${given[0]}${optionsOf(run)}`))
  const allowed = filters.get(name)
  if (given.some((word) => standardInput.test(word)))
    return allowed !== undefined || /^(cp|dd|install|source|\.)$/.test(name)
  if (allowed === undefined || /--(version|help)|-V\b/.test(optionsOf(run))) return false
  if (name.endsWith("sh") && given[0] === "-s") return true
  // A pattern may itself begin with a dash, and a recursive search needs no file.
  if (name === "grep" && /(^| )-\w*[efrR]/.test(optionsOf(run))) return false
  const operands = given.filter((word) => !/^-|^\+?\d+$/.test(word))
  return operands.length <= allowed
}

const isExecOnly = (node: Node): boolean => node.words.length === 1 && bare(node.words[0]) === "exec"

const switchesInput = ({ node }: Run): boolean => isExecOnly(node) && node.redirects.some(replacesInput)

function* withShellInput(runs: ReadonlyArray<Run>): Work<ReadonlyArray<Run>> {
  const switched = (yield* first(runs, switchesInput))?.statement ?? Number.POSITIVE_INFINITY
  return yield* those(runs, ({ hasShellInput, statement }) => hasShellInput && statement < switched)
}

const hasMoreAfter = ({ statements, text, readTo }: Reading, { statement }: Run): boolean =>
  statement < statements.length - 1 || /^[ \t]*[^\s#]/m.test(text.slice(readTo, readTo + 1000))

/** Whether a function reads its input only for some arguments, as `log` does when it has none. */
const dependsOnArguments = (reading: Reading, run: Run): boolean => {
  const around = surroundingsOf(run)
  const inFunction = around.slice(
    0,
    Math.max(
      0,
      around.findIndex(({ kind }) => kind === "function"),
    ),
  )
  return inFunction.some((node) => /\$\{?[#1-9*@]/.test(textOf(reading, node)))
}

/** The first command that, in a pipe, takes the rest of the script as its input. */
export function* swallowerOf(
  reading: Reading,
  runs: ReadonlyArray<Run>,
  counts: (run: Run) => boolean = () => true,
): Work<Run | undefined> {
  return yield* first(
    yield* withShellInput(runs),
    (run) => readsToTheEnd(run) && hasMoreAfter(reading, run) && !dependsOnArguments(reading, run) && counts(run),
  )
}

/** The first command that takes the rest of a piped script, other than to hand it to another shell. */
export function* thiefOf(
  reading: Reading,
  runs: ReadonlyArray<Run>,
  counts: (run: Run) => boolean,
): Work<Run | undefined> {
  const shells = yield* those(
    runs,
    ({ name, words }) => /^((ba|da|z)?sh|source|\.|eval)$/.test(name) || /^\$\{?(SHELL|BASH)\b/.test(bare(words[0])),
  )
  const handOvers = new Set(shells.map(({ statement }) => statement))
  // "ssh -T HOST" only tries a key, and runs no command.
  const passesInputOn = (run: Run): boolean =>
    run.name === "ssh" &&
    run.words.filter(({ text }) => !text.startsWith("-")).length > 2 &&
    !/(^| )-[A-Za-z]*[nfNVGO]/.test(optionsOf(run)) &&
    hasMoreAfter(reading, run)
  return (
    (yield* swallowerOf(reading, runs, (run) => !handOvers.has(run.statement) && !isPrompt(run) && counts(run))) ??
    (yield* first(yield* withShellInput(runs), (run) => passesInputOn(run) && counts(run)))
  )
}

/** Tells the commands that may run although there is no terminal. A script that looks for one is trusted to act on it. */
export function* withoutTerminal(reading: Reading, runs: ReadonlyArray<Run>): Work<(run: Run) => boolean> {
  const look = yield* first(
    runs,
    ({ node, name }) =>
      name === "tty" ||
      ((node.kind === "test" || name === "[" || name === "test") &&
        /-t +"?0|-[pt] +\/dev\/stdin|\$-/.test(textOf(reading, node))),
  )
  const statement = look && reading.statements[look.statement]
  if (statement === undefined) return () => true
  const leaves = yield* findNode(statement, (node) => callOf(node).name === "exit" || bare(node.words[0]) === "exec")
  return (run) => run.around === undefined && (leaves === undefined || run.node.at < statement.at)
}

/** The first question that, in a pipe, takes a line of the script as its answer. */
export function* promptOf(runs: ReadonlyArray<Run>, counts: (run: Run) => boolean): Work<Run | undefined> {
  return yield* first(yield* withShellInput(runs), (run) => isPrompt(run) && counts(run))
}

/** An `exec <FILE` after which a shell would look for the rest of a piped script in that file. */
export function* lostScriptOf(reading: Reading, runs: ReadonlyArray<Run>): Work<Run | undefined> {
  const run = yield* first(runs, switchesInput)
  const statement = run && reading.statements[run.statement]
  if (run === undefined || statement === undefined || !hasMoreAfter(reading, run)) return undefined
  const isApart = (node: Node): boolean =>
    (node.kind === "subshell" || node.kind === "pipeline") && node.at <= run.node.at && run.node.end <= node.end
  const undoing = yield* first(
    runs,
    (other) => other !== run && other.statement === run.statement && switchesInput(other),
  )
  return undoing !== undefined || (yield* first(nodesIn(reading.statements), isApart)) ? undefined : run
}
