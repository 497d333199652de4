import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import { Conflict } from "../domain/errors.js"
import { Settings } from "../domain/settings.js"
import type { ScriptStore, StoreError } from "../ports/script-store.js"
import { catalogId } from "../records/tables/facts.js"
import { withLease } from "../records/tables/leases.js"
import type { Stored } from "../records/tables/table.js"
import { isUsed } from "../records/versions/version.js"
import { objectLease, removeObject, storeOwner } from "../scripts/objects.js"

/** Fails unless the store carries this catalog's id: another catalog's objects would all look unused. */
export const requireOwnStore: Stored<void, Conflict | StoreError, ScriptStore> = Effect.gen(function* () {
  if (Option.contains(yield* storeOwner, yield* catalogId)) return
  yield* new Conflict({ message: "The store is not marked as this catalog's, so nothing is deleted from it." })
})

/** Deletes those of some objects that no version needs, and says which. A sync can't publish one meanwhile. */
export const deleteUnused = (
  hashes: ReadonlyArray<string>,
): Stored<ReadonlyArray<string>, Conflict | StoreError, ScriptStore | Settings> =>
  Effect.gen(function* () {
    yield* requireOwnStore
    return yield* withLease(hashes.map(objectLease), (yield* Settings).syncTimeoutMs, (lease) =>
      Effect.filter(hashes, (sha256) =>
        Effect.gen(function* () {
          if (yield* isUsed(sha256)) return false
          if (!(yield* lease.holds(objectLease(sha256)))) {
            return yield* new Conflict({ message: "Deleting stalled, and a sync took over. Try again." })
          }
          yield* removeObject(sha256)
          return true
        }),
      ),
    )
  })
