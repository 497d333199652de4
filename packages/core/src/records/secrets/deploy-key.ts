import { generateKeyPairSync, randomBytes } from "node:crypto"
import * as Redacted from "effect/Redacted"

/** An SSH key pair in OpenSSH's formats. */
export interface DeployKey {
  /** A line for `authorized_keys`. */
  readonly publicKey: string
  readonly privateKey: Redacted.Redacted<string>
}

const type = "ssh-ed25519"
const comment = "get-installer"

const number = (value: number): Buffer => {
  const bytes = Buffer.alloc(4)
  bytes.writeUInt32BE(value)
  return bytes
}

const fields = (...parts: ReadonlyArray<string | Buffer>): Buffer =>
  Buffer.concat(parts.flatMap((part) => [number(Buffer.byteLength(part)), Buffer.from(part)]))

/** Makes an Ed25519 key. Node can't write the private half as SSH clients read it, so this follows OpenSSH's PROTOCOL.key. */
export const makeDeployKey = (): DeployKey => {
  // Each half is the last 32 bytes of its DER form.
  const pair = generateKeyPairSync("ed25519", {
    publicKeyEncoding: { type: "spki", format: "der" },
    privateKeyEncoding: { type: "pkcs8", format: "der" },
  })
  const [point, seed] = [pair.publicKey.subarray(-32), pair.privateKey.subarray(-32)]
  const blob = fields(type, point)
  const check = randomBytes(4)
  const secret = Buffer.concat([check, check, blob, fields(Buffer.concat([seed, point]), comment)])
  const padding = Buffer.from([1, 2, 3, 4, 5, 6, 7].slice(0, -secret.length & 7))
  const file = Buffer.concat([
    Buffer.from("openssh-key-v1\0"),
    fields("none", "none", ""),
    number(1),
    fields(blob, Buffer.concat([secret, padding])),
  ])
  const lines = file.toString("base64").replace(/.{1,70}/g, "$&\n")
  return {
    publicKey: `${type} ${blob.toString("base64")} ${comment}`,
    privateKey: Redacted.make(`-----BEGIN OPENSSH PRIVATE KEY-----\n${lines}-----END OPENSSH PRIVATE KEY-----\n`),
  }
}
