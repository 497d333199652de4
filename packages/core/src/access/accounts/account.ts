import * as Schema from "effect/Schema"
import { Role } from "../../domain/callers/actor.js"
import { MaybeText, type Table, table } from "../../records/tables/table.js"

/** A person who can sign in to the admin pages. */
export interface Account {
  readonly username: string
  readonly role: Role
  readonly createdAt: string
  readonly lastSignInAt: string | null
}

const fields = { username: Schema.String, role: Role, createdAt: Schema.String, lastSignInAt: MaybeText }

export const Account: Schema.Schema<Account> = Schema.Struct(fields).annotations({ identifier: "Account" })

const Row = Schema.Struct({ ...fields, id: Schema.Int, passwordHash: Schema.String })

export type AccountRow = typeof Row.Type

export const accounts: Table<AccountRow> = table("accounts", Row)

/** A row without the columns that callers don't see. */
export const toAccount: (row: AccountRow) => Account = Schema.decodeSync(Account)
