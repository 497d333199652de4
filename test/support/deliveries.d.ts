// The part that the benchmark, which is type-checked, uses.
interface Form {
  body: string
  type: string
  headers: Record<string, string>
}

export const forms: { github(secret: string): Form }

export function deliver(url: string, form: Form): Promise<number>
