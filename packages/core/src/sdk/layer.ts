import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import { Accounts, accountOperations } from "../access/operations.js"
import { Sessions } from "../access/sessions.js"
import { Jobs } from "../automation/jobs/service.js"
import { startNotifier } from "../automation/notifications/notifier.js"
import { Webhooks, webhookOperations } from "../automation/operations.js"
import type * as Opaque from "../domain/opaque.js"
import { Paths, withinBounds } from "../domain/paths/service.js"
import type { InstallerOptions } from "../domain/settings.js"
import { Settings, settingsOf } from "../domain/settings.js"
import { Mappings, mappingOperations } from "../mappings/operations.js"
import { Catalog } from "../ports/catalog.js"
import type { GitSource } from "../ports/git-source.js"
import type { ScriptStore } from "../ports/script-store.js"
import { EventListeners, Events, makeEventListeners, makeEvents } from "../records/events.js"
import { RouteListeners } from "../records/mappings/changes.js"
import type { AsEffects } from "../records/operation.js"
import { capture, gated } from "../records/operation.js"
import { Cipher, makeCipher } from "../records/secrets/cipher.js"
import { Downloads, downloadOperations } from "../serving/operations.js"
import { Resolver } from "../serving/resolver.js"
import { resolverLayer } from "../serving/resolver-layer.js"
import { Sync, syncOperations } from "../sync/operations.js"
import type { UpkeepOperations } from "../upkeep/operations.js"
import { maintenanceOperations, Upkeep, upkeepOperations } from "../upkeep/operations.js"
import { retainOnSchedule } from "../upkeep/retention.js"
import { verifyOnSchedule } from "../upkeep/scheduled.js"
import { Versions, versionOperations } from "../versions/operations.js"
import { Access } from "./access.js"
import type { FeatureOperations } from "./installer.js"
import { Installer, Maintenance } from "./installer.js"

/** The three adapters. */
export type Ports = Catalog | ScriptStore | GitSource

/** What `layer` provides. */
export type CoreServices = Installer | Maintenance | Events | Paths | Sync | Mappings | Opaque.Resolver | Opaque.Access

/** What all the services of one installer share. */
type Shared = Ports | Settings | Cipher | RouteListeners | EventListeners

/** Layers to take the place of core's own, for every caller. One that asks for its own service gets core's, to wrap. */
export interface ServiceLayers {
  readonly paths?: Layer.Layer<Paths, unknown, unknown> | undefined
  readonly sync?: Layer.Layer<Sync, unknown, unknown> | undefined
  readonly mappings?: Layer.Layer<Mappings, unknown, unknown> | undefined
}

/** What one of them needs from the program, beyond the services of core that lie below it. */
type NeedsOf<Given, Below> = Given extends Layer.Layer.Any ? Exclude<Layer.Layer.Context<Given>, Shared | Below> : never

type FailureOf<Given> = Given extends Layer.Layer.Any ? Layer.Layer.Error<Given> : never

const sharedLayer = (options: InstallerOptions): Layer.Layer<Exclude<Shared, Ports> | Events> =>
  Layer.syncContext(() => {
    const listeners = makeEventListeners()
    return Context.make(Settings, settingsOf(options)).pipe(
      Context.add(Cipher, makeCipher(options.secret)),
      Context.add(RouteListeners, new Set()),
      Context.add(EventListeners, listeners),
      Context.add(Events, makeEvents(listeners)),
    )
  })

// The gate makes a path into the input that it stands for, so every gated operation takes one.
function takingPaths(gatedOperations: AsEffects<FeatureOperations>): Installer["Type"]
function takingPaths(gatedOperations: object): object {
  return gatedOperations
}

const jobsWith = ({
  verifyEveryMs,
  auditRetentionMs,
}: InstallerOptions): Effect.Effect<Jobs["Type"], never, Jobs | Catalog | Upkeep | EventListeners> =>
  Effect.gen(function* () {
    const jobs = yield* Jobs
    const run = yield* capture<Catalog | Upkeep | EventListeners>(Context.pick(Catalog, Upkeep, EventListeners))
    const verify = verifyEveryMs === undefined ? Effect.void : verifyOnSchedule(verifyEveryMs)
    const upkeep = run(Effect.zipRight(retainOnSchedule(auditRetentionMs), verify))
    return { ...jobs, start: Effect.zipRight(jobs.start, upkeep) }
  })

const sum = (options: InstallerOptions) =>
  Effect.gen(function* () {
    const upkeep = yield* Upkeep
    const installer = takingPaths({
      ...(yield* Mappings),
      ...(yield* Sync),
      ...gated(webhookOperations, yield* Webhooks),
      ...gated(versionOperations, yield* Versions),
      ...gated(downloadOperations, yield* Downloads),
      ...gated(accountOperations, yield* Accounts),
      ...gated<AsEffects<UpkeepOperations>>(upkeepOperations, upkeep),
    })
    const passOn = Context.pick(Events, Paths, Sync, Mappings, Resolver)
    return passOn(yield* Effect.context<Events | Paths | Sync | Mappings | Resolver>()).pipe(
      Context.add(Installer, installer),
      Context.add(Maintenance, gated<Maintenance["Type"]>(maintenanceOperations, upkeep)),
      Context.add(Access, { ...(yield* Sessions), jobs: yield* jobsWith(options) }),
    )
  })

const features = Layer.mergeAll(
  Webhooks.layer,
  Jobs.layer,
  Versions.layer,
  Downloads.layer,
  resolverLayer,
  Accounts.layer,
  Sessions.layer,
  Upkeep.layer,
)

/** Core's services, with some of them wrapped or replaced. */
export function layer<Given extends ServiceLayers>(
  options: InstallerOptions,
  services: Given,
): Layer.Layer<
  CoreServices,
  FailureOf<Given[keyof Given]>,
  | Ports
  | NeedsOf<Given["paths"], Paths>
  | NeedsOf<Given["sync"], Paths | Sync>
  | NeedsOf<Given["mappings"], Paths | Sync | Mappings>
>
/** Core's services, over whichever catalog, store and Git source are provided. */
export function layer(options?: InstallerOptions): Layer.Layer<CoreServices, never, Ports>
export function layer(
  options: InstallerOptions = {},
  { paths = Paths.layer, sync = Sync.layer, mappings = Mappings.layer }: ServiceLayers = {},
): Layer.Layer<CoreServices, unknown, unknown> {
  return Layer.effectContext(sum(options)).pipe(
    Layer.provide(features),
    Layer.provide(Layer.project(mappings, Mappings, Mappings, (service) => gated(mappingOperations, service))),
    Layer.provide(Mappings.layer),
    Layer.provide(Layer.project(sync, Sync, Sync, (service) => gated(syncOperations, service))),
    Layer.provide(Sync.layer),
    Layer.provide(Layer.project(paths, Paths, Paths, withinBounds)),
    Layer.provide(Paths.layer),
    Layer.provide(options.notify === undefined ? Layer.empty : Layer.scopedDiscard(startNotifier(options.notify))),
    Layer.provide(sharedLayer(options)),
    // Built apart from the program's other layers. Otherwise two installers would share each service's static layer.
    Layer.build,
    Layer.scopedContext,
  )
}
