import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Schema from "effect/Schema"
import { InvalidInput } from "../errors.js"
import { toInvalidInput } from "../input-faults.js"
import { parsePathLimit } from "../paths/paths.js"
import type { Actor } from "./actor.js"
import { currentActor, localActor, TokenRole } from "./actor.js"
import { parseName } from "./name.js"

/** One of your own users. */
export interface User {
  /** As versions, sync runs and the audit log will record it. */
  readonly name: string
  readonly role: TokenRole
  /** Limits them to one public path, or to a folder. Default: no limit. */
  readonly path?: string | null | undefined
}

/** Who a call is made for: a name alone, which may do anything, or a user with a role. */
export type ActorOption = string | User

// A user's other fields are the host's own business. A mistyped `path` can't be told from those.
const User = Schema.Struct({
  name: Schema.String,
  role: TokenRole,
  path: Schema.optional(Schema.NullOr(Schema.String)),
})

const inField =
  (field: string) =>
  ({ message }: InvalidInput): InvalidInput =>
    new InvalidInput({ field, message: `"${field}": ${message}` })

/** Checks a user that an integrator's code gave. Like a token, they can't name a path on this machine. */
export const actorOfUser = (given: unknown): Effect.Effect<Actor, InvalidInput> =>
  Effect.gen(function* () {
    const { name, role, path = null } = yield* Effect.mapError(Schema.decodeUnknown(User)(given), toInvalidInput)
    return {
      name: yield* parseName(name, "name"),
      role,
      path: path === null ? null : yield* parsePathLimit(path),
      local: false,
    }
  })

/** Runs operations for someone: the audit log has their name, and a user's role and path apply. */
export const withActor =
  (actor: ActorOption) =>
  <A, E, R>(work: Effect.Effect<A, E, R>): Effect.Effect<A, E | InvalidInput, R> => {
    const checked: Effect.Effect<Actor, InvalidInput> =
      typeof actor === "string" ? Either.map(parseName(actor, "name"), localActor) : actorOfUser(actor)
    return Effect.flatMap(Effect.mapError(checked, inField("actor")), (found) =>
      Effect.locally(work, currentActor, found),
    )
  }
