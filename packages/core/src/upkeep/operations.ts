import * as Context from "effect/Context"
import * as Layer from "effect/Layer"
import { may } from "../domain/callers/actor.js"
import { Paths } from "../domain/paths/service.js"
import { Settings } from "../domain/settings.js"
import { Catalog } from "../ports/catalog.js"
import { GitSource } from "../ports/git-source.js"
import { ScriptStore } from "../ports/script-store.js"
import { EventListeners } from "../records/events.js"
import { RouteListeners } from "../records/mappings/changes.js"
import type { AsEffects, OperationTable } from "../records/operation.js"
import { implement } from "../records/operation.js"
import { Cipher } from "../records/secrets/cipher.js"
import type { Backup } from "./backups/backup.js"
import { BackupRequest, backup } from "./backups/backup.js"
import type { Restoration } from "./backups/restore.js"
import { RestoreRequest, restore } from "./backups/restore.js"
import type { SecretChanged } from "./secret-change.js"
import { changeSecret, SecretChange } from "./secret-change.js"
import { Status, StatusQuery, status } from "./status.js"
import { Verification, VerifyRequest, verify } from "./verify.js"

type Needs = Catalog | ScriptStore | GitSource | Paths | Settings | Cipher | RouteListeners | EventListeners

/** The upkeep that a server offers. */
export interface UpkeepOperations {
  /** What is failing, held, stale or about to expire, and what is being synced. */
  readonly status: (query?: StatusQuery) => Status
  /** Checks the store against the catalog, and repairs it when asked to. Look at the result's `ok`. */
  readonly verify: (request?: VerifyRequest) => Verification
}

/** Their rows. */
export const upkeepOperations: OperationTable<UpkeepOperations, Needs> = {
  status: {
    permission: may.read,
    input: StatusQuery,
    output: Status,
    run: status,
    api: {
      id: "server.status",
      route: "GET /status",
      summary: "List what needs attention",
      description: "Within the token's path. An admin token without one also hears of API tokens that expire soon.",
    },
  },
  verify: {
    permission: may.administer,
    input: VerifyRequest,
    output: Verification,
    run: verify,
    audits: ["store.repair"],
    api: {
      id: "server.verify",
      route: "POST /verify",
      summary: "Check the store",
      description: "For an admin token without a path. A difference is not an HTTP error: `ok` is false.",
    },
  },
}

/** What only code that has the catalog at hand can do. It stands beside `Operations`, and so is no part of the API. */
export interface MaintenanceOperations {
  /** Writes one consistent archive of catalog and scripts, while others use them. Look at the result's `lacking`. */
  readonly backup: (request: BackupRequest) => Backup
  /** Checks an archive, and then replaces the catalog with the one in it. */
  readonly restore: (request: RestoreRequest) => Restoration
  /** Encrypts every stored secret with another secret. This installer keeps the old one, so create it anew. */
  readonly changeSecret: (input: SecretChange) => SecretChanged
}

/** Their rows. */
export const maintenanceOperations: OperationTable<MaintenanceOperations, Needs> = {
  backup: {
    permission: may.administer,
    input: BackupRequest,
    run: backup,
    audits: ["backup.create"],
  },
  restore: {
    permission: may.administer,
    input: RestoreRequest,
    run: restore,
    audits: ["backup.restore"],
  },
  changeSecret: {
    permission: may.administer,
    input: SecretChange,
    run: changeSecret,
    audits: ["secret.change"],
  },
}

type Both = UpkeepOperations & MaintenanceOperations

/** Both kinds as a service. */
export class Upkeep extends Context.Tag("@get-installer/Upkeep")<Upkeep, AsEffects<Both>>() {
  /** Core's own. */
  static readonly layer: Layer.Layer<Upkeep, never, Needs> = Layer.effect(
    Upkeep,
    implement<Both, Needs>(
      { ...upkeepOperations, ...maintenanceOperations },
      Context.pick(Catalog, ScriptStore, GitSource, Paths, Settings, Cipher, RouteListeners, EventListeners),
    ),
  )
}
