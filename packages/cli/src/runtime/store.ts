import type { ScriptStore } from "@get-installer/core"
import { textSetting } from "@get-installer/core/adapter"
import * as FsStore from "@get-installer/storage-fs"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import type { Failure } from "./run.js"

/** The S3 code, loaded on first use. */
export const s3: Effect.Effect<typeof import("@get-installer/storage-s3")> = Effect.promise(
  () => import("@get-installer/storage-s3"),
)

/** Whether a place is an `s3://` address, and not a path. */
export const isBucket = (place: string): boolean => /^s3:/i.test(place)

/** The bucket in `STORAGE_URL`, or else `otherwise`. The S3 code is loaded only for a bucket. */
export const bucketOr = (otherwise: Layer.Layer<ScriptStore, Failure>): Layer.Layer<ScriptStore, Failure> =>
  Layer.unwrapEffect(
    Effect.gen(function* () {
      return (yield* textSetting("STORAGE_URL")) === undefined ? otherwise : (yield* s3).layerConfig
    }),
  )

/** The store that the settings name. */
export const storeLayer: Layer.Layer<ScriptStore, Failure> = bucketOr(FsStore.layerConfig)
