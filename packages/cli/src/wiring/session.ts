import { userInfo } from "node:os"
import { Installer } from "@get-installer/core"
import { currentActor, localActor, progressListener, publicUrlSetting } from "@get-installer/core/internal"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import { printReport, type Report } from "../output/print.js"
import { progressDisplay } from "../output/progress.js"
import type { Done, Task } from "../task.js"
import type { Login } from "./remote-store.js"
import { chooseTarget } from "./remote-target.js"
import { type Failure, runMain } from "./run.js"
import { portSetting } from "./settings.js"

/** Who the audit log says ran a command. A container may run under a user id that has no name. */
export const actorName = (): string =>
  Either.getOrElse(
    Either.try(() => `cli:${userInfo().username}`),
    () => "cli",
  )

// Each side is loaded on demand: a local command needs no API client, and a remote one no SQLite.
const locally = <A>(task: Task<A>): Effect.Effect<Done<A>, Failure> =>
  Effect.gen(function* () {
    const publicUrl = (yield* publicUrlSetting) ?? `http://localhost:${yield* portSetting}`
    const { localLayer } = yield* Effect.promise(() => import("./local.js"))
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
