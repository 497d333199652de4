import * as Context from "effect/Context"
import * as Layer from "effect/Layer"
import * as Schema from "effect/Schema"
import { may } from "../domain/callers/actor.js"
import { Page } from "../domain/page.js"
import { Paths } from "../domain/paths/service.js"
import { Settings } from "../domain/settings.js"
import { Catalog } from "../ports/catalog.js"
import { GitSource } from "../ports/git-source.js"
import { ScriptStore } from "../ports/script-store.js"
import { EventListeners } from "../records/events.js"
import { RouteListeners } from "../records/mappings/changes.js"
import { MappingKey } from "../records/mappings/mapping.js"
import type { AsEffects, OperationTable } from "../records/operation.js"
import { implement } from "../records/operation.js"
import { Cipher } from "../records/secrets/cipher.js"
import { SyncResult, SyncRun } from "../records/versions/run.js"
import { listRuns, RunQuery } from "./runs.js"
import { publishUpload, SyncSelection, syncMany, syncOne } from "./sync.js"
import { Upload, UploadBody } from "./upload.js"

/** What the API says of each operation that syncs. */
export const failedSync =
  "A sync that fails is not an HTTP error: its `outcome` is `failed`, and what was served stays."

type Needs = Catalog | ScriptStore | GitSource | Paths | Settings | Cipher | RouteListeners | EventListeners

/** Publishing what Git has, or what is uploaded. */
export interface SyncOperations {
  /** Reads a mapping's file from Git, checks it, and publishes it if it changed. Look at the result's `outcome`. */
  readonly sync: (mapping: MappingKey) => SyncResult
  /** Syncs several mappings, asking each repository once. One failure does not stop the rest. */
  readonly syncAll: (selection?: SyncSelection) => ReadonlyArray<SyncResult>
  /** Checks and publishes a script for a mapping that has no repository. Look at the result's `outcome`. */
  readonly publish: (upload: Upload) => SyncResult
  /** A mapping's sync runs, newest first. */
  readonly runs: (query: RunQuery) => Page<SyncRun>
}

/** Their rows. */
export const syncOperations: OperationTable<SyncOperations, Needs> = {
  sync: {
    permission: may.publish,
    input: MappingKey,
    output: SyncResult,
    run: syncOne,
    audits: ["mapping.sync"],
    api: {
      id: "mappings.sync",
      route: "POST /mappings/:mapping/sync",
      summary: "Sync a mapping",
      description: `For a publisher. Answers when the sync has ended. ${failedSync}`,
    },
  },
  syncAll: {
    permission: may.publish,
    input: SyncSelection,
    output: Schema.Array(SyncResult),
    run: syncMany,
    audits: ["mapping.sync"],
    api: {
      id: "mappings.syncAll",
      route: "POST /sync",
      summary: "Sync several mappings",
      description: `For a publisher. Takes ids or public paths; without any, every active mapping within the token's path. ${failedSync}`,
    },
  },
  publish: {
    permission: may.publish,
    input: Upload,
    output: SyncResult,
    run: publishUpload,
    audits: ["mapping.publish"],
    api: {
      id: "mappings.publish",
      route: "POST /mappings/:mapping/publish",
      body: UploadBody,
      summary: "Upload a script",
      description: `For a publisher, and a mapping with no repository. It takes the steps of a sync. ${failedSync}`,
    },
  },
  runs: {
    permission: may.read,
    input: RunQuery,
    output: Page(SyncRun),
    run: listRuns,
    api: {
      id: "mappings.runs",
      route: "GET /mappings/:mapping/runs",
      summary: "List a mapping's sync runs",
      description: "Newest first, each with its steps.",
    },
  },
}

/** Every sync, whoever asks for it, is one call of `sync`, `syncAll` or `publish`. None calls another. */
export class Sync extends Context.Tag("@get-installer/Sync")<Sync, AsEffects<SyncOperations>>() {
  /** Core's own. */
  static readonly layer: Layer.Layer<Sync, never, Needs> = Layer.effect(
    Sync,
    implement<SyncOperations, Needs>(
      syncOperations,
      Context.pick(Catalog, ScriptStore, GitSource, Paths, Settings, Cipher, RouteListeners, EventListeners),
    ),
  )
}
