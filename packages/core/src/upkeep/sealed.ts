import * as Effect from "effect/Effect"
import type * as Redacted from "effect/Redacted"
import { deleteWebhook, secretPurpose, webhooks } from "../records/jobs/webhook.js"
import { mappings } from "../records/mappings/mapping.js"
import type { CipherService } from "../records/secrets/cipher.js"
import { tokenPurpose } from "../records/secrets/git-token.js"
import { signingKeyFact } from "../records/secrets/signer.js"
import { readFact, removeFact, writeFact } from "../records/tables/facts.js"
import type { Stored } from "../records/tables/table.js"

/** One encrypted value in the catalog. */
interface SealedValue {
  /** For messages. */
  readonly what: string
  readonly sealed: string
  readonly purpose: string
  /** Puts another in its place; null forgets it. Call it in a transaction. */
  readonly replace: (sealed: string | null) => Stored<unknown>
}

// A sealed fact's name is also its purpose.
const sealedFact = (name: string, what: string): Stored<ReadonlyArray<SealedValue>> =>
  Effect.map(readFact(name), (sealed) =>
    sealed === undefined
      ? []
      : [
          {
            what,
            sealed,
            purpose: name,
            replace: (next) => (next === null ? removeFact(name) : writeFact(name, next)),
          },
        ],
  )

const gitTokens: Stored<ReadonlyArray<SealedValue>> = Effect.map(
  mappings.all([{ test: "above", column: "sealedToken", value: "" }]),
  (rows) =>
    rows.map(({ id, publicPath, repositoryUrl, sealedToken, deployKey, edition }) => ({
      what: `the ${deployKey === null ? "Git token" : "deploy key"} of ${publicPath}`,
      sealed: sealedToken ?? "",
      purpose: tokenPurpose(repositoryUrl),
      // A new edition, so that an edit that is under way can't write the old value back.
      replace: (next) =>
        mappings.update({ id }, { sealedToken: next, deployKey: next && deployKey, edition: edition + 1 }),
    })),
)

const webhookSecrets: Stored<ReadonlyArray<SealedValue>> = Effect.map(webhooks.all([]), (rows) =>
  rows.map((row) => ({
    what: `the webhook of ${row.repository}`,
    sealed: row.sealedSecret,
    purpose: secretPurpose(row.id),
    replace: (next) => (next === null ? deleteWebhook(row) : webhooks.update({ id: row.id }, { sealedSecret: next })),
  })),
)

/** Every secret that the catalog keeps for its users. Whatever is sealed anywhere must be listed here. */
export const storedSecrets: Stored<ReadonlyArray<SealedValue>> = Effect.map(
  Effect.all([gitTokens, webhookSecrets, sealedFact(signingKeyFact, "the signing key")]),
  (lists) => lists.flat(),
)

/** A value's text, or undefined if it was not sealed with this cipher's secret. */
export const tryOpening = (
  cipher: CipherService,
  { sealed, purpose }: SealedValue,
): Stored<Redacted.Redacted<string> | undefined> =>
  Effect.catchTag(cipher.open(sealed, purpose), "SecretError", () => Effect.succeed(undefined))
