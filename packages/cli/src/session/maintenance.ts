import { type Installer, Maintenance } from "@get-installer/core"
import { currentActor, localActor } from "@get-installer/core/host"
import * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import { actorName } from "../runtime/actor.js"
import { findCatalog, localLayer } from "../runtime/local.js"
import { type Failure, runMain } from "../runtime/run.js"
import { secretFile } from "../runtime/secret.js"
import { printReport, type Report } from "../terminal/output/print.js"
import { chooseTarget } from "./remote-target.js"

/** `secretFile` is where the generated secret is, or null when it comes from `APP_SECRET`. */
export type Reporter<A> = (result: A, secretFile: string | null) => Report

/** Runs a command that works only where the catalog is, and prints its result. Only `restore` may make a catalog. */
export const runHere = <A>(
  command: string,
  work: Effect.Effect<A, Failure, Scope.Scope>,
  report: Reporter<A>,
): Promise<void> =>
  runMain(
    Effect.gen(function* () {
      const target = yield* chooseTarget
      if (target !== "local") {
        yield* Effect.fail({
          code: "local_only",
          message:
            `"${command}" works only on the machine that has the catalog, and commands now go to ${target.url}. ` +
            "Run it there, or set GET_INSTALLER_URL=local to use this machine's catalog.",
        })
      }
      const { absence } = yield* findCatalog
      if (absence !== undefined && command !== "restore") yield* Effect.fail({ code: "not_found", message: absence })
      const result = yield* Effect.locally(Effect.scoped(work), currentActor, localActor(actorName()))
      printReport(report(result, yield* secretFile))
    }),
    { exitCodeOnSignal: 130 },
  )

/** Uses the catalog and store that the settings name. */
export const withMaintenance = <A>(
  use: (backups: Maintenance["Type"]) => Effect.Effect<A, Failure, Installer>,
): Effect.Effect<A, Failure> => Effect.provide(Effect.flatMap(Maintenance, use), localLayer)
