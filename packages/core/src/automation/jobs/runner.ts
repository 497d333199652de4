import * as Cause from "effect/Cause"
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import * as Queue from "effect/Queue"
import * as Schedule from "effect/Schedule"
import type * as Scope from "effect/Scope"
import { currentActor, localActor } from "../../domain/callers/actor.js"
import type { Catalog } from "../../ports/catalog.js"
import { activeMappingsOf } from "../../records/jobs/webhook.js"
import { replanAfterWrongClock } from "../../records/jobs/wrong-clock.js"
import type { OperationError } from "../../records/operation.js"
import type { Stored } from "../../records/tables/table.js"
import { Sync } from "../../sync/operations.js"
import { type Claim, claimDue, keepClaim } from "./claim.js"
import { finishClaim, type Results } from "./finish.js"

const pollEveryMs = 250
// Enough that a few hosts which hang until the time-out don't hold up the others.
const repositoriesAtOnce = 8
// This reads every job. Our own clock is watched at each look, so only another machine's mistake waits this long.
const checkPlansEveryMs = 30_000

const sync = ({ repository, jobs }: Claim): Stored<Results, OperationError, Sync> =>
  Effect.gen(function* () {
    const wanted = new Set(jobs.map(({ mappingId }) => mappingId))
    const isWebhook = wanted.has(null)
    const rows = (yield* activeMappingsOf(repository)).filter(({ id }) => isWebhook || wanted.has(id))
    const results = yield* (yield* Sync)
      .syncAll({ mappings: rows.map(({ id }) => id) })
      .pipe(Effect.locally(currentActor, localActor(isWebhook ? "webhook" : "schedule")))
    const ids = new Map(rows.map(({ publicPath, id }) => [publicPath, id]))
    // One that was renamed meanwhile is not found by its path. Its result still counts, under a key that is no id.
    return new Map(results.map((result, index) => [ids.get(result.publicPath) ?? -1 - index, result]))
  })

const logFault = (what: string, cause: Cause.Cause<{ readonly message: string }>): Effect.Effect<void> => {
  if (Cause.isInterruptedOnly(cause)) return Effect.void
  const [failure] = Cause.failures(cause)
  return failure === undefined ? Effect.logError(what, cause) : Effect.logWarning(`${what} ${failure.message}`)
}

// A claim that can't be given back runs out, and its jobs run again.
const work = (claim: Claim): Effect.Effect<void, never, Catalog | Sync> =>
  sync(claim).pipe(
    Effect.catchAllCause((cause) => Effect.as(logFault("An automatic sync broke off.", cause), undefined)),
    Effect.raceFirst(keepClaim(claim)),
    Effect.flatMap((results) => finishClaim(claim, results)),
    Effect.catchAllCause((cause) => logFault("An automatic sync could not be marked as done.", cause)),
    Effect.annotateLogs({ repository: claim.repository }),
  )

/** Runs the due jobs until the scope closes. It adds to `wakers` a function that makes it look at once. */
export const startRunner = (wakers: Set<() => void>): Effect.Effect<void, never, Catalog | Sync | Scope.Scope> =>
  Effect.gen(function* () {
    const scope = yield* Effect.scope
    // One place: any number of reasons to look during a look call for just one more.
    const reasons = yield* Queue.dropping<void>(1)
    const wake = (): void => void Queue.unsafeOffer(reasons, undefined)
    let running = 0
    const ended = Effect.sync(() => {
      running--
      wake()
    })
    let lookedAt = 0
    let checkPlansAt = 0
    const startDue = Effect.gen(function* () {
      const time = yield* Clock.currentTimeMillis
      if (time < lookedAt) checkPlansAt = 0
      lookedAt = time
      if (time >= checkPlansAt) {
        yield* replanAfterWrongClock({})
        checkPlansAt = time + checkPlansEveryMs
      }
      while (running < repositoriesAtOnce) {
        const claim = yield* claimDue
        if (claim === undefined) return
        running++
        yield* Effect.forkIn(Effect.ensuring(work(claim), ended), scope)
      }
    })

    let wasFailing = false
    const look = Effect.matchCauseEffect(startDue, {
      onSuccess: () =>
        Effect.sync(() => {
          wasFailing = false
        }),
      onFailure: (cause) => {
        if (wasFailing) return Effect.void
        wasFailing = true
        return logFault("Webhooks and schedules wait for the catalog.", cause)
      },
    })

    wakers.add(wake)
    yield* Effect.addFinalizer(() => Effect.sync(() => wakers.delete(wake)))
    const tick = Effect.repeat(Effect.sync(wake), Schedule.spaced(pollEveryMs))
    for (const step of [tick, Effect.forever(Effect.zipRight(Queue.take(reasons), look))]) {
      yield* step.pipe(Effect.interruptible, Effect.forkIn(scope))
    }
  })
