import * as Effect from "effect/Effect"
import { mappingLease } from "../mappings/mapping.js"
import { claimStore, objectLease, writeObject } from "../scripts/objects.js"
import { prepareScript } from "../scripts/prepare.js"
import { changeRoutes } from "../serving/changes.js"
import { Limits } from "../settings.js"
import { catalogId } from "../tables/facts.js"
import { type Lease, withLease } from "../tables/leases.js"
import type { Work } from "../work.js"
import { SyncFailure } from "./failure.js"
import { advance, type Checked, type Found, inHand, type Standing } from "./job.js"
import { recordSync } from "./record.js"
import type { SyncResult } from "./run.js"

const check = (readings: ReadonlyArray<Standing<Found<Uint8Array>>>, maxBytes: number): Work<ReadonlyArray<Checked>> =>
  advance(readings, (found, job) =>
    prepareScript(found.content, { exact: job.row.exact, check: job.row.check, maxBytes }).pipe(
      Effect.tap(({ notes }) => job.did(["Checked the script.", ...notes].join(" ").replace(/\.$/, ""))),
      Effect.map((content) => ({ ...found, content })),
      Effect.either,
    ),
  )

const store = (checked: ReadonlyArray<Checked>): Work<ReadonlyArray<Checked>> =>
  Effect.gen(function* () {
    const claim = yield* Effect.cached(claimStore(yield* catalogId))
    return yield* advance(checked, (found, job) =>
      Effect.zipRight(claim, writeObject(found.content.sha256, found.content.bytes)).pipe(
        Effect.tap(() => job.did(`Stored it as ${found.content.sha256.slice(0, 12)}`)),
        Effect.mapBoth({
          onSuccess: () => found,
          onFailure: ({ code, message }) => new SyncFailure({ code, message }),
        }),
        Effect.either,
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
  onMappings: Lease,
): Work<ReadonlyArray<SyncResult>> =>
  Effect.gen(function* () {
    const { maxScriptBytes, syncTimeoutMs } = yield* Limits
    const checked = yield* check(readings, maxScriptBytes)
    return yield* withLease(objectLeases(checked), syncTimeoutMs, (onObjects) => {
      const record = (standing: Checked): Work<SyncResult> =>
        Effect.gen(function* () {
          const holdsMapping = yield* onMappings.holds(mappingLease(standing.job.row.id))
          const holdsObject = yield* Effect.every(objectLeases([standing]), onObjects.holds)
          return yield* recordSync(standing, holdsMapping && holdsObject)
        })
      return Effect.flatMap(store(checked), (stored) => changeRoutes(Effect.forEach(stored, record)))
    })
  })
