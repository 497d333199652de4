import { isUtf8 } from "node:buffer"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import { isPowerShell } from "../domain/paths/command.js"
import { type Cleaned, clean, firstLineWithCr } from "./encoding.js"
import { guardScript } from "./guard.js"
import { sha256Of } from "./objects.js"
import { ScriptRefused } from "./refusal.js"
import { interpreterOf } from "./shebang.js"
import { checkSyntax } from "./syntax.js"

/** A file that passed the checks, as it will be served. */
export interface Script {
  readonly bytes: Uint8Array
  readonly sha256: string
  /** Of the file as Git has it. */
  readonly sourceSha256: string
  readonly shell: string | null
  readonly notes: ReadonlyArray<string>
}

/** The settings that decide what is done with a file. */
interface ScriptRules {
  readonly exact: boolean
  readonly check: boolean
  readonly guard: boolean
  /** What the script is for, where its name says so. */
  readonly shell?: string
  readonly maxBytes: number
}

/** A mapping's rules. PowerShell has its own ideas of encodings and line ends, so a `.ps1` is neither changed nor parsed. */
export const rulesOf = (
  row: Omit<ScriptRules, "maxBytes"> & Record<"publicPath" | "repositoryFilePath", string>,
): Omit<ScriptRules, "maxBytes"> =>
  isPowerShell(row.publicPath) || isPowerShell(row.repositoryFilePath)
    ? { ...row, exact: true, check: false, shell: "PowerShell" }
    : row

const parsedShells = ["sh", "dash", "bash"]

const refuseSize = (size: number, maxBytes: number): Effect.Effect<void, ScriptRefused> =>
  size <= maxBytes
    ? Effect.void
    : new ScriptRefused({
        code: "script_too_large",
        message: `The file is too large: ${size} bytes, and the limit is ${maxBytes}. APP_MAX_SCRIPT_BYTES raises it.`,
      })

/** Whether a text begins as a web page does. */
export const isHtml = (text: string): boolean =>
  /^(<\?xml[^>]*>\s*)?(<!--|<(!doctype\s+html|html|head|body)[\s>])/i.test(text.trimStart())

const whyNoScript = (text: string): string | undefined => {
  const start = text.trimStart().slice(0, 2048)
  if (start === "") return "The file is empty."
  if (isHtml(start)) {
    return "The file is an HTML page, not a script. It may have been saved from a browser; commit the raw script."
  }
  if (/^version https:\/\/(git-lfs|hawser)\.github\.com\/spec\//.test(start)) {
    return "The file is a Git LFS pointer, not a script. Take it out of LFS and commit the script itself."
  }
  return undefined
}

/** The part that is meant for the shell: all of it, or the lines before the payload's first NUL. */
const scriptText = ({ bytes, hasPayload }: Cleaned): string => {
  const nul = bytes.indexOf(0)
  const part = hasPayload ? bytes.subarray(0, bytes.lastIndexOf("\n", nul) + 1 || nul + 1) : bytes
  return part.toString(isUtf8(part) ? "utf8" : "latin1")
}

const syntaxNotes = (text: string, hasPayload: boolean): Effect.Effect<ReadonlyArray<string>, ScriptRefused> =>
  Effect.gen(function* () {
    const verdict = yield* Effect.promise(() => checkSyntax(text))
    if (verdict.kind === "unchecked") {
      return [`The syntax from line ${verdict.line} on was not checked: a command there is too large for the parser.`]
    }
    // A payload inside a here-document takes the document's end with it.
    if (verdict.kind === "valid" || (hasPayload && verdict.reason.startsWith("unclosed here-document"))) return []
    return yield* new ScriptRefused({
      code: "syntax_error",
      message:
        `The script has a syntax error at line ${verdict.line}, column ${verdict.column}: ${verdict.reason.slice(0, 200)}. ` +
        "Correct it, or turn the check off with --no-check.",
    })
  })

/** Checks a file from Git, and gives the bytes to publish. */
export const prepareScript = (file: Uint8Array, rules: ScriptRules): Effect.Effect<Script, ScriptRefused> =>
  Effect.gen(function* () {
    yield* refuseSize(file.length, rules.maxBytes)
    const original = Buffer.from(file.buffer, file.byteOffset, file.length)
    const untouched: Cleaned = { bytes: original, changes: [], hasPayload: original.includes(0) }
    const cleaned = yield* rules.exact ? Either.orElse(clean(original), () => Either.right(untouched)) : clean(original)
    const { bytes: plain, changes } = rules.exact ? untouched : cleaned
    yield* refuseSize(plain.length, rules.maxBytes)

    const text = scriptText(cleaned)
    const refusal = whyNoScript(text)
    if (refusal !== undefined) return yield* new ScriptRefused({ code: "not_a_script", message: refusal })
    const shell = interpreterOf(text)
    const isParsed = rules.check && parsedShells.includes(shell ?? "")
    const crLine = cleaned.hasPayload ? undefined : firstLineWithCr(cleaned.bytes)
    const notes = [
      ...changes,
      ...(rules.guard ? ["It is wrapped in braces, so that a download that is cut short runs nothing."] : []),
      ...(crLine === undefined ? [] : [`There is a carriage return (CR) on line ${crLine}. It was left as it is.`]),
      ...(isParsed ? yield* syntaxNotes(text, cleaned.hasPayload) : []),
    ]
    const bytes = rules.guard ? yield* guardScript(plain, rules.shell ?? shell) : plain
    const sha256 = yield* sha256Of(bytes)
    return { bytes, sha256, sourceSha256: bytes === original ? sha256 : yield* sha256Of(original), shell, notes }
  })
