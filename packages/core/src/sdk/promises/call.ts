import type * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Predicate from "effect/Predicate"
import * as Schema from "effect/Schema"
import type * as Scope from "effect/Scope"
import type { ActorOption } from "../../domain/callers/stand-in.js"
import { withActor } from "../../domain/callers/stand-in.js"
import { toInvalidInput } from "../../domain/input-faults.js"
import type { OperationError } from "../../records/operation.js"
import { InstallerError } from "./error.js"
import type { Runner } from "./runner.js"

/** What every operation takes after its input. */
export interface CallOptions {
  /** Stops the call. What it had committed stays; nothing is left half done. */
  readonly signal?: AbortSignal | undefined
  /** Who the call is for, in the audit log. With a role, and perhaps a path, those apply. Default: `sdk`, an admin. */
  readonly actor?: ActorOption | undefined
}

const Options = Schema.Struct({
  signal: Schema.optional(
    Schema.declare((value): value is AbortSignal => Predicate.hasProperty(value, "aborted"), {
      identifier: "an AbortSignal",
    }),
  ),
  actor: Schema.optional(Schema.Unknown),
})

/** Runs an Effect as a call's options say. An unknown one is refused, since a mistyped `actor` would act as an admin. */
export const callWith = async <A, Services>(
  runner: Runner<Services>,
  work: Effect.Effect<A, OperationError, Services | Scope.Scope>,
  given: CallOptions | undefined,
): Promise<A> => {
  // `paths.map(installer.sync)` passes an index here.
  const options = Predicate.isObject(given) || typeof given === "string" ? given : {}
  const checked = Schema.decodeUnknownEither(Options, { onExcessProperty: "error" })(options)
  if (Either.isLeft(checked)) {
    const { field, message } = toInvalidInput(checked.left)
    throw new InstallerError("invalid_input", `A call's options: ${message}`, { field })
  }
  return runner.run(given?.actor === undefined ? work : withActor(given.actor)(work), checked.right.signal)
}
