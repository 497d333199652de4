import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import { cachedFor, stopwatch } from "../domain/time.js"
import { Catalog } from "../ports/catalog.js"
import { ScriptStore, type StoreError } from "../ports/script-store.js"
import { mappings } from "../records/mappings/mapping.js"
import { capture } from "../records/operation.js"
import { hasWrongSecret } from "../records/secrets/check.js"
import { Cipher } from "../records/secrets/cipher.js"
import { removeFact, writeFact } from "../records/tables/facts.js"
import { type Stored, transaction } from "../records/tables/table.js"
import { isUsed, versions } from "../records/versions/version.js"
import { inspectObject, keyOf, storeOwner } from "../scripts/objects.js"
import type { Health } from "./resolver.js"

// Strangers can ask, so this is also how often they can cause a check.
const checkLifeMs = 2000
const sampleEveryMs = 30_000

/** `shown` is for anyone, and `message` for the log. */
interface Fault {
  readonly shown: string
  readonly message: string
}

/** Gives a way to record how something last did. An outage is logged once, and so is its end. */
const outageLog = (part: string, meanwhile: string, ended: string): ((fault: string | null) => Effect.Effect<void>) => {
  let wasDown = false
  return (fault) => {
    if (wasDown === (fault !== null)) return Effect.void
    wasDown = !wasDown
    return Effect.annotateLogs(wasDown ? Effect.logWarning(`${fault} ${meanwhile}`) : Effect.logInfo(ended), { part })
  }
}

const checkOf = (
  probe: Effect.Effect<Fault | null>,
  whenSlow: string | null,
  log: ReturnType<typeof outageLog>,
): Effect.Effect<Effect.Effect<string | null>> =>
  probe.pipe(
    Effect.interruptible,
    Effect.disconnect,
    Effect.timeoutTo({
      duration: checkLifeMs,
      onSuccess: (fault) => fault,
      onTimeout: () => (whenSlow === null ? null : { shown: whenSlow, message: whenSlow }),
    }),
    Effect.tap((fault) => log(fault?.message ?? null)),
    Effect.map((fault) => fault?.shown ?? null),
    // What is cached must be an answer, and not the interruption of a client that hung up.
    (check) => Effect.map(cachedFor(check, checkLifeMs), Effect.uninterruptible),
  )

// Only a commit shows a full disk. This one leaves no row.
const writeProbe: Effect.Effect<Fault | null, never, Catalog> = Effect.match(
  transaction(Effect.zipRight(writeFact("write-check", ""), removeFact("write-check"))),
  {
    onSuccess: () => null,
    onFailure: ({ message }) => ({
      shown: `The catalog can't be written${/disk is full/.test(message) ? ": the disk is full" : ""}.`,
      message,
    }),
  },
)

const wrongSecret = "This server's APP_SECRET is not the catalog's."

const secretProbe: Effect.Effect<Fault | null, never, Catalog | Cipher> = Effect.match(hasWrongSecret, {
  onSuccess: (isWrong) => (isWrong ? { shown: wrongSecret, message: wrongSecret } : null),
  onFailure: () => null,
})

/** The live script of the next mapping after some id. */
const liveAfter = (id: number): Stored<{ readonly id: number; readonly sha256: string } | undefined> =>
  Effect.gen(function* () {
    const row = yield* mappings.first(
      [
        { test: "above", column: "id", value: id },
        { test: "above", column: "liveVersionId", value: 0 },
      ],
      "id",
    )
    if (row === undefined) return id === 0 ? undefined : yield* liveAfter(0)
    const version = yield* versions.first({ id: row.liveVersionId ?? 0 })
    return version && { id: row.id, sha256: version.sha256 }
  })

/** What a server knows of its own faults. */
export interface HealthWatch {
  /** Records how a read of the catalog went: its fault, or null. */
  readonly noteCatalog: (fault: string | null) => Effect.Effect<void>
  /** Has the next check look at a script that could not be read. */
  readonly suspect: (sha256: string) => void
  readonly health: Effect.Effect<Health>
}

/** Checks the catalog, the store and the secret whenever it is asked, and no more than once in two seconds. */
export const watchHealth: Effect.Effect<HealthWatch, never, Catalog | ScriptStore | Cipher> = Effect.gen(function* () {
  const run = yield* capture<Catalog | ScriptStore | Cipher>(Context.pick(Catalog, ScriptStore, Cipher))
  const elapsedMs = yield* stopwatch
  let isCatalogDown = false
  let suspect: string | undefined
  let sampled = { id: 0, atMs: Number.NEGATIVE_INFINITY }

  // A store that is gone still answers, with "no such object". So a script that it must have is asked for now and then.
  const scriptToCheck = (isMarked: boolean): Stored<string | undefined> =>
    Effect.gen(function* () {
      if (suspect !== undefined && (yield* isUsed(suspect))) return suspect
      if (isMarked && elapsedMs() - sampled.atMs < sampleEveryMs) return undefined
      const next = yield* liveAfter(sampled.id)
      if (next !== undefined) sampled = { id: next.id, atMs: elapsedMs() }
      return next?.sha256
    })
  const findLoss: Effect.Effect<Fault | null, StoreError, Catalog | ScriptStore> = Effect.gen(function* () {
    const isMarked = Option.isSome(yield* storeOwner)
    suspect = isCatalogDown ? suspect : yield* Effect.orElseSucceed(scriptToCheck(isMarked), () => suspect)
    const sha256 = suspect
    const found = sha256 === undefined ? undefined : yield* inspectObject(sha256)
    if (sha256 !== undefined && typeof found === "string") {
      return {
        shown: "The store has lost scripts.",
        message: `${keyOf(sha256)} is ${found}. Run "get-installer verify --repair".`,
      }
    }
    suspect = undefined
    return null
  })
  const storeProbe = Effect.catchAll(findLoss, ({ message }) =>
    Effect.succeed({ shown: "The store can't be read.", message }),
  )

  const logCatalog = outageLog("catalog", "Serving what was last known.", "The catalog answers again.")
  const store = yield* checkOf(
    run(storeProbe),
    "The store is slow.",
    outageLog("store", "Serving the scripts that are in memory.", "The store answers again."),
  )
  const writing = yield* checkOf(
    run(writeProbe),
    "The catalog is slow to take a write.",
    outageLog("catalog", "Scripts are served, and nothing can be changed.", "The catalog can be written again."),
  )
  const secret = yield* checkOf(
    run(secretProbe),
    null,
    outageLog("secret", "Scripts are served all the same.", "This server's APP_SECRET is the catalog's again."),
  )
  const unlessDown = (check: Effect.Effect<string | null>): Effect.Effect<string | null> =>
    Effect.suspend(() => (isCatalogDown ? Effect.succeed(null) : check))

  return {
    noteCatalog: (fault) =>
      Effect.suspend(() => {
        isCatalogDown = fault !== null
        return logCatalog(fault)
      }),
    suspect: (sha256) => {
      suspect ??= sha256
    },
    health: Effect.map(
      Effect.all({ store, writing: unlessDown(writing), secret: unlessDown(secret) }, { concurrency: "unbounded" }),
      (found) => ({
        catalog: isCatalogDown ? "The catalog can't be read." : null,
        store: found.store,
        ...(found.writing !== null && { writing: found.writing }),
        ...(found.secret !== null && { secret: found.secret }),
      }),
    ),
  }
})
