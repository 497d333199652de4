// Only splits and names keys, so that listing a mapping needs no OpenPGP library. That library judges them.
import { createHash } from "node:crypto"

/** An OpenPGP public key with its subkeys. */
export interface OpenPgpKey {
  readonly format: "openpgp"
  /** Its stored form: one armoured block. */
  readonly text: string
  readonly fingerprint: string
  /** Its first user id. */
  readonly name: string
}

interface Packet {
  readonly tag: number
  readonly body: Buffer
  readonly whole: Buffer
}

const tags = { secretKey: 5, publicKey: 6, secretSubkey: 7, trust: 12, userId: 13 }

/** The sizes of a packet's header and body, in the two framings of RFC 9580. */
const sizesOf = (header: Buffer): readonly [number, number] => {
  const [first = 0, second = 0, third = 0] = header
  if ((first & 0x40) === 0) {
    const width = [1, 2, 4][first & 3]
    return width === undefined ? [1, Number.POSITIVE_INFINITY] : [1 + width, header.readUIntBE(1, width)]
  }
  if (second < 192) return [2, second]
  if (second < 224) return [3, ((second - 192) << 8) + third + 192]
  return [6, second === 255 ? header.readUInt32BE(2) : Number.POSITIVE_INFINITY]
}

const packetsOf = (bytes: Buffer): ReadonlyArray<Packet> | undefined => {
  const packets: Array<Packet> = []
  for (let rest = bytes; rest.length > 0; ) {
    const first = rest.readUInt8(0)
    const [header, body] = sizesOf(Buffer.concat([rest.subarray(0, 6)], 6))
    if (first < 0x80 || header + body > rest.length) return undefined
    const whole = rest.subarray(0, header + body)
    packets.push({ tag: first & 0x40 ? first & 0x3f : (first >> 2) & 0x0f, body: whole.subarray(header), whole })
    rest = rest.subarray(whole.length)
  }
  return packets
}

// GnuPG 2.2 can't read every block that lacks this optional checksum.
const crc24 = (bytes: Buffer): Buffer => {
  let crc = 0xb704ce
  for (const byte of bytes) {
    crc ^= byte << 16
    for (let bit = 0; bit < 8; bit++) crc = (crc << 1) ^ (crc & 0x800000 ? 0x1864cfb : 0)
  }
  return Buffer.from([crc >> 16, crc >> 8, crc])
}

const armor = (bytes: Buffer, kind: "PUBLIC" | "PRIVATE"): string =>
  `-----BEGIN PGP ${kind} KEY BLOCK-----\n\n${bytes.toString("base64").replace(/.{1,64}/g, "$&\n")}` +
  `=${crc24(bytes).toString("base64")}\n-----END PGP ${kind} KEY BLOCK-----`

const isSecret = ({ tag }: Packet): boolean => tag === tags.secretKey || tag === tags.secretSubkey

/** What `gpg --export` writes without `--armor`, as text. Undefined for any other bytes. */
export const armorKeys = (bytes: Buffer): string | undefined => {
  const packets = packetsOf(bytes) ?? []
  if (packets.some(isSecret)) return armor(Buffer.alloc(0), "PRIVATE")
  return packets[0]?.tag === tags.publicKey ? armor(bytes, "PUBLIC") : undefined
}

const fingerprintOf = (key: Buffer): string => {
  const [hash, mark, width] = key[0] === 4 ? ["sha1", 0x99, 2] : ["sha256", 0x95 + (key[0] ?? 0), 4]
  const length = Buffer.alloc(4)
  length.writeUInt32BE(key.length)
  const framed = Buffer.concat([Buffer.from([mark]), length.subarray(-width), key])
  return createHash(hash).update(framed).digest("hex").toUpperCase()
}

/** Reads the lines between the first and the last of an armoured block, which can hold several keys. */
export const readOpenPgpKeys = (lines: ReadonlyArray<string>): ReadonlyArray<OpenPgpKey> | "private" | "damaged" => {
  const base64 = lines.filter((line) => !line.includes(":") && !/^=.{4}$/.test(line)).join("")
  const packets = packetsOf(Buffer.from(base64, "base64")) ?? []
  if (packets.some(isSecret)) return "private"
  if (packets[0]?.tag !== tags.publicKey) return "damaged"
  const keys: Array<[Packet, ...Array<Packet>]> = []
  for (const packet of packets) {
    if (packet.tag === tags.publicKey) keys.push([packet])
    else if (packet.tag !== tags.trust) keys.at(-1)?.push(packet)
  }
  return keys.map((own) => ({
    format: "openpgp",
    text: armor(Buffer.concat(own.map(({ whole }) => whole)), "PUBLIC"),
    fingerprint: fingerprintOf(own[0].body),
    name: own.find(({ tag }) => tag === tags.userId)?.body.toString() ?? "",
  }))
}
