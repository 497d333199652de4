import bash from "refractor/bash"
import { refractor } from "refractor/core"

/** A run of text in one colour. */
interface Token {
  readonly text: string
  /** Such as `string`; undefined for plain text. */
  readonly kind: string | undefined
}

refractor.register(bash)

type Node = ReturnType<typeof refractor.highlight>["children"][number]

const tokensOf = (node: Node, kind: string | undefined): ReadonlyArray<Token> => {
  if (node.type === "text") return [{ text: node.value, kind }]
  if (node.type !== "element") return []
  const [, own = kind] = Array.isArray(node.properties.className) ? node.properties.className.map(String) : []
  return node.children.flatMap((child) => tokensOf(child, own))
}

// Highlighting blocks the event loop, and the longer a line, the longer each of its characters takes.
const maxLength = 64 * 1024
const longLine = /^.{2000}/m

/** A shell script's lines as tokens, whose texts add up to it. What lies past a bound is left plain. */
export const highlightLines = (text: string): ReadonlyArray<ReadonlyArray<Token>> => {
  const head = text.slice(0, maxLength)
  const end = longLine.exec(head)?.index ?? (head === text ? text.length : head.lastIndexOf("\n") + 1)
  const coloured = refractor.highlight(text.slice(0, end), "bash").children.flatMap((node) => tokensOf(node, undefined))
  const lines: Array<Array<Token>> = [[]]
  for (const { text: whole, kind } of [...coloured, { text: text.slice(end), kind: undefined }]) {
    for (const [index, piece] of whole.split("\n").entries()) {
      if (index > 0) lines.push([])
      if (piece !== "") lines.at(-1)?.push({ text: piece, kind })
    }
  }
  return lines
}

/** The colours of the tokens. */
export const highlightStyle: string = `
.listing i { font-style: normal }
.listing :is(.comment, .shebang) { color: var(--muted) }
.listing .string { color: var(--good) }
.listing :is(.keyword, .boolean) { color: var(--bad) }
.listing :is(.builtin, .function, .function-name) { color: var(--info) }
.listing :is(.variable, .assign-left, .environment) { color: var(--warn) }
`
