import * as Effect from "effect/Effect"
import * as FiberRef from "effect/FiberRef"
import * as Schema from "effect/Schema"
import { Forbidden, Unauthenticated } from "../errors.js"
import { roles, tokenRoles } from "./roles.js"

/** `viewer` reads; `publisher` also syncs and chooses the live version; `admin` does all. */
export type Role = "viewer" | "publisher" | "admin"

export const Role: Schema.Schema<Role> = Schema.Literal(...roles)

/** What a token may do. `download` gets private scripts, and nothing else. */
export type TokenRole = Role | "download"

export const TokenRole: Schema.Schema<TokenRole> = Schema.Literal(...tokenRoles)

/** Who is calling, and what they may do. */
export interface Identity {
  /** As versions, sync runs and the audit log record it: `cli:USER`, `web:ACCOUNT`, `token:NAME` or `sdk`. */
  readonly name: string
  readonly role: TokenRole
  /** The one public path, or the folder (ending in `/`), that the caller is limited to. */
  readonly path: string | null
}

export const Identity: Schema.Schema<Identity> = Schema.Struct({
  name: Schema.String,
  role: TokenRole,
  path: Schema.NullOr(Schema.String),
}).annotations({ identifier: "Identity" })

/** An identity, and how it came in. */
export interface Actor extends Identity {
  /** True for code on this machine, which could read its files anyway. */
  readonly local: boolean
}

/** Code that has the catalog at hand may do anything. */
export const localActor = (name: string): Actor => ({ name, role: "admin", path: null, local: true })

/** The caller of the operations that run in this fiber. A server sets null until a request has proved who sent it. */
export const currentActor: FiberRef.FiberRef<Actor | null> = FiberRef.unsafeMake<Actor | null>(localActor("sdk"))

/** The caller, inside an operation that has admitted it. */
export const caller: Effect.Effect<Actor> = Effect.flatMap(currentActor, (actor) =>
  actor === null ? Effect.dieMessage("An operation ran with no actor.") : Effect.succeed(actor),
)

/** Whether one role can do all that another can. */
export const hasRole = (held: TokenRole, needed: Role): boolean =>
  tokenRoles.indexOf(held) >= tokenRoles.indexOf(needed)

/** Who may call an operation. */
export interface Permission {
  readonly role: Role
  /** `mappings`: the operation keeps a caller within its path. `server`: closed to a caller that has one. */
  readonly reach: "mappings" | "server"
}

/** The permissions that operations ask for. */
export const may: Readonly<Record<"read" | "publish" | "configure" | "administer", Permission>> = {
  read: { role: "viewer", reach: "mappings" },
  publish: { role: "publisher", reach: "mappings" },
  configure: { role: "admin", reach: "mappings" },
  administer: { role: "admin", reach: "server" },
}

/** Fails unless the caller has the permission. */
export const admit = ({ role, reach }: Permission): Effect.Effect<void, Unauthenticated | Forbidden> =>
  Effect.flatMap(currentActor, (actor): Effect.Effect<void, Unauthenticated | Forbidden> => {
    if (actor === null) return new Unauthenticated({ message: "Sign in, or send an API token." })
    if (!hasRole(actor.role, role)) {
      return new Forbidden({ message: `This needs the role ${role}, and ${actor.name} has the role ${actor.role}.` })
    }
    return reach === "server" && actor.path !== null
      ? new Forbidden({ message: `This concerns the whole server, and ${actor.name} is limited to ${actor.path}.` })
      : Effect.void
  })
