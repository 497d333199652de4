import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import { Role } from "../../domain/callers/actor.js"
import { parseName, tidyName } from "../../domain/callers/name.js"
import { Conflict, type InvalidInput, NotFound } from "../../domain/errors.js"
import { mapPage, type Page, type PageRequest } from "../../domain/page.js"
import { didYouMean, nearest } from "../../domain/text/nearest.js"
import { now } from "../../domain/time.js"
import { audit } from "../../records/audit.js"
import { nextNumber } from "../../records/tables/facts.js"
import { type Stored, transaction } from "../../records/tables/table.js"
import { type Account, type AccountRow, accounts, toAccount } from "./account.js"
import { hashPassword, parsePassword } from "./password.js"
import { endSessions } from "./sessions.js"

/** The input of `createAccount`. */
export interface NewAccount {
  /** The name to sign in with. */
  readonly username: string
  /** The password to sign in with. Only its hash is stored. */
  readonly password: string
  /** Default: `admin`; an account that is replaced keeps its own. */
  readonly role?: Role | undefined
  /** Give an account of this name the new password, instead of failing. Default: false. */
  readonly replace?: boolean | undefined
}

export const NewAccount: Schema.Schema<NewAccount> = Schema.Struct({
  username: Schema.String,
  password: Schema.String,
  role: Schema.optional(Role),
  replace: Schema.optional(Schema.Boolean),
}).annotations({ identifier: "NewAccount" })

/** What `editAccount` can change. What is left out stays as it is. */
export interface AccountChanges {
  /** The account's new role. */
  readonly role?: Role | undefined
  /** Also ends the account's sessions. */
  readonly password?: string | undefined
}

/** The input of `editAccount`. */
export interface AccountEdit extends AccountChanges {
  /** The account to change. */
  readonly username: string
}

const changes = { role: Schema.optional(Role), password: Schema.optional(Schema.String) }

export const AccountChanges: Schema.Schema<AccountChanges> = Schema.Struct(changes).annotations({
  identifier: "AccountChanges",
})

export const AccountEdit: Schema.Schema<AccountEdit> = Schema.Struct({ username: Schema.String, ...changes })

const findAccount = (typed: string): Stored<AccountRow, NotFound> =>
  Effect.gen(function* () {
    const username = tidyName(typed)
    const row = yield* accounts.first({ username })
    if (row !== undefined) return row
    const names = (yield* accounts.all({})).map((account) => account.username)
    const near = didYouMean(nearest(username, names))
    return yield* new NotFound({ message: `No account has the name ${JSON.stringify(username)}.${near}` })
  })

const requireAnotherAdmin = ({ role, username }: AccountRow): Stored<void, Conflict> =>
  Effect.gen(function* () {
    if (role !== "admin" || (yield* accounts.count({ role })) > 1) return
    yield* new Conflict({ field: "role", message: `"${username}" is the last admin. Make another admin first.` })
  })

/** What an account signs in with. */
type Proof = { readonly passwordHash: string } | { readonly issuer: string; readonly subject: string }

/** Stores a new account. Call it in a transaction. */
export const insertAccount = (username: string, proof: Proof, role: Role): Stored<AccountRow> =>
  Effect.gen(function* () {
    const id = yield* nextNumber("accounts")
    const unset = { passwordHash: "", issuer: null, subject: null, lastSignInAt: null }
    const row = { ...unset, ...proof, id, username, role, createdAt: yield* now }
    yield* accounts.insert([row])
    const origin = "issuer" in proof ? `, subject ${JSON.stringify(proof.subject)} at ${proof.issuer}` : ""
    yield* audit("account.create", username, `role ${role}${origin}`)
    return row
  })

/** Deletes an account and its sessions. Call it in a transaction. */
export const deleteAccount = ({ id, username }: AccountRow, why = ""): Stored<void> =>
  Effect.gen(function* () {
    yield* endSessions(id)
    yield* accounts.remove({ id })
    yield* audit("account.remove", username, why)
  })

/** Changes an account's role, its password, or both. Call it in a transaction. */
export const changeAccount = (
  row: AccountRow,
  role: Role = row.role,
  passwordHash: string = row.passwordHash,
): Stored<AccountRow, Conflict> =>
  Effect.gen(function* () {
    if (row.issuer !== null && (role !== row.role || passwordHash !== row.passwordHash)) {
      const message = `"${row.username}" signs in through ${row.issuer}. It can have no password, and its groups there give its role.`
      yield* new Conflict({ message })
    }
    if (role !== row.role) {
      yield* requireAnotherAdmin(row)
      yield* audit("account.role", row.username, `${row.role} → ${role}`)
    }
    if (passwordHash !== row.passwordHash) {
      yield* endSessions(row.id)
      yield* audit("account.password", row.username)
    }
    yield* accounts.update({ id: row.id }, { role, passwordHash })
    return { ...row, role, passwordHash }
  })

/** Creates an account, or replaces its password when asked to. */
export const createAccount = ({
  role,
  replace = false,
  ...input
}: NewAccount): Stored<Account, InvalidInput | Conflict> =>
  Effect.gen(function* () {
    const username = yield* parseName(input.username, "username")
    const passwordHash = yield* hashPassword(yield* parsePassword(input.password))
    const save = Effect.gen(function* () {
      const row = yield* accounts.first({ username })
      if (row === undefined) return yield* insertAccount(username, { passwordHash }, role ?? "admin")
      if (replace) return yield* changeAccount(row, role, passwordHash)
      return yield* new Conflict({ field: "username", message: `An account named "${username}" already exists.` })
    })
    return toAccount(yield* transaction(save))
  })

/** Changes an account's role or password. */
export const editAccount = ({
  username,
  role,
  password,
}: AccountEdit): Stored<Account, InvalidInput | NotFound | Conflict> =>
  Effect.gen(function* () {
    const passwordHash = password === undefined ? undefined : yield* hashPassword(yield* parsePassword(password))
    return toAccount(
      yield* transaction(Effect.flatMap(findAccount(username), (row) => changeAccount(row, role, passwordHash))),
    )
  })

/** Deletes an account and ends its sessions. */
export const removeAccount = (username: string): Stored<Account, NotFound | Conflict> =>
  transaction(
    Effect.gen(function* () {
      const row = yield* findAccount(username)
      // A provider's admin comes back by signing in, and one who has left must not be impossible to sign out.
      if (row.issuer === null) yield* requireAnotherAdmin(row)
      yield* deleteAccount(row)
      return toAccount(row)
    }),
  )

/** Accounts in the order of their names. */
export const listAccounts = (request: PageRequest): Stored<Page<Account>> =>
  Effect.map(accounts.page({}, "username", request), mapPage(toAccount))
