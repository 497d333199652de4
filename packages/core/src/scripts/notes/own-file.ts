import { first, isDue, those, type Work } from "../../domain/turns.js"
import type { Reading } from "../shell/read.js"
import { type Run, surroundingsOf, textOf } from "../shell/runs.js"
import { bare, callOf, findNode, type Node, nodesIn, type Word, wordsOf } from "../shell/tree.js"

// In a pipe, $0 is the shell's name and BASH_SOURCE is empty.
const zero = /\$0|\$\{0\b/
const source = /\$\{?BASH_SOURCE\b/
const ownPath = /^(\$\((realpath|readlink -f) )?\$\{?(0|BASH_SOURCE(\[0\])?(:?-\$\{?0\}?)?)\}?\)?$/
const fileReader =
  /^(tail|head|sed|g?awk|dd|cat|grep|cp|install|tar|unzip|java|perl|python3?|ruby|(ba|da|z)?sh|source|\.)$/
const fileTest = /(\[|\btest)\s[^\]]{0,200}-[defrsx]\s/

const expanded = (word: Word | undefined): string => (word?.text.startsWith("'") ? "" : bare(word))
const isOwn = (text: string): boolean => zero.test(text) || source.test(text)
const variablesIn = (text: string): ReadonlyArray<string> => text.match(/(?<=\$\{?)[A-Za-z_]\w*/g) ?? []

const assigningWords = ({ node, name, words }: Run): ReadonlyArray<Word> =>
  /^(export|local|readonly|declare|typeset)$/.test(name) ? words : node.assignments

/** The variables that are only ever given values that pass a test, which may ask about those found so far. */
function* variablesWith(
  runs: ReadonlyArray<Run>,
  test: (value: string, found: ReadonlySet<string>) => boolean,
): Work<ReadonlySet<string>> {
  const found = new Set<string>()
  const others = new Set<string>()
  for (const run of runs) {
    if (isDue()) yield
    for (const word of assigningWords(run)) {
      if (isDue()) yield
      const [, variable, value] = /^(\w+)=(.+)/s.exec(bare(word)) ?? []
      if (variable === undefined || value === undefined || word.text.includes("='")) continue
      const kind = test(value, found) ? found : others
      kind.add(variable)
    }
  }
  return new Set(yield* those(found, (variable) => !others.has(variable)))
}

/** Whether a command reads or runs the script's own file, by `$0` or by one of these variables. */
export const usesOwnFile = (node: Node, holders?: ReadonlySet<string>): boolean => {
  const { name, words } = callOf(node)
  const isPath = (word: Word | undefined): boolean => {
    if (!word?.text.includes("$")) return false
    const text = expanded(word).replace(/^if=/, "")
    return ownPath.test(text) || holders?.has(/^\$\{?(\w+)\}?$/.exec(text)?.[1] ?? "") === true
  }
  return (
    isPath(words[0]) ||
    (fileReader.test(name) && words.some(isPath) && !(name.endsWith("sh") && bare(words[1]) === "-c")) ||
    node.redirects.some(({ operator, target }) => operator === "<" && isPath(target))
  )
}

/** The first command that reads or runs the script's own file. */
export function* ownFileUse(
  runs: ReadonlyArray<Run>,
  counts: (run: Run) => boolean = () => true,
): Work<Run | undefined> {
  const holders = yield* variablesWith(runs, (value) => ownPath.test(value))
  return yield* first(runs, (run) => usesOwnFile(run.node, holders) && counts(run))
}

/** Whether a script can do without the file that a command needs: it looks first, has a fallback, or only prints help. */
export const isOptional = (reading: Reading, run: Run): boolean => {
  const { node, parent } = run
  const last = parent?.operators.at(-1) === "||" ? parent.children.at(-1) : undefined
  const givesUp = (inner: Node): boolean => /^(exit|return|die|fail|abort|fatal|err(or)?)$/.test(callOf(inner).name)
  if (last !== undefined && last !== node && last.end - last.at < 1000 && ![...nodesIn([last])].some(givesUp))
    return true
  if (parent?.kind === "if" && parent.children[0] === node) return true
  return surroundingsOf(run).some((around) => {
    const text = textOf(reading, around)
    return /usage|help|-h\b/i.test(text) || fileTest.test(text) || isOwn(text)
  })
}

/** The first command that needs a file from the script's own folder. */
export function* neighbourUse(reading: Reading, runs: ReadonlyArray<Run>): Work<Run | undefined> {
  const selves = yield* variablesWith(runs, (value) => isOwn(value))
  const isFolder = (text: string, folders: ReadonlySet<string>): boolean => {
    const variables = variablesIn(text)
    if (variables.some((variable) => folders.has(variable))) return true
    return /dirname|%\/\*/.test(text) && (isOwn(text) || variables.some((variable) => selves.has(variable)))
  }
  const folders = yield* variablesWith(runs, isFolder)
  const isBeside = (word: Word | undefined): boolean => isFolder(expanded(word), folders)
  const moves = yield* those(runs, ({ name }) => name === "cd" || name === "pushd")
  const staysHome = (yield* first(moves, ({ words }) => !words.some(isBeside))) === undefined
  const isMadeHere = (path: string): boolean => {
    const file = path.slice(path.lastIndexOf("/") + 1)
    return makers.some((text) => text.includes(file))
  }
  const writers = yield* those(
    runs,
    ({ name, node }) => /^(curl|wget|tee)$/.test(name) || node.redirects.some((to) => to.operator === ">"),
  )
  const makers = writers
    .slice(0, 200)
    .map(({ name, node }) => (/^(curl|wget|tee)$/.test(name) ? wordsOf(node) : node.redirects.map((to) => to.target)))
    .map((words) => words.slice(0, 20).map(bare).join(" "))
  const unpacks = (yield* first(runs, ({ name }) => /^(git|tar|unzip)$/.test(name))) !== undefined

  function* neededBy({ name, words }: Run): Work<string | undefined> {
    const isLoaded = name === "." || name === "source"
    const read = fileReader.test(name) ? words.slice(1, name === "cp" || name === "install" ? -1 : undefined) : []
    const beside = yield* first([words[0], ...read], isBeside)
    if (beside !== undefined) return bare(beside)
    const path = bare(words[isLoaded || /^(ba)?sh$/.test(name) ? 1 : 0])
    const isRelative = /^\w[\w./-]*\.(ba)?sh$/.test(path)
      ? path !== bare(words[0])
      : /^\.\/[\w./-]+\.(ba)?sh$/.test(path)
    return isRelative && staysHome && !unpacks ? path : undefined
  }
  for (const run of runs) {
    const path = yield* neededBy(run)
    if (path !== undefined && !isOptional(reading, run) && !isMadeHere(path)) return run
    if (isDue()) yield
  }
  return undefined
}

const allowsForPipe =
  /-[zn] +"?\$\{?BASH_SOURCE|BASH_SOURCE(\[0\])?:?[-=]"?\$|#BASH_SOURCE|= *(""|''|["'*]*-?(ba)?sh\b)|-t +0|\/dev\/stdin/

/** The first test of whether the script was run from its file, which a pipe fails as sourcing does. */
export function* fileTestOf(reading: Reading, runs: ReadonlyArray<Run>): Work<Run | undefined> {
  const compares = ({ node, name }: Run): boolean =>
    (node.kind === "test" || name === "[" || name === "test") &&
    node.words.some((word, index) => {
      if (!/^(==?|!=|-ef)$/.test(word.text)) return false
      const sides = [expanded(node.words[index - 1]), expanded(node.words[index + 1])]
      const other = zero.test(sides[0] ?? "") ? sides[1] : zero.test(sides[1] ?? "") ? sides[0] : undefined
      return other !== undefined && (source.test(other) || /^[\w*./-]+\.sh$/.test(other))
    })
  function* nameIn(node: Node | undefined): Work<string | undefined> {
    return node && bare((yield* findNode(node, (inner) => inner.words.at(-1)?.text === '"$@"'))?.words[0])
  }
  const run = yield* first(runs, compares)
  if (run === undefined) return undefined
  const whole = run.parent ?? run.node
  const conditions = [whole, ...surroundingsOf(run)].map((node) => textOf(reading, node))
  const [, then, otherwise] = whole.kind === "if" ? whole.children : []
  const name = yield* nameIn(then)
  const runsEitherWay = Boolean(name) && name === (yield* nameIn(otherwise))
  return runsEitherWay || conditions.some((text) => allowsForPipe.test(text)) ? undefined : run
}
