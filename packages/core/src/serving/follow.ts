import * as Deferred from "effect/Deferred"
import * as Effect from "effect/Effect"
import * as Queue from "effect/Queue"
import type * as Scope from "effect/Scope"
import { atIntervals } from "../domain/time.js"
import { takingTurns } from "../domain/turns.js"
import { Catalog, type CatalogError } from "../ports/catalog.js"
import { ScriptStore, type StoreError } from "../ports/script-store.js"
import { changes, RouteListeners } from "../records/mappings/changes.js"
import type { Cipher } from "../records/secrets/cipher.js"
import type { Stored } from "../records/tables/table.js"
import { authorizeDownload } from "../records/tokens/authenticate.js"
import { readObject } from "../scripts/objects.js"
import { watchHealth } from "./health.js"
import { loadPublished } from "./published.js"
import type { Routes } from "./resolver.js"
import { RouteTable } from "./route-table.js"
import { makeSignatureReader } from "./signatures.js"
import { unlessEnded } from "./terms.js"

const pollEveryMs = 200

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
      const published = yield* loadPublished(ids)
      // The reads above are not one snapshot. If none of these mappings changed meanwhile, they are as good as one.
      found = yield* changesAfter(reached)
      if (!found.some(({ mappingId }) => ids.has(mappingId))) {
        table.replace(published)
        break
      }
    }
    return reached
  })

/** Where the catalog is, compared with a revision. It is behind after a failover to a standby that lagged. */
const compareWith = (revision: number): Stored<"behind" | "level" | "ahead"> =>
  Effect.map(changesAfter(revision - 1), (found) => {
    const latest = found.at(-1)?.revision ?? 0
    return latest === revision ? "level" : latest < revision ? "behind" : "ahead"
  })

/** Runs `refresh` at each of the catalog's signals, and at intervals in case one is lost or the engine has none. */
const keepRefreshing = ({ signal }: Catalog["Type"], refresh: Effect.Effect<void>): Effect.Effect<never> =>
  Effect.gen(function* () {
    // One place: any number of reasons to look during a refresh call for just one more.
    const due = yield* Queue.dropping<void>(1)
    const wake = (): void => void Queue.unsafeOffer(due, undefined)
    if (signal !== undefined) yield* Effect.fork(signal.listen(wake))
    yield* Effect.fork(atIntervals(pollEveryMs, Effect.sync(wake)))
    return yield* Effect.forever(Effect.zipRight(Queue.take(due), refresh))
  })

/** Loads the routes, and keeps them in step with the catalog until the scope closes. */
export const followCatalog: Effect.Effect<
  Routes,
  CatalogError,
  Catalog | ScriptStore | Cipher | RouteListeners | Scope.Scope
> = Effect.gen(function* () {
  const scope = yield* Effect.scope
  const catalog = yield* Catalog
  const withCatalog = Effect.provideService(Catalog, catalog)
  const withStore = Effect.provideService(ScriptStore, yield* ScriptStore)
  const clock = yield* Effect.clock
  let table = new RouteTable(clock)
  let revision = yield* catchUp(table, 0)
  const { noteCatalog, suspect, health } = yield* watchHealth
  // During an outage the catalog may go back and then on again, and so use revisions twice.
  let wasDown = false

  const oneAtATime = (yield* Effect.makeSemaphore(1)).withPermits(1)
  const refresh = Effect.gen(function* () {
    const standing = yield* compareWith(revision)
    const isAnew = standing === "behind" || wasDown
    if (standing === "level" && !isAnew) return
    const next = isAnew ? new RouteTable(clock) : table
    revision = yield* catchUp(next, isAnew ? 0 : revision)
    table = next
  }).pipe(
    Effect.match({ onSuccess: () => null, onFailure: ({ message }) => message }),
    Effect.flatMap((fault) => {
      wasDown = fault !== null
      return noteCatalog(fault)
    }),
    withCatalog,
    oneAtATime,
    takingTurns,
  )
  const listeners = yield* RouteListeners
  listeners.add(refresh)
  yield* Effect.addFinalizer(() => Effect.sync(() => listeners.delete(refresh)))
  yield* keepRefreshing(catalog, refresh).pipe(Effect.interruptible, Effect.forkIn(scope))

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
        Effect.tapError(() => Effect.sync(() => suspect(sha256))),
        Effect.interruptible,
        Effect.ensuring(Effect.sync(() => reading.delete(sha256))),
        Effect.intoDeferred(fresh),
        Effect.forkIn(scope),
      )
      return fresh
    })
  const read: Routes["read"] = ({ sha256 }) =>
    Effect.flatMap(Effect.uninterruptible(startReading(sha256)), Deferred.await)

  return {
    resolve: (requestPath, host) => unlessEnded(table.resolve(requestPath, host), clock),
    ownerOf: (requestPath, host) => table.ownerOf(requestPath, host),
    hasDomain: (name) => table.hasDomain(name),
    authorize: ({ publicPath }, token) => withCatalog(authorizeDownload(token, publicPath)),
    read,
    readSignature: yield* makeSignatureReader,
    health,
  }
})
