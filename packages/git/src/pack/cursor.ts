import { malformed } from "../damage.js"

/** Seven bytes of seven bits stay exact in a number, and are far past any real size. */
const MAX_SCALE = 2 ** 49

/** Reads Git's number formats from a buffer, and never past its end. */
export class Cursor {
  readonly bytes: Buffer
  position: number

  constructor(bytes: Buffer, position = 0) {
    this.bytes = bytes
    this.position = position
  }

  get done(): boolean {
    return this.position >= this.bytes.length
  }

  byte(): number {
    const byte = this.bytes[this.position++]
    if (byte === undefined) throw malformed("an object in the pack ends early")
    return byte
  }

  take(length: number): Buffer {
    if (this.position + length > this.bytes.length) throw malformed("an object in the pack ends early")
    this.position += length
    return this.bytes.subarray(this.position - length, this.position)
  }

  /** A size: seven bits to a byte, lowest first. */
  size(): number {
    let size = 0
    for (let scale = 1; scale < MAX_SCALE; scale *= 128) {
      const byte = this.byte()
      size += (byte & 0x7f) * scale
      if (byte < 0x80) return size
    }
    throw malformed("a size in the pack is too long")
  }

  /** The distance back to a delta's base: highest bits first, with one added at each further byte. */
  distance(): number {
    let distance = -1
    while (distance < MAX_SCALE) {
      const byte = this.byte()
      distance = (distance + 1) * 128 + (byte & 0x7f)
      if (byte < 0x80) return distance
    }
    throw malformed("an offset in the pack is too long")
  }

  /** A number of up to four bytes, lowest first, of which only those flagged in `present` are written. */
  sparse(present: number): number {
    let value = 0
    for (let index = 0; index < 4; index++) if (present & (1 << index)) value += this.byte() * 256 ** index
    return value
  }
}
