// The part that the benchmark, which is type-checked, uses.
export const gitEnvironment: NodeJS.ProcessEnv

export function createRepository(directory: string): {
  directory: string
  git(...args: string[]): string
  commit(files: Record<string, string | Uint8Array | null>, message?: string): string
}
