import * as Schema from "effect/Schema"
import { TokenRole } from "../../domain/callers/actor.js"
import { MaybeText, type Table, table } from "../tables/table.js"

/** What is known of a bearer token. The token itself is not kept. */
export interface ApiToken {
  readonly name: string
  readonly role: TokenRole
  /** The one public path, or the folder (ending in `/`), that it is limited to. */
  readonly path: string | null
  readonly status: "active" | "expired" | "revoked"
  readonly createdAt: string
  readonly createdBy: string
  readonly expiresAt: string | null
  /** To the minute. */
  readonly lastUsedAt: string | null
  readonly revokedAt: string | null
}

/** A token that was just made. This is the only time that `token` is shown. */
export interface CreatedToken extends ApiToken {
  readonly token: string
}

const fields = {
  name: Schema.String,
  role: TokenRole,
  path: MaybeText,
  createdAt: Schema.String,
  createdBy: Schema.String,
  expiresAt: MaybeText,
  lastUsedAt: MaybeText,
  revokedAt: MaybeText,
}
const status = Schema.Literal("active", "expired", "revoked")

export const ApiToken: Schema.Schema<ApiToken> = Schema.Struct({ ...fields, status }).annotations({
  identifier: "ApiToken",
})

export const CreatedToken: Schema.Schema<CreatedToken> = Schema.Struct({
  token: Schema.String,
  ...fields,
  status,
}).annotations({ identifier: "CreatedToken" })

const Row = Schema.Struct({ ...fields, id: Schema.Int, digest: Schema.String })

export type ApiTokenRow = typeof Row.Type

export const apiTokens: Table<ApiTokenRow> = table("api_tokens", Row)

const visible = Schema.decodeSync(ApiToken)

/** A token as callers see it at some time. */
export const toApiToken = (row: ApiTokenRow, time: string): ApiToken =>
  visible({
    ...row,
    status: row.revokedAt !== null ? "revoked" : row.expiresAt !== null && row.expiresAt <= time ? "expired" : "active",
  })
