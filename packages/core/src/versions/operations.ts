import * as Context from "effect/Context"
import * as Layer from "effect/Layer"
import { may } from "../domain/callers/actor.js"
import { Page } from "../domain/page.js"
import { Paths } from "../domain/paths/service.js"
import { Settings } from "../domain/settings.js"
import { Version } from "../domain/version.js"
import { Catalog } from "../ports/catalog.js"
import { ScriptStore } from "../ports/script-store.js"
import { EventListeners } from "../records/events.js"
import { RouteListeners } from "../records/mappings/changes.js"
import type { MappingKey } from "../records/mappings/mapping.js"
import type { AsEffects, OperationTable } from "../records/operation.js"
import { implement } from "../records/operation.js"
import { Promotion, promote, Rollback, reject, rollBack, VersionChange } from "./choose.js"
import { readScript, ScriptContent, ScriptKey } from "./content.js"
import { Diff, DiffQuery, diffVersions } from "./diff.js"
import { HistoryQuery, listVersions, VersionKey } from "./history.js"
import { Preview, PreviewRequest, preview } from "./preview.js"
import { Pruned, PruneRequest, prune } from "./prune.js"
import { Revocation, revoke } from "./revoke.js"

type Needs = Catalog | ScriptStore | Paths | Settings | RouteListeners | EventListeners

/** A mapping's versions, and the choice of the live one. */
export interface VersionOperations {
  /** A mapping's live version, or the one named, with its bytes. */
  readonly script: (key: MappingKey | VersionKey) => ScriptContent
  /** A mapping's versions, newest first. */
  readonly history: (query: HistoryQuery) => Page<Version>
  /** How two versions differ. */
  readonly diff: (query: DiffQuery) => Diff
  /** Withdraws the live version and serves the one that was live before. No sync makes the same bytes live again. */
  readonly rollback: (input: Rollback) => VersionChange
  /** Makes a version live. It stays so until the file in Git changes. */
  readonly promote: (input: Promotion) => VersionChange
  /** Turns a held version down. */
  readonly reject: (input: VersionKey) => VersionChange
  /** Makes an expiring link to a held version. */
  readonly preview: (input: PreviewRequest) => Preview
  /** Stops serving a script under every URL for good, and deletes its bytes. This can't be undone. */
  readonly revoke: (input: VersionKey) => Revocation
  /** Deletes objects that nothing refers to and, when told to, old versions. Never a live, held or tagged one. */
  readonly prune: (request?: PruneRequest) => Pruned
}

/** Their rows. */
export const versionOperations: OperationTable<VersionOperations, Needs> = {
  script: {
    permission: may.read,
    input: ScriptKey,
    output: ScriptContent,
    run: readScript,
    api: {
      id: "mappings.script",
      route: "GET /mappings/:mapping/script",
      summary: "Read a mapping's script",
      description: "The version, and its bytes in Base64.",
    },
  },
  history: {
    permission: may.read,
    input: HistoryQuery,
    output: Page(Version),
    run: listVersions,
    api: {
      id: "versions.history",
      route: "GET /mappings/:mapping/versions",
      summary: "List a mapping's versions",
      description: "Newest first.",
    },
  },
  diff: {
    permission: may.read,
    input: DiffQuery,
    output: Diff,
    run: diffVersions,
    api: {
      id: "versions.diff",
      route: "GET /mappings/:mapping/diff",
      summary: "Compare two versions",
      description: "By default, what the newest held version would change, or else what the live one did.",
    },
  },
  rollback: {
    permission: may.publish,
    input: Rollback,
    output: VersionChange,
    run: rollBack,
    audits: ["version.rollback"],
    api: {
      id: "versions.rollback",
      route: "POST /mappings/:mapping/rollback",
      summary: "Roll back",
      description: "For a publisher. With `from`, only if that version is the live one.",
    },
  },
  promote: {
    permission: may.publish,
    input: Promotion,
    output: VersionChange,
    run: promote,
    audits: ["version.promote"],
    api: {
      id: "versions.promote",
      route: "POST /mappings/:mapping/promote",
      summary: "Make a version live",
      description: "For a publisher. With `live` false, it is only published at its pinned URLs.",
    },
  },
  reject: {
    permission: may.publish,
    input: VersionKey,
    output: VersionChange,
    run: reject,
    audits: ["version.reject"],
    api: {
      id: "versions.reject",
      route: "POST /mappings/:mapping/reject",
      summary: "Turn a held version down",
      description: "For a publisher.",
    },
  },
  preview: {
    permission: may.publish,
    input: PreviewRequest,
    output: Preview,
    run: preview,
    audits: ["version.preview"],
    api: {
      id: "versions.preview",
      route: "POST /mappings/:mapping/preview",
      summary: "Make a link to a held version",
      description: "For a publisher. It works for `expires`: 1h by default, 7d at most.",
    },
  },
  revoke: {
    permission: may.configure,
    input: VersionKey,
    output: Revocation,
    run: revoke,
    audits: ["version.revoke"],
    api: {
      id: "versions.revoke",
      route: "POST /mappings/:mapping/revoke",
      summary: "Revoke a version",
      description: "For an admin. Its URLs answer 410 for good, and its bytes are deleted.",
    },
  },
  prune: {
    permission: may.administer,
    input: PruneRequest,
    output: Pruned,
    run: prune,
    audits: ["version.prune", "store.prune"],
    api: {
      id: "server.prune",
      route: "POST /prune",
      summary: "Prune the store",
      description: "For an admin token without a path. Live, held and tagged versions always stay.",
    },
  },
}

/** Those operations as a service. None of them asks Git. */
export class Versions extends Context.Tag("@get-installer/Versions")<Versions, AsEffects<VersionOperations>>() {
  /** Core's own. */
  static readonly layer: Layer.Layer<Versions, never, Needs> = Layer.effect(
    Versions,
    implement<VersionOperations, Needs>(
      versionOperations,
      Context.pick(Catalog, ScriptStore, Paths, Settings, RouteListeners, EventListeners),
    ),
  )
}
