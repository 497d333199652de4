import * as Effect from "effect/Effect"
import * as Redacted from "effect/Redacted"
import { currentActor } from "../../domain/callers/actor.js"
import { parseName, tidyName } from "../../domain/callers/name.js"
import { type Conflict, InvalidInput, type Throttled, Unauthenticated } from "../../domain/errors.js"
import { digestOf, isSameSecret, randomKey } from "../../domain/keys.js"
import { Cipher, type SecretError } from "../../records/secrets/cipher.js"
import type { Stored } from "../../records/tables/table.js"
import { transaction } from "../../records/tables/table.js"
import { type AccountRow, accounts } from "./account.js"
import { changeAccount } from "./manage.js"
import { hashPassword, parsePassword, verifyPassword } from "./password.js"
import { beginSession, type Session } from "./sessions.js"
import { type Guesser, throttled } from "./throttle.js"

/** What a sign-in form sends, and from where. */
export interface SignIn {
  readonly username: string
  readonly password: Redacted.Redacted<string>
  /** The client's address; for IPv6, its /64 network. */
  readonly address: string
  /** The `deviceKey` of this browser's last sign-in, if it has one. */
  readonly deviceKey?: string | undefined
}

/** A new session, and the key by which its browser is known at the next sign-in. */
export interface SignedIn {
  readonly session: Session
  readonly deviceKey: string
}

// Bound to the password, so that changing it also forgets the browsers of whoever knew the old one.
const deviceKeyFor = (row: AccountRow | undefined, nonce: string): Stored<string, SecretError, Cipher> =>
  Effect.gen(function* () {
    return `${nonce}.${yield* (yield* Cipher).sign(`device ${row?.passwordHash} ${nonce}`)}`
  })

/** Gives a session's browser its device key. */
export const signedIn = (row: AccountRow, session: Session): Stored<SignedIn, SecretError, Cipher> =>
  Effect.map(deviceKeyFor(row, randomKey()), (deviceKey) => ({ session, deviceKey }))

// The password may have been changed, or the account removed, while the old hash was being checked.
const whileUnchanged = <A, E>(row: AccountRow, use: (row: AccountRow) => Stored<A, E>): Stored<A | undefined, E> =>
  transaction(
    Effect.flatMap(accounts.first({ id: row.id, passwordHash: row.passwordHash }), (current) =>
      current === undefined ? Effect.succeed(undefined) : use(current),
    ),
  )

const withPassword = (username: string): Stored<AccountRow | undefined> =>
  Effect.map(accounts.first({ username }), (row) => (row?.issuer === null ? row : undefined))

const proves = (
  guesser: Guesser,
  password: Redacted.Redacted<string>,
  row: AccountRow | undefined,
): Stored<boolean, Throttled> => throttled(guesser, verifyPassword(Redacted.value(password), row?.passwordHash))

/** Checks a name and password. An unknown name and a wrong password take the same work and get the same answer. */
export const signIn = ({
  password,
  address,
  deviceKey = "",
  ...typed
}: SignIn): Stored<SignedIn, Unauthenticated | Throttled | SecretError, Cipher> =>
  Effect.gen(function* () {
    const username = tidyName(typed.username)
    const isName = yield* Effect.isSuccess(parseName(username, "username"))
    const row = isName ? yield* withPassword(username) : undefined
    const [nonce = ""] = deviceKey.split(".", 1)
    const device = isSameSecret(deviceKey, yield* deviceKeyFor(row, nonce)) ? nonce : undefined
    const passed = yield* proves({ username, address, device }, password, row)
    const session = passed && row ? yield* whileUnchanged(row, beginSession) : undefined
    if (row && session) return yield* signedIn(row, session)
    return yield* new Unauthenticated({ message: "The user name or the password is wrong." })
  })

/** What the form for one's own password sends. */
export interface PasswordChange {
  readonly currentPassword: Redacted.Redacted<string>
  readonly newPassword: Redacted.Redacted<string>
  readonly address: string
}

/** Changes a signed-in account's password, and ends all its sessions, this one too. */
export const changePassword = (
  { account, actor, key }: Session,
  change: PasswordChange,
): Stored<void, InvalidInput | Conflict | Throttled> =>
  Effect.gen(function* () {
    const { username } = account
    const password = yield* parsePassword(Redacted.value(change.newPassword), "newPassword")
    const row = yield* withPassword(username)
    const guesser = { username, address: change.address, device: digestOf(Redacted.value(key)) }
    if ((yield* proves(guesser, change.currentPassword, row)) && row) {
      const passwordHash = yield* hashPassword(password)
      if (yield* whileUnchanged(row, (current) => changeAccount(current, current.role, passwordHash))) return
    }
    yield* new InvalidInput({ field: "currentPassword", message: "That is not your current password." })
  }).pipe(Effect.locally(currentActor, actor))
