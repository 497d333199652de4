import { GitError } from "@get-installer/core"
import type { Budget } from "../budget.js"
import { cutShort, malformed } from "../damage.js"
import { MAX_REF_LIST_BYTES, MAX_REFS, tooManyRefs } from "../limits.js"
import type { Pace } from "../pace.js"
import { screenPack } from "../pack/reader.js"
import { type Packet, PacketParser, textOf } from "./packet-lines.js"

/** What a line costs once it is a string, and perhaps a ref, beyond its length. */
const LINE_OVERHEAD = 128
const PACK_BAND = 1
const PROGRESS_BAND = 2
const ERROR_BAND = 3
/** A pack is read once it is whole. One that takes longer than this is screened on the way, at doubling times. */
const FIRST_SCREENING_MS = 1000

/** A host's whole answer to one request. */
export interface Answer {
  readonly lines: ReadonlyArray<string>
  /** Empty when none came. */
  readonly pack: Buffer
  /** The host's own words, when it turned the request down. Safe to show. */
  readonly refusal?: string
}

/** What reading an answer needs. */
interface AnswerContext {
  readonly budget: Budget
  readonly pace: Pace
  /** Makes a host's text safe to show. */
  readonly quote: (text: string) => string
}

/** Copies pieces into one buffer as they come: a list of them would cost far more than its bytes if they were tiny. */
class PackBuffer {
  #space = Buffer.alloc(0)
  #length = 0

  append(piece: Buffer): void {
    if (this.#length + piece.length > this.#space.length) {
      const larger = Buffer.allocUnsafe(2 * (this.#length + piece.length))
      this.#space.copy(larger, 0, 0, this.#length)
      this.#space = larger
    }
    this.#length += piece.copy(this.#space, this.#length)
  }

  get bytes(): Buffer {
    return this.#space.subarray(0, this.#length)
  }
}

const MISSING = /not found|not exported|no such|does not exist/i
const BUSY =
  /\b(due to load|overloaded|busy|try again|retry|temporar(y|ily)|too many|rate.?limit\w*|throttl\w+|timed? ?out|deadline exceeded|(service|server|currently) (is )?unavailable|maintenance|internal (server )?error|resource.?exhausted)\b/i

/** Whether a host's words say "not now" rather than "no". The protocol has no code for that. */
export const saysBusy = (words: string): boolean => BUSY.test(words) && !MISSING.test(words)

/** An answer that only says no. A busy host is an error instead, so that nobody blames the commit or asks for more. */
export const refused = (refusal: string): Answer => {
  if (!saysBusy(refusal)) return { lines: [], pack: Buffer.alloc(0), refusal }
  throw new GitError({
    reason: "unreachable",
    message: `The Git host is busy or failing. It said: "${refusal}". Sync again later.`,
  })
}

/** Reads an answer of any protocol version. No line of text begins with a band's number, so the two can't be confused. */
export const readAnswer = async (body: AsyncIterable<Buffer>, context: AnswerContext): Promise<Answer> => {
  const parser = new PacketParser()
  const lines: Array<string> = []
  let textBytes = 0
  const pack = new PackBuffer()
  let last: Packet["type"] = "data"
  const start = performance.now()
  let screenAfterMs = FIRST_SCREENING_MS
  for await (const chunk of body) {
    for (const packet of parser.push(chunk)) {
      last = packet.type
      if (packet.type === "bare-pack") pack.append(packet.data)
      if (packet.type !== "data") continue
      const [band] = packet.data
      if (band === undefined || band === PROGRESS_BAND) continue
      if (band === PACK_BAND) {
        pack.append(packet.data.subarray(1))
        continue
      }
      const line = textOf(packet.data)
      if (band === ERROR_BAND) throw failedMidway(context.quote(line.slice(1)))
      if (line.startsWith("ERR ")) return refused(context.quote(line.slice(4)))
      context.budget.hold(line.length + LINE_OVERHEAD)
      textBytes += packet.data.length
      if (lines.push(line) > MAX_REFS || textBytes > MAX_REF_LIST_BYTES) throw tooManyRefs()
    }
    if (performance.now() - start > screenAfterMs) {
      await screenPack(pack.bytes, context.budget, context.pace)
      screenAfterMs = 2 * (performance.now() - start)
    }
    await context.pace()
  }
  parser.end()
  if (last === "data" || last === "delimiter") throw cutShort()
  return { lines, pack: pack.bytes }
}

const failedMidway = (words: string): GitError =>
  new GitError({
    reason: "unreachable",
    message: `The Git host failed while sending the repository. It said: "${words}". Sync again, or tell the host's operator.`,
  })

/** The lines of an answer that has no business refusing or holding a pack. */
export const linesOf = ({ lines, pack, refusal }: Answer): ReadonlyArray<string> => {
  if (refusal !== undefined) throw refusalError(refusal)
  if (pack.length > 0) throw malformed("a pack came in place of a list")
  return lines
}

/** The error for a refusal that is not about a particular commit. */
export const refusalError = (words: string): GitError => {
  const missing = MISSING.test(words)
  const denied = /denied|authenticat|authori[sz]|permission/i.test(words)
  return new GitError({
    reason: missing ? "not_found" : denied ? "unauthorized" : "unsupported",
    message: `The Git host refused the request. It said: "${words}". Check the repository's address and token.`,
  })
}
