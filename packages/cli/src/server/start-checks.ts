import { resolve } from "node:path"
import { dataDirectorySetting, textSetting } from "@get-installer/core/adapter"
import { Access, Resolver } from "@get-installer/core/host"
import type { ConfigError } from "effect/ConfigError"
import * as Effect from "effect/Effect"

const wrongSecret =
  "APP_SECRET is not the one that this catalog was first served with. Scripts are served, but stored tokens can't be " +
  "read here, and forms from other replicas are refused. Give every replica the catalog's APP_SECRET. " +
  'If it is lost, run "get-installer secret change --forget".'

const generatedSecret = (file: string): string =>
  `APP_SECRET is not set, so this server uses one of its own, kept in ${file}. Replicas on PostgreSQL must share one: ` +
  "set APP_SECRET on each to what that file holds on the first."

const folderStore =
  "The catalog is in PostgreSQL, but scripts are in a folder. A replica that does not share the folder can't serve " +
  "what is published here. Set STORAGE_URL to a bucket."

// Made now and not at first use, or a backup from in between would lack the key that people come to trust.
const prepareSigningKey: Effect.Effect<void, never, Resolver> = Effect.flatMap(Resolver, ({ signer }) =>
  Effect.catchAll(Effect.asVoid(signer), ({ message }) => Effect.logWarning(`Scripts can't be signed. ${message}`)),
)

/** Warns of settings that would make replicas disagree, and sees to the signing key. No fault here is a reason not to serve. */
export const warnOfUnsharedSettings: Effect.Effect<void, ConfigError, Access | Resolver> = Effect.gen(function* () {
  yield* Effect.matchEffect((yield* Access).hasCatalogSecret, {
    onSuccess: (isSame) => (isSame ? prepareSigningKey : Effect.logWarning(wrongSecret)),
    onFailure: ({ message }) => Effect.logWarning(`APP_SECRET was not checked. ${message}`),
  })
  if (!/^postgres/i.test((yield* textSetting("DATABASE_URL")) ?? "")) return
  if ((yield* textSetting("APP_SECRET")) === undefined) {
    yield* Effect.logWarning(generatedSecret(resolve(yield* dataDirectorySetting, "secret")))
  }
  if ((yield* textSetting("STORAGE_URL")) === undefined) yield* Effect.logWarning(folderStore)
})
