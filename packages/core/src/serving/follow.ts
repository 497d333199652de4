import * as Deferred from "effect/Deferred"
import * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import { liveVersions } from "../mappings/find.js"
import { mappings } from "../mappings/mapping.js"
import { Catalog, type CatalogError } from "../ports/catalog.js"
import { ScriptStore, type StoreError } from "../ports/script-store.js"
import { readObject, storeOwner } from "../scripts/objects.js"
import type { Stored } from "../tables/table.js"
import { changes, RouteListeners } from "./changes.js"
import type { Routes } from "./resolver.js"
import { RouteTable } from "./route-table.js"

const pollEveryMs = 200
const storeCheckLifeMs = 2000

const changesAfter = (revision: number): Stored<ReadonlyArray<{ mappingId: number; revision: number }>> =>
  changes.all([{ test: "above", column: "revision", value: revision }], "revision")

/** Brings the table up to date from `revision`, and gives the revision that it has reached. */
const catchUp = (table: RouteTable, revision: number): Stored<number> =>
  Effect.gen(function* () {
    const ids = new Set<number>()
    let reached = revision
    let found = yield* changesAfter(reached)
    while (found.length > 0) {
      for (const change of found) {
        ids.add(change.mappingId)
        reached = change.revision
      }
      const rows = yield* mappings.among("id", ids)
      const live = yield* liveVersions(rows)
      // The reads above are not one snapshot. If none of these mappings changed meanwhile, they are as good as one.
      found = yield* changesAfter(reached)
      if (!found.some(({ mappingId }) => ids.has(mappingId))) {
        table.replace(ids, rows, live)
        break
      }
    }
    return reached
  })

/** Loads the routes, and keeps them in step with the catalog until the scope closes. */
export const followCatalog: Effect.Effect<Routes, CatalogError, Catalog | ScriptStore | RouteListeners | Scope.Scope> =
  Effect.gen(function* () {
    const scope = yield* Effect.scope
    const withCatalog = Effect.provideService(Catalog, yield* Catalog)
    const withStore = Effect.provideService(ScriptStore, yield* ScriptStore)
    const table = new RouteTable()
    let revision = yield* catchUp(table, 0)
    let isCatalogDown = false

    const oneAtATime = (yield* Effect.makeSemaphore(1)).withPermits(1)
    const refresh = Effect.suspend(() => catchUp(table, revision)).pipe(
      Effect.matchEffect({
        onSuccess: (reached) => {
          const recovered = isCatalogDown
          revision = reached
          isCatalogDown = false
          return recovered ? Effect.logInfo("The catalog answers again.") : Effect.void
        },
        onFailure: ({ message }) => {
          const isNews = !isCatalogDown
          isCatalogDown = true
          return isNews ? Effect.logWarning(`${message} Serving what was last known.`) : Effect.void
        },
      }),
      withCatalog,
      oneAtATime,
    )
    const listeners = yield* RouteListeners
    listeners.add(refresh)
    yield* Effect.addFinalizer(() => Effect.sync(() => listeners.delete(refresh)))
    yield* refresh.pipe(Effect.delay(pollEveryMs), Effect.forever, Effect.interruptible, Effect.forkIn(scope))

    // A read runs in the scope and not in the request that began it, which may go away while others wait.
    const reading = new Map<string, Deferred.Deferred<Uint8Array, StoreError>>()
    const startReading = (sha256: string): Effect.Effect<Deferred.Deferred<Uint8Array, StoreError>> =>
      Effect.gen(function* () {
        const fresh = yield* Deferred.make<Uint8Array, StoreError>()
        const underWay = reading.get(sha256)
        if (underWay !== undefined) return underWay
        reading.set(sha256, fresh)
        yield* readObject(sha256).pipe(
          withStore,
          Effect.interruptible,
          Effect.ensuring(Effect.sync(() => reading.delete(sha256))),
          Effect.intoDeferred(fresh),
          Effect.forkIn(scope),
        )
        return fresh
      })
    const read: Routes["read"] = ({ sha256 }) =>
      Effect.flatMap(Effect.uninterruptible(startReading(sha256)), Deferred.await)

    const storeFault = yield* storeOwner.pipe(
      withStore,
      Effect.match({ onSuccess: () => null, onFailure: () => "The store can't be read." }),
      Effect.timeoutTo({
        duration: storeCheckLifeMs,
        onSuccess: (fault) => fault,
        onTimeout: () => "The store is slow.",
      }),
      Effect.cachedWithTTL(storeCheckLifeMs),
    )
    return {
      resolve: (requestPath) => table.resolve(requestPath),
      read,
      health: Effect.map(storeFault, (store) => ({
        catalog: isCatalogDown ? "The catalog can't be read." : null,
        store,
      })),
    }
  })
