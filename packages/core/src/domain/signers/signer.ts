// No Effect here: the table of options uses this.
import { decodeText } from "../text/decode.js"
import { armorKeys, type OpenPgpKey, readOpenPgpKeys } from "./openpgp-key.js"
import { readSshKey, type SshKey } from "./ssh-key.js"

/** A public key that may sign for a mapping. */
export type SignerKey = SshKey | OpenPgpKey

type Fault = { readonly fault: string }

// No message quotes the text, which may be a secret.
const faults = {
  private:
    'That is a private key, which must stay secret. Give the public one: the .pub file, or what "gpg --armor --export" prints.',
  damaged:
    'An OpenPGP key is damaged or cut short, or is only a revocation. Export it again with "gpg --armor --export".',
  none: 'That holds no public key. Give an SSH key (a .pub or allowed_signers file), or what "gpg --armor --export" prints.',
}

/** Whether a text has a private key in it, in any of the usual forms. */
export const holdsPrivateKey = (text: string): boolean =>
  /BEGIN [A-Z0-9 ]{0,30}PRIVATE KEY|PuTTY-User-Key-File|^untrusted comment: .{0,80}secret key/m.test(text)

const readKeys = (text: string): ReadonlyArray<SignerKey> | Fault => {
  if (holdsPrivateKey(text)) return { fault: faults.private }
  const keys: Array<SignerKey> = []
  let block: Array<string> | undefined
  let stray: number | undefined
  for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
    const trimmed = line.trim()
    if (block === undefined && trimmed === "-----BEGIN PGP PUBLIC KEY BLOCK-----") {
      block = []
    } else if (block !== undefined && trimmed === "-----END PGP PUBLIC KEY BLOCK-----") {
      const read = readOpenPgpKeys(block)
      if (typeof read === "string") return { fault: faults[read] }
      keys.push(...read)
      block = undefined
    } else if (block !== undefined) {
      block.push(trimmed)
    } else if (trimmed !== "" && !trimmed.startsWith("#")) {
      const read = readSshKey(trimmed.replace(/\p{Cc}/gu, " "))
      if (typeof read === "string") return { fault: read }
      if (read === undefined) stray ??= index + 1
      else keys.push(read)
    }
  }
  if (block !== undefined) return { fault: faults.damaged }
  if (keys.length === 0) return { fault: faults.none }
  // A project's KEYS file has a description above each OpenPGP key. Among SSH keys, such a line is a key that was spoilt.
  const isSpoilt = stray !== undefined && keys.every(({ format }) => format === "ssh")
  return isSpoilt ? { fault: `Line ${stray} is not an SSH public key. Each key must be on one line.` } : keys
}

/** The keys in a text, each in its stored form. */
export const parseSigners = (text: string): ReadonlyArray<string> | Fault => {
  const keys = readKeys(text)
  return "fault" in keys ? keys : keys.map((key) => key.text)
}

/** A key file as text, however it was saved. Of a private key it keeps only what it takes to refuse it. */
export const signersInFile = (bytes: Uint8Array): string => {
  const text = armorKeys(Buffer.from(bytes)) ?? decodeText(bytes)
  return holdsPrivateKey(text) ? "-----BEGIN PRIVATE KEY-----" : text
}

/** The keys that a mapping's `signers` hold. */
export const keysOf = (signers: ReadonlyArray<string>): ReadonlyArray<SignerKey> =>
  signers.flatMap((text) => {
    const keys = readKeys(text)
    return "fault" in keys ? [] : keys
  })

/** A key's name, made safe to print. */
export const nameOf = ({ name }: { readonly name: string }): string =>
  name
    .slice(0, 200)
    .replace(/[\p{Cc}\p{Cf}\p{Cs}]/gu, " ")
    .trim()

/** A key's fingerprint, and its name if it has one. */
export const describeKey = (key: { readonly fingerprint: string; readonly name: string }): string =>
  nameOf(key) === "" ? key.fingerprint : `${key.fingerprint} (${nameOf(key)})`
