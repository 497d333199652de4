import { userInfo } from "node:os"
import { Installer, type OperationError } from "@get-installer/core"
import { currentActor, localActor, progressListener } from "@get-installer/core/internal"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import { printReport, type Report } from "../output/print.js"
import { progressDisplay } from "../output/progress.js"
import { localLayer } from "./local.js"
import { runMain } from "./run.js"
import { portSetting, publicUrlSetting } from "./settings.js"

// A container may run under a user id that has no name.
const actorName = (): string =>
  Either.getOrElse(
    Either.try(() => `cli:${userInfo().username}`),
    () => "cli",
  )

/** Runs a command's task against the catalog that the settings name. */
export const runInSession = <A>(
  task: (installer: Installer["Type"]) => Effect.Effect<A, OperationError>,
  report: (result: A, publicUrl: string) => Report,
): Promise<void> =>
  runMain(
    Effect.gen(function* () {
      const publicUrl = (yield* publicUrlSetting) ?? `http://localhost:${yield* portSetting}`
      const display = progressDisplay(process.stderr)
      const result = yield* Effect.flatMap(Installer, task).pipe(
        Effect.locally(currentActor, localActor(actorName())),
        Effect.locally(progressListener, display.update),
        Effect.ensuring(Effect.sync(display.stop)),
        Effect.provide(localLayer),
      )
      printReport(report(result, publicUrl))
    }),
    { exitCodeOnSignal: 130 },
  )
