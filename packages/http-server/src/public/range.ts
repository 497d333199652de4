/** The first and last byte of a part, both included. */
export interface ByteRange {
  readonly first: number
  readonly last: number
}

const singleRange = /^bytes=[ \t]*(\d*)-(\d*)$/i

/** Reads `Range` for a script of this size. Undefined means to ignore it: it is malformed or has several ranges. */
export const parseRange = (header: string, size: number): ByteRange | "unsatisfiable" | undefined => {
  const [, from = "", to = ""] = singleRange.exec(header) ?? []
  if (from === "" && to === "") return undefined
  if (from !== "" && to !== "" && BigInt(to) < BigInt(from)) return undefined
  const first = from === "" ? Math.max(size - Number(to), 0) : Number(from)
  const last = from === "" || to === "" ? size - 1 : Math.min(Number(to), size - 1)
  return first < size ? { first, last } : "unsatisfiable"
}
