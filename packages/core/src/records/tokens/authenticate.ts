import * as Effect from "effect/Effect"
import * as Redacted from "effect/Redacted"
import { type Actor, currentActor } from "../../domain/callers/actor.js"
import { type Forbidden, Unauthenticated } from "../../domain/errors.js"
import { digestOf } from "../../domain/keys.js"
import { now } from "../../domain/time.js"
import { requireReach } from "../mappings/reach.js"
import { type Stored, transaction } from "../tables/table.js"
import { apiTokens, toApiToken } from "./api-token.js"

const noteUseEveryMs = 60_000

/** Who a bearer token stands for. The catalog is asked each time, so a revocation takes effect at once. */
export const authenticateToken = (token: Redacted.Redacted<string>): Stored<Actor, Unauthenticated> =>
  Effect.gen(function* () {
    const row = yield* apiTokens.first({ digest: digestOf(Redacted.value(token)) })
    if (row === undefined) return yield* new Unauthenticated({ message: "The API token is not one of this server's." })
    const time = yield* now
    const { name, role, path, status, lastUsedAt } = toApiToken(row, time)
    if (status !== "active") {
      const fate = status === "expired" ? "has expired" : "was revoked"
      return yield* new Unauthenticated({ message: `The API token "${name}" ${fate}. Create a new one.` })
    }
    if (lastUsedAt === null || Math.abs(Date.parse(time) - Date.parse(lastUsedAt)) >= noteUseEveryMs) {
      // A full disk is no reason to refuse a reader.
      yield* Effect.ignore(transaction(apiTokens.update({ id: row.id }, { lastUsedAt: time })))
    }
    return { name: `token:${name}`, role, path, local: false }
  })

/** Fails unless a token may download a private mapping's scripts. Every role may, within its path. */
export const authorizeDownload = (
  token: Redacted.Redacted<string>,
  publicPath: string,
): Stored<void, Unauthenticated | Forbidden> =>
  Effect.flatMap(authenticateToken(token), (actor) => Effect.locally(requireReach(publicPath), currentActor, actor))
