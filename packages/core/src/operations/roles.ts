import type { Role, TokenRole } from "./actor.js"

/** The roles, from least to most. */
export const roles: ReadonlyArray<Role> = ["viewer", "publisher", "admin"]

/** The roles of tokens, from least to most. */
export const tokenRoles: ReadonlyArray<TokenRole> = ["download", ...roles]
