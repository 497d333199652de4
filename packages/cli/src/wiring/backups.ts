import type { Backup, Restoration } from "@get-installer/core"
import * as Effect from "effect/Effect"
import { archiveReader, archiveWriter } from "./archives.js"
import { type Reporter, runHere, withMaintenance } from "./maintenance.js"

/** Backs up the catalog and store that the settings name, and prints what `report` makes of it. */
export const runBackup = (name: string, report: Reporter<Backup>): Promise<void> =>
  runHere(
    "backup",
    Effect.flatMap(archiveWriter(name), (write) => withMaintenance(({ backup }) => backup({ write, name }))),
    report,
  )

/** Restores to the catalog and store that the settings name, and prints what `report` makes of it. */
export const runRestore = (name: string, force: boolean, report: Reporter<Restoration>): Promise<void> =>
  runHere(
    "restore",
    Effect.flatMap(archiveReader(name), (read) => withMaintenance(({ restore }) => restore({ read, force, name }))),
    report,
  )
