import { parseInThread } from "./parser-thread.js"

/** What the parser makes of a script. */
export type Verdict =
  | { readonly kind: "valid" }
  | { readonly kind: "error"; readonly line: number; readonly column: number; readonly reason: string }
  /** The parser gave out: one command is too long or too deeply nested for it. */
  | { readonly kind: "unchecked"; readonly line: number }

type Fault = Extract<Verdict, { kind: "error" }> & { readonly atEnd: boolean }
type Parsed =
  Fault | { readonly kind: "commands"; readonly commands: ReadonlyArray<string> } | { readonly kind: "crash" }

// The parser runs out of memory at about a megabyte, so it gets a piece at a time.
const pieceLength = 64 * 1024
const maxCutBacks = 100

const parse = async (text: string, posix: boolean): Promise<Parsed> => {
  const answer = await parseInThread(text, posix)
  if (answer.kind === "commands")
    return { kind: "commands", commands: answer.spans.map(([from, to]) => text.slice(from, to)) }
  if (answer.kind !== "thrown") return answer
  // Another shell's syntax is reported as text only.
  const [, line, column, reason] = /^(\d+):(\d+): (.*)/.exec(answer.message) ?? []
  return reason === undefined
    ? { kind: "crash" }
    : { kind: "error", line: Number(line), column: Number(column), reason, atEnd: false }
}

/** Whether the shell surely reads no further after this top-level command. */
const endsScript = (command: string): boolean => {
  const bare = command
    .replaceAll("\\\n", " ")
    .replace(/'[^']*'|"[^"]*"/g, "x")
    .replace(/\$\([^()]*\)/g, "x")
    .replace(/(?<![^ \t])(\d+|\{\w+\}|&)?[<>]+&?[ \t]*\S+/g, "")
    .replace(/^(\w+=\S*\s+)+/, "")
  const inPipeline = /(?<!\|)\|(?!\|)/.test(bare)
  return !inPipeline && /^(exit(\s*$|\s+[^\s(])|exec\s+[^\s(|&])/.test(bare)
}

const lineCount = (text: string): number => text.split("\n").length - 1

/** The lines before the command that holds a fault, and the commands in them. */
const wholeCommandsBefore = async (
  text: string,
  fault: Fault,
  posix: boolean,
): Promise<{ readonly length: number; readonly commands: ReadonlyArray<string> }> => {
  const lines = text.split(/(?<=\n)/)
  let parsed: Parsed = fault
  for (let cuts = 0; parsed.kind === "error" && cuts < maxCutBacks; cuts++) {
    lines.length = Math.max(0, Math.min(parsed.line, lines.length) - 1)
    while (lines.at(-1)?.endsWith("\\\n")) lines.pop()
    if (lines.length === 0) break
    const head = lines.join("")
    parsed = await parse(head, posix)
    if (parsed.kind === "commands") return { length: head.length, commands: parsed.commands }
  }
  return { length: 0, commands: [] }
}

const pieceEnd = (text: string, from: number): number => {
  const lineEnd = /(?<!\\)\n/g
  lineEnd.lastIndex = from
  return lineEnd.test(text) ? lineEnd.lastIndex : text.length
}

/** How strictly to read a script. */
export interface Strictness {
  /** Read all of it, and allow no command after one that ends it. */
  readonly whole?: boolean
  /** Allow nothing that only bash has. */
  readonly posix?: boolean
}

/** Parses a script as bash, as far as a shell would read it: up to its first top-level `exit`, or `exec` of a program. */
export const checkSyntax = async (
  script: string,
  { whole = false, posix = false }: Strictness = {},
): Promise<Verdict> => {
  // With one byte to a character, the parser's offsets index the text and its columns are those of an editor.
  let rest = script.replace(/[^\0-\x7f]/gu, "x")
  let linesBefore = 0
  let length = pieceLength
  let ending: string | undefined
  for (;;) {
    const piece = rest.slice(0, pieceEnd(rest, length))
    const isLast = piece.length === rest.length
    const parsed = await parse(piece, posix)
    if (parsed.kind === "crash") return { kind: "unchecked", line: linesBefore + 1 }
    const read =
      parsed.kind === "error" ? await wholeCommandsBefore(piece, parsed, posix) : { ...parsed, length: piece.length }
    for (const command of whole ? read.commands : []) {
      if (ending !== undefined) {
        const line = linesBefore + lineCount(piece.slice(0, Math.max(0, piece.lastIndexOf(`\n${command}`) + 1))) + 1
        return {
          kind: "error",
          line,
          column: 1,
          reason: `there is more after "${ending.slice(0, 40)}", such as a payload`,
        }
      }
      if (endsScript(command)) ending = command
    }
    if ((!whole && read.commands.some(endsScript)) || (isLast && parsed.kind === "commands")) return { kind: "valid" }
    if (parsed.kind === "error" && (isLast || (!parsed.atEnd && parsed.line < lineCount(piece)))) {
      return { kind: "error", line: linesBefore + parsed.line, column: parsed.column, reason: parsed.reason }
    }
    linesBefore += lineCount(piece.slice(0, read.length))
    rest = rest.slice(read.length)
    length = read.length === 0 ? piece.length * 2 : pieceLength
  }
}
