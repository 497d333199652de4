import * as Effect from "effect/Effect"
import { lacksSigner } from "../../domain/signers/signed.js"
import { markChanged } from "../../records/mappings/changes.js"
import type { MappingRow } from "../../records/mappings/mapping.js"
import type { Stored } from "../../records/tables/table.js"
import { signatures, storedForm } from "../../records/versions/signatures.js"
import { type VersionRow, versions } from "../../records/versions/version.js"
import type { Script } from "../../scripts/prepare.js"
import type { Found } from "../job.js"

/**
 * Tells a version who signed its file, also one that is older than the mapping's signers. It keeps the first commit or
 * tag for as long as that key is a signer. Call it in `changeRoutes`, after `keepSignatures`.
 */
export const keepSigner = (
  row: MappingRow,
  { signed, content, signatures: given = [] }: Found<Script>,
  version: VersionRow,
): Stored<VersionRow> =>
  Effect.gen(function* () {
    const isSameFile = version.sha256 === content.sha256 || version.sourceSha256 === content.sourceSha256
    if (signed === undefined || !isSameFile) return version
    if (signed.object === "file") {
      // Under review a version keeps its earlier signature, and the page must name the key of the one that is served.
      const proof = given.filter(({ ending }) => ending === signed.at).map(storedForm)[0]
      const kept = proof && { mappingId: row.id, sha256: version.sha256, digest: proof.digest }
      if (kept === undefined || (yield* signatures.count(kept)) === 0) return version
    } else if (!lacksSigner(row.signers, version.signed)) {
      return version
    }
    yield* versions.update({ id: version.id }, { signed })
    yield* markChanged(row.id)
    return { ...version, signed }
  })
