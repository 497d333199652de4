import * as Effect from "effect/Effect"
import * as Redacted from "effect/Redacted"
import * as Schema from "effect/Schema"
import { audit } from "../records/audit.js"
import { recordCatalogSecret } from "../records/secrets/check.js"
import { Cipher, makeCipher, retireSecret, SecretError } from "../records/secrets/cipher.js"
import type { Stored } from "../records/tables/table.js"
import { transaction } from "../records/tables/table.js"
import { storedSecrets, tryOpening } from "./sealed.js"

/** The input of `changeSecret`. */
export interface SecretChange {
  /** One line of at least 16 characters. */
  readonly newSecret: string
  /** Drop the stored secrets that open with neither the old secret nor the new, instead of failing. Default: false. */
  readonly forget?: boolean | undefined
}

export const SecretChange: Schema.Schema<SecretChange> = Schema.Struct({
  newSecret: Schema.String.pipe(
    Schema.pattern(/^\S[^\r\n]{14,}\S$/, { message: () => "give one line of at least 16 characters" }),
  ),
  forget: Schema.optional(Schema.Boolean),
})

/** The result of `changeSecret`. */
export interface SecretChanged {
  /** How many stored secrets the new secret now opens. */
  readonly kept: number
  /** What was dropped, in words. */
  readonly forgotten: ReadonlyArray<string>
}

/** Encrypts every stored secret anew, in one transaction. What the new secret opens already stays, so it can be repeated. */
export const changeSecret = ({ newSecret, forget = false }: SecretChange): Stored<SecretChanged, SecretError, Cipher> =>
  Effect.gen(function* () {
    const [old, fresh] = [yield* Cipher, makeCipher(Redacted.make(newSecret))]
    // Deriving the keys takes a while, which is better not spent as the only writer.
    yield* Effect.forEach([old, fresh], (cipher) => Effect.ignore(cipher.sign("")))
    return yield* transaction(
      Effect.gen(function* () {
        yield* retireSecret(old, fresh)
        const all = yield* storedSecrets
        const forgotten: Array<string> = []
        for (const value of all) {
          const text = (yield* tryOpening(old, value)) ?? (yield* tryOpening(fresh, value))
          if (text === undefined) forgotten.push(value.what)
          yield* value.replace(text === undefined ? null : yield* fresh.seal(text, value.purpose))
        }
        if (forgotten.length > 0 && !forget) {
          const more = forgotten.length > 3 ? ` and ${forgotten.length - 3} more` : ""
          return yield* new SecretError({
            message:
              `Nothing was changed: the present APP_SECRET does not open ${forgotten.slice(0, 3).join(", ")}${more}. ` +
              "Put the right one back or, if it is lost, drop them with --forget.",
          })
        }
        yield* recordCatalogSecret(fresh)
        const kept = all.length - forgotten.length
        yield* audit("secret.change", "APP_SECRET", `kept: ${kept}, forgotten: ${forgotten.length}`)
        return { kept, forgotten }
      }),
    )
  })
