import assert from "node:assert/strict"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import type * as Layer from "effect/Layer"
import * as Option from "effect/Option"
import * as Stream from "effect/Stream"
import { ScriptStore, type StoreError } from "../../ports/script-store.js"
import type { Adapter } from "../promises/adapter.js"
import type { PlainStore } from "../promises/plain-store.js"
import { storeLayer } from "../promises/ports.js"
import { type Awaitable, type ContractCase, casesOn, freshLayer } from "./contract.js"

const key = "scripts/a.sh"
// S3 lists a thousand keys at a time.
const pastOnePage = 1005

const read = (name: string): Effect.Effect<Buffer | undefined, StoreError, ScriptStore> =>
  Effect.flatMap(ScriptStore, (store) =>
    Effect.map(store.get(name), (found) => Option.getOrUndefined(Option.map(found, (bytes) => Buffer.from(bytes)))),
  )

const listed = (prefix: string): Effect.Effect<ReadonlyArray<string>, StoreError, ScriptStore> =>
  Effect.flatMap(ScriptStore, (store) => Effect.map(Stream.runCollect(store.list(prefix)), (keys) => [...keys].sort()))

const checks = {
  "a missing object is none, not a failure": Effect.gen(function* () {
    assert.equal(yield* read(key), undefined)
    assert.deepEqual(yield* listed(""), [])
  }),

  "every byte value comes back, and so does an empty object": Effect.gen(function* () {
    const store = yield* ScriptStore
    const bytes = Buffer.from(Array.from({ length: 1024 }, (_, index) => index % 256))
    yield* store.put(key, bytes.subarray(3))
    yield* store.put("empty", new Uint8Array())
    assert.deepEqual(yield* read(key), bytes.subarray(3))
    assert.deepEqual(yield* read("empty"), Buffer.alloc(0))
  }),

  "a write replaces the object": Effect.gen(function* () {
    const store = yield* ScriptStore
    yield* store.put(key, Buffer.from("a longer first one"))
    yield* store.put(key, Buffer.from("second"))
    assert.equal(String(yield* read(key)), "second")
  }),

  "a read during a write gets the old bytes or the new, never a part": Effect.gen(function* () {
    const store = yield* ScriptStore
    const [a, b] = [Buffer.alloc(2 ** 20, "a"), Buffer.alloc(2 ** 20 + 7, "b")]
    yield* store.put(key, a)
    const writer = yield* Effect.fork(Effect.forEach([b, a, b, a, b, a], (bytes) => store.put(key, bytes)))
    do {
      const seen = yield* read(key)
      assert.ok(seen?.equals(a) || seen?.equals(b), `read ${seen?.length ?? "no"} bytes that are neither version`)
      yield* Effect.sleep(0)
    } while (Option.isNone(yield* Fiber.poll(writer)))
    yield* Fiber.join(writer)
  }),

  "removing deletes one object, and removing it again is no failure": Effect.gen(function* () {
    const store = yield* ScriptStore
    yield* Effect.forEach([key, "scripts/b.sh"], (name) => store.put(name, Buffer.from(name)))
    yield* store.remove(key)
    yield* store.remove(key)
    assert.equal(yield* read(key), undefined)
    assert.deepEqual(yield* listed(""), ["scripts/b.sh"])
  }),

  "a listing has every key with the prefix, past one page, and no other": Effect.gen(function* () {
    const store = yield* ScriptStore
    const keys = Array.from({ length: pastOnePage }, (_, index) => `scripts/${String(index).padStart(4, "0")}.sh`)
    yield* Effect.forEach([...keys, "catalog-id"], (name) => store.put(name, Buffer.from("x")), { concurrency: 16 })
    assert.deepEqual(yield* listed("scripts/"), keys)
    assert.deepEqual(yield* listed("scripts/100"), keys.slice(1000))
  }),
}

const checksWhenBroken = {
  "a store that can't answer fails, and never says that an object is missing": Effect.gen(function* () {
    assert.ok(yield* Effect.isFailure(read(key)), "get did not fail")
    assert.ok(yield* Effect.isFailure(listed("")), "list did not fail")
    assert.ok(yield* Effect.isFailure((yield* ScriptStore).put(key, Buffer.from("x"))), "put did not fail")
  }),
}

/** Makes a store in any of its three forms. */
export type StoreFixture = () => Awaitable<Adapter<"store"> | PlainStore | Layer.Layer<ScriptStore, unknown>>

/**
 * What every `ScriptStore` must do. `fresh` gives an empty store. `broken` gives one whose backend is down; leave it
 * out only for a store that can't fail, and that case is left out too.
 */
export const storeContract = (
  fresh: StoreFixture,
  { broken }: { readonly broken?: StoreFixture } = {},
): ReadonlyArray<ContractCase> => [
  ...casesOn(freshLayer(fresh, storeLayer), checks),
  ...(broken === undefined ? [] : casesOn(freshLayer(broken, storeLayer), checksWhenBroken)),
]
