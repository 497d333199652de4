import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import { formatOf } from "../../domain/signatures.js"
import type { Signed } from "../../domain/signers/signed.js"
import { nameOf, type SignerKey } from "../../domain/signers/signer.js"
import { loadOpenPgp, noLibrary, verifyOpenPgp } from "./openpgp.js"
import { verifySsh } from "./ssh.js"
import { type Claim, type Doubt, unreadable, type Verdict } from "./verdict.js"

/** Finds which of some keys made a signature, which may be empty. */
export const verify = (given: Omit<Claim, "time">, keys: ReadonlyArray<SignerKey>): Effect.Effect<Verdict> =>
  Effect.gen(function* () {
    if (given.signature.length === 0) return doubt("is not signed")
    const claim = { ...given, time: yield* Clock.currentTimeMillis }
    const format = formatOf(claim.signature)
    if (format === "ssh") {
      const own = keys.filter((key) => key.format === format)
      return yield* Effect.orElseSucceed(
        Effect.try(() => verifySsh(claim, own)),
        () => unreadable,
      )
    }
    if (format !== "openpgp") return doubt("has a signature that is neither SSH nor OpenPGP")
    const own = keys.filter((key) => key.format === format)
    return yield* Effect.tryPromise({
      try: loadOpenPgp,
      catch: () => doubt(`has an OpenPGP signature. ${noLibrary.slice(0, -1)}`),
    }).pipe(
      Effect.tryMapPromise({ try: (library) => verifyOpenPgp(library, claim, own), catch: () => unreadable }),
      Effect.merge,
    )
  })

const doubt = (why: string): Doubt => ({ code: "not_signed", why })

/** What a version keeps of the key that signed it. */
export const signedBy = (key: SignerKey): Pick<Signed, "fingerprint" | "name" | "sshKey"> => ({
  fingerprint: key.fingerprint,
  name: nameOf(key),
  sshKey: key.format === "ssh" ? `${key.type} ${key.blob.toString("base64")}` : null,
})
