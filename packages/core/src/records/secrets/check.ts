import * as Effect from "effect/Effect"
import * as Redacted from "effect/Redacted"
import { readFact, writeFact } from "../tables/facts.js"
import type { Stored } from "../tables/table.js"
import { transaction } from "../tables/table.js"
import type { CipherService } from "./cipher.js"
import { Cipher, type SecretError } from "./cipher.js"

// Both the fact's name and the purpose that it is sealed for.
const name = "secret-check"

/** Whether this process's `APP_SECRET` is the catalog's. The first process to ask makes its own the catalog's. */
export const hasCatalogSecret: Stored<boolean, SecretError, Cipher> = Effect.gen(function* () {
  const cipher = yield* Cipher
  const record = Effect.gen(function* () {
    // Before the transaction, since deriving the key takes a while.
    const own = yield* cipher.seal(Redacted.make(name), name)
    return yield* transaction(
      Effect.flatMap(readFact(name), (first) => Effect.as(writeFact(name, first ?? own), first ?? own)),
    )
  })
  const sealed = (yield* readFact(name)) ?? (yield* record)
  return yield* cipher.open(sealed, name).pipe(
    Effect.as(true),
    Effect.catchTag("SecretError", () => Effect.succeed(false)),
  )
})

/** Whether the catalog has a secret, and this process has another or none. It writes nothing. */
export const hasWrongSecret: Stored<boolean, SecretError, Cipher> = Effect.flatMap(readFact(name), (sealed) =>
  sealed === undefined ? Effect.succeed(false) : Effect.negate(hasCatalogSecret),
)

/** Makes a cipher's secret the catalog's. Call it in a transaction. */
export const recordCatalogSecret = (cipher: CipherService): Stored<void, SecretError> =>
  Effect.flatMap(cipher.seal(Redacted.make(name), name), (sealed) => writeFact(name, sealed))
