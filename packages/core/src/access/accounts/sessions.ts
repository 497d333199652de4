import * as Effect from "effect/Effect"
import * as Redacted from "effect/Redacted"
import * as Schema from "effect/Schema"
import { type Actor, currentActor } from "../../domain/callers/actor.js"
import { digestOf, randomKey } from "../../domain/keys.js"
import { fromNow, now } from "../../domain/time.js"
import { audit } from "../../records/audit.js"
import { withinLife } from "../../records/tables/expiry.js"
import { type Stored, table, transaction } from "../../records/tables/table.js"
import { type Account, type AccountRow, accounts, toAccount } from "./account.js"

const sessions = table(
  "sessions",
  Schema.Struct({ digest: Schema.String, accountId: Schema.Int, expiresAt: Schema.String }),
)

const hourMs = 3_600_000

// Groups are read only at a sign-in, so this is how long someone who has lost theirs can go on.
const lifeMsOf = ({ issuer }: AccountRow): number => (issuer === null ? 7 * 24 * hourMs : 12 * hourMs)

/** A signed-in browser. */
export interface Session {
  /** For the cookie. The catalog has only its hash. */
  readonly key: Redacted.Redacted<string>
  readonly expiresAt: string
  readonly account: Account
  readonly actor: Actor
}

/** An account as the caller of operations. */
export const actorOf = ({ username, role }: Pick<Account, "username" | "role">): Actor => ({
  name: `web:${username}`,
  role,
  path: null,
  local: false,
})

/** Signs an account in. Call it in a transaction. */
export const beginSession = (row: AccountRow): Stored<Session> =>
  Effect.gen(function* () {
    const key = randomKey()
    const lastSignInAt = yield* now
    const expiresAt = yield* fromNow(lifeMsOf(row))
    const actor = actorOf(row)
    yield* sessions.remove([{ test: "below", column: "expiresAt", value: lastSignInAt }])
    yield* sessions.insert([{ digest: digestOf(key), accountId: row.id, expiresAt }])
    yield* accounts.update({ id: row.id }, { lastSignInAt })
    yield* Effect.locally(audit("account.sign-in", row.username), currentActor, actor)
    return { key: Redacted.make(key), expiresAt, account: toAccount({ ...row, lastSignInAt }), actor }
  })

// Another account's sessions may rightly last longer, and must not be cut to this one's life.
const accountSessions = ({ id }: AccountRow): Parameters<typeof withinLife>[0] => ({
  update: (where, values) => sessions.update([...where, { test: "equals", column: "accountId", value: id }], values),
})

/** The session that a cookie stands for, with the account as it is now. */
export const findSession = (key: Redacted.Redacted<string>): Stored<Session | undefined> =>
  Effect.gen(function* () {
    const found = yield* sessions.first({ digest: digestOf(Redacted.value(key)) })
    const row = found && (yield* accounts.first({ id: found.accountId }))
    if (found === undefined || row === undefined) return undefined
    const [{ expiresAt } = found] = yield* withinLife(accountSessions(row), [found], lifeMsOf(row))
    return expiresAt > (yield* now) ? { key, expiresAt, account: toAccount(row), actor: actorOf(row) } : undefined
  })

/** Ends one session. */
export const signOut = ({ key }: Session): Stored<void> =>
  Effect.asVoid(transaction(sessions.remove({ digest: digestOf(Redacted.value(key)) })))

/** Ends every session of an account. Call it in a transaction. */
export const endSessions = (accountId: number): Stored<void> => Effect.asVoid(sessions.remove({ accountId }))
