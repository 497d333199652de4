import { isUtf8 } from "node:buffer"
import type { Work } from "../domain/turns.js"
import { ownFileUse } from "./notes/own-file.js"
import type { Flaw } from "./shell/cursor.js"
import { type Reading, readScript } from "./shell/read.js"
import { runsOf } from "./shell/runs.js"
import { bare, callOf, findNode, lineAt, type Node } from "./shell/tree.js"

/** What bash would make of a script. */
export interface Verdict {
  readonly reading: Reading
  /** Set only if bash surely refuses the script. */
  readonly error?: { readonly line: number; readonly column: number; readonly reason: string }
  /** What could not be checked, or may be wrong. */
  readonly notes: ReadonlyArray<string>
}

/** Whether a shebang's program may well be dash. */
export const isPlainSh = (shell: string | null): boolean => shell === "sh" || shell === "dash"

/** Whether a script is one that bash is asked to run, or could be. */
export const isForBash = (shell: string | null): boolean => shell === null || shell === "bash" || isPlainSh(shell)

function* firstWith({ statements }: Reading, test: (node: Node) => boolean): Work<Node | undefined> {
  for (const statement of statements) if (yield* findNode(statement, test)) return statement
  return undefined
}

const names = (option: string, { words }: Node): boolean =>
  words.some(({ text }) => text.includes(option)) && !words.some(({ text }) => text === "-u")

const loadsCode = (node: Node): boolean => [".", "source", "eval"].includes(callOf(node).name)

/** Whether an alias may have given the failing command another syntax. Bash expands none unless it is asked to. */
function* mayUseAlias(reading: Reading, shell: string | null): Work<boolean> {
  const { text, statements, readTo } = reading
  const isAsked =
    (yield* firstWith(reading, (node) => names("expand_aliases", node) || names("posix", node))) !== undefined
  if (!isAsked && !isPlainSh(shell)) return false
  const defined = new Set<string | undefined>()
  const collect = (node: Node): boolean => {
    if (callOf(node).name === "alias") for (const word of node.words) defined.add(/^([^=]+)=/.exec(bare(word))?.[1])
    return isAsked && loadsCode(node)
  }
  if ((yield* firstWith(reading, collect)) !== undefined) return true
  // An alias that opens a block has passed for a whole command, some lines up.
  const since = yield* firstWith(reading, (node) => defined.has(bare(node.words[0])))
  const failing = text.slice(statements.at(-1)?.end, readTo + 200).split(/[\s;&|()]+/, 100_000)
  return since !== undefined || failing.some((word) => defined.has(word))
}

/** Why bash may run a script in spite of the error that was found. */
function* excuse(reading: Reading, shell: string | null, hasPayload: boolean): Work<string | undefined> {
  const { text, ending, readTo } = reading
  if (hasPayload && readTo === text.length) return "it goes on in the binary payload"
  if (ending === "mostly" && (hasPayload || (yield* ownFileUse(yield* runsOf(reading))) !== undefined))
    return "it is a payload that the shell never reaches"
  if (yield* mayUseAlias(reading, shell)) return "an alias makes it valid"
  if (isPlainSh(shell) && !text.includes("[[") && (yield* readScript(text, { dialect: "sh" })).stop === undefined)
    return "only dash is to run it"
  return undefined
}

const placeOf = (text: string, at: number): { readonly line: number; readonly column: number } => {
  const before = Buffer.from(text.slice(at === 0 ? 0 : text.lastIndexOf("\n", at - 1) + 1, at), "latin1")
  const continuing = isUtf8(before) ? before.reduce((count, byte) => count + Number(byte >> 6 === 2), 0) : 0
  return { line: lineAt(text, at), column: before.length - continuing + 1 }
}

/** Reads a script as bash, with the patterns of `extglob` from where the script may have turned them on. */
function* readAsBash(text: string): Work<{ readonly reading: Reading; readonly assumed?: Flaw }> {
  const plain = yield* readScript(text)
  if (plain.stop?.kind !== "error" || !/[@*+?!]\(/.test(text)) return { reading: plain }
  const stated = /^#!.*extglob/.test(text.slice(0, 512))
    ? 0
    : (yield* firstWith(plain, (node) => names("extglob", node)))?.end
  const extglobFrom = stated ?? (yield* firstWith(plain, loadsCode))?.end
  if (extglobFrom === undefined) return { reading: plain }
  const reading = yield* readScript(text, { extglobFrom })
  const isAssumed = stated === undefined && reading.readTo > plain.readTo
  const reason = 'this pattern needs "shopt -s extglob" on an earlier line'
  return isAssumed ? { reading, assumed: { at: plain.stop.at, reason } } : { reading }
}

/** Judges a script as bash would. The text has a character for each byte, and ends before any binary payload. */
export function* checkSyntax(text: string, shell: string | null, hasPayload = false): Work<Verdict> {
  const { reading, assumed } = yield* readAsBash(text)
  const { stop, doubts } = reading
  // A payload inside a here-document takes the document's end with it.
  const doubt = assumed ?? (hasPayload ? undefined : doubts[0])
  const notes = doubt
    ? [`Line ${lineAt(text, doubt.at)} may have a syntax error: ${doubt.reason}. Check that line.`]
    : []
  if (stop === undefined) return { reading, notes }
  const { line, column } = placeOf(text, stop.at)
  if (stop.kind === "limit") {
    const note = `The script was not checked from line ${line} on: ${stop.reason}. Check it with "bash -n".`
    return { reading, notes: [...notes, note] }
  }
  const unless = yield* excuse(reading, shell, hasPayload)
  if (unless === undefined) return { reading, notes, error: { line, column, reason: stop.reason } }
  const note = `Line ${line} may have a syntax error: ${stop.reason}. Correct it, unless ${unless}.`
  return { reading, notes: [...notes, note] }
}
