import * as Effect from "effect/Effect"
import type * as Layer from "effect/Layer"

/** One behaviour that an adapter must have. Give each to your test runner: `test(name, run)`. */
export interface ContractCase {
  readonly name: string
  /** Rejects when the adapter lacks the behaviour. */
  readonly run: () => Promise<void>
}

/** Turns named checks into cases, each on an adapter of its own. */
export const casesOn = <Port>(
  fresh: () => Layer.Layer<Port, unknown>,
  checks: Readonly<Record<string, Effect.Effect<void, unknown, Port>>>,
): ReadonlyArray<ContractCase> =>
  Object.entries(checks).map(([name, check]) => ({
    name,
    run: () => Effect.runPromise(Effect.provide(check, fresh())),
  }))
