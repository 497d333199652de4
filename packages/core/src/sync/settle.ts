import * as Effect from "effect/Effect"
import { caller } from "../domain/callers/actor.js"
import { randomKey } from "../domain/keys.js"
import { isUpload } from "../domain/repositories/upload.js"
import { now } from "../domain/time.js"
import { audit } from "../records/audit.js"
import { addressesOf } from "../records/mappings/aliases.js"
import { markChanged } from "../records/mappings/changes.js"
import type { MappingRow } from "../records/mappings/mapping.js"
import { nextNumber } from "../records/tables/facts.js"
import type { Stored } from "../records/tables/table.js"
import { hasMoved, noteOrigin } from "../records/versions/origins.js"
import { pinVersion } from "../records/versions/pins.js"
import { bar, revocationsAt } from "../records/versions/revocations.js"
import { makeLive, release, touch } from "../records/versions/status.js"
import { twinsOf } from "../records/versions/twins.js"
import { type VersionRow, versions } from "../records/versions/version.js"
import type { Script } from "../scripts/prepare.js"
import { SyncFailure } from "./failure.js"
import { type Found, plainText } from "./job.js"
import { findStale, keepSignatures } from "./signed.js"
import { keepSigner } from "./signers/keep.js"

/** What became of a file that was read. */
interface Settled {
  /** The version that has its bytes. */
  readonly version: VersionRow
  /** `known`: the version was there, and stays as it was. */
  readonly change: "published" | "held" | "known"
  /** The names of pinned URLs that would have been its, and keep other bytes. */
  readonly taken: ReadonlyArray<string>
  /** What became of its signatures, where that is not plain. */
  readonly notices: ReadonlyArray<string>
}

const twinsOfFile = (row: MappingRow, { commit, content }: Found<Script>): Stored<ReadonlyArray<VersionRow>> =>
  twinsOf(row, { ...content, commit: commit.id, repositoryFilePath: row.repositoryFilePath })

/** Why bytes must not go to the store: they are a revoked version's, or were revoked at an address of the mapping before. */
export const revokedAs = (row: MappingRow, found: Found<Script>): Stored<VersionRow | SyncFailure | undefined> =>
  Effect.gen(function* () {
    const hasRevoked = (yield* versions.count({ mappingId: row.id, status: "revoked" })) > 0
    const own = hasRevoked ? (yield* twinsOfFile(row, found)).findLast(({ status }) => status === "revoked") : undefined
    const address = (yield* revocationsAt(yield* addressesOf(row)))(found.content)
    if (own !== undefined || address === undefined) return own
    const message = `This script was revoked at ${address}, and is never served there again. ${isUpload(row) ? "Upload" : "Commit"} a changed one.`
    return new SyncFailure({ code: "revoked", message })
  })

/** The version, among those of the same script, that a sync must leave as it is. */
const standing = (
  row: MappingRow,
  twins: ReadonlyArray<VersionRow>,
  sha256: string,
  mayJoin: boolean,
): VersionRow | undefined => {
  const same = twins.filter((version) => version.sha256 === sha256)
  const published = same.filter(({ status, pruned }) => status === "published" && !pruned)
  const live = twins.find(({ id }) => id === row.liveVersionId)
  // A decision against a script holds for its other forms too, such as the guarded one, unless that form has been out.
  const isTurnedDown = ({ status }: VersionRow): boolean => status === "withdrawn" || status === "rejected"
  // Git still has what the last sync found. If that neither is live nor waits, someone chose so, and no other form of it
  // overrules them.
  const isPassedOver = ({ id, status, sha256: bytes }: VersionRow): boolean =>
    id === row.syncedVersionId && status !== "held" && bytes !== live?.sha256
  return (
    same.find((version) => version === live) ??
    same.find(isTurnedDown) ??
    (published.length > 0 ? undefined : twins.find(isTurnedDown)) ??
    published.find(({ id }) => mayJoin || id === row.syncedVersionId) ??
    twins.find(isPassedOver)
  )
}

const insertVersion = (
  row: MappingRow,
  { commit, tag, hook, content }: Found<Script>,
  hold: string | null,
): Stored<VersionRow> =>
  Effect.gen(function* () {
    const { sha256, sourceSha256, shell, notes } = content
    const version: VersionRow = {
      id: yield* nextNumber("versions"),
      mappingId: row.id,
      number: ((yield* versions.first({ mappingId: row.id }, "-number"))?.number ?? 0) + 1,
      ...{ sha256, sourceSha256, shell, notes, tag },
      size: content.bytes.length,
      commit: commit.id,
      commitMessage: plainText(commit.message.trim().split(/\r?\n/, 1).join(""), 200),
      repositoryUrl: row.repositoryUrl,
      repositoryFilePath: row.repositoryFilePath,
      hadToken: row.sealedToken !== null,
      createdAt: yield* now,
      actor: (yield* caller).name,
      status: hold === null ? "published" : "held",
      holdReason: hold,
      previewKey: hold === null ? null : randomKey(),
      liveOrder: null,
      hookInput: hook?.input ?? null,
      hookHold: hook?.hold ?? null,
      pruned: false,
      signed: null,
    }
    yield* versions.insert([version])
    yield* markChanged(row.id)
    return version
  })

