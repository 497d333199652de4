import { createHash } from "node:crypto"
import * as Either from "effect/Either"
import { formatOf } from "../../domain/signatures.js"
import { missesOwnKey } from "./ssh.js"

// By their numbers in RFC 9580.
const openPgpHashes: Readonly<Record<number, string>> = { 2: "sha1", 8: "sha256", 9: "sha384", 10: "sha512" }

const packetOf = (signature: Buffer): Buffer => {
  const armoured = /^\s*-----BEGIN [^\n]*\n(?:[^\n]*:[^\n]*\n)*([\w+/\s]*)/.exec(signature.toString("latin1"))?.[1]
  const framed = armoured === undefined ? signature : Buffer.from(armoured, "base64")
  const [tag, length = 0] = framed
  return framed.subarray(tag === 137 || (tag === 194 && length >= 192) ? 3 : 2)
}

/** An OpenPGP signature has the first two bytes of the hash that it signs, so that this can be told without its key. */
const openPgpMisses = (signature: Buffer, script: Uint8Array): boolean => {
  const packet = packetOf(signature)
  const [version, type, , algorithm = 0] = packet
  const hash = openPgpHashes[algorithm]
  if (version !== 4 || type !== 0 || hash === undefined) return false
  const hashed = packet.subarray(0, 6 + packet.readUInt16BE(4))
  const trailer = Buffer.from([4, 0xff, 0, 0, 0, 0])
  trailer.writeUInt32BE(hashed.length, 2)
  const start = packet.readUInt16BE(hashed.length + 2 + packet.readUInt16BE(hashed.length))
  return createHash(hash).update(script).update(hashed).update(trailer).digest().readUInt16BE(0) !== start
}

/** Whether a signature itself shows that it was made of other bytes. False proves nothing: that takes a trusted key. */
export const isOfOtherBytes = (signature: Uint8Array, script: Uint8Array): boolean => {
  const format = formatOf(signature)
  if (format !== "ssh" && format !== "openpgp") return false
  const misses = format === "ssh" ? missesOwnKey : openPgpMisses
  return Either.getOrElse(
    Either.try(() => misses(Buffer.from(signature), script)),
    () => false,
  )
}
