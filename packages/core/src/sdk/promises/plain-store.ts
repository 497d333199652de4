import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Option from "effect/Option"
import * as Stream from "effect/Stream"
import { describeSystemError } from "../../domain/host/system-error.js"
import { ScriptStore, StoreError } from "../../ports/script-store.js"

/** A store of your own. Keys are like `scripts/<sha256>.sh`. To report a failure, throw. */
export interface PlainStore {
  /** The object's bytes. Give undefined or null only when it surely does not exist; in any doubt, throw. */
  get(key: string, options: { readonly signal: AbortSignal }): Promise<Uint8Array | undefined | null>
  /** Writes durably and atomically: a reader gets the old bytes or the new, never a part. */
  put(key: string, bytes: Uint8Array, options: { readonly signal: AbortSignal }): Promise<unknown>
  /** Deletes the object, if there is one. */
  remove(key: string, options: { readonly signal: AbortSignal }): Promise<unknown>
  /** Every key that begins with the prefix, in any order. */
  list(prefix: string): AsyncIterable<string> | Promise<Iterable<string>>
}

/** The functions that make an object a store. */
export const storeFunctions: ReadonlyArray<keyof PlainStore> = ["get", "put", "remove", "list"]

const failure =
  (doing: string) =>
  (cause: unknown): StoreError =>
    new StoreError({ message: `The store could not ${doing}: ${describeSystemError(cause)}.`, cause })

const attempt = <A>(
  doing: string,
  call: (options: { signal: AbortSignal }) => Promise<A>,
): Effect.Effect<A, StoreError> => Effect.tryPromise({ try: async (signal) => call({ signal }), catch: failure(doing) })

/** A plain store as the port. */
export const plainStoreLayer = (store: PlainStore): Layer.Layer<ScriptStore> => {
  const get = async (key: string, options: { signal: AbortSignal }): Promise<Option.Option<Uint8Array>> => {
    const bytes = await store.get(key, options)
    if (bytes == null || bytes instanceof Uint8Array) return Option.fromNullable(bytes)
    throw new TypeError(`its get gave ${typeof bytes}, where a Uint8Array or undefined is due`)
  }
  async function* keys(prefix: string): AsyncIterable<string> {
    yield* await store.list(prefix)
  }
  return Layer.succeed(ScriptStore, {
    get: (key) => attempt(`read ${key}`, (options) => get(key, options)),
    put: (key, bytes) => Effect.asVoid(attempt(`write ${key}`, (options) => store.put(key, bytes, options))),
    remove: (key) => Effect.asVoid(attempt(`delete ${key}`, (options) => store.remove(key, options))),
    list: (prefix) => Stream.suspend(() => Stream.fromAsyncIterable(keys(prefix), failure("list its keys"))),
  })
}
