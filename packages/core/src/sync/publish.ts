import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import { Settings } from "../domain/settings.js"
import { changeRoutes } from "../records/mappings/changes.js"
import { mappingLease } from "../records/mappings/mapping.js"
import { catalogId } from "../records/tables/facts.js"
import { type Lease, withLease } from "../records/tables/leases.js"
import type { Work } from "../records/work.js"
import { claimStore, objectLease, writeObject } from "../scripts/objects.js"
import { prepareScript, rulesOf } from "../scripts/prepare.js"
import { SyncFailure } from "./failure.js"
import { advance, type Checked, type Found, inHand, type Standing } from "./job.js"
import { type Recorded, recordSync } from "./record.js"
import { revokedAs } from "./settle.js"

const check = (readings: ReadonlyArray<Standing<Found<Uint8Array>>>, maxBytes: number): Work<ReadonlyArray<Checked>> =>
  advance(readings, (found, job) =>
    prepareScript(found.content, { ...rulesOf(job.row), maxBytes }).pipe(
      Effect.tap(({ notes }) => job.did(["Checked the script.", ...notes].join(" ").replace(/\.$/, ""))),
      Effect.map((content) => ({ ...found, content })),
      Effect.mapError(({ code, message }) => new SyncFailure({ code, message })),
      Effect.either,
    ),
  )

const store = (checked: ReadonlyArray<Checked>): Work<ReadonlyArray<Checked>> =>
  Effect.gen(function* () {
    const claim = yield* Effect.cached(claimStore(yield* catalogId))
    return yield* advance(checked, (found, job) =>
      // Asked under the object's lease, which a revocation takes before it deletes.
      Effect.flatMap(revokedAs(job.row, found.content), (revoked) =>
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

const objectLeases = (checked: ReadonlyArray<Checked>): ReadonlyArray<string> =>
  inHand(checked).map(({ content }) => objectLease(content.sha256))

/**
 * Checks what was read and publishes it: bytes to the store first, then one transaction. A crash between the two leaves
 * only an object that nothing refers to.
 */
export const publish = (
  readings: ReadonlyArray<Standing<Found<Uint8Array>>>,
  earlierReadings: ReadonlyArray<Standing<Found<Uint8Array>>>,
  onMappings: Lease,
): Work<ReadonlyArray<Recorded>> =>
  Effect.gen(function* () {
    const { maxScriptBytes, syncTimeoutMs } = yield* Settings
    const checked = yield* check([...readings, ...earlierReadings], maxScriptBytes)
    return yield* withLease(objectLeases(checked), syncTimeoutMs, (onObjects) => {
      const record = (main: Checked, stored: ReadonlyArray<Checked>): Work<Recorded> =>
        Effect.gen(function* () {
          const earlier = stored.filter(({ job }) => main.job.earlier.includes(job))
          const holdsMapping = yield* onMappings.holds(mappingLease(main.job.row.id))
          const holdsObjects = yield* Effect.every(objectLeases([main, ...earlier]), onObjects.holds)
          return yield* recordSync(main, earlier, holdsMapping && holdsObjects)
        })
      return Effect.flatMap(store(checked), (stored) =>
        changeRoutes(Effect.forEach(stored.slice(0, readings.length), (main) => record(main, stored))),
      )
    })
  })
