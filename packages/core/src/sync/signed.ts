import * as Effect from "effect/Effect"
import { isUpload } from "../domain/repositories/upload.js"
import { audit } from "../records/audit.js"
import { markChanged } from "../records/mappings/changes.js"
import { type MappingRow, mappings } from "../records/mappings/mapping.js"
import type { Stored } from "../records/tables/table.js"
import { signatures, soundBytes, storedForm } from "../records/versions/signatures.js"
import { hasBytes, isServed, type VersionRow, versions } from "../records/versions/version.js"
import type { Script } from "../scripts/prepare.js"
import { SyncFailure } from "./failure.js"
import type { Found } from "./job.js"
import { isOfOtherBytes } from "./signers/fit.js"

/** Whether a file came with a publisher's signature. */
export const isSigned = ({ signatures = [] }: Found<unknown>): boolean => signatures.length > 0

/** The failure of a signed script that would be served with other bytes than were signed. */
export const wouldBreakSignature = (cause: string, cure: string): SyncFailure =>
  new SyncFailure({
    code: "signed_bytes_changed",
    message: `The script is signed, and ${cause} would break its signature. ${cure}`,
  })

const stale = (ending: string, whose: string): SyncFailure =>
  new SyncFailure({
    code: "stale_signature",
    message: `The ${ending} signature is that of ${whose}, not of this script. Sign the script as it is now.`,
  })

/** Fails unless a signed file can be served as it is. `plain` is the file with the repairs that its mapping asks for. */
export const requireUntouched = (
  found: Found<Uint8Array>,
  plain: Script,
  guard: boolean,
): Effect.Effect<void, SyncFailure> => {
  if (guard) return wouldBreakSignature("the guard", "Turn it off with --no-guard.")
  if (plain.sha256 !== plain.sourceSha256) {
    const cure = "Save it as UTF-8 with LF line ends and sign it again, or serve it unrepaired with --exact."
    return wouldBreakSignature("repairing its encoding or line ends", cure)
  }
  const wrong = found.signatures?.find(({ bytes }) => isOfOtherBytes(bytes, found.content))
  return wrong === undefined ? Effect.void : stale(wrong.ending, "other bytes")
}

/** Finds a signature that was left as it was when its script changed. Unlike the check above, it works for any format. */
export const findStale = (row: MappingRow, found: Found<Script>): Stored<SyncFailure | undefined> =>
  Effect.gen(function* () {
    for (const { ending, digest } of (found.signatures ?? []).map(storedForm)) {
      const first = yield* signatures.first({ mappingId: row.id, digest, isFirst: true })
      if (first === undefined || first.sha256 === found.content.sha256) continue
      const version = yield* versions.first({ mappingId: row.id, sha256: first.sha256 }, "-number")
      return stale(ending, `version ${version?.number}`)
    }
    return undefined
  })

/**
 * Stores a file's signatures with the version that has its bytes, and gives notices. A script that comes again may bring
 * a new signature, as after a change of key. Call it in `changeRoutes`.
 */
export const keepSignatures = (
  row: MappingRow,
  found: Found<Script>,
  version: VersionRow,
  { isKnown, isEarlier }: Record<"isKnown" | "isEarlier", boolean>,
): Stored<ReadonlyArray<string>> =>
  Effect.gen(function* () {
    const [{ id: mappingId, publicPath, review }, { sha256, number }] = [row, version]
    if (!isSigned(found) || sha256 !== found.content.sha256 || !hasBytes(version)) return []
    const same = yield* versions.all({ mappingId, sha256 })
    const liveId = (yield* mappings.first({ id: mappingId }))?.liveVersionId
    const notices: Array<string> = []
    for (const given of (found.signatures ?? []).map(storedForm)) {
      const key = { mappingId, sha256, ending: given.ending }
      const had = yield* signatures.first(key)
      if (had?.content === given.content && had.digest === given.digest) continue
      if (had !== undefined && soundBytes(had) !== undefined) {
        // An older tag with the live bytes may be signed by a key that was retired since.
        if (isEarlier && !isUpload(row) && same.some(({ id }) => id === liveId)) continue
        if (review && same.some(isServed)) {
          notices.push(`Version ${number} keeps its ${given.ending} signature. To replace it, turn review off first.`)
          continue
        }
      }
      yield* signatures.remove(key)
      yield* signatures.insert([{ ...key, ...given, isFirst: !isKnown }])
      yield* markChanged(mappingId)
      if (!isKnown) continue
      const change = `${had === undefined ? "Added" : "Replaced"} the ${given.ending} signature of version ${number}`
      yield* audit(isUpload(row) ? "mapping.publish" : "mapping.sync", publicPath, change.toLowerCase())
      notices.push(`${change}.`)
    }
    return notices
  })
