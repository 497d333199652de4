import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import type { Forbidden, NotFound } from "../domain/errors.js"
import type { Paths } from "../domain/paths/service.js"
import type { Settings } from "../domain/settings.js"
import { Version } from "../domain/version.js"
import type { ScriptStore } from "../ports/script-store.js"
import { audit } from "../records/audit.js"
import type { EventListeners } from "../records/events.js"
import type { RouteListeners } from "../records/mappings/changes.js"
import { Mapping } from "../records/mappings/mapping.js"
import { evenOnFullDisk, type Stored } from "../records/tables/table.js"
import { revokePins } from "../records/versions/pins.js"
import { barRevoked, everyAddressOf } from "../records/versions/revocations.js"
import { dropUnusedSignatures } from "../records/versions/signatures.js"
import { liveBefore, pointAt, touch } from "../records/versions/status.js"
import { twinsOf } from "../records/versions/twins.js"
import { type VersionRow, versions } from "../records/versions/version.js"
import { remainsOf } from "../scripts/objects.js"
import { changeVersion, type VersionChange } from "./choose.js"
import { deleteUnused } from "./delete-objects.js"
import { findVersion, type VersionKey } from "./history.js"
import { toPurge } from "./purge.js"

/** The result of `revoke`. */
export interface Revocation extends VersionChange {
  /** The numbers of all the versions that had the same script, which are all revoked. */
  readonly revoked: ReadonlyArray<number>
  /** The paths that may have served it, to purge from a CDN. A commit is listed with 7 digits and with all. */
  readonly purge: ReadonlyArray<string>
  /** The same on each host name that an alias names, as `https` URLs. */
  readonly purgeUrls: ReadonlyArray<string>
  /** Why the bytes are still in the store; null once they are gone. Revoking again tries again. */
  readonly keptBecause: string | null
}

export const Revocation: Schema.Schema<Revocation> = Schema.Struct({
  version: Version,
  mapping: Mapping,
  revoked: Schema.Array(Schema.Int),
  purge: Schema.Array(Schema.String),
  purgeUrls: Schema.Array(Schema.String),
  keptBecause: Schema.NullOr(Schema.String),
}).annotations({ identifier: "Revocation" })

/**
 * Stops serving a script for good, and deletes its bytes. If it was live, the version before it is again; without one,
 * the plain URL is gone too.
 */
export const revoke = ({
  mapping: key,
  version: number,
}: VersionKey): Stored<
  Revocation,
  NotFound | Forbidden,
  ScriptStore | Paths | Settings | RouteListeners | EventListeners
> =>
  Effect.gen(function* () {
    let revoked: ReadonlyArray<VersionRow> = []
    let cached: Pick<Revocation, "purge" | "purgeUrls"> = { purge: [], purgeUrls: [] }
    const change = yield* changeVersion("revoked", key, (row) =>
      Effect.gen(function* () {
        const version = yield* findVersion(row, number)
        revoked = (yield* twinsOf(row, version)).toReversed()
        for (const other of revoked) {
          yield* versions.update({ id: other.id }, { status: "revoked" })
          yield* revokePins(row, other)
        }
        yield* revoked.some(({ id }) => id === row.liveVersionId) ? pointAt(row, yield* liveBefore(row)) : touch(row)
        if (version.status !== "revoked") yield* audit("version.revoke", row.publicPath, `version ${number}`)
        const addresses = yield* everyAddressOf(row)
        // Another mapping that has taken an address over makes its own decisions there.
        yield* barRevoked(
          row.id,
          addresses.filter(({ isTaken }) => !isTaken),
        )
        const signatures = yield* dropUnusedSignatures(row.id)
        cached = yield* toPurge(
          revoked,
          addresses,
          signatures.map(({ ending }) => ending),
        )
        return version
      }),
    )
    const hashes = [...new Set(revoked.map(({ sha256 }) => sha256))]
    // The revocation stands whatever the store does, so a failure here is part of the result.
    const keptBecause = yield* deleteUnused(hashes).pipe(
      Effect.flatMap((deleted) =>
        deleted.length < hashes.length ? Effect.succeed("Another mapping uses the same bytes.") : remainsOf(deleted),
      ),
      Effect.catchAll(({ message }) => Effect.succeed(message)),
    )
    return { ...change, revoked: revoked.map((version) => version.number), ...cached, keptBecause }
  }).pipe(evenOnFullDisk)
