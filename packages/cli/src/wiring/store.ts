import { existsSync } from "node:fs"
import { type ScriptStore, StoreError } from "@get-installer/core"
import { copyStore, type StoreCopy, textSetting } from "@get-installer/core/internal"
import * as FsStore from "@get-installer/storage-fs"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import type * as Scope from "effect/Scope"
import { printReport, type Report } from "../output/print.js"
import { type Failure, runMain } from "./run.js"

/** The S3 code, loaded on first use. */
export const s3: Effect.Effect<typeof import("@get-installer/storage-s3")> = Effect.promise(
  () => import("@get-installer/storage-s3"),
)

/** Whether a place is an `s3://` address, and not a path. */
export const isBucket = (place: string): boolean => /^s3:/i.test(place)

/** The bucket in `STORAGE_URL`, or else the folder. The S3 code is loaded only for a bucket. */
export const storeLayer: Layer.Layer<ScriptStore, Failure> = Layer.unwrapEffect(
  Effect.gen(function* () {
    return (yield* textSetting("STORAGE_URL")) === undefined ? FsStore.layerConfig : (yield* s3).layerConfig
  }),
)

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
