import * as Effect from "effect/Effect"
import type { AliasAddress } from "../domain/paths/alias.js"
import { proofEndings, scriptUrl } from "../domain/paths/command.js"
import { templateOf, versionedPaths } from "../domain/paths/versioned.js"
import { rangesOver } from "../domain/repositories/tags.js"
import type { Stored } from "../records/tables/table.js"
import { origins, releaseAt } from "../records/versions/origins.js"
import { isNote, type Pin, pins } from "../records/versions/pins.js"
import type { VersionRow } from "../records/versions/version.js"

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
    (found) => {
      const ranges = new Set(found.flatMap((origin) => releaseAt(origin) ?? []).flatMap(rangesOver))
      return [...ranges].flatMap((range) => [`v${range}`, range])
    },
  )

/** The paths and URLs at which a cache may have some versions, given every address that their mapping has had. */
export const toPurge = (
  revoked: ReadonlyArray<VersionRow>,
  addresses: ReadonlyArray<AliasAddress>,
  signatureEndings: ReadonlyArray<string>,
): Stored<Record<"purge" | "purgeUrls", ReadonlyArray<string>>> =>
  Effect.gen(function* () {
    const everywhere = addresses.flatMap(({ host, path }) => (host === "" ? [path] : []))
    // By path, since another mapping may have taken a pin over.
    const pinned = (yield* pins.among("publicPath", everywhere)).filter(
      (pin) => !isNote(pin) && revoked.some(({ sha256 }) => sha256 === pin.sha256),
    )
    const names = [...new Set(["latest", ...(yield* rangesOf(revoked)), ...pinned.flatMap(spellingsOf)])]
    const under = (path: string): ReadonlyArray<string> => [
      ...(templateOf(path) === undefined ? [path] : []),
      ...names.flatMap((name) => versionedPaths(path, name)),
    ]
    const paths = everywhere.flatMap(under)
    // A host name of an alias leads to the whole server, so it serves the other paths too.
    const urls = addresses.flatMap(({ host, path }) =>
      host === "" ? [] : [...under(path), ...paths].map((one) => scriptUrl(`https://${host}`, one)),
    )
    const endings = [...new Set(["", ...proofEndings, ...signatureEndings])]
    const withProofs = (address: string): ReadonlyArray<string> => endings.map((ending) => address + ending)
    return { purge: [...new Set(paths)].flatMap(withProofs), purgeUrls: [...new Set(urls)].flatMap(withProofs) }
  })
