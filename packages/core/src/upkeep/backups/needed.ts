import type { Dump } from "../../ports/catalog.js"

/** The hashes of the scripts that a dump's versions need. */
export const neededHashes = ({ tables }: Dump): ReadonlyArray<string> => {
  const versions = tables.flatMap(({ table, rows }) => (table === "versions" ? rows : []))
  const kept = versions.filter(({ status, pruned }) => status !== "revoked" && !pruned)
  return [...new Set(kept.map(({ sha256 }) => String(sha256)))].sort()
}
