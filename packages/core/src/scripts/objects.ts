import { createHash, subtle } from "node:crypto"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Stream from "effect/Stream"
import { ScriptStore, StoreError } from "../ports/script-store.js"

/** The key of a script in the store. */
export const keyOf = (sha256: string): string => `scripts/${sha256}.sh`
const ownerKey = "catalog-id"

/** The name of the lease that whoever publishes or deletes an object must hold. */
export const objectLease = (sha256: string): string => `object:${sha256}`

// Up to this size, hashing at once takes less than a trip to the thread pool would.
const smallBytes = 256 * 1024

/** The SHA-256 in hex. That of a large file is worked out off the event loop. */
export const sha256Of = (bytes: Uint8Array): Effect.Effect<string> =>
  bytes.length <= smallBytes
    ? Effect.sync(() => createHash("sha256").update(bytes).digest("hex"))
    : Effect.promise(async () => Buffer.from(await subtle.digest("SHA-256", bytes)).toString("hex"))

/** A script's bytes, or what is wrong with it. The store is not trusted, so the hash is checked. */
export const inspectObject = (
  sha256: string,
): Effect.Effect<Uint8Array | "missing" | "damaged", StoreError, ScriptStore> =>
  Effect.gen(function* () {
    const found = yield* (yield* ScriptStore).get(keyOf(sha256))
    if (Option.isNone(found)) return "missing"
    return (yield* sha256Of(found.value)) === sha256 ? found.value : "damaged"
  })

/** Reads a script from the store. Bytes that lack their hash are a failure. */
export const readObject = (sha256: string): Effect.Effect<Uint8Array, StoreError, ScriptStore> =>
  Effect.flatMap(inspectObject(sha256), (found) => {
    if (typeof found !== "string") return Effect.succeed(found)
    const fault = found === "missing" ? "is missing from the store" : "in the store does not match its hash"
    return new StoreError({
      message: `${keyOf(sha256)} ${fault}. Sync its mapping, or run "get-installer verify --repair".`,
    })
  })

/** The hash of every script in the store, going by its key. */
export const storedHashes: Effect.Effect<ReadonlyArray<string>, StoreError, ScriptStore> = Effect.gen(function* () {
  const keys = yield* Stream.runCollect((yield* ScriptStore).list("scripts/"))
  return [...keys].flatMap((key) => /^scripts\/([0-9a-f]{64})\.sh$/.exec(key)?.[1] ?? []).sort()
})

/** Whether the store can give this script. */
export const hasObject = (sha256: string): Effect.Effect<boolean, never, ScriptStore> =>
  Effect.isSuccess(readObject(sha256))

/** Writes a script to the store, unless it is there and sound. */
export const writeObject = (sha256: string, bytes: Uint8Array): Effect.Effect<void, StoreError, ScriptStore> =>
  Effect.gen(function* () {
    if (!(yield* hasObject(sha256))) yield* (yield* ScriptStore).put(keyOf(sha256), bytes)
  })

/** Deletes a script from the store. Only `deleteUnused` may call it. */
export const removeObject = (sha256: string): Effect.Effect<void, StoreError, ScriptStore> =>
  Effect.flatMap(ScriptStore, (store) => store.remove(keyOf(sha256)))

/** What the store says that it still keeps of some deleted scripts; null if nothing. */
export const remainsOf = (hashes: ReadonlyArray<string>): Effect.Effect<string | null, StoreError, ScriptStore> =>
  Effect.gen(function* () {
    const { remains = () => Effect.succeedNone } = yield* ScriptStore
    return (yield* Effect.forEach(hashes.map(keyOf), remains)).flatMap(Option.toArray).join(" ") || null
  })

/** The id of the catalog that the store belongs to, once one has written to it. */
export const storeOwner: Effect.Effect<Option.Option<string>, StoreError, ScriptStore> = Effect.gen(function* () {
  const found = yield* (yield* ScriptStore).get(ownerKey)
  return Option.map(found, (bytes) => Buffer.from(bytes).toString().trim())
})

/** Marks a store as this catalog's, whoever had it. */
export const markStore = (catalogId: string): Effect.Effect<void, StoreError, ScriptStore> =>
  Effect.flatMap(ScriptStore, (store) => store.put(ownerKey, Buffer.from(`${catalogId}\n`)))

/** Marks a store as this catalog's, unless another has marked it. */
export const claimStore = (catalogId: string): Effect.Effect<void, StoreError, ScriptStore> =>
  Effect.gen(function* () {
    if (Option.isNone(yield* storeOwner)) yield* markStore(catalogId)
  })
