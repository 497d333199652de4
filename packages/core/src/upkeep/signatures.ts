import * as Effect from "effect/Effect"
import type { Settings } from "../domain/settings.js"
import type { GitSource } from "../ports/git-source.js"
import { audit } from "../records/audit.js"
import type { EventListeners } from "../records/events.js"
import { changeRoutes, markChanged, type RouteListeners } from "../records/mappings/changes.js"
import { mappings } from "../records/mappings/mapping.js"
import type { Cipher } from "../records/secrets/cipher.js"
import type { Stored } from "../records/tables/table.js"
import { origins } from "../records/versions/origins.js"
import { type SignatureRow, signatures, storedForm } from "../records/versions/signatures.js"
import { versions } from "../records/versions/version.js"
import { prefixesFor } from "../sync/git/refs.js"
import { openRemote } from "../sync/git/remote.js"
import { locateSignatures, signaturesIn } from "../sync/git/signatures.js"
import { visitRepository } from "../sync/git/visit.js"

/** Puts a damaged signature back from a commit that had it. Gives null when it is back, or else why it is not. */
export const repairSignature = ({
  mappingId,
  sha256,
  ending,
  digest,
}: SignatureRow): Stored<string | null, never, GitSource | Settings | Cipher | RouteListeners | EventListeners> =>
  Effect.gen(function* () {
    const row = yield* mappings.first({ id: mappingId })
    if (row === undefined || row.signatures.length === 0)
      return "The mapping names no signature in Git. Publish the script with its signature again, or restore a backup."
    const ids = (yield* versions.all({ mappingId, sha256 })).map(({ id }) => id)
    const places = (yield* origins.among("versionId", ids)).filter((one) => one.repositoryUrl === row.repositoryUrl)
    const remote = yield* openRemote(row)
    const found = yield* visitRepository(remote, (repository) =>
      Effect.gen(function* () {
        // Some hosts give a commit only through a ref that they have listed.
        yield* repository.listRefs(prefixesFor(row.gitRef))
        const blobOf = (id: string) => Effect.map(repository.readBlobs([id]), ([bytes = new Uint8Array()]) => bytes)
        for (const commit of yield* repository.readCommits([...new Set(places.map((place) => place.commit))])) {
          const read = yield* locateSignatures(repository, commit, row.signatures, true).pipe(
            Effect.flatMap((files) => signaturesIn(files, blobOf)),
            Effect.catchTag("SyncFailure", () => Effect.succeed([])),
          )
          const same = read.map(storedForm).find((one) => one.digest === digest)
          if (same !== undefined) return same
        }
        return undefined
      }),
    )
    if (found === undefined) return "No commit of this script has the same signature. Restore a backup."
    yield* changeRoutes(
      Effect.all([
        signatures.update({ mappingId, sha256, ending, digest }, { content: found.content }),
        markChanged(mappingId),
        audit("store.repair", row.publicPath, `the ${ending} signature of ${sha256} was damaged`),
      ]),
    )
    return null
  }).pipe(Effect.catchTag("SyncFailure", "SecretError", ({ message }) => Effect.succeed(message)))
