import cluster from "node:cluster"
import * as Deferred from "effect/Deferred"
import * as Effect from "effect/Effect"
import { printReport } from "../../terminal/output/print.js"
import { startChild } from "./child.js"
import { Ledger } from "./ledger.js"
import type { Fault, Listening } from "./messages.js"

const shortestDelayMs = 100
const longestDelayMs = 30_000
// A worker that served for this long did not die of starting.
const steadyAfterMs = 30_000

const movedPort: Fault = { code: "worker_failed", message: "A new worker was given another port than the server's." }

/** Keeps `count` workers serving until it is interrupted, and then drains them. It fails only while it starts. */
export const runPrimary = (count: number, wantedPort: number): Effect.Effect<void, Fault> =>
  Effect.gen(function* () {
    // Workers accept for themselves. Most clients make one request per connection, so a primary that handed each
    // connection on would be the limit, and would lose those on their way to a worker that dies.
    cluster.schedulingPolicy = cluster.SCHED_NONE
    // After a second signal, which asks for an end at once.
    process.once("exit", () => {
      for (const worker of Object.values(cluster.workers ?? {})) worker?.process.kill("SIGKILL")
    })
    const ledger = new Ledger()
    const first = yield* Deferred.make<Listening>()
    const allListen = yield* Deferred.make<void>()
    let portToAsk = wantedPort
    let starting = count

    const live = (isFirst: boolean, onListening: () => void): Effect.Effect<Fault> =>
      Effect.gen(function* () {
        const child = yield* startChild({ port: portToAsk, isFirst }, ledger)
        const listening = yield* child.listening
        yield* Deferred.succeed(first, listening)
        const { port } = yield* Deferred.await(first)
        // Workers that ask for port 0 share one, but Node lets go of it when the last of them dies.
        if (listening.port !== port) {
          portToAsk = port
          return movedPort
        }
        onListening()
        return yield* child.ended
      }).pipe(Effect.scoped, Effect.merge)

    const keepAlive = (index: number): Effect.Effect<never, Fault> =>
      Effect.gen(function* () {
        // One goes ahead alone, to migrate the catalog and to meet whatever would stop them all.
        if (index > 0) yield* Deferred.await(first)
        let since = performance.now()
        let reason = yield* live(index === 0, () => {
          if (--starting === 0) Deferred.unsafeDone(allListen, Effect.void)
        })
        if (starting > 0) return yield* Effect.fail(reason)
        for (let delayMs = shortestDelayMs; ; delayMs = Math.min(delayMs * 2, longestDelayMs)) {
          if (performance.now() - since >= steadyAfterMs) delayMs = shortestDelayMs
          yield* Effect.annotateLogs(Effect.logError(`${reason.message} Starting another worker.`), { delayMs })
          yield* Effect.sleep(delayMs)
          since = Number.POSITIVE_INFINITY
          reason = yield* live(false, () => {
            since = performance.now()
          })
        }
      })

    const announce = Effect.gen(function* () {
      yield* Deferred.await(allListen)
      const { report } = yield* Deferred.await(first)
      if (report !== undefined) printReport(report)
    })
    const workers = Array.from({ length: count }, (_, index) => keepAlive(index))
    yield* Effect.all([announce, ...workers], { concurrency: "unbounded", discard: true })
  })
