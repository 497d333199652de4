import { type ApplyRequest, Installer } from "@get-installer/core"
import { currentActor, localActor, RepositoryUnreadable } from "@get-installer/core/host"
import { summarizePlan } from "@get-installer/core/text"
import * as Deferred from "effect/Deferred"
import * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import { actorName } from "../runtime/actor.js"
import { readConfigFile } from "../runtime/config-file.js"
import type { Failure } from "../runtime/run.js"

// Well within the time that a health check gives a container to start.
const patienceMs = 10_000

const applyAndLog = (path: string, request: ApplyRequest): Effect.Effect<void, Failure, Installer> =>
  Effect.gen(function* () {
    const result = yield* (yield* Installer).apply(request)
    yield* Effect.logInfo(`Applied ${path}. ${summarizePlan(result)}`)
    for (const notice of result.notices) yield* Effect.logWarning(notice)
    for (const { outcome, publicPath, cause } of result.syncs) {
      if (outcome === "failed") yield* Effect.logError(`Sync of ${publicPath} failed: ${cause}`)
    }
  })

/**
 * The work of `serve --config FILE`. A faulty file stops the start, but trouble with Git must not keep a server down:
 * when there are mappings to serve and Git is slow, this returns and the rest goes on in the scope.
 */
export const applyAtStart = (path: string): Effect.Effect<void, Failure, Scope.Scope> =>
  Effect.gen(function* () {
    const { localLayer } = yield* Effect.promise(() => import("../runtime/local.js"))
    const request = yield* readConfigFile(path)
    const mayServe = yield* Deferred.make<void, Failure>()
    const stopWaiting = Effect.logWarning(`${path} takes long to apply. Serving meanwhile.`).pipe(
      Effect.zipRight(Deferred.succeed(mayServe, undefined)),
      Effect.delay(patienceMs),
      Effect.zipRight(Effect.never),
    )
    const work = Effect.gen(function* () {
      const { total } = yield* (yield* Installer).list({ limit: 1 })
      yield* Effect.raceFirst(applyAndLog(path, request), total > 0 ? stopWaiting : Effect.never)
    })
    yield* work.pipe(
      Effect.locally(currentActor, localActor(actorName())),
      Effect.provide(localLayer),
      Effect.catchAll((error) =>
        Effect.flatMap(Deferred.isDone(mayServe), (isServing) =>
          isServing || error instanceof RepositoryUnreadable
            ? Effect.logError(`${path} is not applied, and the mappings are served as they were. ${error.message}`)
            : Effect.fail(error),
        ),
      ),
      Effect.intoDeferred(mayServe),
      Effect.forkScoped,
    )
    yield* Deferred.await(mayServe)
  })
