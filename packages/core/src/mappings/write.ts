import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import { Conflict, type Forbidden, type NotFound } from "../domain/errors.js"
import { optionNames, optionTable } from "../domain/options/table.js"
import { defaultOptions } from "../domain/options/values.js"
import { type AliasAddress, formatAlias } from "../domain/paths/alias.js"
import type { Paths } from "../domain/paths/service.js"
import { isSameSshHost } from "../domain/repositories/ssh.js"
import { now } from "../domain/time.js"
import { audit } from "../records/audit.js"
import { downloads } from "../records/downloads/download.js"
import { emitOnCommit } from "../records/events.js"
import { dropSchedule, planSchedule } from "../records/jobs/schedule.js"
import { addressesOf, aliases, replaceAliases } from "../records/mappings/aliases.js"
import { markChanged } from "../records/mappings/changes.js"
import { dateAddresses } from "../records/mappings/dates.js"
import { findMapping, mappingEvent } from "../records/mappings/find.js"
import { type Mapping, type MappingRow, mappings } from "../records/mappings/mapping.js"
import { nextNumber } from "../records/tables/facts.js"
import type { Stored } from "../records/tables/table.js"
import { keepAliasPins, keepHiddenPins } from "../records/versions/alias-pins.js"
import { origins } from "../records/versions/origins.js"
import { copyPins, returnPins } from "../records/versions/pins.js"
import { leaveAddresses, revocationsAt } from "../records/versions/revocations.js"
import { runs } from "../records/versions/run.js"
import { signatures } from "../records/versions/signatures.js"
import { versions } from "../records/versions/version.js"
import { changedKeys, describeEdit, describeNew } from "./describe-edit.js"
import { type Draft, requireFreePath } from "./draft.js"
import { requireApartFromVersions } from "./version-conflicts.js"

/** Stores a new mapping, and gives its id. This and all below belong in `changeRoutes`. */
export const insertMapping = (draft: Draft): Stored<number, NotFound | Conflict | Forbidden, Paths> =>
  Effect.gen(function* () {
    const { publicPath, source } = draft
    yield* requireFreePath(publicPath)
    const row: MappingRow = {
      id: yield* nextNumber("mappings"),
      publicPath,
      ...source,
      ...defaultOptions,
      untilSpan: null,
      ...draft.options,
      edition: 1,
      strictTags: false,
      syncedCommit: null,
      syncedVersionId: null,
      syncedFile: null,
      largeRepository: false,
      liveVersionId: null,
      liveSince: null,
      lastSyncStatus: "never_synced",
      lastSuccessfulSyncAt: null,
      lastSyncError: null,
      createdAt: yield* now,
    }
    yield* mappings.insert([row])
    yield* planSchedule(row)
    const details = [...describeNew(draft), ...(yield* replaceAliases(row, draft.aliases))]
    const taken = yield* addressesOf(row)
    yield* Effect.forEach(taken, (address) => requireApartFromVersions(row, address))
    yield* keepHiddenPins(row.id, taken)
    yield* dateAddresses(row, { taken, left: [] })
    yield* audit("mapping.add", publicPath, details.join("; "))
    yield* markChanged(row.id)
    yield* emitOnCommit("added", mappingEvent(row.id))
    return row.id
  })

const requireNoneRevoked = (row: MappingRow, address: AliasAddress): Stored<void, Conflict> =>
  Effect.gen(function* () {
    const revokedAt = yield* revocationsAt([address])
    const version = (yield* versions.all({ mappingId: row.id })).find((v) => v.status !== "revoked" && revokedAt(v))
    if (version === undefined) return
    const [field, what] = address.path === row.publicPath ? ["publicPath", "path"] : ["aliases", "alias"]
    const message = `Version ${version.number} is a script that was revoked at ${revokedAt(version)}. Revoke it here too, or choose another ${what}.`
    yield* new Conflict({ field, message })
  })

const without = Arr.differenceWith<AliasAddress>((a, b) => formatAlias(a) === formatAlias(b))

