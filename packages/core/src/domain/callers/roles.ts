/** `viewer` reads; `publisher` also syncs and chooses the live version; `admin` does all. */
export type Role = "viewer" | "publisher" | "admin"

/** What a token may do. `download` gets private scripts, and nothing else. */
export type TokenRole = Role | "download"

/** The roles, from least to most. */
export const roles: ReadonlyArray<Role> = ["viewer", "publisher", "admin"]

/** The roles of tokens, from least to most. */
export const tokenRoles: ReadonlyArray<TokenRole> = ["download", ...roles]
