import { createCipheriv, createDecipheriv, createHmac, hkdfSync, randomBytes, scrypt } from "node:crypto"
import * as Context from "effect/Context"
import * as Data from "effect/Data"
import * as Effect from "effect/Effect"
import * as Redacted from "effect/Redacted"
import type * as Opaque from "../../domain/opaque.js"
import { catalogId, readFact, writeFact } from "../tables/facts.js"
import type { Stored } from "../tables/table.js"

/** A stored secret can't be encrypted or decrypted with the `APP_SECRET` at hand. */
export class SecretError extends Data.TaggedError("SecretError")<{ readonly message: string }> {
  readonly code = "wrong_secret"
}

/** Encrypts what the catalog must not hold in the clear. A value opens only for the purpose that it was sealed for. */
export interface CipherService {
  readonly seal: (value: Redacted.Redacted<string>, purpose: string) => Stored<string, SecretError>
  readonly open: (sealed: string, purpose: string) => Stored<Redacted.Redacted<string>, SecretError>
  /** An HMAC of the text, in Base64url. */
  readonly sign: (text: string) => Stored<string, SecretError>
}

export type Cipher = Opaque.Cipher
export const Cipher: Context.Tag<Cipher, CipherService> = Context.GenericTag("@get-installer/Cipher")

// A sealed value is "v1." and the Base64url of nonce (12 bytes), tag (16 bytes) and AES-256-GCM ciphertext.
const prefix = "v1."
const nonceEnd = 12
const tagEnd = 28

// scrypt, because a person may have chosen APP_SECRET. The catalog's id is the salt.
const deriveKey = (secret: Redacted.Redacted<string>, salt: string): Effect.Effect<Buffer> =>
  Effect.async((resume) => {
    scrypt(Redacted.value(secret), salt, 32, { N: 2 ** 15, maxmem: 2 ** 26 }, (error, key) =>
      resume(error ? Effect.die(error) : Effect.succeed(key)),
    )
  })

const seal = (key: Buffer, value: string, purpose: string): string => {
  const nonce = randomBytes(nonceEnd)
  const cipher = createCipheriv("aes-256-gcm", key, nonce).setAAD(Buffer.from(purpose))
  const text = Buffer.concat([cipher.update(value, "utf8"), cipher.final()])
  return prefix + Buffer.concat([nonce, cipher.getAuthTag(), text]).toString("base64url")
}

const open = (key: Buffer, sealed: string, purpose: string): string => {
  const bytes = Buffer.from(sealed.slice(prefix.length), "base64url")
  const cipher = createDecipheriv("aes-256-gcm", key, bytes.subarray(0, nonceEnd), { authTagLength: tagEnd - nonceEnd })
  cipher.setAAD(Buffer.from(purpose)).setAuthTag(bytes.subarray(nonceEnd, tagEnd))
  return Buffer.concat([cipher.update(bytes.subarray(tagEnd)), cipher.final()]).toString("utf8")
}

const sign = (key: Buffer, text: string): string =>
  createHmac("sha256", Buffer.from(hkdfSync("sha256", key, "", "signatures", 32)))
    .update(text)
    .digest("base64url")

// The fact that lists the secrets that were changed away from, each as its signature of this name.
const formerSecrets = "former-secrets"
const readFormer: Stored<ReadonlyArray<string>> = Effect.map(
  readFact(formerSecrets),
  (list) => list?.match(/\S+/g) ?? [],
)

/** Keeps the processes that still have the old secret from sealing what the new one can't open. Call it in a transaction. */
export const retireSecret = (old: CipherService, fresh: CipherService): Stored<void, SecretError> =>
  Effect.gen(function* () {
    const former = new Set(yield* readFormer)
    // There may have been no secret before.
    yield* old.sign(formerSecrets).pipe(
      Effect.map((mark) => former.add(mark)),
      Effect.catchTag("SecretError", () => Effect.void),
    )
    former.delete(yield* fresh.sign(formerSecrets))
    yield* writeFact(formerSecrets, [...former].join(" "))
  })

const refuseFormer = (key: Buffer): Stored<void, SecretError> =>
  Effect.flatMap(readFormer, (former) =>
    former.includes(sign(key, formerSecrets))
      ? new SecretError({
          message:
            "APP_SECRET was changed, and this process still has the former one. Restart it with the new one. " +
            'If "get-installer secret change" was cut short, run it again.',
        })
      : Effect.void,
  )

/** A cipher whose key is derived from `secret` when it is first needed. */
export const makeCipher = (secret: Redacted.Redacted<string> | undefined): CipherService => {
  let derived: { readonly salt: string; readonly key: Buffer } | undefined
  // Otherwise each request of a first burst would pay for scrypt.
  const oneAtATime = Effect.unsafeMakeSemaphore(1).withPermits(1)
  const key: Stored<Buffer, SecretError> = Effect.gen(function* () {
    if (secret === undefined) {
      return yield* new SecretError({
        message: "Stored tokens and sign-ins need a secret (APP_SECRET), and none is set.",
      })
    }
    const salt = yield* catalogId
    return yield* oneAtATime(
      Effect.gen(function* () {
        if (derived?.salt !== salt) derived = { salt, key: yield* deriveKey(secret, salt) }
        return derived.key
      }),
    )
  })
  const wrongSecret = (): SecretError =>
    new SecretError({
      message:
        "The stored token can't be decrypted: APP_SECRET is not the one that it was saved with. " +
        "Put the former APP_SECRET back, or enter the token again.",
    })
  return {
    sign: (text) => Effect.map(key, (bytes) => sign(bytes, text)),
    seal: (value, purpose) =>
      Effect.map(Effect.tap(key, refuseFormer), (bytes) => seal(bytes, Redacted.value(value), purpose)),
    open: (sealed, purpose) =>
      Effect.flatMap(key, (bytes) =>
        Effect.try({ try: () => Redacted.make(open(bytes, sealed, purpose)), catch: wrongSecret }).pipe(
          Effect.tapError(() => refuseFormer(bytes)),
        ),
      ),
  }
}
