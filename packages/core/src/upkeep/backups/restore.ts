import * as Data from "effect/Data"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Schema from "effect/Schema"
import * as Stream from "effect/Stream"
import { Conflict, type InvalidInput } from "../../domain/errors.js"
import { aFunction } from "../../domain/input.js"
import { Settings } from "../../domain/settings.js"
import { Catalog, CatalogError } from "../../ports/catalog.js"
import type { ScriptStore, StoreError } from "../../ports/script-store.js"
import { audit } from "../../records/audit.js"
import type { EventListeners } from "../../records/events.js"
import { changeRoutes, changes, type RouteListeners } from "../../records/mappings/changes.js"
import { mappings } from "../../records/mappings/mapping.js"
import { Cipher } from "../../records/secrets/cipher.js"
import { catalogId, readFact, writeFact } from "../../records/tables/facts.js"
import { withLease } from "../../records/tables/leases.js"
import { type Stored, transaction } from "../../records/tables/table.js"
import { versions } from "../../records/versions/version.js"
import { hasObject, markStore, objectLease, storeOwner, writeObject } from "../../scripts/objects.js"
import { storedSecrets, tryOpening } from "../sealed.js"
import { type CheckedArchive, checkArchive } from "./check.js"
import { advanceDates, readServed } from "./dates.js"
import { readEntries } from "./entries.js"
import { type Revived, readRevoked, settleRevoked } from "./revived.js"
import { noteRestore, refuseData, refuseForeignStore } from "./target.js"
import { findSuccessions, findUndone, readHistories, type UndoneDecision } from "./undone.js"

/** The input of `restore`. */
export interface RestoreRequest {
  /** Gives the archive's bytes from the start. It is called several times, since all is checked before it is used. */
  readonly read: () => AsyncIterable<Uint8Array> | Iterable<Uint8Array>
  /** Replace a catalog that has data, and take over a store that is another catalog's. Default: false. */
  readonly force?: boolean | undefined
  /** What the audit log calls the archive. */
  readonly name?: string | undefined
}

export const RestoreRequest: Schema.Schema<RestoreRequest> = Schema.Struct({
  read: aFunction<RestoreRequest["read"]>(),
  force: Schema.optional(Schema.Boolean),
  name: Schema.optional(Schema.String),
})

/** The result of `restore`. */
export interface Restoration {
  /** When the backup was made. */
  readonly createdAt: string
  readonly mappings: number
  readonly scripts: number
  /** The hashes of scripts that the backup was made without, and that the store lacks too. */
  readonly lacking: ReadonlyArray<string>
  /** How many stored secrets don't open with the secret at hand. */
  readonly lockedSecrets: number
  /** What the replaced catalog had revoked and the backup has not. Revoke it again. */
  readonly revived: Revived
  /** The other decisions of the replaced catalog that the backup lacks. Make them again. */
  readonly undone: ReadonlyArray<UndoneDecision>
}

const leasePatienceMs = 30_000

class Rehearsed extends Data.TaggedError("Rehearsed")<{ readonly id: string }> {}

const load = ({ manifest, rows }: CheckedArchive): Stored<void, InvalidInput> =>
  Effect.flatMap(Catalog, (catalog) => catalog.load(manifest.catalogFormat, rows))

/** Loads the rows and rolls that back, since only the catalog can tell whether they fit. Gives their catalog's id. */
const rehearse = (archive: CheckedArchive): Stored<string, InvalidInput> =>
  Effect.gen(function* () {
    yield* load(archive)
    yield* Effect.all([mappings.all({}), versions.all({})])
    return yield* new Rehearsed({ id: yield* catalogId })
  }).pipe(
    transaction,
    Effect.catchTags({
      Rehearsed: ({ id }) => Effect.succeed(id),
      CatalogError: ({ message, cause }) => new CatalogError({ message: `${message} Nothing was restored.`, cause }),
    }),
  )

const lastRevision: Stored<number> = Effect.map(readFact("counter.changes"), (value) => Number(value ?? 0))

/** Replaces the catalog. Every mapping, old or new, gets a revision above any that a running server has seen. */
const replaceCatalog = (archive: CheckedArchive): Stored<Pick<Restoration, "revived" | "undone">, InvalidInput> =>
  Effect.gen(function* () {
    const [seen, former] = yield* Effect.all([lastRevision, changes.all({})])
    // Damaged rows may be the very reason for the restore.
    const served = yield* Effect.option(readServed)
    const revoked = yield* Effect.orElseSucceed(readRevoked, () => ({ scripts: [], tokenDigests: [] }))
    const histories = yield* Effect.orElseSucceed(readHistories, () => [])
    yield* load(archive)
    if (Option.isSome(served)) yield* advanceDates(served.value)
    const ids = new Set([...former, ...(yield* changes.all({}))].map(({ mappingId }) => mappingId))
    const base = Math.max(seen, yield* lastRevision)
    yield* changes.remove({})
    yield* changes.insert([...ids].map((mappingId, index) => ({ mappingId, revision: base + index + 1 })))
    yield* writeFact("counter.changes", String(base + ids.size))
    const successions = yield* findSuccessions(histories)
    return { revived: yield* settleRevoked(revoked, successions), undone: findUndone(successions) }
  })

const countLockedSecrets: Stored<number, never, Cipher> = Effect.gen(function* () {
  const cipher = yield* Cipher
  const opened = yield* Effect.forEach(yield* storedSecrets, (value) => tryOpening(cipher, value))
  return opened.filter((text) => text === undefined).length
})

/** Checks all, writes the scripts, and then replaces the catalog in one transaction. It deletes no script. */
export const restore = ({
  read,
  force = false,
  name = "an archive",
}: RestoreRequest): Stored<
  Restoration,
  InvalidInput | Conflict | StoreError,
  ScriptStore | Settings | Cipher | RouteListeners | EventListeners
> =>
  Effect.gen(function* () {
    const archive = yield* checkArchive(readEntries(read, (yield* Settings).maxScriptBytes))
    const { digest, hashes, manifest } = archive
    if (!force) yield* refuseData(digest)
    const restoredId = yield* rehearse(archive)
    const owner = Option.getOrUndefined(yield* storeOwner)
    if (!force && owner !== undefined) yield* refuseForeignStore(digest, owner, restoredId)

    // Until the transaction no version needs these objects, so only their leases keep a running server off them.
    const leases = hashes.map(objectLease)
    const forgotten = yield* withLease(leases, leasePatienceMs, (lease) =>
      Effect.gen(function* () {
        yield* archive.scripts.pipe(
          Stream.mapEffect(({ sha256, bytes }) => writeObject(sha256, bytes), { concurrency: 4 }),
          Stream.runDrain,
        )
        return yield* changeRoutes(
          Effect.gen(function* () {
            if (!(yield* Effect.every(leases, lease.holds))) {
              yield* new Conflict({
                message: "Another process took over the store's scripts meanwhile. Restore again.",
              })
            }
            if (!force) yield* refuseData(digest)
            const workingAgain = yield* replaceCatalog(archive)
            yield* audit("backup.restore", name, `the backup of ${manifest.createdAt}`)
            yield* noteRestore(digest, owner)
            return workingAgain
          }),
        )
      }),
    )
    yield* markStore(yield* catalogId)
    return {
      createdAt: manifest.createdAt,
      mappings: yield* mappings.count({}),
      scripts: hashes.length,
      lacking: yield* Effect.filter(manifest.lacking, hasObject, { negate: true }),
      lockedSecrets: yield* countLockedSecrets,
      ...forgotten,
    }
  })
