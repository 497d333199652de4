import { Installer } from "@get-installer/core"
import { currentActor, localActor, progressListener, publicUrlSetting } from "@get-installer/core/host"
import * as Effect from "effect/Effect"
import { actorName } from "../runtime/actor.js"
import { type Failure, runMain } from "../runtime/run.js"
import { portSetting } from "../runtime/settings.js"
import { printReport, type Report } from "../terminal/output/print.js"
import { progressDisplay } from "../terminal/output/progress.js"
import type { Login } from "./remote-store.js"
import { chooseTarget } from "./remote-target.js"
import type { Done, Task } from "./task.js"

// Each side is loaded on demand: a local command needs no API client, and a remote one no SQLite.
const locally = <A>(task: Task<A>): Effect.Effect<Done<A>, Failure> =>
  Effect.gen(function* () {
    const publicUrl = (yield* publicUrlSetting) ?? `http://localhost:${yield* portSetting}`
    const { localLayer } = yield* Effect.promise(() => import("../runtime/local.js"))
    const result = yield* Effect.flatMap(Installer, task).pipe(
      Effect.locally(currentActor, localActor(actorName())),
      Effect.provide(localLayer),
    )
    return { result, publicUrl }
  })

const remotely = <A>(task: Task<A>, login: Login): Effect.Effect<Done<A>, Failure> =>
  Effect.flatMap(
    Effect.promise(() => import("./remote.js")),
    ({ runRemotely }) => runRemotely(task, login),
  )

/** Runs a command's task against the remote server that is chosen, or else the catalog that the settings name. */
export const runInSession = <A>(task: Task<A>, report: (result: A, publicUrl: string) => Report): Promise<void> =>
  runMain(
    Effect.gen(function* () {
      const target = yield* chooseTarget
      const display = progressDisplay(process.stderr)
      const { result, publicUrl } = yield* (target === "local" ? locally(task) : remotely(task, target)).pipe(
        Effect.locally(progressListener, display.update),
        Effect.ensuring(Effect.sync(display.stop)),
      )
      printReport(report(result, publicUrl))
    }),
    { exitCodeOnSignal: 130 },
  )
