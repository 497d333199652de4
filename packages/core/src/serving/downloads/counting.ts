import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import * as Queue from "effect/Queue"
import type * as Scope from "effect/Scope"
import type { Catalog } from "../../ports/catalog.js"
import { clientOf } from "../../records/downloads/clients.js"
import { dayMs, dayOf } from "../../records/downloads/download.js"
import type { Stored } from "../../records/tables/table.js"
import type { CountDownload } from "../resolver.js"
import { DownloadTally } from "./tally.js"
import { addDownloads } from "./write.js"

const batchEveryMs = 3000
// With thousands of scripts in demand, batches come less often, so that writing them stays a small share of the work.
const restPerRowMs = 3
const longestRestMs = 30_000
// A catalog that has gone silent must not hold up the end of the process.
const lastBatchMs = 5000
// Keeps each transaction short, however many scripts were asked for.
const rowsPerCommit = 100
// About 10 MB.
const maxWaitingRows = 50_000

/** Gives the number of rows that it wrote. */
const writeSealed = (tally: DownloadTally): Stored<number> =>
  Effect.gen(function* () {
    for (let written = 0; ; ) {
      const rows = tally.take(rowsPerCommit)
      if (rows.length === 0) return written
      written += rows.length
      yield* Effect.tapError(addDownloads(rows), () => Effect.sync(() => tally.putBack(rows)))
      // SQLite's driver is synchronous, so requests would otherwise wait for the whole batch.
      if (rows.length === rowsPerCommit) yield* Effect.sleep(1)
    }
  })

/** Writes each batch that is due, and ends after the last. An outage is logged once. */
const writeBatches = (
  tally: DownloadTally,
  due: Queue.Dequeue<"next" | "last">,
  onWritten: (rows: number) => void,
): Stored<void> =>
  Effect.gen(function* () {
    let wasFailing = false
    while ((yield* Queue.take(due)) === "next") {
      const fault = yield* Effect.match(Effect.map(writeSealed(tally), onWritten), {
        onSuccess: () => null,
        onFailure: (e) => e.message,
      })
      if (fault !== null && !wasFailing) yield* Effect.logWarning(`${fault} Download counts wait in memory.`)
      wasFailing = fault !== null
    }
    yield* writeSealed(tally)
  })

/** Counts downloads and writes them in batches, the last of them when the scope closes. */
export const countDownloads: Effect.Effect<CountDownload, never, Catalog | Scope.Scope> = Effect.gen(function* () {
  const clock = yield* Effect.clock
  const tally = new DownloadTally(() => dayOf(clock.unsafeCurrentTimeMillis()), maxWaitingRows)
  const due = yield* Queue.sliding<"next" | "last">(1)

  let restMs = batchEveryMs
  const pace = (rows: number): void => {
    restMs = Math.min(Math.max(batchEveryMs, rows * restPerRowMs), longestRestMs)
  }

  // The writer outlives the scope's other fibers: interrupted, it could not tell whether its batch was committed.
  yield* Effect.acquireRelease(Effect.forkDaemon(Effect.interruptible(writeBatches(tally, due, pace))), (writer) =>
    Effect.gen(function* () {
      tally.seal()
      yield* Queue.offer(due, "last")
      yield* Fiber.join(writer).pipe(
        Effect.interruptible,
        Effect.timeoutFail({ duration: lastBatchMs, onTimeout: () => ({ message: "The catalog is slow to answer." }) }),
        Effect.catchAll(({ message }) => Effect.logWarning(`${message} The last download counts are lost.`)),
      )
      yield* Fiber.interruptFork(writer)
    }),
  )

  // Apart from the writer, so that a slow catalog can't carry a day's counts past midnight.
  let wasFull = false
  const sealing = Effect.gen(function* () {
    yield* Effect.sleep(Math.min(restMs, dayMs - (clock.unsafeCurrentTimeMillis() % dayMs)))
    const isFull = tally.seal() > 0
    if (isFull && !wasFull) yield* Effect.logWarning("Too many download counts are waiting. Dropping the oldest.")
    wasFull = isFull
    yield* Queue.offer(due, "next")
  })
  yield* sealing.pipe(Effect.forever, Effect.interruptible, Effect.forkScoped)

  return (route, userAgent) => {
    if (route.kind !== "preview") tally.count(route.mappingId, route.version, clientOf(userAgent))
  }
})
