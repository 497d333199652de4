import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import type { Forbidden, NotFound } from "../domain/errors.js"
import { pinnedPath, proofEndings, scriptUrl } from "../domain/paths/command.js"
import type { Paths } from "../domain/paths/service.js"
import { rangesOver } from "../domain/repositories/tags.js"
import type { Settings } from "../domain/settings.js"
import type { ScriptStore } from "../ports/script-store.js"
import { audit } from "../records/audit.js"
import type { EventListeners } from "../records/events.js"
import { aliases } from "../records/mappings/aliases.js"
import type { RouteListeners } from "../records/mappings/changes.js"
import { Mapping, type MappingRow } from "../records/mappings/mapping.js"
import type { Stored } from "../records/tables/table.js"
import { origins, releaseAt } from "../records/versions/origins.js"
import { type Pin, pins, revokePins } from "../records/versions/pins.js"
import { liveBefore, pointAt, touch, twinsOf } from "../records/versions/status.js"
import { Version, type VersionRow, versions } from "../records/versions/version.js"
import { changeVersion, type VersionChange } from "./choose.js"
import { deleteUnused } from "./delete-objects.js"
import { findVersion, type VersionKey } from "./history.js"

/** The result of `revoke`. */
export interface Revocation extends VersionChange {
  /** The numbers of all the versions that had the same script, which are all revoked. */
  readonly revoked: ReadonlyArray<number>
  /** The paths that may have served it, to purge from a CDN. A commit is listed with 7 digits and with all. */
  readonly purge: ReadonlyArray<string>
  /** The same for the aliases on host names of their own, as `https` URLs. */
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

const spellingsOf = ({ name }: Pin): ReadonlyArray<string> => {
  if (name.startsWith("sha256-")) return [name]
  return /^[0-9a-f]{40}$/.test(name) ? [name.slice(0, 7), name] : [`v${name}`, name]
}

// By origins and not by pins: `v6.0` has no pin, and a tag that moved has one with other bytes.
const rangesOf = (revoked: ReadonlyArray<VersionRow>): Stored<ReadonlyArray<string>> =>
  Effect.map(
    origins.among(
      "versionId",
      revoked.map(({ id }) => id),
    ),
    (found) =>
      found
        .flatMap((origin) => releaseAt(origin) ?? [])
        .flatMap(rangesOver)
        .flatMap((range) => [`v${range}`, range]),
  )

const withProofs = (address: string): ReadonlyArray<string> => [
  address,
  ...proofEndings.map((ending) => address + ending),
]

const toPurge = (
  row: MappingRow,
  revoked: ReadonlyArray<VersionRow>,
): Stored<Pick<Revocation, "purge" | "purgeUrls">> =>
  Effect.gen(function* () {
    const hashes = revoked.map(({ sha256 }) => sha256)
    const own = yield* pins.among("sha256", hashes, [{ test: "equals", column: "mappingId", value: row.id }])
    const ranges = yield* rangesOf(revoked)
    const paths = own.flatMap((pin) => [
      pin.publicPath,
      ...[...spellingsOf(pin), ...ranges].map((name) => pinnedPath(pin.publicPath, name)),
    ])
    const others = yield* aliases.all({ mappingId: row.id })
    return {
      purge: [...new Set([...paths, ...others.flatMap(({ host, path }) => (host === "" ? [path] : []))])].flatMap(
        withProofs,
      ),
      purgeUrls: others.flatMap(({ host, path }) =>
        host === "" ? [] : withProofs(scriptUrl(`https://${host}`, path)),
      ),
    }
  })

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
    const change = yield* changeVersion(key, (row) =>
      Effect.gen(function* () {
        const version = yield* findVersion(row, number)
        revoked = (yield* twinsOf(row, version)).toReversed()
        for (const other of revoked) {
          yield* versions.update({ id: other.id }, { status: "revoked" })
          yield* revokePins(row, other)
        }
        yield* revoked.some(({ id }) => id === row.liveVersionId) ? pointAt(row, yield* liveBefore(row)) : touch(row)
        if (version.status !== "revoked") yield* audit("version.revoke", row.publicPath, `version ${number}`)
        cached = yield* toPurge(row, revoked)
        return version
      }),
    )
    const hashes = [...new Set(revoked.map(({ sha256 }) => sha256))]
    // The revocation stands whatever the store does, so a failure here is part of the result.
    const keptBecause = yield* Effect.match(deleteUnused(hashes), {
      onSuccess: (deleted) => (deleted.length < hashes.length ? "Another mapping uses the same bytes." : null),
      onFailure: ({ message }) => message,
    })
    return { ...change, revoked: revoked.map((version) => version.number), ...cached, keptBecause }
  })
