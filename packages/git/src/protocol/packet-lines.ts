import { cutShort, malformed } from "../damage.js"

/** One unit of Git's wire format. `bare-pack` is a piece of a pack that a host without side bands sends unframed. */
export type Packet =
  { readonly type: "flush" | "delimiter" | "end" } | { readonly type: "data" | "bare-pack"; readonly data: Buffer }

const MARKERS = ["flush", "delimiter", "end"] as const
const PREFIX = 4

/** Ends a message. */
export const FLUSH = "0000"

/** Separates the sections of a message. */
export const DELIMITER = "0001"

/** Frames a line of text. */
export const packetLine = (text: string): string =>
  `${(Buffer.byteLength(text) + PREFIX + 1).toString(16).padStart(PREFIX, "0")}${text}\n`

/** A packet's text, without its newline. */
export const textOf = (data: Buffer): string =>
  data.toString("utf8", 0, data.at(-1) === 0x0a ? data.length - 1 : data.length)

/** Splits a stream into packets, however it is cut into chunks. */
export class PacketParser {
  #rest: Buffer = Buffer.alloc(0)
  #inPack = false

  /** Returns the packets that `chunk` completes. */
  push(chunk: Buffer): Array<Packet> {
    const packets: Array<Packet> = []
    const bytes = this.#rest.length === 0 ? chunk : Buffer.concat([this.#rest, chunk])
    let at = 0
    while (!this.#inPack && at + PREFIX <= bytes.length) {
      const prefix = bytes.toString("latin1", at, at + PREFIX)
      this.#inPack = prefix === "PACK"
      if (this.#inPack) break
      if (!/^[0-9a-f]{4}$/i.test(prefix) || prefix === "0003") throw malformed("a line does not begin with its length")
      const length = Number.parseInt(prefix, 16)
      if (at + length > bytes.length) break
      const marker = MARKERS[length]
      packets.push(marker ? { type: marker } : { type: "data", data: bytes.subarray(at + PREFIX, at + length) })
      at += Math.max(length, PREFIX)
    }
    if (this.#inPack) packets.push({ type: "bare-pack", data: bytes.subarray(at) })
    this.#rest = bytes.subarray(this.#inPack ? bytes.length : at)
    return packets
  }

  /** Fails if the stream stopped inside a packet. */
  end(): void {
    if (this.#rest.length > 0) throw cutShort()
  }
}
