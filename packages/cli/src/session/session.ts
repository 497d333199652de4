import { Installer } from "@get-installer/core"
import { currentActor, localActor, progressListener, publicUrlSetting, unheard } from "@get-installer/core/host"
import * as Effect from "effect/Effect"
import { actorName } from "../runtime/actor.js"
import { listeningUrl } from "../runtime/listening.js"
import { type Failure, runMain } from "../runtime/run.js"
import { portSetting } from "../runtime/settings.js"
import { printNotice, printReport } from "../terminal/output/print.js"
import { progressDisplay } from "../terminal/output/progress.js"
import type { Login } from "./remote-store.js"
import { chooseTarget } from "./remote-target.js"
import type { Done, Reporter, Task, TaskOptions } from "./task.js"

// Each side is loaded on demand: a local command needs no API client, and a remote one no SQLite.
const locally = <A>(task: Task<A>, { creates = false }: TaskOptions): Effect.Effect<Done<A>, Failure> =>
  Effect.gen(function* () {
    const usual = `http://localhost:${yield* portSetting}`
    const publicUrl = (yield* publicUrlSetting) ?? (yield* listeningUrl) ?? usual
    const { localLayer, emptyLayer, findCatalog } = yield* Effect.promise(() => import("../runtime/local.js"))
    const { name, absence } = yield* findCatalog
    const isAbsent = absence !== undefined && !creates
    if (isAbsent) printNotice(absence)
    const result = yield* Effect.flatMap(Installer, task).pipe(
      Effect.locally(currentActor, localActor(actorName())),
      Effect.provide(isAbsent ? emptyLayer : localLayer),
    )
    return { result, publicUrl, place: { name: ["Catalog", name] as const, isAbsent } }
  })

const remotely = <A>(task: Task<A>, login: Login): Effect.Effect<Done<A>, Failure> =>
  Effect.flatMap(
    Effect.promise(() => import("./remote.js")),
    ({ runRemotely }) => runRemotely(task, login),
  )

/** Runs a command's task against the remote server that is chosen, or else the catalog that the settings name. */
export const runInSession = <A>(task: Task<A>, report: Reporter<A>, options: TaskOptions): Promise<void> =>
  runMain(
    Effect.gen(function* () {
      const target = yield* chooseTarget
      const display = progressDisplay(process.stderr)
      const { result, publicUrl, place } = yield* (
        target === "local" ? locally(task, options) : remotely(task, target)
      ).pipe(
        Effect.locally(progressListener, display?.update ?? unheard),
        Effect.ensuring(Effect.sync(() => display?.stop())),
      )
      printReport(report(result, publicUrl, place))
    }),
    { exitCodeOnSignal: 130 },
  )
