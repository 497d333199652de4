import { randomBytes } from "node:crypto"
import * as Effect from "effect/Effect"
import * as Redacted from "effect/Redacted"
import * as Schema from "effect/Schema"
import { type Forbidden, InvalidInput, NotFound } from "../../domain/errors.js"
import type { Paths } from "../../domain/paths/service.js"
import { repositoryKey } from "../../domain/repositories/key.js"
import { isUpload } from "../../domain/repositories/upload.js"
import { Settings } from "../../domain/settings.js"
import { audit } from "../../records/audit.js"
import { deleteWebhook, secretPurpose, type Webhook, type WebhookRow, webhooks } from "../../records/jobs/webhook.js"
import { findMapping } from "../../records/mappings/find.js"
import { MappingKey } from "../../records/mappings/mapping.js"
import { Cipher, SecretError } from "../../records/secrets/cipher.js"
import type { Stored } from "../../records/tables/table.js"
import { transaction } from "../../records/tables/table.js"

/** The result of `removeWebhook`. */
export interface RemovedWebhook {
  /** The repository that it covered. */
  readonly repository: string
}

export const RemovedWebhook: Schema.Schema<RemovedWebhook> = Schema.Struct({ repository: Schema.String }).annotations({
  identifier: "RemovedWebhook",
})

/** The input of `setSigningToken`. */
export interface SigningTokenChange {
  readonly mapping: MappingKey
  /** As GitLab shows it: `whsec_…`. */
  readonly signingToken: string
}

export const SigningTokenChange: Schema.Schema<SigningTokenChange> = Schema.Struct({
  mapping: MappingKey,
  signingToken: Schema.String.annotations({ description: "As GitLab shows it: whsec_ and 32 bytes in base64." }),
})

/** A webhook's secret in the clear. */
export const openSecret = ({
  id,
  repository,
  sealedSecret,
}: WebhookRow): Stored<Redacted.Redacted<string>, SecretError, Cipher> =>
  Effect.catchTag(
    Effect.flatMap(Cipher, (cipher) => cipher.open(sealedSecret, secretPurpose(id))),
    "SecretError",
    () =>
      new SecretError({
        message:
          `The webhook secret of ${repository} can't be decrypted: APP_SECRET is not the one that it was saved with. ` +
          "Put the former APP_SECRET back, or rotate the webhook's secret.",
      }),
  )

const reveal = (row: WebhookRow): Stored<Webhook, SecretError, Settings | Cipher> =>
  Effect.gen(function* () {
    const path = `/hooks/${row.id}`
    const base = (yield* Settings).publicUrl?.replace(/\/+$/, "") ?? ""
    const secret = Redacted.value(yield* openSecret(row))
    const signingToken = `whsec_${Buffer.from(secret, "hex").toString("base64")}`
    return { url: base + path, secret, signingToken, path, repository: row.repository }
  })

// Hex, since some hosts' forms and some shells mangle other characters.
const sealSecret = (id: string, bytes: Buffer): Stored<string, SecretError, Cipher> =>
  Effect.flatMap(Cipher, (cipher) => cipher.seal(Redacted.make(bytes.toString("hex")), secretPurpose(id)))

const findWebhook = (
  key: MappingKey,
): Stored<WebhookRow & { readonly publicPath: string }, NotFound | Forbidden, Paths> =>
  Effect.gen(function* () {
    const { publicPath, repositoryUrl } = yield* findMapping(key)
    const row = yield* webhooks.first({ repository: repositoryKey(repositoryUrl) })
    if (row !== undefined) return { ...row, publicPath }
    return yield* new NotFound({ message: `The repository of ${publicPath} has no webhook.` })
  })

/** The webhook of a mapping's repository, which is made on first use. */
export const showWebhook = (
  key: MappingKey,
): Stored<Webhook, NotFound | Forbidden | SecretError, Paths | Settings | Cipher> =>
  Effect.gen(function* () {
    const { publicPath, repositoryUrl } = yield* findMapping(key)
    if (isUpload({ repositoryUrl })) {
      return yield* new NotFound({ message: `${publicPath} is published by upload, so it has no webhook.` })
    }
    const repository = repositoryKey(repositoryUrl)
    const known = yield* webhooks.first({ repository })
    const noteReading = audit("webhook.read", publicPath, repository)
    if (known !== undefined) return yield* Effect.zipLeft(reveal(known), transaction(noteReading))
    const id = randomBytes(16).toString("hex")
    const fresh = { id, repository, sealedSecret: yield* sealSecret(id, randomBytes(32)) }
    const create = Effect.gen(function* () {
      const rival = yield* webhooks.first({ repository })
      if (rival !== undefined) return yield* Effect.as(noteReading, rival)
      yield* webhooks.insert([fresh])
      yield* audit("webhook.create", publicPath, repository)
      return fresh
    })
    return yield* reveal(yield* transaction(create))
  })

const replaceSecret = (
  key: MappingKey,
  bytes: Buffer,
): Stored<Webhook, NotFound | Forbidden | SecretError, Paths | Settings | Cipher> =>
  Effect.gen(function* () {
    const { id, repository, publicPath } = yield* findWebhook(key)
    const sealedSecret = yield* sealSecret(id, bytes)
    yield* transaction(
      Effect.gen(function* () {
        if ((yield* webhooks.update({ id }, { sealedSecret })) === 0) {
          yield* new NotFound({ message: "Someone else removed this webhook just now." })
        }
        yield* audit("webhook.rotate", publicPath, repository)
      }),
    )
    return yield* reveal({ id, repository, sealedSecret })
  })

/** Replaces a webhook's secret. Its URL stays. */
export const rotateWebhook = (
  key: MappingKey,
): Stored<Webhook, NotFound | Forbidden | SecretError, Paths | Settings | Cipher> => replaceSecret(key, randomBytes(32))

/** Makes a token that GitLab generated the webhook's secret. Both are 32 bytes, so one stored value serves as either. */
export const setSigningToken = ({
  mapping,
  signingToken,
}: SigningTokenChange): Stored<
  Webhook,
  InvalidInput | NotFound | Forbidden | SecretError,
  Paths | Settings | Cipher
> => {
  const key = /^whsec_([A-Za-z\d+/]{43}=)$/.exec(signingToken.trim())?.[1]
  const message = 'That is not a GitLab signing token, which is "whsec_" and 44 more characters. Copy all of it.'
  return key === undefined
    ? new InvalidInput({ field: "signingToken", message })
    : replaceSecret(mapping, Buffer.from(key, "base64"))
}

/** Deletes the webhook of a mapping's repository. */
export const removeWebhook = (key: MappingKey): Stored<RemovedWebhook, NotFound | Forbidden, Paths> =>
  transaction(
    Effect.gen(function* () {
      const row = yield* findWebhook(key)
      yield* deleteWebhook(row)
      yield* audit("webhook.remove", row.publicPath, row.repository)
      return { repository: row.repository }
    }),
  )
