import type { SignerKey } from "../../domain/signers/signer.js"

/** Why a signature does not count. */
export interface Doubt {
  /** `bad_signature`: it is damaged or does not match. `not_signed`: no key that is good today made it. */
  readonly code: "not_signed" | "bad_signature"
  /** Follows the name of what was signed, as in "is not signed". */
  readonly why: string
}

/** The key that made a good signature, or why none did. */
export type Verdict = SignerKey | Doubt

/** What a signature is held against. */
export interface Claim {
  readonly bytes: Uint8Array
  readonly signature: Buffer
  /** What an SSH signature must have been made for. */
  readonly namespace: "git" | "file"
  /** The present, at which the key must be good: a signature's own date is whatever its maker wrote. */
  readonly time: number
}

export const unreadable: Doubt = { code: "bad_signature", why: "has a signature that is damaged" }

export const byStranger = (key: string): Doubt => ({
  code: "not_signed",
  why: `is signed by the ${key}, which is not one of the mapping's signers`,
})

export const mismatch = (key: string): Doubt => ({
  code: "bad_signature",
  why: `does not match its signature by ${key}: it was changed after it was signed, or the signature is another's`,
})

export const byUnfitKey = (key: string, fault: string): Doubt => ({
  code: "not_signed",
  why: `is signed by ${key}, ${fault}`,
})
