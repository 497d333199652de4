import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Scope from "effect/Scope"
import { Settings } from "../domain/settings.js"
import { Catalog } from "../ports/catalog.js"
import { ScriptStore } from "../ports/script-store.js"
import { RouteListeners } from "../records/mappings/changes.js"
import { capture } from "../records/operation.js"
import { Cipher } from "../records/secrets/cipher.js"
import { keepSigner } from "../records/secrets/signer.js"
import { countDownloads } from "./downloads/counting.js"
import { followCatalog } from "./follow.js"
import type { Routes } from "./resolver.js"
import { Resolver } from "./resolver.js"
import { syncSummary } from "./sync-summary.js"

/** The read side. It starts on first use, so that a program that serves nothing loads no routes and runs no timer. */
export const resolverLayer: Layer.Layer<Resolver, never, Catalog | ScriptStore | Settings | Cipher | RouteListeners> =
  Layer.scoped(
    Resolver,
    Effect.gen(function* () {
      const run = yield* capture<Catalog | ScriptStore | Cipher | RouteListeners>(
        Context.pick(Catalog, ScriptStore, Cipher, RouteListeners),
      )
      const scope = yield* Effect.scope
      const once = (yield* Effect.makeSemaphore(1)).withPermits(1)
      let started: Routes | undefined
      const start = Effect.gen(function* () {
        started ??= yield* Scope.extend(run(followCatalog), scope)
        return started
      })
      return {
        routes: once(start),
        countDownloads: run(countDownloads),
        publicUrl: (yield* Settings).publicUrl,
        maxScriptBytes: (yield* Settings).maxScriptBytes,
        extensions: (yield* Settings).extensions,
        syncSummary: run(syncSummary),
        signer: yield* keepSigner,
      }
    }),
  )
