import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import type { ScriptStore } from "../ports/script-store.js"
import { catalogId } from "../records/tables/facts.js"
import type { Stored } from "../records/tables/table.js"
import { claimStore, objectLease, writeObject } from "../scripts/objects.js"
import { SyncFailure } from "./failure.js"
import type { Checked } from "./job.js"
import { advance, inHand } from "./job.js"
import { revokedAs } from "./settle.js"

/** The leases that keep others from deleting some scripts between their being stored and recorded. */
export const objectLeases = (checked: ReadonlyArray<Checked>): ReadonlyArray<string> =>
  inHand(checked).map(({ content }) => objectLease(content.sha256))

/** Writes the scripts to the store, but for those that were revoked. Call it under their leases. */
export const store = (checked: ReadonlyArray<Checked>): Stored<ReadonlyArray<Checked>, never, ScriptStore> =>
  Effect.gen(function* () {
    const claim = yield* Effect.cached(claimStore(yield* catalogId))
    return yield* advance(checked, (found, job) =>
      // Asked under the object's lease, which a revocation takes before it deletes.
      Effect.flatMap(revokedAs(job.row, found), (revoked) =>
        revoked !== undefined
          ? Effect.succeed(Either.right(found))
          : Effect.zipRight(claim, writeObject(found.content.sha256, found.content.bytes)).pipe(
              Effect.tap(() => job.did(`Stored it as ${found.content.sha256.slice(0, 12)}`)),
              Effect.mapBoth({
                onSuccess: () => found,
                onFailure: ({ code, message }) => new SyncFailure({ code, message }),
              }),
              Effect.either,
            ),
      ),
    )
  })
