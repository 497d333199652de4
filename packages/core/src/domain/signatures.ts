/** What follows a script's URL to give a publisher's signature of it. */
export const signatureEndings = [".sig", ".asc", ".minisig"] as const

export type SignatureEnding = (typeof signatureEndings)[number]

/** A publisher's signature of a script. A version has at most one for each ending. */
export interface Signature {
  readonly ending: SignatureEnding
  readonly bytes: Uint8Array
}

/** Far more than any signature of a key takes, and enough for most that enclose their script. */
export const maxSignatureBytes = 65_536

/** The ending that a signature file's name has, if it is one of ours. */
export const endingOfName = (name: string): SignatureEnding | undefined =>
  signatureEndings.find((ending) => name.toLowerCase().endsWith(ending))

/** The program that checks a signature. */
export type SignatureFormat = "ssh" | "openpgp" | "minisign"

const isBinaryOpenPgp = (bytes: Uint8Array): boolean => {
  const [tag = 0, length = 0] = bytes
  // A signature packet, in the old and the new framing, and then its version.
  const header = { 136: 2, 137: 3, 194: length < 192 ? 2 : 3 }[tag]
  return header !== undefined && [3, 4, 5, 6].includes(bytes[header] ?? 0)
}

/** What made a detached signature. Undefined for any other, such as cosign's or OpenSSL's, which is served all the same. */
export const formatOf = (bytes: Uint8Array): SignatureFormat | undefined => {
  const start = String.fromCharCode(...bytes.subarray(0, 2048)).trimStart()
  if (start.startsWith("-----BEGIN SSH SIGNATURE-----")) return "ssh"
  if (start.startsWith("-----BEGIN PGP SIGNATURE-----") || isBinaryOpenPgp(bytes)) return "openpgp"
  return /^untrusted comment:.*\r?\n.+\r?\ntrusted comment:/.test(start) ? "minisign" : undefined
}