const movedReason = (tag: string | null): string => `The release tag ${tag} has moved to other bytes.`

const holdReason = (
  row: MappingRow,
  { commit, tag, release, hold, content }: Found<Script>,
  twins: ReadonlyArray<VersionRow>,
): Stored<string | null> =>
  Effect.map(hasMoved(row, { commit: commit.id, tag, release }, [content.sourceSha256, content.sha256]), (moved) => {
    // A tag that was seen to move stays moved, also when the repository gets a new address.
    if (moved || twins.some((twin) => twin.status === "held" && twin.holdReason === movedReason(tag)))
      return movedReason(tag)
    return hold ?? (row.review ? "Every change to this mapping is reviewed." : null)
  })

// The sync has just stored its bytes again.
const unprune = (row: MappingRow, version: VersionRow): Stored<VersionRow> =>
  Effect.gen(function* () {
    yield* versions.update({ id: version.id }, { pruned: false })
    yield* touch(row)
    return { ...version, pruned: false }
  })

const decide = (
  row: MappingRow,
  found: Found<Script>,
  isEarlier: boolean,
): Stored<Pick<Settled, "version" | "change">> =>
  Effect.gen(function* () {
    const { sha256 } = found.content
    const twins = yield* twinsOfFile(row, found)
    const reason = yield* holdReason(row, found, twins)
    // An earlier release with bytes that are out already can still change what a range serves.
    const known = standing(row, twins, sha256, isEarlier && (reason === null || found.isRepeat === true))
    if (known !== undefined && !known.pruned) return { version: known, change: "known" }
    if (known?.sha256 === sha256) return { version: yield* unprune(row, known), change: "known" }
    // With the decided form pruned, this one must be kept for `promote` to have anything to serve.
    const hold = known ? `It is version ${known.number}, which is ${known.status}, in another form.` : reason
    const held = twins.find((twin) => twin.sha256 === sha256 && twin.status === "held")
    if (held !== undefined && (hold !== null || isEarlier)) return { version: held, change: "known" }
    // Held bytes go out once nothing holds them, as when the moved tag is given a new release number.
    const version = yield* held === undefined ? insertVersion(row, found, hold) : release(row, held)
    if (hold === null && !isEarlier) yield* makeLive(row, version)
    const change = hold === null ? "published" : "held"
    const place = [isUpload(row) && found.tag, found.commit.id && `commit ${found.commit.id.slice(0, 7)}`]
    const details = [`${change} version ${version.number}`, ...place].filter(Boolean).join(", ")
    yield* audit(isUpload(row) ? "mapping.publish" : "mapping.sync", row.publicPath, details)
    return { version, change }
  })

/**
 * Decides what a checked file is to its mapping, and records that. An earlier release is only pinned, and never goes
 * live. Call it in `changeRoutes`.
 */
export const settle = (row: MappingRow, found: Found<Script>, isEarlier: boolean): Stored<Settled | SyncFailure> =>
  Effect.gen(function* () {
    // The last sync found this very file and it is live, so there is nothing to decide.
    const live =
      found.unchanged && (yield* versions.first({ id: row.liveVersionId ?? 0, sha256: found.content.sha256 }))
    const revoked = live ? undefined : yield* revokedAs(row, found)
    if (revoked instanceof SyncFailure) return revoked
    const stale = revoked ? undefined : yield* findStale(row, found)
    if (stale !== undefined) return stale
    // The addresses learn this form too, since they outlast the mapping.
    if (revoked)
      yield* Effect.forEach(yield* addressesOf(row), (at) => bar(at, { ...found.content, mappingId: row.id }))
    const known = live ?? revoked
    const { version: decided, change } = known
      ? { version: known, change: "known" as const }
      : yield* decide(row, found, isEarlier)
    const notices = yield* keepSignatures(row, found, decided, { isKnown: change === "known", isEarlier })
    const version = yield* keepSigner(row, found, decided)
    const place = { commit: found.commit.id, tag: found.tag, release: found.release }
    yield* noteOrigin(row, place, version.id)
    if (version.status !== "published" && version.status !== "withdrawn") return { version, change, notices, taken: [] }
    // A new release number can change what a range serves.
    if (found.release !== "") yield* touch(row)
    const { sourceSha256 } = found.content
    return { version, change, notices, taken: yield* pinVersion(row, { ...version, sourceSha256 }, place) }
  })
