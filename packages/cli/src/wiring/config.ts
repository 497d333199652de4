import { type AppliedConfig, type ApplyRequest, Installer } from "@get-installer/core"
import { currentActor, HostUnreachable, localActor } from "@get-installer/core/internal"
import { summarizePlan } from "@get-installer/core/internal-text"
import * as Effect from "effect/Effect"
import { readConfigFile } from "../input/config-file.js"
import type { Task } from "../task.js"
import type { Failure } from "./run.js"
import { actorName } from "./session.js"

/** The work of `apply FILE`. */
export const applyTask =
  (path: string, options: Omit<ApplyRequest, "file">): Task<AppliedConfig> =>
  (installer) =>
    Effect.flatMap(readConfigFile(path), (request) => installer.apply({ ...request, ...options }))

/** The work of `serve --config FILE`. A faulty file stops the start; trouble with Git must not keep a server down. */
export const applyAtStart = (path: string): Effect.Effect<void, Failure> =>
  Effect.gen(function* () {
    const { localLayer } = yield* Effect.promise(() => import("./local.js"))
    const request = yield* readConfigFile(path)
    const result = yield* Effect.flatMap(Installer, (installer) => installer.apply(request)).pipe(
      Effect.locally(currentActor, localActor(actorName())),
      Effect.provide(localLayer),
    )
    yield* Effect.logInfo(`Applied ${path}. ${summarizePlan(result)}`)
    for (const notice of result.notices) yield* Effect.logWarning(notice)
    for (const { outcome, publicPath, cause } of result.syncs) {
      if (outcome === "failed") yield* Effect.logError(`Sync of ${publicPath} failed: ${cause}`)
    }
  }).pipe(
    Effect.catchAll((error) =>
      error instanceof HostUnreachable
        ? Effect.logError(`${path} is not applied, and the mappings are served as they were. ${error.message}`)
        : Effect.fail(error),
    ),
  )
