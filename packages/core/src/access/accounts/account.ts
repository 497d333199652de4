import * as Schema from "effect/Schema"
import { Role } from "../../domain/callers/actor.js"
import { MaybeText, type Table, table } from "../../records/tables/table.js"

/** A person who can sign in to the admin pages. */
export interface Account {
  readonly username: string
  readonly role: Role
  readonly createdAt: string
  readonly lastSignInAt: string | null
  /** The provider that it signs in through. Such an account has no password, and its groups there give its role. */
  readonly issuer?: string | undefined
}

const fields = { username: Schema.String, role: Role, createdAt: Schema.String, lastSignInAt: MaybeText }

export const Account: Schema.Schema<Account> = Schema.Struct({
  ...fields,
  issuer: Schema.optional(Schema.String),
}).annotations({ identifier: "Account" })

// An account has either a password or, with an empty hash, an issuer and a subject.
const Row = Schema.Struct({
  ...fields,
  id: Schema.Int,
  passwordHash: Schema.String,
  issuer: MaybeText,
  subject: MaybeText,
})

export type AccountRow = typeof Row.Type

export const accounts: Table<AccountRow> = table("accounts", Row, { issuer: null, subject: null })

/** A row without the columns that callers don't see. */
export const toAccount = ({ issuer, ...row }: AccountRow): Account =>
  Schema.decodeSync(Account)(issuer === null ? row : { ...row, issuer })
