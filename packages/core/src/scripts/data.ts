import * as Either from "effect/Either"
import { endingOf } from "../domain/paths/endings.js"
import { firstLineWithCr } from "./encoding.js"
import { ScriptRefused } from "./refusal.js"

const marks: ReadonlyArray<readonly [hex: string, encoding: string, name: string]> = [
  ["efbbbf", "utf-8", "begins with a byte order mark"],
  ["fffe", "utf-16le", "is UTF-16"],
  ["feff", "utf-16be", "is UTF-16"],
]

const markOf = (bytes: Buffer): (typeof marks)[number] | undefined =>
  marks.find(([hex]) => bytes.toString("hex", 0, hex.length / 2) === hex)

/** The text of a file that a script fetches, or of its beginning, however it was saved. */
export const textOf = (bytes: Buffer): string => new TextDecoder(markOf(bytes)?.[1]).decode(bytes)

// The parser's own message quotes the file, which may be private.
const faultOfJson = (text: string): string | undefined =>
  Either.match(
    Either.try((): unknown => JSON.parse(text)),
    {
      onRight: () => undefined,
      onLeft: (error) => {
        const at = / in JSON at position (\d+)/.exec(error instanceof Error ? error.message : "")?.[1]
        const line = at === undefined ? "" : `, at line ${text.slice(0, Number(at)).split("\n").length}`
        return `The file is not valid JSON${line}.`
      },
    },
  )

const faultOfChecksums = (text: string): string | undefined =>
  /(?<![\da-f])[\da-f]{64}(?![\da-f])/i.test(text) ? undefined : "The file has no SHA-256 checksum in it."

const checks: Readonly<Record<string, (text: string) => string | undefined>> = {
  ".json": faultOfJson,
  ".sha256": faultOfChecksums,
}

/** Refuses a file that is not what its ending says. */
export const checkData = (bytes: Buffer, path: string): Either.Either<void, ScriptRefused> => {
  const fault = checks[endingOf(path)]?.(textOf(bytes))
  const message = `${fault} Correct it, or turn the check off with --no-check.`
  return fault === undefined ? Either.void : Either.left(new ScriptRefused({ code: "syntax_error", message }))
}

/** What an editor may have done to a text. It is not undone, since a checksum or signature elsewhere may cover the file. */
export const dataNotes = (bytes: Buffer): ReadonlyArray<string> => {
  const crLine = bytes.includes(0) ? undefined : firstLineWithCr(bytes)
  return [markOf(bytes)?.[2], crLine && `has a carriage return (CR) on line ${crLine}`].flatMap((trait) =>
    trait ? [`The file ${trait}, which some programs can't read. It was left as it is.`] : [],
  )
}
