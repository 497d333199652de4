import * as Effect from "effect/Effect"
import * as ExecutionStrategy from "effect/ExecutionStrategy"
import * as Fiber from "effect/Fiber"
import * as Runtime from "effect/Runtime"
import * as Scope from "effect/Scope"

/** Loads and builds a part at its first use, so that a server pays no start-up time or memory for what it never uses. */
export const onDemand = <A, R>(
  load: () => Promise<Effect.Effect<A, never, R>>,
): Effect.Effect<Effect.Effect<A>, never, R | Scope.Scope> =>
  Effect.gen(function* () {
    const fork = Runtime.runFork(yield* Effect.runtime<R>())
    // Made before the server starts, so that it closes after the open requests have finished.
    const scope = yield* Scope.fork(yield* Effect.scope, ExecutionStrategy.sequential)
    const build = Effect.flatMap(Effect.promise(load), (make) => Effect.provideService(make, Scope.Scope, scope))
    // In a fiber of its own, so that the request that came first can go away.
    let building: Fiber.RuntimeFiber<A> | undefined
    return Effect.suspend(() => {
      building ??= fork(build)
      return Effect.flatten(Fiber.await(building))
    })
  })
