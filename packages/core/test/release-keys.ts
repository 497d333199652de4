// SSH keys that sign in memory, as `ssh-keygen -Y sign -n file` does. The model makes too many signatures for a process each.
import { createHash, generateKeyPairSync, sign } from "node:crypto"

const fields = (...values) =>
  Buffer.concat(
    values
      .map((value) => Buffer.from(value))
      .flatMap((bytes) => [Buffer.from(bytes.length.toString(16).padStart(8, "0"), "hex"), bytes]),
  )

const makeKey = () => {
  const { publicKey, privateKey } = generateKeyPairSync("ed25519")
  const blob = fields("ssh-ed25519", Buffer.from(publicKey.export({ format: "jwk" }).x, "base64url"))
  const signText = (text) => {
    const hash = createHash("sha512").update(text).digest()
    const made = sign(null, Buffer.concat([Buffer.from("SSHSIG"), fields("file", "", "sha512", hash)]), privateKey)
    const body = fields(blob, "file", "", "sha512", fields("ssh-ed25519", made))
    const armored = Buffer.concat([Buffer.from("SSHSIG\0\0\0\x01"), body]).toString("base64")
    return `-----BEGIN SSH SIGNATURE-----\n${armored}\n-----END SSH SIGNATURE-----\n`
  }
  const kept = new Map()
  return {
    publicKey: `ssh-ed25519 ${blob.toString("base64")}`,
    sign: (text) => kept.get(text) ?? kept.set(text, signText(text)).get(text),
  }
}

/** Only `ada` is ever a mapping's signer. */
export const keys = { ada: makeKey(), eve: makeKey() }
