import { createHash, randomBytes, timingSafeEqual } from "node:crypto"

/** 256 random bits, as text that is safe in a URL or a cookie. */
export const randomKey = (): string => randomBytes(32).toString("base64url")

/** What the catalog keeps of a random key. A fast hash will do, since such a key can't be guessed. */
export const digestOf = (key: string): string => createHash("sha256").update(key).digest("hex")

/** Compares two secrets in a time that tells nothing of either. */
export const isSameSecret = (a: string, b: string): boolean =>
  timingSafeEqual(Buffer.from(digestOf(a)), Buffer.from(digestOf(b)))
