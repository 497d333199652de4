import { isUtf8 } from "node:buffer"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Option from "effect/Option"
import { isPowerShell } from "../domain/paths/command.js"
import { binaryType, kindOf } from "../domain/paths/endings.js"
import { inTurns } from "../domain/turns.js"
import { checkData, dataNotes, textOf } from "./data.js"
import { byFirstLine, byMostLines, type Cleaned, clean, cleanPowerShell, firstLineWithCr } from "./encoding.js"
import { guardScript, wrap } from "./guard.js"
import { mendLineEnds } from "./line-ends.js"
import { pipeNotes } from "./notes/pipe.js"
import { sha256Of } from "./objects.js"
import { ScriptRefused } from "./refusal.js"
import { interpreterOf } from "./shebang.js"
import { checkSyntax, isForBash, isPlainSh } from "./syntax.js"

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
  /** What the script is for, where its name says so and that is not a shell like bash. */
  readonly shell?: string | undefined
  /** Its ending says whether the file is a script at all. Without it, it is. */
  readonly publicPath?: string
  readonly maxBytes: number
}

const powerShell = "PowerShell"

/** A mapping's rules. A `.ps1` is for PowerShell, whatever its first line says. */
export const rulesOf = (
  row: Omit<ScriptRules, "maxBytes"> & Record<"publicPath" | "repositoryFilePath", string>,
): Omit<ScriptRules, "maxBytes"> => {
  const { use, program } = kindOf(row.publicPath)
  if (use === "powershell" || isPowerShell(row.repositoryFilePath)) return { ...row, shell: powerShell }
  return use === "program" ? { ...row, shell: program } : row
}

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
const scriptPart = ({ bytes, hasPayload }: Cleaned): Buffer => {
  const nul = bytes.indexOf(0)
  return hasPayload ? bytes.subarray(0, bytes.lastIndexOf("\n", nul) + 1 || nul + 1) : bytes
}

const shellOf = ({ bytes }: Cleaned): string | null => interpreterOf(bytes.toString("utf8", 0, 2048))

/** Whether most scripts for this shell read as bash, which is enough to mend line ends and give notes. */
const isLikeBash = (shell: string | null): boolean => isForBash(shell) || /^(a|z|m?k)sh$/.test(shell ?? "")

/** Undoes what an editor did to a file, but for stray CRs in a shell script. */
const cleanFor = (original: Buffer): Either.Either<Cleaned, ScriptRefused> =>
  Either.flatMap(clean(original, byFirstLine), (cleaned) =>
    cleaned.changes.length > 0 && isForBash(shellOf(cleaned)) ? clean(original, byMostLines) : Either.right(cleaned),
  )

const mend = (cleaned: Cleaned): Effect.Effect<Cleaned> =>
  isLikeBash(shellOf(cleaned)) ? inTurns(() => mendLineEnds(cleaned, shellOf(cleaned))) : Effect.succeed(cleaned)

const shellNotes = (script: Cleaned, check: boolean): Effect.Effect<ReadonlyArray<string>, ScriptRefused> =>
  Effect.gen(function* () {
    const shell = shellOf(script)
    if (!isLikeBash(shell)) return []
    const text = scriptPart(script).toString("latin1")
    const { reading, error, notes } = yield* inTurns(() => checkSyntax(text, shell, script.hasPayload))
    const isChecked = check && isForBash(shell)
    if (isChecked && error !== undefined) {
      return yield* new ScriptRefused({
        code: "syntax_error",
        message:
          `The script has a syntax error at line ${error.line}, column ${error.column}: ${error.reason}. ` +
          "Correct it, or turn the check off with --no-check.",
      })
    }
    // From a part of a script, one can't tell what it allows for.
    const advice = reading.stop === undefined ? yield* inTurns(() => pipeNotes(reading, isPlainSh(shell))) : []
    return [...(isChecked ? notes : []), ...advice]
  })

const bufferOf = (file: Uint8Array): Buffer => Buffer.from(file.buffer, file.byteOffset, file.length)

const isData = (file: Buffer, path: string): boolean => {
  const { use } = kindOf(path)
  return use === "data" || (use === "unknown" && !textOf(file.subarray(0, 16)).startsWith("#!"))
}

