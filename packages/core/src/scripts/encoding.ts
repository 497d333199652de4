import * as Either from "effect/Either"
import { ScriptRefused } from "./refusal.js"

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

// "latin1" maps bytes to characters one to one, so a legacy code page passes through these edits untouched.
const tidyText = (bytes: Buffer, earlier: ReadonlyArray<string>): Cleaned => {
  const changes = [...earlier]
  const whole = bytes.toString("latin1")
  let text = whole.replace(/^(\xef\xbb\xbf)+/, "")
  if (text.length < whole.length) changes.push("Removed the UTF-8 byte order mark.")
  const firstLf = text.indexOf("\n")
  if (text[firstLf - 1] === "\r") {
    text = text.replaceAll("\r\n", "\n")
    changes.push("Changed CRLF line ends to LF.")
  } else if (firstLf < 0 && text.includes("\r")) {
    text = text.replaceAll("\r", "\n")
    changes.push("Changed CR line ends to LF.")
  }
  return { bytes: changes.length === 0 ? bytes : Buffer.from(text, "latin1"), changes, hasPayload: false }
}

/** Undoes a byte order mark, UTF-16 and CRLF, any of which stops a shell from running the file. */
export const clean = (bytes: Buffer): Either.Either<Cleaned, ScriptRefused> => {
  const utf16 = utf16Of(bytes)
  const text = utf16 && decodeStrictly(bytes, utf16.encoding)
  if (text !== undefined) return Either.right(tidyText(Buffer.from(text), ["Converted from UTF-16 to UTF-8."]))
  if (utf16?.marked || begins(bytes, "0000feff")) {
    const message = "is UTF-32 or damaged UTF-16, which no shell can run. Save it as UTF-8."
    return Either.left(new ScriptRefused({ code: "bad_encoding", message: `The file ${message}` }))
  }
  return Either.right(bytes.includes(0) ? { bytes, changes: [], hasPayload: true } : tidyText(bytes, []))
}

/** The number of the first line with a carriage return in it. */
export const firstLineWithCr = (bytes: Buffer): number | undefined => {
  const at = bytes.indexOf("\r")
  return at < 0 ? undefined : bytes.toString("latin1", 0, at).split("\n").length
}
