import { isDue, type Work } from "../../domain/turns.js"
import { bare, callOf, findNode, type Node } from "./tree.js"

/** Whether a shell reads no further after a command. `mostly`: unless something before the `exit` fails or returns. */
export type Ending = "surely" | "mostly" | "no"

const weakest = (endings: ReadonlyArray<Ending>): Ending =>
  endings.includes("no") ? "no" : endings.includes("mostly") ? "mostly" : "surely"

const strongest = (endings: ReadonlyArray<Ending>): Ending =>
  endings.includes("surely") ? "surely" : endings.includes("mostly") ? "mostly" : "no"

const simpleEndingOf = (node: Node, functions: ReadonlyMap<string, Ending>): Ending => {
  const { words } = node
  const first = bare(words[0])
  if (first === "exec") return words.length > 1 ? "surely" : "no"
  if (first === "kill" && bare(words.at(-1)) === "$$" && bare(words[1]) !== "-0") return "mostly"
  return functions.get(first) ?? (callOf(node).name === "exit" ? "surely" : "no")
}

/** How a command ends the script. `functions` has the same for the functions so far, and gets those defined here. */
export function* endingOf(node: Node, functions: Map<string, Ending>): Work<Ending> {
  if (isDue()) yield
  const { kind, children, words, operators } = node
  if (kind === "simple") return simpleEndingOf(node, functions)
  if (kind === "pipeline" || kind === "subshell" || kind === "background") return "no"
  const endings: Array<Ending> = []
  for (const child of children) {
    if (isDue()) yield
    endings.push(child.kind === "simple" ? simpleEndingOf(child, functions) : yield* endingOf(child, functions))
  }
  const [first = "no"] = endings
  switch (kind) {
    case "function": {
      const mayReturn =
        first !== "no" && (yield* findNode(node, (inner) => callOf(inner).name === "return")) !== undefined
      functions.set(bare(words[0]), mayReturn ? "mostly" : first)
      return "no"
    }
    case "chain": {
      const isLeaving = children[0] !== undefined && callOf(children[0]).name === "return"
      const onSuccess = isLeaving ? "surely" : strongest(endings.filter((_, index) => operators[index - 1] === "&&"))
      const onFailure = operators.at(-1) === "||" ? (endings.at(-1) ?? "no") : "no"
      return strongest([first, weakest([onSuccess, strongest([onFailure, "mostly"])])])
    }
    case "if": {
      const branches = endings.filter((_, index) => index % 2 === 1 || index === endings.length - 1)
      return endings.length % 2 === 1 ? weakest(branches) : "no"
    }
    case "case":
      return children.some((arm) => arm.words.some(({ text }) => text === "*")) ? weakest(endings) : "no"
    case "sequence":
    case "group":
    case "arm":
      return strongest(endings)
    default:
      return "no"
  }
}

/** As `endingOf`, but without looking into functions and blocks. */
export function* plainEndingOf(statement: Node): Work<Ending> {
  const commands = statement.kind === "sequence" ? statement.children : [statement]
  const endings: Array<Ending> = []
  for (const node of commands) if (node.kind === "simple") endings.push(yield* endingOf(node, new Map()))
  return strongest(endings)
}
