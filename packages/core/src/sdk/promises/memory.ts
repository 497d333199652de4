import type { MemoryRepository } from "../../ports/memory/git.js"
import * as Memory from "../../ports/memory/index.js"
import { type Adapter, toAdapter } from "./adapter.js"

/** A catalog that lasts as long as its installer. Every query scans its table. */
export const memoryCatalog = (): Adapter<"catalog"> => toAdapter("catalog", Memory.catalog)

/** A store that lasts as long as its installer. */
export const memoryStore = (): Adapter<"store"> => toAdapter("store", Memory.store)

/** A Git source over plain data, by address. The data is read anew for each sync, so changing it is a push. */
export const memoryGit = (repositories: Readonly<Record<string, MemoryRepository>>): Adapter<"git"> =>
  toAdapter("git", Memory.git(repositories))
