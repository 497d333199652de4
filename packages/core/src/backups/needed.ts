import type { Dump } from "../ports/catalog.js"

/** The hashes of the scripts that a dump's versions need. */
export const neededHashes = ({ tables }: Dump): ReadonlyArray<string> => {
  const versions = tables.flatMap(({ table, rows }) => (table === "versions" ? rows : []))
  return [...new Set(versions.map(({ sha256 }) => String(sha256)))].sort()
}
