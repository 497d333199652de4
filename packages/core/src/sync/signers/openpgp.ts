import type * as OpenPgp from "openpgp"
import type { OpenPgpKey } from "../../domain/signers/openpgp-key.js"
import { describeKey } from "../../domain/signers/signer.js"
import { byStranger, byUnfitKey, type Claim, mismatch, unreadable, type Verdict } from "./verdict.js"

type Library = typeof OpenPgp

// OpenPGP.js is under the LGPL. A name in a variable keeps bundlers from copying it into someone's program unasked.
const libraryName = "openpgp"

/** Why an OpenPGP key can't be used when `loadOpenPgp` fails. */
export const noLibrary =
  'OpenPGP keys need the package "openpgp", which could not be loaded. Install it beside this program, or use SSH keys.'

/** Loads the library, which only a mapping with an OpenPGP key needs. */
export const loadOpenPgp = (): Promise<Library> => import(/* webpackIgnore: true */ /* @vite-ignore */ libraryName)

const maxSignatures = 16

const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error))

/** Why a key, or the subkey with this id, can't sign at some time. */
const unfitness = async (key: OpenPgp.Key, id: OpenPgp.KeyID | undefined, date: Date): Promise<string | undefined> => {
  try {
    await key.getSigningKey(id, date)
    return undefined
  } catch (error) {
    const message = messageOf(error)
    const which = /subkey is/i.test(message) ? "whose signing subkey" : "which"
    if (/is revoked/.test(message)) return `${which} is revoked`
    return /is expired/.test(message)
      ? `${which} has expired. If it was extended, give the mapping the key again`
      : `which can't be used: ${message.replace(/\.$/, "")}`
  }
}

/** Why a key can sign nothing at present. It throws if the key can't be read. */
export const faultOfKey = async (library: Library, { text }: OpenPgpKey, time: number): Promise<string | undefined> =>
  unfitness(await library.readKey({ armoredKey: text }), undefined, new Date(time))

const verifyPacket = async (
  library: Library,
  packet: OpenPgp.SignaturePacket,
  { bytes, time }: Claim,
  keys: ReadonlyArray<readonly [OpenPgpKey, OpenPgp.Key]>,
): Promise<Verdict> => {
  const id = packet.issuerKeyID
  const [signer, key] = keys.find(([, one]) => one.getKeys(id).length > 0) ?? []
  const [signing] = key?.getKeys(id) ?? []
  if (signer === undefined || key === undefined || signing === undefined) {
    const issuer = packet.issuerFingerprint ? Buffer.from(packet.issuerFingerprint).toString("hex") : id.toHex()
    return byStranger(`OpenPGP key ${issuer.toUpperCase()}`)
  }
  const name = describeKey(signer)
  if (packet.signatureType !== library.enums.signature.binary)
    return byUnfitKey(name, "but not byte for byte. Sign it again without --textmode")
  // The signer's clock may be ahead of ours.
  const date = new Date(Math.max(time, packet.created?.getTime() ?? 0))
  const fault = await unfitness(key, id, date)
  if (fault !== undefined) return byUnfitKey(name, fault)
  try {
    // `library.verify` would judge the key at the signature's date too, when one that was extended since looks invalid.
    const [content] = (await library.createMessage({ binary: bytes })).packets
    await packet.verify(signing.keyPacket, packet.signatureType, content ?? {}, date, true)
    return signer
  } catch (error) {
    const message = messageOf(error)
    return /insecure|weak|expired|critical/i.test(message)
      ? byUnfitKey(name, `but the signature can't be used: ${message.replace(/\.$/, "")}`)
      : mismatch(name)
  }
}

/** Checks a detached signature. Where it holds several, one good one is enough. */
export const verifyOpenPgp = async (
  library: Library,
  claim: Claim,
  signers: ReadonlyArray<OpenPgpKey>,
): Promise<Verdict> => {
  const text = claim.signature.toString().trim()
  const signature = await (text.startsWith("-----")
    ? library.readSignature({ armoredSignature: text })
    : library.readSignature({ binarySignature: claim.signature })
  ).catch(() => undefined)
  const keys = await Promise.all(
    signers.map(async (signer) => [signer, await library.readKey({ armoredKey: signer.text })] as const),
  )
  const packets = [...(signature?.packets ?? [])].filter((packet) => packet instanceof library.SignaturePacket)
  const verdicts = await Promise.all(
    packets.slice(0, maxSignatures).map((packet) => verifyPacket(library, packet, claim, keys)),
  )
  return verdicts.find((verdict) => "fingerprint" in verdict) ?? verdicts[0] ?? unreadable
}
