import cluster from "node:cluster"
import { Counters, type Counts, Tally } from "@get-installer/http-server/host"
import * as Effect from "effect/Effect"
import { type Failure, runMain } from "../../runtime/run.js"
import {
  type Assignment,
  assignmentVariable,
  type Fault,
  type FromPrimary,
  type FromWorker,
  type Listening,
} from "./messages.js"

// A worker that is killed takes with it what it has counted since it last told the primary.
const reportEveryMs = 5000

/** This process's assignment, if it is a worker of ours; a process manager's cluster gives none. */
export const ownAssignment = (): Assignment | undefined => {
  const text = process.env[assignmentVariable]
  return cluster.isWorker && text !== undefined ? JSON.parse(text) : undefined
}

// A message that can't be sent means that the primary is gone, which the disconnect tells as well.
const tell = (message: FromWorker): Promise<void> =>
  new Promise((resolve) => process.send?.(message, undefined, undefined, () => resolve()))

/** Runs a server until a signal comes, or the primary says stop or dies. Its scope is closed in each case. */
export const runWorker = async (
  server: (onListening: (listening: Listening) => void) => Effect.Effect<void, Failure>,
): Promise<void> => {
  const counters = new Counters()
  const stopping = new AbortController()
  const waiting = new Map<number, (counts: Counts) => void>()
  let round = 0
  let lastId = 0
  const report = (): Promise<void> => tell({ kind: "counts", counts: counters.snapshot(), round })

  const { worker } = cluster
  worker?.once("disconnect", () => {
    // Otherwise Node exits on the spot, with requests open and work unsaved.
    worker.exitedAfterDisconnect = true
    stopping.abort()
  })
  process.on("message", (message: FromPrimary) => {
    if (message.kind === "stop") stopping.abort()
    else if (message.kind === "total") waiting.get(message.id)?.(message.counts)
    else {
      round = message.round
      void report()
    }
  })

  // With no primary, the scrape is cut off by the shutdown: one worker's counts would look like a reset.
  const total = Effect.suspend(() => {
    const id = ++lastId
    return Effect.async<Counts>((resume) => {
      waiting.set(id, (counts) => resume(Effect.succeed(counts)))
      void tell({ kind: "wantTotal", id })
    }).pipe(Effect.ensuring(Effect.sync(() => waiting.delete(id))))
  })

  const reporting = setInterval(report, reportEveryMs)
  const faults: Array<Fault> = []
  const main = server((listening) => void tell({ kind: "listening", ...listening }))
  await runMain(Effect.provideService(main, Tally, { counters, total }), {
    exitCodeOnSignal: 0,
    isServer: true,
    signal: stopping.signal,
    onFailure: ({ code, message }) => faults.push({ code, message }),
  })
  clearInterval(reporting)
  for (const fault of faults) {
    process.exitCode = 1
    await tell({ kind: "failed", fault })
  }
  await report()
  if (process.connected) process.disconnect()
}
