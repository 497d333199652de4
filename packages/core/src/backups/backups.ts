import * as Context from "effect/Context"
import type * as Effect from "effect/Effect"
import type { OperationError } from "../work.js"
import type { Backup, BackupRequest } from "./backup.js"
import type { Restoration, RestoreRequest } from "./restore.js"

/** What only code that has the catalog at hand can do. It stands beside `Operations`, and so is no part of the API. */
export interface BackupOperations {
  /** Writes one consistent archive of catalog and scripts, while others use them. Look at the result's `lacking`. */
  readonly backup: (request: BackupRequest) => Backup
  /** Checks an archive, and then replaces the catalog with the one in it. */
  readonly restore: (request: RestoreRequest) => Restoration
}

/** `backup` and `restore`, as Effects. */
export class Backups extends Context.Tag("@get-installer/Backups")<
  Backups,
  {
    readonly [Name in keyof BackupOperations]: (
      ...input: Parameters<BackupOperations[Name]>
    ) => Effect.Effect<ReturnType<BackupOperations[Name]>, OperationError>
  }
>() {}
