import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Schema from "effect/Schema"
import { caller, Identity, may } from "../domain/callers/actor.js"
import { Nothing } from "../domain/input.js"
import { Page, PageRequest } from "../domain/page.js"
import { Settings } from "../domain/settings.js"
import { Catalog } from "../ports/catalog.js"
import { AuditEntry, AuditQuery, listAudit } from "../records/audit.js"
import type { AsEffects, OperationTable } from "../records/operation.js"
import { implement } from "../records/operation.js"
import { ApiToken, CreatedToken } from "../records/tokens/api-token.js"
import { Account } from "./accounts/account.js"
import {
  AccountChanges,
  AccountEdit,
  createAccount,
  editAccount,
  listAccounts,
  NewAccount,
  removeAccount,
} from "./accounts/manage.js"
import { createToken, listTokens, NewToken, revokeToken } from "./tokens/manage.js"

type Needs = Catalog | Settings

/** Who may call, and what they did. */
export interface AccountOperations {
  /** Who is calling, and what they may do. */
  readonly identity: () => Identity
  /** Creates an account for the admin pages. */
  readonly createAccount: (input: NewAccount) => Account
  /** Changes an account's role or password. The last admin stays one. */
  readonly editAccount: (input: AccountEdit) => Account
  /** Deletes an account and ends its sessions. The last admin can't be removed. */
  readonly removeAccount: (username: string) => Account
  /** Accounts, in the order of their names. */
  readonly listAccounts: (request?: PageRequest) => Page<Account>
  /** Makes a bearer token for the API. The result is the only place where it is shown. */
  readonly createToken: (input: NewToken) => CreatedToken
  /** Stops a token from working, at once. */
  readonly revokeToken: (name: string) => ApiToken
  /** API tokens, newest first. */
  readonly listTokens: (request?: PageRequest) => Page<ApiToken>
  /** Who changed what and when, newest first. */
  readonly audit: (query?: AuditQuery) => Page<AuditEntry>
}

/** Their rows. */
export const accountOperations: OperationTable<AccountOperations, Needs> = {
  identity: {
    permission: may.read,
    input: Nothing,
    output: Identity,
    run: () => Effect.map(caller, ({ name, role, path }) => ({ name, role, path })),
    api: {
      id: "server.identity",
      route: "GET /identity",
      summary: "Show the caller",
      description: "The token's name, its role, and the path that it is limited to.",
    },
  },
  createAccount: {
    permission: may.administer,
    input: NewAccount,
    output: Account,
    run: createAccount,
    audits: ["account.create", "account.role", "account.password"],
    api: {
      id: "accounts.create",
      route: "POST /accounts",
      summary: "Create an account",
      description: "With `replace`, an account of that name gets the new password.",
    },
  },
  editAccount: {
    permission: may.administer,
    input: AccountEdit,
    output: Account,
    run: editAccount,
    audits: ["account.role", "account.password"],
    api: {
      id: "accounts.edit",
      route: "PATCH /accounts/:username",
      summary: "Change an account",
      description: "A new password ends its sessions. The last admin stays one.",
      body: AccountChanges,
    },
  },
  removeAccount: {
    permission: may.administer,
    input: Schema.String,
    output: Account,
    run: removeAccount,
    audits: ["account.remove"],
    api: {
      id: "accounts.remove",
      route: "DELETE /accounts/:username",
      summary: "Delete an account",
      description: "Its sessions end. The last admin can't be deleted.",
    },
  },
  listAccounts: {
    permission: may.administer,
    input: PageRequest,
    output: Page(Account),
    run: listAccounts,
    api: {
      id: "accounts.list",
      route: "GET /accounts",
      summary: "List accounts",
      description: "In the order of their names.",
    },
  },
  createToken: {
    permission: may.administer,
    input: NewToken,
    output: CreatedToken,
    run: createToken,
    audits: ["token.create"],
    api: {
      id: "tokens.create",
      route: "POST /tokens",
      summary: "Create a token",
      description: "Only this answer shows it. `expires` is a length of time, such as `12h` or `30d`.",
    },
  },
  revokeToken: {
    permission: may.administer,
    input: Schema.String,
    output: ApiToken,
    run: revokeToken,
    audits: ["token.revoke"],
    api: {
      id: "tokens.revoke",
      route: "DELETE /tokens/:name",
      summary: "Revoke a token",
      description: "It stops working at once, and its name is free again.",
    },
  },
  listTokens: {
    permission: may.administer,
    input: PageRequest,
    output: Page(ApiToken),
    run: listTokens,
    api: {
      id: "tokens.list",
      route: "GET /tokens",
      summary: "List tokens",
      description: "Newest first, the expired and revoked ones too.",
    },
  },
  audit: {
    permission: may.administer,
    input: AuditQuery,
    output: Page(AuditEntry),
    run: listAudit,
    api: {
      id: "server.audit",
      route: "GET /audit",
      summary: "Read the audit log",
      description: "For an admin token without a path. Newest first.",
    },
  },
}

/** Those operations as a service. */
export class Accounts extends Context.Tag("@get-installer/Accounts")<Accounts, AsEffects<AccountOperations>>() {
  /** Core's own. */
  static readonly layer: Layer.Layer<Accounts, never, Needs> = Layer.effect(
    Accounts,
    implement<AccountOperations, Needs>(accountOperations, Context.pick(Catalog, Settings)),
  )
}
