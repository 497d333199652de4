import * as Context from "effect/Context"
import * as Data from "effect/Data"
import type * as Effect from "effect/Effect"
import type * as Option from "effect/Option"
import type * as Stream from "effect/Stream"

/** The store failed, or an object in it is not what the catalog says. */
export class StoreError extends Data.TaggedError("StoreError")<{
  readonly message: string
  readonly cause?: unknown
}> {
  readonly code = "store_failed"
}

/** The port that keeps bytes under keys such as `scripts/<sha256>.sh`. */
export class ScriptStore extends Context.Tag("@get-installer/ScriptStore")<
  ScriptStore,
  {
    /** The object's bytes. None means that it surely does not exist; any doubt is a failure. */
    readonly get: (key: string) => Effect.Effect<Option.Option<Uint8Array>, StoreError>
    /** Writes durably and atomically: a reader gets the old bytes or the new, never a part. */
    readonly put: (key: string, bytes: Uint8Array) => Effect.Effect<void, StoreError>
    /** Deletes the object, if there is one. */
    readonly remove: (key: string) => Effect.Effect<void, StoreError>
    /** Asked after `remove`: what the store still keeps of the object and how to delete that, for a person. None if nothing. */
    readonly remains?: (key: string) => Effect.Effect<Option.Option<string>, StoreError>
    /** Every key that begins with the prefix, in any order. */
    readonly list: (prefix: string) => Stream.Stream<string, StoreError>
  }
>() {}
