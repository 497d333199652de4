import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import { caller, TokenRole } from "../../domain/callers/actor.js"
import { parseName, tidyName } from "../../domain/callers/name.js"
import { parseDuration } from "../../domain/duration.js"
import { Conflict, InvalidInput, NotFound } from "../../domain/errors.js"
import { digestOf, randomKey } from "../../domain/keys.js"
import { mapPage, type Page, type PageRequest } from "../../domain/page.js"
import { parsePathLimit } from "../../domain/paths/paths.js"
import { Settings } from "../../domain/settings.js"
import { didYouMean, nearest } from "../../domain/text/nearest.js"
import { fromNow, now } from "../../domain/time.js"
import { audit } from "../../records/audit.js"
import { nextNumber } from "../../records/tables/facts.js"
import type { Stored } from "../../records/tables/table.js"
import { transaction } from "../../records/tables/table.js"
import {
  type ApiToken,
  type ApiTokenRow,
  apiTokens,
  type CreatedToken,
  toApiToken,
} from "../../records/tokens/api-token.js"

/** The input of `createToken`. */
export interface NewToken {
  /** What lists, `revokeToken` and the audit log call it. */
  readonly name: string
  /** Default: `admin`. */
  readonly role?: TokenRole | undefined
  /** Limits it to one public path, or to a folder. Default: no limit. */
  readonly path?: string | undefined
  /** How long it works, such as `12h` or `30d`. Default: until it is revoked. */
  readonly expires?: string | undefined
}

export const NewToken: Schema.Schema<NewToken> = Schema.Struct({
  name: Schema.String,
  role: Schema.optional(TokenRole),
  path: Schema.optional(Schema.String),
  expires: Schema.optional(Schema.String),
}).annotations({ identifier: "NewToken" })

// Lets people and secret scanners recognise a token.
const prefix = "gi_"

const expiryOf = (expires: string): Effect.Effect<string, InvalidInput> => {
  const milliseconds = parseDuration(expires)
  const message = "The expiry must be a length of time such as 90m, 12h, 30d or 1y, and at most 100y."
  return milliseconds === undefined ? new InvalidInput({ field: "expires", message }) : fromNow(milliseconds)
}

/** Makes a bearer token, and keeps only its hash. */
export const createToken = ({
  role = "admin",
  ...input
}: NewToken): Stored<CreatedToken, InvalidInput | Conflict, Settings> =>
  Effect.gen(function* () {
    const name = yield* parseName(input.name, "name")
    const path = input.path === undefined ? null : yield* parsePathLimit(input.path, (yield* Settings).extensions)
    const expiresAt = input.expires === undefined ? null : yield* expiryOf(input.expires)
    const token = prefix + randomKey()
    return yield* transaction(
      Effect.gen(function* () {
        if ((yield* apiTokens.count({ name, revokedAt: null })) > 0) {
          const message = `A token named "${name}" already exists. Revoke it, or choose another name.`
          return yield* new Conflict({ field: "name", message })
        }
        const row: ApiTokenRow = {
          id: yield* nextNumber("tokens"),
          digest: digestOf(token),
          name,
          role,
          path,
          createdAt: yield* now,
          createdBy: (yield* caller).name,
          expiresAt,
          lastUsedAt: null,
          revokedAt: null,
        }
        yield* apiTokens.insert([row])
        const details = [`role ${role}`, path && `limited to ${path}`, expiresAt && `expires ${expiresAt}`]
        yield* audit("token.create", name, details.filter(Boolean).join(", "))
        return { token, ...toApiToken(row, row.createdAt) }
      }),
    )
  })

/** Stops a token from working, in every process at once. Its name is free again. */
export const revokeToken = (typed: string): Stored<ApiToken, NotFound> =>
  transaction(
    Effect.gen(function* () {
      const name = tidyName(typed)
      const row = yield* apiTokens.first({ name, revokedAt: null })
      if (row === undefined) {
        if (name.startsWith(prefix)) return yield* new NotFound({ message: "Give the token's name, not the token." })
        const names = (yield* apiTokens.all({ revokedAt: null })).map((token) => token.name)
        const near = didYouMean(nearest(name, names))
        return yield* new NotFound({ message: `No token in use has the name ${JSON.stringify(name)}.${near}` })
      }
      const revokedAt = yield* now
      yield* apiTokens.update({ id: row.id }, { revokedAt })
      yield* audit("token.revoke", name)
      return toApiToken({ ...row, revokedAt }, revokedAt)
    }),
  )

/** Tokens, newest first, the expired and revoked ones too. */
export const listTokens = (request: PageRequest): Stored<Page<ApiToken>> =>
  Effect.zipWith(apiTokens.page({}, "-id", request), now, (page, time) =>
    mapPage((row: ApiTokenRow) => toApiToken(row, time))(page),
  )
