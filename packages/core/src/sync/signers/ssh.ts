// The format is OpenSSH's PROTOCOL.sshsig, and PROTOCOL.u2f for security keys.
import { createHash, verify } from "node:crypto"
import { describeKey } from "../../domain/signers/signer.js"
import { readSshKey, type SshKey, sshFields, sshFingerprint } from "../../domain/signers/ssh-key.js"
import { plainText } from "../job.js"
import { byStranger, byUnfitKey, type Claim, mismatch, unreadable, type Verdict } from "./verdict.js"

const magic = Buffer.from("SSHSIG")
const header = Buffer.concat([magic, Buffer.from([0, 0, 0, 1])])
const armored = /^-----BEGIN SSH SIGNATURE-----([A-Za-z0-9+/=\s]+)-----END SSH SIGNATURE-----$/

const digest = (algorithm: string, bytes: Uint8Array): Buffer => createHash(algorithm).update(bytes).digest()

const framed = (part: Buffer): Buffer => {
  const length = Buffer.alloc(4)
  length.writeUInt32BE(part.length)
  return Buffer.concat([length, part])
}

/** SSH writes ECDSA's two numbers each in as few bytes as it takes. Node wants them at the curve's width. */
const fixedWidth = (signature: Buffer, width: number): Buffer => {
  const digits = (number: Buffer): string =>
    number
      .toString("hex")
      .replace(/^0+/, "")
      .padStart(2 * width, "0")
  return Buffer.from(sshFields(signature).map(digits).join(""), "hex")
}

const isGenuine = ({ type, blob, key }: SshKey, message: Buffer, signature: Buffer): boolean => {
  const [name, value] = sshFields(signature)
  if (name === undefined || value === undefined) return false
  // SHA-1, which the name `ssh-rsa` stands for, is not allowed in this format.
  if (type === "ssh-rsa") {
    const bits = /^rsa-sha2-(256|512)$/.exec(name.toString())?.[1]
    return bits !== undefined && verify(`sha${bits}`, message, key, value)
  }
  if (name.toString() !== type) return false
  // A security key signs its application, the flags and counter that follow the signature, and the message.
  const signed = type.startsWith("sk-")
    ? Buffer.concat([
        digest("sha256", sshFields(blob).at(-1) ?? blob),
        signature.subarray(8 + name.length + value.length),
        digest("sha256", message),
      ])
    : message
  if (type.includes("ed25519")) return verify(null, signed, key, value)
  const [hash, width] = type.includes("521") ? ["sha512", 66] : type.includes("384") ? ["sha384", 48] : ["sha256", 32]
  return verify(hash, signed, { key, dsaEncoding: "ieee-p1363" }, fixedWidth(value, width))
}

const limitPassed = (key: SshKey, { namespace, time }: Claim): string | undefined => {
  if (key.namespaces?.includes(namespace) === false) return `whose line does not allow the namespace "${namespace}"`
  if (time < key.validAfter) return "which is not valid yet"
  return time > key.validBefore ? "which has expired" : undefined
}

const blobOf = (signature: Buffer): Buffer =>
  Buffer.from(armored.exec(signature.toString().trim())?.[1] ?? "", "base64")

/** Checks a signature as `ssh-keygen -Y verify` does. */
export const verifySsh = (claim: Claim, keys: ReadonlyArray<SshKey>): Verdict => {
  const blob = blobOf(claim.signature)
  const [publicKey, namespace, , hash, signature] = sshFields(blob.subarray(header.length))
  if (!blob.subarray(0, header.length).equals(header) || !publicKey || !namespace || !hash || !signature)
    return unreadable
  if (!/^sha(256|512)$/.test(hash.toString())) return unreadable

  // An allowed-signers file can have a key on several lines, each with its own limits.
  const lines = keys.filter((key) => key.blob.equals(publicKey))
  const key = lines.find((line) => limitPassed(line, claim) === undefined) ?? lines[0]
  if (key === undefined) return byStranger(`SSH key ${sshFingerprint(publicKey)}`)
  const terms = [namespace, Buffer.alloc(0), hash, digest(hash.toString(), claim.bytes)]
  if (!isGenuine(key, Buffer.concat([magic, ...terms.map(framed)]), signature)) return mismatch(describeKey(key))
  const fault =
    namespace.toString() === claim.namespace
      ? limitPassed(key, claim)
      : `but in the namespace "${plainText(namespace.toString(), 60)}", where it must be "${claim.namespace}"`
  return fault === undefined ? key : byUnfitKey(describeKey(key), fault)
}

/** Whether a signature does not match some bytes, going by the key that it carries itself. */
export const missesOwnKey = (signature: Buffer, bytes: Uint8Array): boolean => {
  const [blob = Buffer.alloc(0)] = sshFields(blobOf(signature).subarray(header.length))
  const key = readSshKey(`${sshFields(blob)[0]} ${blob.toString("base64")}`)
  if (typeof key !== "object") return false
  const verdict = verifySsh({ bytes, signature, namespace: "file", time: 0 }, [key])
  return "why" in verdict && verdict.code === "bad_signature"
}
