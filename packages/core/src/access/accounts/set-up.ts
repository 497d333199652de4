import * as Effect from "effect/Effect"
import * as Redacted from "effect/Redacted"
import * as Schema from "effect/Schema"
import { currentActor } from "../../domain/callers/actor.js"
import { parseName } from "../../domain/callers/name.js"
import { Conflict, Forbidden, type InvalidInput } from "../../domain/errors.js"
import { digestOf, randomKey } from "../../domain/keys.js"
import { fromNow, now } from "../../domain/time.js"
import type { Cipher, SecretError } from "../../records/secrets/cipher.js"
import { withinLife } from "../../records/tables/expiry.js"
import { type Stored, table, transaction } from "../../records/tables/table.js"
import { accounts } from "./account.js"
import { insertAccount } from "./manage.js"
import { hashPassword, parsePassword } from "./password.js"
import { actorOf, beginSession } from "./sessions.js"
import { type SignedIn, signedIn } from "./sign-in.js"

const setUpKeys = table("setup_keys", Schema.Struct({ digest: Schema.String, expiresAt: Schema.String }))

/** How long a set-up link works. */
export const setUpLifeMinutes = 60

/** Whether there is no admin yet. With single sign-on, a viewer may be the first to come. */
export const needsSetUp: Stored<boolean> = Effect.gen(function* () {
  if ((yield* accounts.count({ role: "admin" })) > 0) return false
  return (yield* accounts.all({})).every(({ issuer }) => issuer !== null)
})

/** Makes every set-up link useless. Call it in a transaction. */
export const endSetUp: Stored<void> = Effect.asVoid(setUpKeys.remove({}))

/** The key for a link that makes the first account; undefined once there is one. Each replica may have its own. */
export const offerSetUp: Stored<Redacted.Redacted<string> | undefined> = Effect.gen(function* () {
  if (!(yield* needsSetUp)) return undefined
  const key = randomKey()
  const sweep = setUpKeys.remove([{ test: "below", column: "expiresAt", value: yield* now }])
  const row = { digest: digestOf(key), expiresAt: yield* fromNow(setUpLifeMinutes * 60_000) }
  yield* transaction(Effect.zipRight(sweep, setUpKeys.insert([row])))
  return Redacted.make(key)
})

/** Fails unless the key can still make the first account. */
export const checkSetUp = (key: Redacted.Redacted<string>): Stored<void, Forbidden> =>
  Effect.gen(function* () {
    if (!(yield* needsSetUp)) yield* new Forbidden({ message: "This server is already set up. Sign in instead." })
    const found = yield* setUpKeys.all({ digest: digestOf(Redacted.value(key)) })
    const [row] = yield* withinLife(setUpKeys, found, setUpLifeMinutes * 60_000)
    if (row !== undefined && row.expiresAt > (yield* now)) return
    yield* new Forbidden({
      message:
        "This set-up link is wrong or has expired. Restart the server for a new one, " +
        'or run "get-installer admin create NAME".',
    })
  })

/** What the set-up form sends. */
export interface SetUp {
  readonly key: Redacted.Redacted<string>
  readonly username: string
  readonly password: Redacted.Redacted<string>
}

/** Makes the first account, an admin, and signs it in. */
export const completeSetUp = ({
  key,
  ...typed
}: SetUp): Stored<SignedIn, InvalidInput | Conflict | Forbidden | SecretError, Cipher> =>
  Effect.gen(function* () {
    yield* checkSetUp(key)
    const username = yield* parseName(typed.username, "username")
    const passwordHash = yield* hashPassword(yield* parsePassword(Redacted.value(typed.password)))
    const create = Effect.gen(function* () {
      yield* checkSetUp(key)
      if ((yield* accounts.count({ username })) > 0) {
        yield* new Conflict({ field: "username", message: `An account named "${username}" already exists.` })
      }
      yield* endSetUp
      const row = yield* insertAccount(username, { passwordHash }, "admin")
      return { row, session: yield* beginSession(row) }
    })
    const { row, session } = yield* Effect.locally(
      transaction(create),
      currentActor,
      actorOf({ username, role: "admin" }),
    )
    return yield* signedIn(row, session)
  })
