import { isDue, type Work } from "../../domain/turns.js"
import type { Reading } from "./read.js"
import { bare, type Call, callOf, type Node, type Redirect, wordsOf } from "./tree.js"

/** What surrounds a command, from the inside out: a condition that it depends on, an arm of `case`, or a function. */
export interface Surrounding {
  readonly node: Node
  readonly outer: Surrounding | undefined
}

interface Context {
  /** The index of the top-level command that leads to it. */
  readonly statement: number
  /** Whether its standard input is still that of the shell, which in a pipe is the script. */
  readonly hasShellInput: boolean
  readonly around: Surrounding | undefined
}

/** A command that a script may run. */
export interface Run extends Context, Call {
  readonly node: Node
  readonly parent: Node | undefined
}

/** Whether a redirection gives a command another standard input. */
export const replacesInput = ({ descriptor, operator, target }: Redirect): boolean =>
  (descriptor === "0" || (descriptor === "" && operator.startsWith("<"))) &&
  !/^(0|\/dev\/stdin|\/dev\/fd\/0)$/.test(bare(target))

/** The nearest of the things around a command. */
export const surroundingsOf = ({ around }: Run): ReadonlyArray<Node> => {
  const nodes: Array<Node> = []
  for (let next = around; next !== undefined && nodes.length < 16; next = next.outer) nodes.push(next.node)
  return nodes
}

const isCondition = ({ kind, children }: Node, index: number): boolean =>
  kind === "chain" || ((kind === "if" || kind === "while") && index % 2 === 0 && index < children.length - 1)

/** The commands that a script may run. A function counts where it is first called, and not at all if it never is. */
export function* runsOf({ statements }: Reading): Work<ReadonlyArray<Run>> {
  const runs: Array<Run> = []
  const functions = new Map<string, Node>()
  const called = new Set<string>()
  const waiting: Array<readonly [Node, Context]> = []

  const call = (name: string, context: Context): void => {
    const defined = functions.get(name)
    const key = `${defined?.at} ${context.hasShellInput}`
    if (defined?.children[0] === undefined || called.has(key)) return
    called.add(key)
    waiting.push([defined.children[0], { ...context, around: { node: defined, outer: context.around } }])
  }

  function* visit(node: Node, parent: Node | undefined, outer: Context): Work<void> {
    if (isDue()) yield
    const { kind } = node
    if (kind === "function") {
      functions.set(bare(node.words[0]), node)
      return
    }
    const keepsInput = kind !== "background" && !node.redirects.some(replacesInput)
    let context = keepsInput ? outer : { ...outer, hasShellInput: false }
    for (const { text, inner } of wordsOf(node)) {
      for (const child of inner)
        yield* visit(child, node, text.startsWith(">(") ? { ...outer, hasShellInput: false } : outer)
    }
    if (kind === "simple" || kind === "test" || kind === "arithmetic" || kind === "select" || kind === "for") {
      const { name, words } = callOf(node)
      const { statement, hasShellInput, around } = context
      const isOwn = functions.has(name) && words === node.words
      runs.push({ node, parent, statement, hasShellInput, around, name: isOwn ? "" : name, words })
      if (isOwn) call(name, context)
    }
    if (kind === "arm" || kind === "case") context = { ...context, around: { node, outer: context.around } }
    for (const [index, child] of node.children.entries()) {
      yield* visit(child, node, context)
      if (kind === "pipeline") context = { ...context, hasShellInput: false }
      else if (isCondition(node, index)) context = { ...context, around: { node: child, outer: context.around } }
    }
  }

  for (const [statement, node] of statements.entries()) {
    waiting.push([node, { statement, hasShellInput: true, around: undefined }])
    // A queue, since calls can go deeper than our stack.
    for (const [body, context] of waiting) yield* visit(body, undefined, context)
    waiting.length = 0
  }
  return runs
}

/** The start of a command's text. Of a `case`, only its subject, and of an arm only its patterns. */
export const textOf = ({ text }: Reading, node: Node): string =>
  node.kind === "case" || node.kind === "arm" || node.kind === "function"
    ? node.words.slice(0, 20).map(bare).join(" ")
    : text.slice(node.at, Math.min(node.end, node.at + 1000))
