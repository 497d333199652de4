import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Layer from "effect/Layer"

/** One behaviour that an adapter must have. Give each to your test runner: `test(name, run)`. */
export interface ContractCase {
  readonly name: string
  /** Rejects when the adapter lacks the behaviour. */
  readonly run: () => Promise<void>
}

/** A value, or the promise of one. */
export type Awaitable<A> = A | Promise<A>

/** A case whose failure is the assertion's or the adapter's own error. */
export const caseOf = (name: string, check: Effect.Effect<void, unknown>): ContractCase => ({
  name,
  run: async () => {
    const exit = await Effect.runPromiseExit(check)
    if (Exit.isFailure(exit)) throw Cause.squash(exit.cause)
  },
})

/** Makes an adapter anew each time that it is built. It may be a layer, or what `createInstaller` takes. */
export const freshLayer = <Port, Other>(
  fresh: () => Awaitable<Layer.Layer<Port, unknown> | Other>,
  toLayer: (given: unknown) => Layer.Layer<Port, unknown>,
): Layer.Layer<Port, unknown> => {
  const isLayer = (given: unknown): given is Layer.Layer<Port, unknown> => Layer.isLayer(given)
  return Layer.unwrapEffect(
    Effect.promise(async () => {
      const given = await fresh()
      return isLayer(given) ? given : toLayer(given)
    }),
  )
}

/** Turns named checks into cases, each on an adapter of its own. */
export const casesOn = <Port>(
  fresh: Layer.Layer<Port, unknown>,
  checks: Readonly<Record<string, Effect.Effect<void, unknown, Port>>>,
): ReadonlyArray<ContractCase> =>
  Object.entries(checks).map(([name, check]) => caseOf(name, Effect.provide(check, fresh)))
