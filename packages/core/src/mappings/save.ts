import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import type { Forbidden, NotFound } from "../domain/errors.js"
import type { Paths } from "../domain/paths/service.js"
import { whereDeployKeysGo } from "../domain/repositories/ssh.js"
import { isUpload } from "../domain/repositories/upload.js"
import type { Settings } from "../domain/settings.js"
import type { GitSource } from "../ports/git-source.js"
import type { EventListeners } from "../records/events.js"
import { changeRoutes, type RouteListeners } from "../records/mappings/changes.js"
import { findMapping, showMapping } from "../records/mappings/find.js"
import { Mapping, type MappingKey, type MappingRow } from "../records/mappings/mapping.js"
import type { OperationError } from "../records/operation.js"
import type { Cipher } from "../records/secrets/cipher.js"
import type { Stored } from "../records/tables/table.js"
import { blockedPinNotices } from "../records/versions/alias-pins.js"
import { SyncResult } from "../records/versions/run.js"
import { Sync } from "../sync/operations.js"
import { carryWebhooks } from "./carry-webhook.js"
import { type Draft, draftEdit, draftMapping } from "./draft.js"
import type { MappingEdit, NewMapping } from "./settings.js"
import { deleteMapping, insertMapping, updateMapping } from "./write.js"

/** The result of `add` and `edit`. */
export interface SavedMapping {
  readonly mapping: Mapping
  /** How the input was understood, where that is not plain. Show these to the person. */
  readonly notices: ReadonlyArray<string>
  /** The sync that followed, if one did. When it failed, the mapping is saved all the same. */
  readonly sync: SyncResult | null
}

export const SavedMapping: Schema.Schema<SavedMapping> = Schema.Struct({
  mapping: Mapping,
  notices: Schema.Array(Schema.String),
  sync: Schema.NullOr(SyncResult),
}).annotations({ identifier: "SavedMapping" })

// A sync that the host refuses gives the key itself.
const keyNotices = (
  { deployKey, repositoryUrl }: Mapping,
  sync: SyncResult | null,
  had?: string | null,
): ReadonlyArray<string> =>
  deployKey === null || deployKey === had || (sync !== null && (sync.cause ?? deployKey).includes(deployKey))
    ? []
    : [`If it is not there yet, add this read-only deploy key ${whereDeployKeysGo(repositoryUrl)}: ${deployKey}`]

const finish = (
  id: number,
  { notices, source, aliases }: Draft,
  shouldSync: boolean,
  before?: MappingRow,
): Stored<SavedMapping, OperationError, Paths | Sync> =>
  Effect.gen(function* () {
    const sync = shouldSync && !isUpload(source) ? yield* (yield* Sync).sync(id) : null
    const mapping = yield* showMapping(id)
    const ofPins = yield* blockedPinNotices(mapping, aliases([]))
    return { mapping, notices: [...notices, ...ofPins, ...keyNotices(mapping, sync, before?.deployKey)], sync }
  })

/** Creates a mapping, and syncs it unless told not to. */
export const addMapping = ({
  sync = true,
  ...input
}: NewMapping): Stored<
  SavedMapping,
  OperationError,
  GitSource | Paths | Sync | Settings | Cipher | RouteListeners | EventListeners
> =>
  Effect.gen(function* () {
    const draft = yield* draftMapping(input, { askForDefaultBranch: sync })
    return yield* finish(yield* changeRoutes(insertMapping(draft)), draft, sync)
  })

/** Changes a mapping's settings. What it serves stays until the next sync. */
export const editMapping = ({
  mapping,
  sync = false,
  ...changes
}: MappingEdit): Stored<
  SavedMapping,
  OperationError,
  GitSource | Paths | Sync | Settings | Cipher | RouteListeners | EventListeners
> =>
  Effect.gen(function* () {
    const before = yield* findMapping(mapping)
    const draft = yield* draftEdit(before, changes)
    const ofWebhook = yield* changeRoutes(
      Effect.zipRight(updateMapping(before, draft), carryWebhooks([{ before, draft }])),
    )
    return yield* finish(before.id, { ...draft, notices: [...draft.notices, ...ofWebhook] }, sync, before)
  })

/** Deletes a mapping with its versions and sync runs. Its bytes stay in the store, and its path keeps its pins. */
export const removeMapping = (
  key: MappingKey,
): Stored<Mapping, NotFound | Forbidden, Paths | RouteListeners | EventListeners> =>
  changeRoutes(Effect.tap(showMapping(key), deleteMapping))
