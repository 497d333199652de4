import * as Effect from "effect/Effect"
import type { Section, SectionServices } from "../http/section.js"
import type { CheckedOptions } from "./mount/options.js"
import { onDemand } from "./on-demand.js"

/** Sections by their folder, each built when it is first asked for. */
type Sections = ReadonlyMap<string, Effect.Effect<Section>>

/** The admin pages, the API and the webhooks, where they are wanted. */
export const makeSections = ({ admin, api, hooks }: CheckedOptions): Effect.Effect<Sections, never, SectionServices> =>
  Effect.gen(function* () {
    const sections = new Map<string, Effect.Effect<Section>>()
    if (admin) sections.set("/admin", yield* onDemand(async () => (await import("../admin/section.js")).makeSection))
    if (api) sections.set("/api/v1", yield* onDemand(async () => (await import("../api/section.js")).makeSection))
    if (hooks) sections.set("/hooks", yield* onDemand(async () => (await import("../hooks/section.js")).makeSection))
    return sections
  })
