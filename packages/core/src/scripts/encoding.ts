import * as Either from "effect/Either"
import { ScriptRefused } from "./refusal.js"
import { lineAt } from "./shell/tree.js"

/** A file with what an editor added to it undone. */
export interface Cleaned {
  readonly bytes: Buffer
  /** What was changed, for the version's notes. */
  readonly changes: ReadonlyArray<string>
  /** A script with binary data after it. Every byte of such a file counts, so none is changed. */
  readonly hasPayload: boolean
}

const begins = (bytes: Buffer, hex: string): boolean => bytes.toString("hex", 0, hex.length / 2) === hex

const utf16Of = (bytes: Buffer): { readonly encoding: string; readonly marked: boolean } | undefined => {
  if (begins(bytes, "fffe")) return { encoding: "utf-16le", marked: true }
  if (begins(bytes, "feff")) return { encoding: "utf-16be", marked: true }
  // No script has a NUL beside each of its first two characters, unless it is UTF-16.
  const nuls = [...bytes.subarray(0, 4)].map((byte) => (byte === 0 ? "0" : "x")).join("")
  if (nuls === "x0x0") return { encoding: "utf-16le", marked: false }
  return nuls === "0x0x" ? { encoding: "utf-16be", marked: false } : undefined
}

const decodeStrictly = (bytes: Buffer, encoding: string): string | undefined => {
  const text = Either.getOrUndefined(Either.try(() => new TextDecoder(encoding, { fatal: true }).decode(bytes)))
  return text?.includes("\0") ? undefined : text
}

/** Whether every CRLF of a text is a line end that an editor wrote. */
type CrlfRule = (text: string) => boolean

/** So it is if the first line has one. */
export const byFirstLine: CrlfRule = (text) => text[text.indexOf("\n") - 1] === "\r"

/** So it is if the first line has one, and most others do. */
export const byMostLines: CrlfRule = (text) => {
  if (!byFirstLine(text)) return false
  let lead = 0
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) lead += text[at - 1] === "\r" ? 1 : -1
  return lead > 0
}

// "latin1" maps bytes to characters one to one, so a legacy code page passes through these edits untouched.
const tidyText = (bytes: Buffer, earlier: ReadonlyArray<string>, isCrlf: CrlfRule): Cleaned => {
  const changes = [...earlier]
  const whole = bytes.toString("latin1")
  let text = whole.replace(/^(\xef\xbb\xbf)+/, "")
  if (text.length < whole.length) changes.push("Removed the UTF-8 byte order mark.")
  const firstLf = text.indexOf("\n")
  if (isCrlf(text)) {
    text = text.replaceAll("\r\n", "\n")
    changes.push("Changed CRLF line ends to LF.")
  } else if (firstLf < 0 && text.includes("\r")) {
    text = text.replaceAll("\r", "\n")
    changes.push("Changed CR line ends to LF.")
  }
  return { bytes: changes.length === 0 ? bytes : Buffer.from(text, "latin1"), changes, hasPayload: false }
}

/** Undoes a byte order mark, UTF-16 and CRLF, any of which stops a shell from running the file. */
export const clean = (bytes: Buffer, isCrlf: CrlfRule): Either.Either<Cleaned, ScriptRefused> => {
  const utf16 = utf16Of(bytes)
  const text = utf16 && decodeStrictly(bytes, utf16.encoding)
  if (text !== undefined) return Either.right(tidyText(Buffer.from(text), ["Converted from UTF-16 to UTF-8."], isCrlf))
  if (utf16?.marked || begins(bytes, "0000feff")) {
    const message = "is UTF-32 or damaged UTF-16, which no shell can run. Save it as UTF-8."
    return Either.left(new ScriptRefused({ code: "bad_encoding", message: `The file ${message}` }))
  }
  return Either.right(bytes.includes(0) ? { bytes, changes: [], hasPayload: true } : tidyText(bytes, [], isCrlf))
}

/** Makes a PowerShell script UTF-8 with no byte order mark, as `irm … | iex` needs it. Its line ends stay. */
export const cleanPowerShell = (bytes: Buffer): Pick<Cleaned, "bytes" | "changes"> => {
  const utf16 = utf16Of(bytes)
  const decoded = utf16 && decodeStrictly(bytes, utf16.encoding)
  const text = (decoded === undefined ? bytes : Buffer.from(decoded)).toString("latin1").replace(/^(\xef\xbb\xbf)+/, "")
  if (decoded === undefined && text.length === bytes.length) return { bytes, changes: [] }
  const signature = text.search(/^# SIG # Begin signature block/m)
  if (signature >= 0) {
    const note =
      `Line ${lineAt(text, signature)} begins a signature, so the file was left as it is, although "irm | iex" can fail on ` +
      `${decoded === undefined ? "its byte order mark" : "UTF-16"}. Save it as UTF-8 with no byte order mark, and sign it again.`
    return { bytes, changes: [note] }
  }
  const change = decoded === undefined ? "Removed the UTF-8 byte order mark." : "Converted from UTF-16 to UTF-8."
  return { bytes: Buffer.from(text, "latin1"), changes: [change] }
}

/** The number of the first line with a carriage return in it. */
export const firstLineWithCr = (bytes: Buffer): number | undefined => {
  const at = bytes.indexOf("\r")
  return at < 0 ? undefined : lineAt(bytes.toString("latin1", 0, at), at)
}
