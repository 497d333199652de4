import { resolve } from "node:path"
import { type Backup, Backups, type Restoration } from "@get-installer/core"
import { currentActor, dataDirectorySetting, localActor, textSetting } from "@get-installer/core/internal"
import * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import { printReport, type Report } from "../output/print.js"
import { archiveReader, archiveWriter } from "./archives.js"
import { localLayer } from "./local.js"
import { chooseTarget } from "./remote-target.js"
import { type Failure, runMain } from "./run.js"
import { actorName } from "./session.js"

/** `secretFile` is where the generated secret is, or null when it comes from `APP_SECRET`. */
type Reporter<A> = (result: A, secretFile: string | null) => Report

const runHere = <A>(
  command: string,
  work: Effect.Effect<A, Failure, Scope.Scope>,
  report: Reporter<A>,
): Promise<void> =>
  runMain(
    Effect.gen(function* () {
      const target = yield* chooseTarget
      if (target !== "local") {
        yield* Effect.fail({
          code: "local_only",
          message:
            `"${command}" works only on the machine that has the catalog, and commands now go to ${target.url}. ` +
            "Run it there, or set GET_INSTALLER_URL=local to use this machine's catalog.",
        })
      }
      const result = yield* Effect.locally(Effect.scoped(work), currentActor, localActor(actorName()))
      const isGenerated = (yield* textSetting("APP_SECRET")) === undefined
      printReport(report(result, isGenerated ? resolve(yield* dataDirectorySetting, "secret") : null))
    }),
    { exitCodeOnSignal: 130 },
  )

const withBackups = <A>(use: (backups: Backups["Type"]) => Effect.Effect<A, Failure>): Effect.Effect<A, Failure> =>
  Effect.provide(Effect.flatMap(Backups, use), localLayer)

/** Backs up the catalog and store that the settings name, and prints what `report` makes of it. */
export const runBackup = (name: string, report: Reporter<Backup>): Promise<void> =>
  runHere(
    "backup",
    Effect.flatMap(archiveWriter(name), (write) => withBackups(({ backup }) => backup({ write, name }))),
    report,
  )

/** Restores to the catalog and store that the settings name, and prints what `report` makes of it. */
export const runRestore = (name: string, force: boolean, report: Reporter<Restoration>): Promise<void> =>
  runHere(
    "restore",
    Effect.flatMap(archiveReader(name), (read) => withBackups(({ restore }) => restore({ read, force, name }))),
    report,
  )
