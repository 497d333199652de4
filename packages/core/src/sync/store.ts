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
export const objectLeases = (checked: ReadonlyArray<Checked>): ReadonlyArray<string> => [
  ...new Set(inHand(checked).flatMap(({ content, unchanged }) => (unchanged ? [] : objectLease(content.sha256)))),
]

/** Writes the scripts to the store, but for those that were revoked. Call it under their leases. */
export const store = (checked: ReadonlyArray<Checked>): Stored<ReadonlyArray<Checked>, never, ScriptStore> =>
  Effect.gen(function* () {
    const claim = yield* Effect.cached(claimStore(yield* catalogId))
    const written = new Set<string>()
    return yield* advance(checked, (found, job) =>
      Effect.gen(function* () {
        const { sha256, bytes } = found.content
        if (found.unchanged !== undefined) return Either.right(found)
        if (!written.has(sha256)) {
          // Asked under the object's lease, which a revocation takes before it deletes.
          if ((yield* revokedAs(job.row, found)) !== undefined) return Either.right(found)
          const ended = yield* Effect.either(Effect.zipRight(claim, writeObject(sha256, bytes)))
          if (Either.isLeft(ended))
            return Either.left(new SyncFailure({ code: ended.left.code, message: ended.left.message }))
          written.add(sha256)
        }
        job.did(`Stored it as ${sha256.slice(0, 12)}`)
        return Either.right(found)
      }),
    )
  })
