import { createHash, createPublicKey, type JsonWebKey, type KeyObject } from "node:crypto"

/** The parts of some bytes in SSH's wire format, each of which follows its length. It stops at one that is cut short. */
export const sshFields = (bytes: Buffer): ReadonlyArray<Buffer> => {
  const fields: Array<Buffer> = []
  for (let at = 0; at + 4 <= bytes.length && fields.length < 16; ) {
    const end = at + 4 + bytes.readUInt32BE(at)
    if (end > bytes.length) break
    fields.push(bytes.subarray(at + 4, end))
    at = end
  }
  return fields
}

/** A key's fingerprint, as `ssh-keygen -l` prints it. */
export const sshFingerprint = (blob: Buffer): string =>
  `SHA256:${createHash("sha256").update(blob).digest("base64").replace(/=+$/, "")}`

/** An SSH public key, with the limits that its line in an allowed-signers file puts on it. */
export interface SshKey {
  readonly format: "ssh"
  /** Its stored form: the line. */
  readonly text: string
  readonly fingerprint: string
  readonly name: string
  readonly type: string
  readonly blob: Buffer
  readonly key: KeyObject
  readonly namespaces: ReadonlyArray<string> | undefined
  readonly validAfter: number
  readonly validBefore: number
}

const minRsaBits = 2048
const keyType = /^(ssh-(ed25519|rsa)|ecdsa-sha2-nistp(256|384|521)|sk-(ssh-ed25519|ecdsa-sha2-nistp256)@openssh\.com)$/
// Principals and options, if it is a line of an allowed-signers file; then the type, the key and a comment.
const keyLine = /^(.*?)(?:^|\s)((?:sk-)?(?:ssh|ecdsa)-\S{1,60})\s+(AAAA[A-Za-z0-9+/]+={0,2})(?:\s+(.*))?$/

const jwkOf = (type: string, [first, second]: ReadonlyArray<Buffer>): JsonWebKey => {
  const encode = (bytes: Buffer = Buffer.alloc(0)): string => bytes.toString("base64url")
  if (type.includes("ed25519")) return { kty: "OKP", crv: "Ed25519", x: encode(first) }
  if (type === "ssh-rsa") return { kty: "RSA", e: encode(first), n: encode(second?.subarray(second[0] === 0 ? 1 : 0)) }
  const middle = ((second?.length ?? 0) + 1) / 2
  const [x, y] = [second?.subarray(1, middle), second?.subarray(middle)]
  return { kty: "EC", crv: `P-${/nistp(\d+)/.exec(type)?.[1]}`, x: encode(x), y: encode(y) }
}

const keyOf = (type: string, blob: Buffer): KeyObject | undefined => {
  const [stated, ...parts] = sshFields(blob)
  try {
    return stated?.toString() === type ? createPublicKey({ format: "jwk", key: jwkOf(type, parts) }) : undefined
  } catch {
    return undefined
  }
}

const timeOf = (text: string): number => {
  const [, year, month, day, hour = "00", minute = "00", second = "00"] =
    /^(\d{4})(\d\d)(\d\d)(?:(\d\d)(\d\d)(\d\d)?)?Z?$/i.exec(text) ?? []
  return Date.parse(`${year}-${month}-${day}T${hour}:${minute}:${second}Z`)
}

type Limits = Pick<SshKey, "namespaces" | "validAfter" | "validBefore">

/** Undefined if there is an option that would not be honoured. */
const limitsOf = (options: string): Limits | undefined => {
  const values = new Map<string, string>()
  const rest = options.replace(/(namespaces|valid-after|valid-before)="([^"]*)",?/gi, (_, name: string, value) => {
    values.set(name.toLowerCase(), value)
    return ""
  })
  const validAfter = timeOf(values.get("valid-after") ?? "00000101")
  const validBefore = timeOf(values.get("valid-before") ?? "99991231")
  const namespaces = values.get("namespaces")?.split(",")
  const hasPattern = namespaces?.some((name) => name !== "*" && /[*?!]/.test(name))
  if (rest !== "" || hasPattern || Number.isNaN(validAfter + validBefore)) return undefined
  return { namespaces: namespaces?.includes("*") ? undefined : namespaces, validAfter, validBefore }
}

/** Reads a line of a `.pub` or an allowed-signers file. Gives a text if it can't be used, and undefined if it is no key. */
export const readSshKey = (text: string): SshKey | string | undefined => {
  const [, before = "", type = "", base64, comment = ""] = (text.length <= 8192 && keyLine.exec(text)) || []
  if (base64 === undefined) return undefined
  if (type.includes("-cert-") || /(^|[\s,])cert-authority([\s,]|$)/i.test(before))
    return "SSH certificates and their authorities can't be signers. Give the public key that signs."
  if (!keyType.test(type)) return "An SSH key must be of the type Ed25519, ECDSA or RSA."
  const blob = Buffer.from(base64, "base64")
  const key = keyOf(type, blob)
  if (key === undefined) return "An SSH key is damaged or cut short. Give the whole line of its .pub file."
  const fingerprint = sshFingerprint(blob)
  if ((key.asymmetricKeyDetails?.modulusLength ?? minRsaBits) < minRsaBits)
    return `The RSA key ${fingerprint} is too weak: it has fewer than ${minRsaBits} bits.`
  const [, principals = "", options = ""] = /^("[^"]*"|[^\s="]*)(?:\s+|$)(.*)$/.exec(before.trim()) ?? ["", "", before]
  const limits = limitsOf(options)
  if (limits === undefined)
    return `The key ${fingerprint} has an option that can't be used. The options are namespaces="git,file", valid-after="YYYYMMDD" and valid-before="YYYYMMDD".`
  const name = principals.replace(/^\*$|"/g, "") || comment
  return { format: "ssh", text, fingerprint, name, type, blob, key, ...limits }
}
