import { first, type Work } from "../../domain/turns.js"

/** A word as it is written, with its quotes. */
export interface Word {
  readonly at: number
  readonly text: string
  /** The commands that its substitutions run. */
  readonly inner: ReadonlyArray<Node>
}

/** A redirection. The target of a here-document is its delimiter. */
export interface Redirect {
  /** As written before the operator: empty, a number or `{name}`. */
  readonly descriptor: string
  readonly operator: string
  readonly target: Word
}

/** A command, or a list of them. */
export interface Node {
  /**
   * A `chain` is joined by `&&` and `||`. The children of `if` and `while` are a condition and a body in turn, and
   * last any `else`. Those of `case` are arms, whose words are their patterns. A `function` has its name as a word.
   */
  readonly kind:
    | ("simple" | "test" | "arithmetic")
    | ("sequence" | "chain" | "pipeline" | "background")
    | ("group" | "subshell" | "if" | "while" | "for" | "select" | "case" | "arm" | "function")
  readonly at: number
  readonly end: number
  readonly words: ReadonlyArray<Word>
  readonly children: ReadonlyArray<Node>
  readonly redirects: ReadonlyArray<Redirect>
  /** Of a simple command: those before its name. */
  readonly assignments: ReadonlyArray<Word>
  /** Of a chain: those between its children. */
  readonly operators: ReadonlyArray<string>
}

/** The one empty list that all nodes share, which keeps a large tree small. */
export const none: ReadonlyArray<never> = []

/** All words of a node itself, without those of its children. */
export const wordsOf = ({ assignments, words, redirects }: Node): ReadonlyArray<Word> =>
  assignments.length + redirects.length === 0
    ? words
    : [...assignments, ...words, ...redirects.map(({ target }) => target)]

/** These nodes and all inside them, each before what it holds. */
export function* nodesIn(roots: ReadonlyArray<Node>): Generator<Node, void, void> {
  const waiting = roots.toReversed()
  for (let node = waiting.pop(); node !== undefined; node = waiting.pop()) {
    yield node
    for (const { inner } of wordsOf(node).toReversed()) {
      if (inner.length > 0) for (const child of inner.toReversed()) waiting.push(child)
    }
    for (const child of node.children.toReversed()) waiting.push(child)
  }
}

/** The first node that passes a test, among this one and all inside it. */
export const findNode = (node: Node, test: (node: Node) => boolean): Work<Node | undefined> =>
  first(nodesIn([node]), test)

/** The start of a word, without quotes and escapes. Expansions stay as they are written. */
export const bare = (word: Word | undefined): string => {
  const text = word?.text.slice(0, 1000) ?? ""
  return /["'\\]/.test(text) ? text.replace(/\\\n|["'\\]/g, "") : text
}

/** What a simple command runs. */
export interface Call {
  /** Without its folder; empty if the node runs nothing. */
  readonly name: string
  /** The program's own word, and then its arguments. */
  readonly words: ReadonlyArray<Word>
}

const wrapper = /^(command|builtin|exec|sudo|doas|env|nohup|\$\{?(SUDO|sudo)\w*\}?)$/

/** The program of a simple command, behind any `exec`, `sudo` or the like. */
export const callOf = ({ kind, words }: Node): Call => {
  let index = 0
  while (kind === "simple" && wrapper.test(bare(words[index]))) {
    for (index++; /^-|^\w+=/.test(bare(words[index])); index++) {
      const option = bare(words[index])
      if (/^-[vV]$/.test(option)) return { name: "", words: none }
      if (/^-[uga]$/.test(option)) index++
    }
  }
  const own = kind !== "simple" ? none : index === 0 ? words : words.slice(index)
  const path = bare(own[0])
  return { name: path.slice(path.lastIndexOf("/") + 1), words: own }
}

/** The number of the line that has this offset. */
export const lineAt = (text: string, offset: number): number => {
  let line = 1
  for (let at = text.indexOf("\n"); at >= 0 && at < offset; at = text.indexOf("\n", at + 1)) line++
  return line
}