/** Checks a file that a script fetches. It is served byte for byte. */
const prepareData = (bytes: Buffer, path: string, rules: ScriptRules): Effect.Effect<Script, ScriptRefused> =>
  Effect.gen(function* () {
    const start = textOf(bytes.subarray(0, 4096))
    const isMarkup = !rules.check || /\.(?:md|xml|html?|svg)$/.test(path)
    const isBlankSoFar = bytes.length > 4096 && start.trim() === ""
    const refusal = isBlankSoFar || (isMarkup && isHtml(start)) ? undefined : whyNoScript(start)
    if (refusal !== undefined) return yield* new ScriptRefused({ code: "not_a_script", message: refusal })
    if (rules.guard) {
      const message = "The file can't be guarded: it is not a shell script. Turn the guard off with --no-guard."
      return yield* new ScriptRefused({ code: "unguardable", message })
    }
    if (rules.check) yield* checkData(bytes, path)
    const sha256 = yield* sha256Of(bytes)
    const notes = kindOf(path).contentType === binaryType ? [] : dataNotes(bytes)
    return { bytes, sha256, sourceSha256: sha256, shell: null, notes }
  })

/** Checks a file from Git, and gives the bytes to publish. It depends on nothing but its arguments. */
export const prepareScript = (file: Uint8Array, rules: ScriptRules): Effect.Effect<Script, ScriptRefused> =>
  Effect.gen(function* () {
    yield* refuseSize(file.length, rules.maxBytes)
    const original = bufferOf(file)
    const { publicPath = "" } = rules
    if (isData(original, publicPath)) return yield* prepareData(original, publicPath, rules)
    const isShell = rules.shell !== powerShell
    const untouched: Cleaned = { bytes: original, changes: [], hasPayload: original.includes(0) }
    const cleaned = yield* Either.orElse(cleanFor(original), (refusal) =>
      rules.exact || !isShell ? Either.right(untouched) : Either.left(refusal),
    )
    const part = scriptPart(cleaned)
    const refusal = whyNoScript(part.toString(isUtf8(part) ? "utf8" : "latin1"))
    if (refusal !== undefined) return yield* new ScriptRefused({ code: "not_a_script", message: refusal })

    // With no shebang, a script is read as bash only if its ending names no other program.
    const isParsed = isShell && (rules.shell === undefined || shellOf(cleaned) !== null)
    const mended = isParsed ? yield* mend(cleaned) : cleaned
    const { bytes: plain, changes } = rules.exact ? untouched : isShell ? mended : cleanPowerShell(original)
    yield* refuseSize(plain.length, rules.maxBytes)
    const shell = shellOf(cleaned)
    const crLine = cleaned.hasPayload || !isShell ? undefined : firstLineWithCr((rules.exact ? cleaned : mended).bytes)
    const notes = [
      ...changes,
      ...(rules.guard ? ["It is wrapped in braces, so that a download that is cut short runs nothing."] : []),
      ...(crLine === undefined ? [] : [`There is a carriage return (CR) on line ${crLine}. It was left as it is.`]),
      ...(isParsed ? yield* shellNotes(mended, rules.check) : []),
    ]
    const bytes = rules.guard ? yield* guardScript(plain, rules.shell ?? shell) : plain
    const sha256 = yield* sha256Of(bytes)
    return { bytes, sha256, sourceSha256: bytes === original ? sha256 : yield* sha256Of(original), shell, notes }
  })

/** Every form in which this release or an earlier one may have published a file, whether or not it would pass today. */
export const formsOf = (file: Uint8Array): Effect.Effect<ReadonlyArray<Uint8Array>> =>
  Effect.gen(function* () {
    const original = bufferOf(file)
    const mended = yield* Effect.forEach(Option.toArray(Either.getRight(cleanFor(original))), mend)
    const earlier = [clean(original, byFirstLine), cleanFor(original)].flatMap((one) =>
      Option.toArray(Either.getRight(one)),
    )
    const plain = new Set([original, ...[...mended, ...earlier, cleanPowerShell(original)].map(({ bytes }) => bytes)])
    return [...plain].flatMap((bytes) => [bytes, wrap(bytes)])
  })
