import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Option from "effect/Option"
import * as Stream from "effect/Stream"
import { ScriptStore } from "../script-store.js"

/** A store that lasts as long as the process. */
export const store: Layer.Layer<ScriptStore> = Layer.sync(ScriptStore, () => {
  const objects = new Map<string, Uint8Array>()
  return {
    get: (key) => Effect.sync(() => Option.fromNullable(objects.get(key)?.slice())),
    put: (key, bytes) => Effect.sync(() => void objects.set(key, new Uint8Array(bytes))),
    remove: (key) => Effect.sync(() => void objects.delete(key)),
    list: (prefix) =>
      Stream.suspend(() => Stream.fromIterable([...objects.keys()].filter((key) => key.startsWith(prefix)))),
  }
})
