/** The roles, from least to most. */
export const roles: ReadonlyArray<"viewer" | "publisher" | "admin"> = ["viewer", "publisher", "admin"]

/** The roles of tokens, from least to most. */
export const tokenRoles: ReadonlyArray<"download" | (typeof roles)[number]> = ["download", ...roles]
