import { existsSync } from "node:fs"
import { type ScriptStore, StoreError } from "@get-installer/core"
import { copyStore, type StoreCopy } from "@get-installer/core/host"
import * as FsStore from "@get-installer/storage-fs"
import * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import { type Failure, runMain } from "../runtime/run.js"
import { isBucket, s3 } from "../runtime/store.js"
import { printReport, type Report } from "../terminal/output/print.js"

const open = (place: string): Effect.Effect<ScriptStore["Type"], Failure, Scope.Scope> =>
  isBucket(place)
    ? Effect.flatMap(s3, ({ make, optionsConfig }) => Effect.flatMap(optionsConfig(place), make))
    : FsStore.make({ directory: place })

/** Copies one store to another, each a folder or an `s3://` address, and prints what `report` makes of it. */
export const runCopy = (from: string, to: string, report: (copy: StoreCopy) => Report): Promise<void> =>
  runMain(
    Effect.gen(function* () {
      // Opening a folder makes it, which a mistyped source must not.
      if (!isBucket(from) && !existsSync(from)) {
        yield* new StoreError({ message: `There is no folder ${from}. The default store is data/cache.` })
      }
      printReport(report(yield* copyStore(yield* open(from), yield* open(to))))
    }).pipe(Effect.scoped),
    { exitCodeOnSignal: 130 },
  )
