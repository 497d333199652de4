import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Schema from "effect/Schema"
import { Drift } from "../domain/drift.js"
import type { Conflict, InvalidInput } from "../domain/errors.js"
import type { Settings } from "../domain/settings.js"
import type { GitSource } from "../ports/git-source.js"
import type { ScriptStore, StoreError } from "../ports/script-store.js"
import { audit } from "../records/audit.js"
import type { EventListeners } from "../records/events.js"
import type { RouteListeners } from "../records/mappings/changes.js"
import { mappings } from "../records/mappings/mapping.js"
import type { Cipher } from "../records/secrets/cipher.js"
import { catalogId } from "../records/tables/facts.js"
import type { Stored } from "../records/tables/table.js"
import { transaction } from "../records/tables/table.js"
import { type SignatureRow, signatures, soundBytes } from "../records/versions/signatures.js"
import { hasBytes, type VersionRow, versions } from "../records/versions/version.js"
import { inspectObject, storedHashes, storeOwner } from "../scripts/objects.js"
import { repairObject } from "../sync/repair.js"
import { findDrift } from "./drift.js"
import { repairSignature } from "./signatures.js"

/** The input of `verify`. */
export interface VerifyRequest {
  /** Fetch the recorded commit of each script that is missing or damaged, and put it back. Default: false. */
  readonly repair?: boolean | undefined
  /** Also fetch each live URL and alias as curl would, and look at their certificates. Default: false. */
  readonly public?: boolean | undefined
}

export const VerifyRequest: Schema.Schema<VerifyRequest> = Schema.Struct({
  repair: Schema.optional(Schema.Boolean),
  public: Schema.optional(Schema.Boolean),
}).annotations({ identifier: "VerifyRequest" })

/** A script that the catalog has and the store can't give, or a damaged signature of one. */
export interface Difference {
  readonly sha256: string
  /** Only when the fault is in a publisher's signature and not in the script: its ending, such as `.sig`. */
  readonly signature?: string | undefined
  readonly fault: "missing" | "damaged"
  /** The versions that need it. */
  readonly versions: ReadonlyArray<{ readonly publicPath: string; readonly number: number; readonly live: boolean }>
  readonly repaired: boolean
  /** Why a repair failed. */
  readonly cause: string | null
}

/** The result of `verify`. */
export interface Verification {
  /** False while a difference is unrepaired, a URL has drifted, or the store is another catalog's. */
  readonly ok: boolean
  /** How many scripts were read and hashed. */
  readonly checked: number
  readonly differences: ReadonlyArray<Difference>
  /** How many objects no version needs. They do no harm: a removed mapping or a crash leaves them. */
  readonly unreferenced: number
  /** Whether the store is marked as another catalog's. */
  readonly foreignStore: boolean
  /** How many public URLs were fetched. */
  readonly fetched: number
  readonly drift: ReadonlyArray<Drift>
}

export const Verification: Schema.Schema<Verification> = Schema.Struct({
  ok: Schema.Boolean,
  checked: Schema.Int,
  differences: Schema.Array(
    Schema.Struct({
      sha256: Schema.String,
      signature: Schema.optional(Schema.String),
      fault: Schema.Literal("missing", "damaged"),
      versions: Schema.Array(Schema.Struct({ publicPath: Schema.String, number: Schema.Int, live: Schema.Boolean })),
      repaired: Schema.Boolean,
      cause: Schema.NullOr(Schema.String),
    }),
  ),
  unreferenced: Schema.Int,
  foreignStore: Schema.Boolean,
  fetched: Schema.Int,
  drift: Schema.Array(Drift),
}).annotations({ identifier: "Verification" })

const needersOf = (found: ReadonlyArray<VersionRow>): Stored<Difference["versions"]> =>
  Effect.map(
    mappings.among(
      "id",
      found.map(({ mappingId }) => mappingId),
    ),
    (rows) =>
      rows.flatMap(({ id, publicPath, liveVersionId }) =>
        found
          .filter(({ mappingId }) => mappingId === id)
          .map((version) => ({ publicPath, number: version.number, live: version.id === liveVersionId })),
      ),
  )

const check = (
  sha256: string,
  repair: boolean,
): Stored<Option.Option<Difference>, Conflict | StoreError, ScriptStore | GitSource | Settings | Cipher> =>
  Effect.gen(function* () {
    const fault = yield* inspectObject(sha256)
    if (typeof fault !== "string") return Option.none()
    // Read again: it may have been deleted on purpose since the check began.
    const needers = yield* needersOf((yield* versions.all({ sha256 }, "id")).filter(hasBytes))
    if (needers.length === 0) return Option.none()
    const cause = repair ? yield* repairObject(sha256) : null
    const repaired = repair && cause === null
    if (repaired) yield* transaction(audit("store.repair", needers[0]?.publicPath ?? "", `${sha256} was ${fault}`))
    return Option.some({ sha256, fault, versions: needers, repaired, cause })
  })

const damagedSignature = (
  row: SignatureRow,
  repair: boolean,
): Stored<Difference, never, GitSource | Settings | Cipher | RouteListeners | EventListeners> =>
  Effect.gen(function* () {
    const { mappingId, sha256, ending } = row
    const needers = yield* needersOf((yield* versions.all({ mappingId, sha256 }, "id")).filter(hasBytes))
    const cause = repair ? yield* repairSignature(row) : null
    return { sha256, signature: ending, fault: "damaged", versions: needers, repaired: repair && cause === null, cause }
  })

/** Reads every script and signature that a version needs, and checks its hash. A store that can't be read fails the operation. */
export const verify = ({
  repair = false,
  ...request
}: VerifyRequest): Stored<
  Verification,
  InvalidInput | Conflict | StoreError,
  ScriptStore | GitSource | Settings | Cipher | RouteListeners | EventListeners
> =>
  Effect.gen(function* () {
    const id = yield* catalogId
    const foreignStore = Option.exists(yield* storeOwner, (owner) => owner !== id)
    const stored = yield* storedHashes
    const needed = new Set((yield* versions.all({}, "id")).filter(hasBytes).map(({ sha256 }) => sha256))
    const differences = Arr.getSomes(
      yield* Effect.forEach(needed, (sha256) => check(sha256, repair), { concurrency: 4 }),
    )
    for (const row of yield* signatures.all({})) {
      if (soundBytes(row) === undefined) differences.push(yield* damagedSignature(row, repair))
    }
    const outside = request.public ? yield* findDrift : { fetched: 0, drift: [] }
    return {
      ok: !foreignStore && outside.drift.length === 0 && differences.every(({ repaired }) => repaired),
      checked: needed.size,
      differences,
      unreferenced: stored.filter((sha256) => !needed.has(sha256)).length,
      foreignStore,
      ...outside,
    }
  })
