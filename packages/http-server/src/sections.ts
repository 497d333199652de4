import type { Installer } from "@get-installer/core"
import type { Access } from "@get-installer/core/internal"
import * as Effect from "effect/Effect"
import * as ExecutionStrategy from "effect/ExecutionStrategy"
import * as Fiber from "effect/Fiber"
import * as Runtime from "effect/Runtime"
import * as Scope from "effect/Scope"
import type { MountOptions } from "./mount/options.js"
import type { Section } from "./section.js"

/** What a section is built from. Work that must outlive its request is forked into the scope. */
export type SectionServices = Installer | Access | Scope.Scope

/** Sections by their folder, each built when it is first asked for. */
export type Sections = ReadonlyMap<string, Effect.Effect<Section>>

type Module = { readonly makeSection: Effect.Effect<Section, never, SectionServices> }

// A server that only serves scripts never pays for this code, in start-up time or in memory.
const onDemand = (load: () => Promise<Module>): Effect.Effect<Effect.Effect<Section>, never, SectionServices> =>
  Effect.gen(function* () {
    const fork = Runtime.runFork(yield* Effect.runtime<SectionServices>())
    // Made before the server starts, so that it closes after the open requests have finished.
    const scope = yield* Scope.fork(yield* Effect.scope, ExecutionStrategy.sequential)
    const build = Effect.flatMap(Effect.promise(load), ({ makeSection }) => Scope.extend(makeSection, scope))
    // In a fiber of its own, so that the request that came first can go away.
    let building: Fiber.RuntimeFiber<Section> | undefined
    return Effect.suspend(() => {
      building ??= fork(build)
      return Effect.flatten(Fiber.await(building))
    })
  })

/** The admin pages and the API, where they are wanted. */
export const makeSections = ({ admin, api }: MountOptions): Effect.Effect<Sections, never, SectionServices> =>
  Effect.gen(function* () {
    const sections = new Map<string, Effect.Effect<Section>>()
    if (admin) sections.set("/admin", yield* onDemand(() => import("./admin/section.js")))
    if (api) sections.set("/api/v1", yield* onDemand(() => import("./api/section.js")))
    return sections
  })
