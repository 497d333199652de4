import { Installer } from "@get-installer/core"
import * as Cause from "effect/Cause"
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Fiber from "effect/Fiber"
import * as Option from "effect/Option"
import type { StartedSync } from "../../frame/browser/flash.js"
import type { Call, Handler, PageWork } from "../../frame/route.js"
import { dashboardPath, mappingOf, tabNames, tabPath } from "../mappings/paths.js"

const patience = "3 seconds"

/** Starts a sync that goes on if the browser leaves, and waits a little for it. The fiber inherits the actor. */
export const startSync = ({ background }: Call, mapping: StartedSync["mapping"]): PageWork<StartedSync> =>
  Effect.gen(function* () {
    const installer = yield* Installer
    const since = new Date(yield* Clock.currentTimeMillis).toISOString()
    const work: PageWork<unknown> = mapping === "all" ? installer.syncAll() : installer.sync(mapping)
    const fiber = yield* work.pipe(
      Effect.tapErrorCause((cause) =>
        Cause.isInterruptedOnly(cause) ? Effect.void : Effect.logError("A sync could not be finished.", cause),
      ),
      Effect.forkIn(background),
    )
    const exit = yield* Effect.timeoutOption(Fiber.await(fiber), patience)
    if (Option.isSome(exit) && !Exit.isInterrupted(exit.value)) yield* exit.value
    return { mapping, since, ended: Option.isSome(exit) }
  })

/** Syncs one mapping, and goes back to the list or the tab as it was. */
export const syncMapping: Handler = (call) =>
  Effect.gen(function* () {
    const { id } = yield* mappingOf(call)
    const tab = tabNames.find((name) => name === call.query.get("tab"))
    return { to: tab ? tabPath(id, tab) : dashboardPath(call.query), notes: [yield* startSync(call, id)] }
  })

/** Syncs every active mapping. */
export const syncAll: Handler = (call) =>
  Effect.map(startSync(call, "all"), (note) => ({ to: "/admin", notes: [note] }))
