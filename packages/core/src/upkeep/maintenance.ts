import * as Context from "effect/Context"
import type * as Effect from "effect/Effect"
import type { OperationError } from "../records/work.js"
import type { Backup, BackupRequest } from "./backups/backup.js"
import type { Restoration, RestoreRequest } from "./backups/restore.js"
import type { SecretChange, SecretChanged } from "./secret-change.js"

/** What only code that has the catalog at hand can do. It stands beside `Operations`, and so is no part of the API. */
export interface MaintenanceOperations {
  /** Writes one consistent archive of catalog and scripts, while others use them. Look at the result's `lacking`. */
  readonly backup: (request: BackupRequest) => Backup
  /** Checks an archive, and then replaces the catalog with the one in it. */
  readonly restore: (request: RestoreRequest) => Restoration
  /** Encrypts every stored secret with another secret. This installer keeps the old one, so create it anew. */
  readonly changeSecret: (input: SecretChange) => SecretChanged
}

/** Those operations, as Effects. */
export class Maintenance extends Context.Tag("@get-installer/Maintenance")<
  Maintenance,
  {
    readonly [Name in keyof MaintenanceOperations]: (
      ...input: Parameters<MaintenanceOperations[Name]>
    ) => Effect.Effect<ReturnType<MaintenanceOperations[Name]>, OperationError>
  }
>() {}
