import * as Context from "effect/Context"
import * as Layer from "effect/Layer"
import { may } from "../domain/callers/actor.js"
import { Nothing } from "../domain/input.js"
import { Page } from "../domain/page.js"
import { Paths } from "../domain/paths/service.js"
import { Settings } from "../domain/settings.js"
import { Catalog } from "../ports/catalog.js"
import { GitSource } from "../ports/git-source.js"
import { EventListeners } from "../records/events.js"
import { RouteListeners } from "../records/mappings/changes.js"
import { listMappings, MappingQuery, showMapping } from "../records/mappings/find.js"
import { Mapping, MappingKey } from "../records/mappings/mapping.js"
import type { AsEffects, OperationTable } from "../records/operation.js"
import { implement } from "../records/operation.js"
import { Cipher } from "../records/secrets/cipher.js"
import { failedSync, Sync } from "../sync/operations.js"
import { BrowseRequest, browse, RepositoryContents } from "./browse.js"
import { AppliedConfig, ApplyBody, ApplyRequest, applyConfig } from "./config/apply.js"
import { ExportedConfig, exportConfig } from "./config/export.js"
import { addMapping, editMapping, removeMapping, SavedMapping } from "./save.js"
import { MappingChanges, MappingEdit, NewMapping } from "./settings.js"

type Needs = Catalog | GitSource | Paths | Sync | Settings | Cipher | RouteListeners | EventListeners

/** Public paths, and the files in Git that they serve. */
export interface MappingOperations {
  /** Creates a mapping and syncs it. When that sync fails, the mapping stays and the result says why. */
  readonly add: (input: NewMapping) => SavedMapping
  /** Lists a repository's refs and scripts, to choose from before `add`. Nothing is stored. */
  readonly browse: (request: BrowseRequest) => RepositoryContents
  /** Changes a mapping's settings. What it serves stays until the next sync. */
  readonly edit: (input: MappingEdit) => SavedMapping
  /** Deletes a mapping with its versions, and gives what it was. */
  readonly remove: (mapping: MappingKey) => Mapping
  /** One mapping. */
  readonly show: (mapping: MappingKey) => Mapping
  /** Mappings, in the order of their public paths. */
  readonly list: (query?: MappingQuery) => Page<Mapping>
  /** Makes the mappings what a config file says, all or nothing, and syncs what changed. Look at the result's `syncs`. */
  readonly apply: (request: ApplyRequest) => AppliedConfig
  /** The mappings as a file that `apply` takes, without tokens. */
  readonly export: () => ExportedConfig
}

/** Their rows. */
export const mappingOperations: OperationTable<MappingOperations, Needs> = {
  list: {
    permission: may.read,
    input: MappingQuery,
    output: Page(Mapping),
    run: listMappings,
    api: {
      id: "mappings.list",
      route: "GET /mappings",
      summary: "List mappings",
      description: "Those within the token's path, in the order of their public paths.",
    },
  },
  show: {
    permission: may.read,
    input: MappingKey,
    output: Mapping,
    run: showMapping,
    api: {
      id: "mappings.show",
      route: "GET /mappings/:mapping",
      summary: "Show a mapping",
      description: "Its settings and live version. A Git token is never returned.",
    },
  },
  add: {
    permission: may.configure,
    input: NewMapping,
    output: SavedMapping,
    run: addMapping,
    audits: ["mapping.add", "mapping.sync"],
    api: {
      id: "mappings.add",
      route: "POST /mappings",
      summary: "Add a mapping",
      description: `For an admin. It is synced unless \`sync\` is false. ${failedSync}`,
    },
  },
  browse: {
    permission: may.configure,
    input: BrowseRequest,
    output: RepositoryContents,
    run: browse,
    api: {
      id: "mappings.browse",
      route: "POST /browse",
      summary: "List a repository's refs and scripts",
      description: "For an admin. It changes nothing, and is a POST because it may carry a token.",
    },
  },
  edit: {
    permission: may.configure,
    input: MappingEdit,
    output: SavedMapping,
    run: editMapping,
    audits: ["mapping.edit", "mapping.sync", "webhook.move"],
    api: {
      id: "mappings.edit",
      route: "PATCH /mappings/:mapping",
      summary: "Change a mapping",
      description: "For an admin. What is left out stays. It is synced only if `sync` is true.",
      body: MappingChanges,
    },
  },
  remove: {
    permission: may.configure,
    input: MappingKey,
    output: Mapping,
    run: removeMapping,
    audits: ["mapping.remove"],
    api: {
      id: "mappings.remove",
      route: "DELETE /mappings/:mapping",
      summary: "Delete a mapping",
      description: "For an admin. Its versions and sync runs go with it.",
    },
  },
  apply: {
    permission: may.configure,
    input: ApplyRequest,
    output: AppliedConfig,
    run: applyConfig,
    audits: ["mapping.add", "mapping.edit", "mapping.sync", "webhook.move"],
    api: {
      id: "config.apply",
      route: "POST /apply",
      summary: "Apply a config file",
      description:
        "For an admin. All of it or none; then what changed is synced. A failed sync is not an HTTP error: see `syncs`.",
      body: ApplyBody,
    },
  },
  export: {
    permission: may.read,
    input: Nothing,
    output: ExportedConfig,
    run: exportConfig,
    api: {
      id: "config.export",
      route: "GET /export",
      summary: "Export a config file",
      description: "The mappings within the token's path, without Git tokens.",
    },
  },
}

/** Adds, changes and lists mappings, through `Paths` and `Sync`. */
export class Mappings extends Context.Tag("@get-installer/Mappings")<Mappings, AsEffects<MappingOperations>>() {
  /** Core's own. */
  static readonly layer: Layer.Layer<Mappings, never, Needs> = Layer.effect(
    Mappings,
    implement<MappingOperations, Needs>(
      mappingOperations,
      Context.pick(Catalog, GitSource, Paths, Sync, Settings, Cipher, RouteListeners, EventListeners),
    ),
  )
}
