import * as Effect from "effect/Effect"
import { Conflict } from "../../domain/errors.js"
import { Catalog } from "../../ports/catalog.js"
import { readCounters, readFact, writeFact } from "../../records/tables/facts.js"
import type { Stored } from "../../records/tables/table.js"
import { passingTables } from "./format.js"

// What a catalog holds after it was merely opened or served from.
const bookkeeping: ReadonlySet<string> = new Set([
  ...passingTables,
  "facts",
  "changes",
  "jobs",
  "deliveries",
  "downloads",
])

// Every change that a person or a sync makes moves a counter.
const stampFor = (digest: string): Stored<string> => Effect.map(readCounters, (counters) => `${digest} ${counters}`)

/**
 * Notes, last in a restore's transaction, what lets the same restore run again unforced: the process may die before it
 * has marked the store, or said that it is done.
 */
export const noteRestore = (digest: string, storeOwner: string | undefined): Stored<void> =>
  Effect.gen(function* () {
    yield* writeFact("restore.stamp", yield* stampFor(digest))
    yield* writeFact("restore.storeOwner", storeOwner ?? "")
  })

const isRepeat = (digest: string): Stored<boolean> =>
  Effect.zipWith(readFact("restore.stamp"), stampFor(digest), (noted, stamp) => noted === stamp)

const unforced = (fault: string, otherwise: string): Conflict =>
  new Conflict({ field: "force", message: `${fault} Nothing was changed. ${otherwise}` })

/** Fails if restoring this archive would lose anything. */
export const refuseData = (digest: string): Stored<void, Conflict> =>
  Effect.gen(function* () {
    if (yield* isRepeat(digest)) return
    const { tables } = yield* (yield* Catalog).dump
    const held = tables.filter(({ table, rows }) => rows.length > 0 && !bookkeeping.has(table))
    if (held.length === 0) return
    const counts = held.map(({ table, rows }) => `${table}: ${rows.length}`).join(", ")
    yield* unforced(`The catalog has data (${counts}).`, "To replace all of it, restore with --force.")
  })

/** Fails if the store belongs to neither this catalog nor the one that is being restored. */
export const refuseForeignStore = (digest: string, owner: string, restoredId: string): Stored<void, Conflict> =>
  Effect.gen(function* () {
    if (owner === restoredId || owner === (yield* readFact("id"))) return
    if ((yield* isRepeat(digest)) && owner === (yield* readFact("restore.storeOwner"))) return
    yield* unforced(
      "The store belongs to another catalog.",
      "Choose an empty folder or prefix, or take this one over with --force.",
    )
  })
