import { createPrivateKey, createPublicKey, generateKeyPairSync, type KeyObject, sign } from "node:crypto"
import * as Effect from "effect/Effect"
import * as Redacted from "effect/Redacted"
import { cachedFor } from "../../domain/time.js"
import type { Catalog, CatalogError } from "../../ports/catalog.js"
import { readFact, writeFact } from "../tables/facts.js"
import { transaction } from "../tables/table.js"
import { Cipher, SecretError } from "./cipher.js"

/** Signs scripts as `ssh-keygen -Y sign -n file` would. */
export interface Signer {
  /** The public key as a line of an allowed-signers file, for the identity `get-installer`. */
  readonly allowedSigner: string
  /** The armoured signature of the bytes that have this SHA-256. One for another namespace is no proof of a script. */
  readonly sign: (sha256: string, namespace?: "file" | "notification") => string
}

/** The name of the fact that holds the private key, and the purpose that it is sealed for. */
export const signingKeyFact = "signing-key"

/** Each part after its length in four bytes, as SSH writes strings. */
const fields = (...parts: ReadonlyArray<string | Buffer>): Buffer =>
  Buffer.concat(
    parts.flatMap((part) => {
      const length = Buffer.alloc(4)
      length.writeUInt32BE(Buffer.byteLength(part))
      return [length, Buffer.from(part)]
    }),
  )

// The format is OpenSSH's PROTOCOL.sshsig. It signs a hash, so no script has to be read for it.
const signerOf = (key: KeyObject): Signer => {
  const publicKey = fields(
    "ssh-ed25519",
    Buffer.from(createPublicKey(key).export({ format: "jwk" }).x ?? "", "base64url"),
  )
  const magic = Buffer.from("SSHSIG")
  return {
    allowedSigner: `get-installer ssh-ed25519 ${publicKey.toString("base64")}`,
    sign: (sha256, namespace = "file") => {
      const terms = fields(namespace, "", "sha256")
      const signature = sign(null, Buffer.concat([magic, terms, fields(Buffer.from(sha256, "hex"))]), key)
      const blob = Buffer.concat([
        magic,
        Buffer.from([0, 0, 0, 1]),
        fields(publicKey),
        terms,
        fields(fields("ssh-ed25519", signature)),
      ])
      return `-----BEGIN SSH SIGNATURE-----\n${blob.toString("base64").replace(/.{1,70}/g, "$&\n")}-----END SSH SIGNATURE-----\n`
    },
  }
}

/** Reads the key from the catalog, or makes it. */
export const loadSigner: Effect.Effect<Signer, CatalogError | SecretError, Catalog | Cipher> = Effect.gen(function* () {
  const cipher = yield* Cipher
  const create = Effect.gen(function* () {
    const pem = generateKeyPairSync("ed25519").privateKey.export({ format: "pem", type: "pkcs8" }).toString()
    const fresh = yield* cipher.seal(Redacted.make(pem), signingKeyFact)
    const keepFirst = Effect.map(readFact(signingKeyFact), (first) => first ?? fresh)
    return yield* transaction(Effect.tap(keepFirst, (sealed) => writeFact(signingKeyFact, sealed)))
  })
  const pem = yield* Effect.catchTag(
    cipher.open((yield* readFact(signingKeyFact)) ?? (yield* create), signingKeyFact),
    "SecretError",
    () =>
      new SecretError({
        message: "The signing key can't be decrypted: APP_SECRET is not the one that it was saved with.",
      }),
  )
  return signerOf(createPrivateKey(Redacted.value(pem)))
})

/** The catalog's signer. Its key is random, made on first use, and kept encrypted. A restore can replace it. */
export const keepSigner: Effect.Effect<
  Effect.Effect<Signer, CatalogError | SecretError>,
  never,
  Catalog | Cipher
> = Effect.suspend(() => {
  let last: Signer | undefined
  const refresh = loadSigner.pipe(
    Effect.tap((signer) => {
      last = signer
    }),
    Effect.catchTag("CatalogError", (error) => (last === undefined ? error : Effect.succeed(last))),
    // What is cached must be an answer, and not the interruption of a client that hung up.
    Effect.uninterruptible,
  )
  return Effect.map(cachedFor(refresh, 1000), Effect.uninterruptible)
})
