import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Scope from "effect/Scope"
import { startNotifier } from "../automation/notifications/notifier.js"
import type * as Opaque from "../domain/opaque.js"
import { type InstallerOptions, Settings, settingsOf } from "../domain/settings.js"
import { Catalog } from "../ports/catalog.js"
import { GitSource } from "../ports/git-source.js"
import { ScriptStore } from "../ports/script-store.js"
import { EventListeners, Events, makeEventListeners, makeEvents } from "../records/events.js"
import { RouteListeners } from "../records/mappings/changes.js"
import { Cipher, makeCipher } from "../records/secrets/cipher.js"
import { keepSigner } from "../records/secrets/signer.js"
import type { Ports, Services } from "../records/work.js"
import { countDownloads } from "../serving/downloads/counting.js"
import { followCatalog } from "../serving/follow.js"
import { Resolver, type ResolverService, type Routes } from "../serving/resolver.js"
import { syncSummary } from "../serving/sync-summary.js"
import { Maintenance } from "../upkeep/maintenance.js"
import { Access, makeAccess } from "./access.js"
import { makeInstaller, makeMaintenance } from "./dispatch.js"
import { Installer } from "./installer.js"

// Started on first use, so that a program that serves nothing loads no routes and runs no timer.
const makeResolver = (services: Context.Context<Services>): Effect.Effect<ResolverService, never, Scope.Scope> =>
  Effect.gen(function* () {
    const scope = yield* Effect.scope
    const once = (yield* Effect.makeSemaphore(1)).withPermits(1)
    let started: Routes | undefined
    const start = Effect.gen(function* () {
      started ??= yield* followCatalog.pipe(Effect.provide(services), Scope.extend(scope))
      return started
    })
    return {
      routes: once(start),
      countDownloads: Effect.provideService(countDownloads, Catalog, Context.get(services, Catalog)),
      publicUrl: Context.get(services, Settings).publicUrl,
      syncSummary: Effect.provide(syncSummary, services),
      signer: yield* Effect.provide(keepSigner, services),
    }
  })

/** What `layer` provides. */
export type CoreServices = Installer | Maintenance | Events | Opaque.Resolver | Opaque.Access

/** Core's services, over whichever catalog, store and Git source are provided. */
export const layer = (options: InstallerOptions = {}): Layer.Layer<CoreServices, never, Ports> =>
  Layer.scopedContext(
    Effect.gen(function* () {
      const services = (yield* Effect.context<Ports>()).pipe(
        Context.pick(Catalog, ScriptStore, GitSource),
        Context.add(Cipher, makeCipher(options.secret)),
        Context.add(Settings, settingsOf(options)),
        Context.add(RouteListeners, new Set()),
        Context.add(EventListeners, makeEventListeners()),
      )
      if (options.notify !== undefined) yield* Effect.provide(startNotifier(options.notify), services)
      return Context.make(Installer, makeInstaller(services)).pipe(
        Context.add(Resolver, yield* makeResolver(services)),
        Context.add(Events, makeEvents(Context.get(services, EventListeners))),
        Context.add(Maintenance, makeMaintenance(services)),
        Context.add(Access, makeAccess(services)),
      )
    }),
  )
