export const hasPostgres: boolean

export function startPostgres(options?: { readonly tls?: boolean }): Promise<{
  /** Makes an empty database, and gives its address. */
  readonly createDatabase: () => Promise<string>
  /** Runs SQL as the superuser, and gives what psql prints. */
  readonly query: (text: string, database?: string) => Promise<string>
  readonly close: () => Promise<void>
}>
