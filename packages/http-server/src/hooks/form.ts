import { setImmediate as breathe } from "node:timers/promises"

const bytesPerTurn = 256 * 1024
const field = "payload="
const [plus, percent, space] = [0x2b, 0x25, 0x20]

const hexValue = (byte = 0): number => {
  const letter = byte | 0x20
  if (byte >= 0x30 && byte <= 0x39) return byte - 0x30
  return letter >= 0x61 && letter <= 0x66 ? letter - 0x57 : Number.NaN
}

/**
 * The bytes of a form's `payload` field. `URLSearchParams` would stall the server on a large body, and would replace
 * bytes that are not UTF-8, which a signature covers too.
 */
export const formPayload = async (body: Buffer): Promise<Buffer | undefined> => {
  const isFirst = body.toString("latin1", 0, field.length) === field
  const fieldAt = isFirst ? 0 : body.indexOf(`&${field}`) + 1
  if (!isFirst && fieldAt === 0) return undefined
  const end = body.indexOf("&", fieldAt)
  const encoded = body.subarray(fieldAt + field.length, end < 0 ? undefined : end)
  const decoded = Buffer.alloc(encoded.length)
  let length = 0
  for (let at = 0; at < encoded.length; at++) {
    const byte = encoded[at] ?? 0
    const escaped = byte === percent ? hexValue(encoded[at + 1]) * 16 + hexValue(encoded[at + 2]) : Number.NaN
    if (Number.isNaN(escaped)) decoded[length++] = byte === plus ? space : byte
    else {
      decoded[length++] = escaped
      at += 2
    }
    if (length % bytesPerTurn === 0) await breathe()
  }
  return decoded.subarray(0, length)
}