/** An address keeps its pinned bytes, its revocations and its date as it passes from one mapping to another. */
const changeAddresses = (
  before: MappingRow,
  row: MappingRow,
  from: ReadonlyArray<AliasAddress>,
  to: ReadonlyArray<AliasAddress>,
): Stored<void, Conflict> =>
  Effect.gen(function* () {
    const [taken, left] = [without(to, from), without(from, to)]
    yield* Effect.forEach(taken, (address) => requireNoneRevoked(row, address))
    // At a new path the mapping may come to have other pins, and so would the aliases that stay.
    yield* keepAliasPins(before, before.publicPath === row.publicPath ? left : from)
    yield* Effect.forEach(taken, (address) => requireApartFromVersions(row, address))
    yield* keepHiddenPins(row.id, taken)
    yield* leaveAddresses(row.id, left)
    yield* dateAddresses(row, { taken, left })
  })

const keysApartFromSync: ReadonlyArray<keyof MappingRow> = optionNames.filter(
  (name) => optionTable[name].affects === "serving",
)

/** Writes a draft of changes to the mapping that it was made from, and says what changed. */
export const updateMapping = (
  { id, edition }: MappingRow,
  draft: Draft,
): Stored<ReadonlyArray<string>, NotFound | Conflict | Forbidden, Paths> =>
  Effect.gen(function* () {
    const before = yield* findMapping(id)
    if (before.edition !== edition) {
      return yield* new Conflict({ message: "Someone else edited this mapping just now. Check it and try again." })
    }
    const { publicPath, source } = draft
    yield* requireFreePath(publicPath, id)
    const { untilSpan, ...options } = draft.options
    // A sync may have recorded the host key since the draft was made.
    const hostKey =
      source.hostKey ?? (isSameSshHost(before.repositoryUrl, source.repositoryUrl) ? before.hostKey : null)
    const after = { ...before, publicPath, ...source, hostKey, ...options }
    const changed = changedKeys(before, after)
    const bearsOnSync = changed.some((key) => !keysApartFromSync.includes(key))
    const addresses = yield* addressesOf(before)
    yield* mappings.update(
      { id },
      {
        ...after,
        untilSpan: untilSpan ?? (changed.includes("until") ? null : before.untilSpan),
        ...(changed.includes("repositoryUrl") && { largeRepository: false }),
        ...(bearsOnSync && { edition: edition + 1, syncedCommit: null }),
        ...((changed.includes("gitRef") || changed.includes("tagPrefix")) && { strictTags: false }),
      },
    )
    if (changed.length > 0) yield* planSchedule(after)
    // Tags that were skipped may pass under the new settings.
    if (bearsOnSync) yield* origins.remove({ mappingId: id, versionId: null })
    const changes = [...describeEdit(before, after), ...(yield* replaceAliases(after, draft.aliases))]
    if (changes.length === 0) return changes
    yield* changeAddresses(before, after, addresses, yield* addressesOf(after))
    if (changed.includes("publicPath")) yield* copyPins(before, publicPath)
    yield* audit("mapping.edit", publicPath, changes.join("; "))
    yield* markChanged(id)
    yield* emitOnCommit(
      "edited",
      Effect.map(mappingEvent(id), (event) => ({ ...event, changes })),
    )
    return changes
  })

/** Deletes a mapping and every row that is its alone. */
export const deleteMapping = ({ id, publicPath }: Mapping): Stored<void, NotFound | Forbidden, Paths> =>
  Effect.gen(function* () {
    yield* emitOnCommit("removed", mappingEvent(id))
    const left = yield* addressesOf({ id, publicPath })
    yield* keepAliasPins({ id, publicPath }, left)
    yield* leaveAddresses(id, left)
    yield* dateAddresses({ id, liveSince: (yield* mappings.first({ id }))?.liveSince ?? null }, { taken: [], left })
    for (const own of [aliases, downloads, runs, origins, signatures, versions]) yield* own.remove({ mappingId: id })
    yield* returnPins(id)
    yield* dropSchedule(id)
    yield* mappings.remove({ id })
    yield* markChanged(id)
    yield* audit("mapping.remove", publicPath)
  })
