import { type Backup, Conflict, Installer, type Restoration } from "@get-installer/core"
import * as Effect from "effect/Effect"
import type { Failure } from "../runtime/run.js"
import { archiveReader, archiveWriter, isTaken } from "./archives.js"
import { type Reporter, runHere, withMaintenance } from "./maintenance.js"

// A job with the wrong settings can meet an empty catalog, and would put that in the place of a good backup.
const refuseUnusedCatalog = (name: string): Effect.Effect<void, Failure, Installer> =>
  Effect.gen(function* () {
    const { list, listAccounts } = yield* Installer
    if ((yield* list({ limit: 1 })).total + (yield* listAccounts({ limit: 1 })).total > 0) return
    yield* new Conflict({
      message:
        `The catalog has no mapping and no account, so ${name} was not replaced. ` +
        "Check APP_DATA_DIR and DATABASE_URL, or choose another name.",
    })
  })

/** Backs up the catalog and store that the settings name, and prints what `report` makes of it. */
export const runBackup = (name: string, report: Reporter<Backup>): Promise<void> =>
  runHere(
    "backup",
    Effect.flatMap(archiveWriter(name), (write) =>
      withMaintenance(({ backup }) =>
        Effect.gen(function* () {
          const replaces = yield* Effect.scoped(isTaken(name))
          if (replaces) yield* refuseUnusedCatalog(name)
          return yield* backup({ write, name, complete: replaces })
        }),
      ),
    ),
    report,
  )

/** Restores to the catalog and store that the settings name, and prints what `report` makes of it. */
export const runRestore = (name: string, force: boolean, report: Reporter<Restoration>): Promise<void> =>
  runHere(
    "restore",
    Effect.flatMap(archiveReader(name), (read) => withMaintenance(({ restore }) => restore({ read, force, name }))),
    report,
  )
