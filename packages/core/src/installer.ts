import * as Context from "effect/Context"
import type * as Effect from "effect/Effect"
import type { MappingQuery } from "./mappings/find.js"
import type { Mapping, MappingKey } from "./mappings/mapping.js"
import type { SavedMapping } from "./mappings/save.js"
import type { MappingEdit, NewMapping } from "./mappings/settings.js"
import type { Page } from "./operations/page.js"
import type { SyncResult, SyncRun } from "./sync/run.js"
import type { RunQuery } from "./sync/runs.js"
import type { SyncSelection } from "./sync/sync.js"
import type { OperationError } from "./work.js"

/** What each operation takes and gives. Every way in is a translation of these. */
export interface Operations {
  /** Creates a mapping and syncs it. When that sync fails, the mapping stays and the result says why. */
  readonly add: (input: NewMapping) => SavedMapping
  /** Changes a mapping's settings. What it serves stays until the next sync. */
  readonly edit: (input: MappingEdit) => SavedMapping
  /** Deletes a mapping with its versions, and gives what it was. */
  readonly remove: (mapping: MappingKey) => Mapping
  /** One mapping. */
  readonly show: (mapping: MappingKey) => Mapping
  /** Mappings, in the order of their public paths. */
  readonly list: (query?: MappingQuery) => Page<Mapping>
  /** Reads a mapping's file from Git, checks it, and publishes it if it changed. Look at the result's `outcome`. */
  readonly sync: (mapping: MappingKey) => SyncResult
  /** Syncs several mappings, asking each repository once. One failure does not stop the rest. */
  readonly syncAll: (selection?: SyncSelection) => ReadonlyArray<SyncResult>
  /** A mapping's sync runs, newest first. */
  readonly runs: (query: RunQuery) => Page<SyncRun>
}

/** The operations, as Effects. */
export class Installer extends Context.Tag("@get-installer/Installer")<
  Installer,
  {
    readonly [Name in keyof Operations]: (
      ...input: Parameters<Operations[Name]>
    ) => Effect.Effect<ReturnType<Operations[Name]>, OperationError>
  }
>() {}
