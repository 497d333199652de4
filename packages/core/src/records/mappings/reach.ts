import * as Effect from "effect/Effect"
import { caller } from "../../domain/callers/actor.js"
import { Forbidden } from "../../domain/errors.js"
import { isWithin } from "../../domain/paths/paths.js"
import type { Condition } from "../../ports/catalog.js"

/**
 * Fails when the caller is limited to a path that does not hold this one. Undefined stands for a mapping that does not
 * exist, which gets the same answer, so that the caller can't learn what lies outside.
 */
export const requireReach = (publicPath: string | undefined): Effect.Effect<void, Forbidden> =>
  Effect.flatMap(caller, ({ name, path }) =>
    path === null || (publicPath !== undefined && isWithin(publicPath, path))
      ? Effect.void
      : new Forbidden({ message: `That is outside ${path}, to which ${name} is limited.` }),
  )

/** Selects the mappings that the caller can reach. */
export const withinReach: Effect.Effect<ReadonlyArray<Condition>> = Effect.map(caller, ({ path }) =>
  path === null ? [] : [{ test: path.endsWith("/") ? "startsWith" : "equals", column: "publicPath", value: path }],
)
