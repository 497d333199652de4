import { isDue, type Work } from "../domain/turns.js"
import type { Cleaned } from "./encoding.js"
import type { Reading } from "./shell/read.js"
import { lineAt } from "./shell/tree.js"
import { checkSyntax } from "./syntax.js"

const strayCr = /(?<!\r)\r+(?=\n|$)/g

const isSound = ({ stop, doubts }: Reading): boolean => stop === undefined && doubts.length === 0

/** The text without the CRs that end lines of code. The reading is of that text, or of it without any such CR. */
function* withoutStrays(text: string, { literals, readTo, text: read }: Reading): Work<Buffer> {
  const kept = Buffer.alloc(text.length)
  let length = 0
  let copied = 0
  let skipped = 0
  let literal = 0
  for (const { index, 0: run } of text.matchAll(strayCr)) {
    if (isDue()) yield
    const at = index - skipped
    if (at > readTo || (at === readTo && at < read.length)) break
    if (read !== text) skipped += run.length
    while ((literals[literal]?.[1] ?? Number.POSITIVE_INFINITY) <= at) literal++
    if ((literals[literal]?.[0] ?? Number.POSITIVE_INFINITY) <= at) continue
    length += kept.write(text.slice(copied, index), length, "latin1")
    copied = index + run.length
  }
  return kept.subarray(0, length + kept.write(text.slice(copied), length, "latin1"))
}

/**
 * Mends a shell script in which only some lines end in CRLF. A CR in quotes, in a here-document or in text after the
 * script's end is data, and stays. Stored hashes depend on the result: if it changes, `formsOf` must give both.
 */
export function* mendLineEnds(cleaned: Cleaned, shell: string | null): Work<Cleaned> {
  const text = cleaned.bytes.toString("latin1")
  if (cleaned.hasPayload || !/\r(\n|$)/.test(text)) return cleaned
  function* read(script: string): Work<Reading> {
    return (yield* checkSyntax(script, shell)).reading
  }
  const asItIs = yield* read(text)
  if (asItIs.stop?.kind === "limit") return cleaned
  // A CR after "then" or after a here-document's delimiter hides the script's structure.
  const asMeant = yield* read(text.replace(strayCr, ""))
  const endsSooner = asMeant.ending === "surely" && asItIs.ending !== "surely"
  const bytes = yield* withoutStrays(text, isSound(asItIs) && !endsSooner ? asItIs : asMeant)
  if (bytes.length === text.length) return cleaned
  if (isSound(asItIs) && !isSound(asMeant) && !isSound(yield* read(bytes.toString("latin1")))) return cleaned
  let first = 0
  for (; cleaned.bytes[first] === bytes[first]; first++) if (isDue()) yield
  const change = `Changed CRLF line ends to LF, first on line ${lineAt(text, first)}.`
  return { bytes, changes: [...cleaned.changes, change], hasPayload: false }
}
