import { Installer, type Mapping, type SyncRun } from "@get-installer/core"
import * as Effect from "effect/Effect"
import { counted, numeral } from "../../../html/format.js"
import { isAhead } from "../../../http/ahead.js"
import type { Message, StartedSync } from "../../frame/browser/flash.js"
import type { PageWork } from "../../frame/route.js"
import { mappingPath } from "../mappings/paths.js"
import { versionPath } from "../versions/controls.js"

const failed = "Synchronization failed."
const cutShort = "The sync was cut short, by a restart or by a fault that the server's log names. Sync again."

const working = (what: string, steps: ReadonlyArray<string> = []): Message => ({
  tone: "working",
  title: `Synchronizing ${what}…`,
  details: [...steps.map((step) => `✓ ${step}`), "It goes on even if you leave."],
  link: { text: "Stop waiting", to: "/admin?waiting=no" },
})

// Between two leases a sync holds none for a moment, so one look can't tell that it is over.
const lookTwice = <A>(look: PageWork<A>): PageWork<A> =>
  Effect.flatMap(look, (found) => (found ? Effect.succeed(found) : Effect.delay(look, "300 millis")))

/** The steps so far, if some process is syncing a mapping now. */
export const runningSync = ({ publicPath }: Mapping): PageWork<Message | undefined> =>
  Effect.map(
    Effect.flatMap(Installer, (installer) => installer.status({ publicPath })),
    ({ syncing: [running] }) => running && working(publicPath, running.steps),
  )

const describeRun = ({ id, publicPath, live, active, held: [held] }: Mapping, run: SyncRun | undefined): Message => {
  const link = { text: "View details", to: mappingPath(id) }
  if (run === undefined || run.outcome === "failed") {
    const still = live !== null && active ? [`${publicPath} still serves version ${live.number}.`] : []
    return { tone: "bad", title: failed, details: [run?.cause ?? cutShort, ...still], link }
  }
  if (run.outcome === "held" && held !== undefined) {
    const review = { text: "Review it", to: versionPath(id, held) }
    return {
      tone: "info",
      title: "Mapping synchronized.",
      details: [`Version ${held} is held, and is not served yet.`],
      link: review,
    }
  }
  if (live === null) return { tone: "info", title: "Mapping synchronized.", details: ["No version is live."], link }
  const state = `${publicPath} ${run.outcome === "published" ? "is now" : "was already"} at version ${live.number}.`
  const details = [
    active ? state : `${state} It is inactive, so nothing is served.`,
    ...(run.outcome === "published" ? live.notes : []),
  ]
  return { tone: "good", title: "Mapping synchronized.", details, link }
}

const describeOne = (id: number, { since, ended }: StartedSync): PageWork<Message> =>
  Effect.gen(function* () {
    const installer = yield* Installer
    const findRun = Effect.map(installer.runs({ mapping: id, limit: 20 }), ({ items }) =>
      items.findLast(({ startedAt }) => startedAt >= since && !isAhead(Date.parse(startedAt))),
    )
    if (!ended && (yield* findRun) === undefined) {
      const running = yield* lookTwice(runningSync(yield* installer.show(id)))
      if (running !== undefined) return running
    }
    const run = yield* findRun
    return describeRun(yield* installer.show(id), run)
  })

const describeAll = ({ since, ended }: StartedSync): PageWork<Message> =>
  Effect.gen(function* () {
    const installer = yield* Installer
    const anySyncing = Effect.map(installer.list({ syncing: true, limit: 1 }), ({ total }) => total > 0)
    if (!ended && (yield* lookTwice(anySyncing))) return working("all mappings")
    // Reads every mapping, but only once, after a sync that did the same.
    const all = (yield* installer.list()).items.filter(
      ({ active, upload, createdAt }) => active && !upload && createdAt <= since,
    )
    const failures = all.filter(({ lastSyncStatus }) => lastSyncStatus === "failed").length
    const successes = all.filter(
      ({ lastSyncStatus, lastSuccessfulSyncAt }) =>
        lastSyncStatus === "success" && (lastSuccessfulSyncAt ?? "") >= since,
    ).length
    if (all.length === 0) return { tone: "info", title: "There is no active mapping to sync." }
    const tally = `${counted(successes, "mapping")} synchronized`
    if (successes === all.length) return { tone: "good", title: `${tally}.` }
    const missed = all.length - successes - failures
    return {
      tone: "bad",
      title: failed,
      details: [
        `${tally}, ${numeral(failures)} failed.`,
        ...(missed > 0
          ? [`Another ${numeral(missed)} did not finish: edited meanwhile, or cut short. Sync again.`]
          : []),
      ],
      link: failures > 0 ? { text: "Show failures", to: "/admin?status=failed" } : undefined,
    }
  })

/** How a sync stands, from the catalog alone; nothing if its mapping is gone, or out of this member's reach. */
export const describeSync = (sync: StartedSync): PageWork<ReadonlyArray<Message>> =>
  (sync.mapping === "all" ? describeAll(sync) : describeOne(sync.mapping, sync)).pipe(
    Effect.map((message) => [message]),
    Effect.catchTag("NotFound", "Forbidden", () => Effect.succeed([])),
  )
