import cluster from "node:cluster"
import * as Deferred from "effect/Deferred"
import * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import type { Ledger, LedgerEntry } from "./ledger.js"
import {
  type Assignment,
  assignmentVariable,
  type Fault,
  type FromPrimary,
  type FromWorker,
  type Listening,
} from "./messages.js"

/** A worker, as the primary sees it. */
interface Child {
  /** Fails if the worker ends first. */
  readonly listening: Effect.Effect<Listening, Fault>
  /** Waits for its end, and gives the reason. */
  readonly ended: Effect.Effect<Fault>
}

// A worker gives open requests 8 seconds, and then has its own work to finish.
const stopPatience = "20 seconds"

const workerFault = (message: string): Fault => ({ code: "worker_failed", message })

/** Starts a worker. Closing the scope drains it, and waits for its end. */
export const startChild = (assignment: Assignment, ledger: Ledger): Effect.Effect<Child, Fault, Scope.Scope> =>
  Effect.gen(function* () {
    const listening = yield* Deferred.make<Listening, Fault>()
    const ended = yield* Deferred.make<Fault>()
    const worker = yield* Effect.try({
      try: () => cluster.fork({ [assignmentVariable]: JSON.stringify(assignment) }),
      catch: (error) => workerFault(`Cannot start a worker: ${error}. Try fewer workers.`),
    })
    const { pid } = worker.process
    // It fails only for a worker that is ending.
    const tell = (message: FromPrimary): void => void (worker.isConnected() && worker.send(message, () => undefined))
    let entry: LedgerEntry | undefined
    let fault: Fault | undefined

    worker.on("message", (message: FromWorker) => {
      if (message.kind === "failed") fault = message.fault
      else if (message.kind === "counts") entry?.record(message.counts, message.round)
      else if (message.kind === "wantTotal") {
        void ledger.total().then((counts) => tell({ kind: "total", id: message.id, counts }))
      } else Deferred.unsafeDone(listening, Effect.succeed(message))
    })
    // Not sooner, or each scrape would wait for a worker that is still loading.
    worker.once("listening", () => {
      entry = ledger.open((round) => tell({ kind: "wantCounts", round }))
    })
    worker.on("error", (error) => {
      if (pid === undefined) fault = workerFault(`Cannot start a worker: ${error.message}. Try fewer workers.`)
    })
    // Unlike "exit", this comes after the worker's last message.
    worker.process.once("close", (code, signal) => {
      entry?.close()
      const reason = fault ?? workerFault(`Worker ${pid} ended ${signal ? `on ${signal}` : `with exit code ${code}`}.`)
      Deferred.unsafeDone(listening, Effect.fail(reason))
      Deferred.unsafeDone(ended, Effect.succeed(reason))
    })

    const kill = Effect.zipRight(
      Effect.logWarning(`Worker ${pid} did not stop within ${stopPatience}, and is killed.`),
      Effect.sync(() => worker.process.kill("SIGKILL")),
    )
    yield* Effect.addFinalizer(() =>
      Effect.gen(function* () {
        if (yield* Deferred.isDone(ended)) return
        // A signal could be its second, after one to the whole process group, and would end it at once.
        tell({ kind: "stop" })
        yield* Deferred.await(ended).pipe(
          Effect.interruptible,
          Effect.timeout(stopPatience),
          Effect.orElse(() => kill),
          Effect.forkDaemon,
        )
        yield* Deferred.await(ended)
        if (fault !== undefined && (yield* Effect.isSuccess(Deferred.await(listening)))) {
          yield* Effect.logError(`Worker ${pid} failed as it stopped. ${fault.message}`)
        }
      }),
    )
    return { listening: Deferred.await(listening), ended: Deferred.await(ended) }
  }).pipe(Effect.uninterruptible)
