import * as Effect from "effect/Effect"
import { inTurns, type Work } from "../domain/turns.js"
import { swallowerOf } from "./notes/input.js"
import { usesOwnFile } from "./notes/own-file.js"
import { ScriptRefused } from "./refusal.js"
import { type Reading, readScript } from "./shell/read.js"
import { type Run, runsOf } from "./shell/runs.js"
import { bare, callOf, findNode, lineAt, type Node } from "./shell/tree.js"
import { isForBash, isPlainSh } from "./syntax.js"

// The `:` keeps the group valid when the script is only comments. It shares a line, so that line numbers stay.
const opening = Buffer.from("{ :; ")
const closing = Buffer.from("# get-installer: nothing above runs until this brace has arrived.\n}\n")

// In braces a shell reads the whole script before it runs any, so no line can change how a later one is read.
const hazardOf = (node: Node): string | undefined => {
  const { name, words } = callOf(node)
  if (!/^(shopt|alias|eval|tail|head|sed|awk|dd|cat)$/.test(name)) return undefined
  const given = words.slice(1).map(bare)
  const sets = name === "shopt" && given.some((word) => /^-\w*s/.test(word))
  if (sets && given.includes("extglob")) return 'turns on "extglob"'
  if (sets && given.includes("expand_aliases")) return "turns on aliases"
  if (name === "alias" ? given.some((word) => word.includes("=")) : name === "eval" && /^alias\b/.test(given[0] ?? ""))
    return "defines an alias"
  return usesOwnFile(node) ? "reads its own file" : undefined
}

function* hazardIn(reading: Reading): Work<string | undefined> {
  const describe = (node: Node, hazard: string | undefined): string =>
    `line ${lineAt(reading.text, node.at)} ${hazard}, which would not work the same inside the wrapper`
  for (const statement of reading.statements) {
    const node = yield* findNode(statement, (inner) => hazardOf(inner) !== undefined)
    if (node !== undefined) return describe(node, hazardOf(node))
  }
  // These ask for one line or key, as "read" does.
  const asks = ({ name, words }: Run): boolean => name === "head" || words.some(({ text }) => text === "count=1")
  const swallower = yield* swallowerOf(reading, yield* runsOf(reading), (run) => !asks(run))
  return swallower && describe(swallower.node, "reads the rest of the script from standard input")
}

const flawIn = ({ text, stop, doubts, statements, readTo }: Reading, shell: string | null): string | undefined => {
  if (stop?.kind === "limit") return `it can't be checked from line ${lineAt(text, stop.at)} on: ${stop.reason}`
  const flaw = stop ?? doubts.find(({ reason }) => reason.includes("here-document"))
  if (flaw !== undefined)
    return `all of it must be valid ${shell ?? "bash"}, and at line ${lineAt(text, flaw.at)}: ${flaw.reason}`
  const last = statements.at(-1)
  const more = text.slice(readTo).search(/(?<![^\n])[ \t]*[^ \t\n#]/)
  if (last === undefined || more < 0) return undefined
  const ending = text.slice(last.at, Math.min(last.end, last.at + 40)).replace(/[^ -~].*/s, "")
  return `at line ${lineAt(text, readTo + more)}: there is more after "${ending.trim()}", such as a payload`
}

function* obstacle(bytes: Buffer, shell: string | null): Work<string | undefined> {
  if (!isForBash(shell)) return `it is for ${shell}, and not for sh, dash or bash`
  if (bytes.includes(0)) return "it has a binary payload, or is UTF-16"
  const text = bytes.toString("latin1")
  if (/^(\xef\xbb\xbf|[^\n]*\r\n)/.test(text)) return "it has a byte order mark or CRLF line ends, which --exact keeps"
  if (text.endsWith("\\")) return "it ends with a backslash"
  // The wrapper adds a line end, after which a here-document may begin.
  const reading = yield* readScript(`${text}\n`, { dialect: isPlainSh(shell) ? "sh" : "bash", plainEndings: true })
  return (yield* hazardIn(reading)) ?? flawIn(reading, shell)
}

/** Puts a script in braces, whatever that does to it. Stored hashes depend on every byte of the result. */
export const wrap = (bytes: Buffer): Buffer => {
  const whole = bytes.at(-1) === 0x0a ? bytes : Buffer.concat([bytes, Buffer.from("\n")])
  // After the shebang and the comments below it, which a script may print as its help.
  const start = /^[ \t]*[^\s#]/m.exec(whole.toString("latin1").replaceAll("\r", " "))?.index ?? whole.length
  // The empty line ends a command whose last line was continued.
  return Buffer.concat([whole.subarray(0, start), opening, whole.subarray(start), Buffer.from("\n"), closing])
}

/** Puts a script in braces, so that a shell runs none of it until all has arrived. Fails if that would change it. */
export const guardScript = (bytes: Buffer, shell: string | null): Effect.Effect<Buffer, ScriptRefused> =>
  Effect.flatMap(
    inTurns(() => obstacle(bytes, shell)),
    (why) => {
      if (why === undefined) return Effect.succeed(wrap(bytes))
      const message = `The script can't be guarded: ${why.slice(0, 300)}. Change it, or turn the guard off with --no-guard.`
      return new ScriptRefused({ code: "unguardable", message })
    },
  )
