/** The part that the benchmark, which is type-checked, uses. */
export function startGitHost(options: { root: string; protocol?: "v2-filter" | "v2" | "v0" }): Promise<{
  url: string
  requests: ReadonlyArray<unknown>
  bytes(): number
  reset(): void
  close(): Promise<void>
}>
