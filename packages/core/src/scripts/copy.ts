import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Stream from "effect/Stream"
import { ScriptStore, StoreError } from "../ports/script-store.js"
import { claimStore, keyOf, sha256Of, storeOwner } from "./objects.js"

type Store = ScriptStore["Type"]
type Outcome = "copied" | "skipped" | "damaged" | "gone"

/** What a copy between two stores did. */
export interface StoreCopy {
  readonly copied: number
  /** Scripts that the target already had, with the right hash. */
  readonly skipped: number
  /** Keys whose bytes in the source lack the hash in their name. They were not copied. */
  readonly damaged: ReadonlyArray<string>
}

const atOnce = 8

const hashesIn = (store: Store): Effect.Effect<ReadonlySet<string>, StoreError> =>
  Stream.runFold(store.list("scripts/"), new Set<string>(), (hashes, key) => {
    const hash = /[\da-f]{64}/.exec(key)?.[0]
    return hash !== undefined && keyOf(hash) === key ? hashes.add(hash) : hashes
  })

const copyScript = (from: Store, to: Store, hash: string, isListed: boolean): Effect.Effect<Outcome, StoreError> =>
  Effect.gen(function* () {
    const key = keyOf(hash)
    const present = isListed ? yield* to.get(key) : Option.none()
    if (Option.isSome(present) && (yield* sha256Of(present.value)) === hash) return "skipped"
    const found = yield* from.get(key)
    // A server may be using the source, and may have deleted the script since it was listed.
    if (Option.isNone(found)) return "gone"
    if ((yield* sha256Of(found.value)) !== hash) return "damaged"
    yield* to.put(key, found.value)
    return "copied"
  })

/** Copies the scripts that a store lacks, and the catalog's id, from another. It deletes nothing, and can be run again. */
export const copyStore = (from: Store, to: Store): Effect.Effect<StoreCopy, StoreError> =>
  Effect.gen(function* () {
    const owner = Option.getOrUndefined(yield* Effect.provideService(storeOwner, ScriptStore, from))
    const hashes = [...(yield* hashesIn(from))].sort()
    if (owner === undefined && hashes.length === 0) {
      return yield* new StoreError({
        message: 'The source holds no store: it has no "catalog-id" and no scripts. Check its address.',
      })
    }
    const targetOwner = yield* Effect.provideService(storeOwner, ScriptStore, to)
    if (Option.isSome(targetOwner) && targetOwner.value !== owner) {
      return yield* new StoreError({
        message: "The target belongs to another catalog, so nothing was copied. Choose an empty folder or prefix.",
      })
    }
    // First, so that no other catalog takes a half-filled target for its own.
    if (owner !== undefined) yield* Effect.provideService(claimStore(owner), ScriptStore, to)
    const listed = yield* hashesIn(to)
    const outcomes = yield* Effect.forEach(hashes, (hash) => copyScript(from, to, hash, listed.has(hash)), {
      concurrency: atOnce,
    })
    const keysThatWere = (outcome: Outcome): ReadonlyArray<string> =>
      hashes.filter((_, index) => outcomes[index] === outcome).map(keyOf)
    return {
      copied: keysThatWere("copied").length,
      skipped: keysThatWere("skipped").length,
      damaged: keysThatWere("damaged"),
    }
  })
