import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import type * as Schema from "effect/Schema"
import * as Scope from "effect/Scope"
import { Installer } from "./installer.js"
import { listMappings, MappingQuery, showMapping } from "./mappings/find.js"
import { MappingKey } from "./mappings/mapping.js"
import { addMapping, editMapping, removeMapping } from "./mappings/save.js"
import { MappingEdit, NewMapping } from "./mappings/settings.js"
import { decodeInput } from "./operations/input.js"
import { Catalog } from "./ports/catalog.js"
import { GitSource } from "./ports/git-source.js"
import { ScriptStore } from "./ports/script-store.js"
import { Cipher, makeCipher } from "./secrets/cipher.js"
import { RouteListeners } from "./serving/changes.js"
import { followCatalog } from "./serving/follow.js"
import { Resolver, type Routes } from "./serving/resolver.js"
import { type InstallerOptions, Limits, limitsOf } from "./settings.js"
import { listRuns, RunQuery } from "./sync/runs.js"
import { SyncSelection, syncMany, syncOne } from "./sync/sync.js"
import type { OperationError, Ports, Services, Work } from "./work.js"

const makeInstaller = (services: Context.Context<Services>): Installer["Type"] => {
  const operation =
    <Input, Output>(schema: Schema.Schema<Input>, run: (input: Input) => Work<Output>) =>
    (input: unknown = {}): Effect.Effect<Output, OperationError> =>
      decodeInput(schema, input).pipe(Effect.flatMap(run), Effect.provide(services))
  return {
    add: operation(NewMapping, addMapping),
    edit: operation(MappingEdit, editMapping),
    remove: operation(MappingKey, removeMapping),
    show: operation(MappingKey, showMapping),
    list: operation(MappingQuery, listMappings),
    sync: operation(MappingKey, syncOne),
    syncAll: operation(SyncSelection, syncMany),
    runs: operation(RunQuery, listRuns),
  }
}

// Started on first use, so that a program that serves nothing loads no routes and runs no timer.
const makeResolver = (services: Context.Context<Services>): Effect.Effect<Resolver["Type"], never, Scope.Scope> =>
  Effect.gen(function* () {
    const scope = yield* Effect.scope
    const once = (yield* Effect.makeSemaphore(1)).withPermits(1)
    let started: Routes | undefined
    const start = Effect.gen(function* () {
      started ??= yield* followCatalog.pipe(Effect.provide(services), Scope.extend(scope))
      return started
    })
    return { routes: once(start) }
  })

/** Core's services, over whichever catalog, store and Git source are provided. */
export const layer = (options: InstallerOptions = {}): Layer.Layer<Installer | Resolver, never, Ports> =>
  Layer.scopedContext(
    Effect.gen(function* () {
      const services = (yield* Effect.context<Ports>()).pipe(
        Context.pick(Catalog, ScriptStore, GitSource),
        Context.add(Cipher, makeCipher(options.secret)),
        Context.add(Limits, limitsOf(options)),
        Context.add(RouteListeners, new Set()),
      )
      return Context.make(Installer, makeInstaller(services)).pipe(Context.add(Resolver, yield* makeResolver(services)))
    }),
  )
