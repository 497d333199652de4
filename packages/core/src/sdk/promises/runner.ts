import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Fiber from "effect/Fiber"
import * as Layer from "effect/Layer"
import * as Runtime from "effect/Runtime"
import * as Scope from "effect/Scope"
import type { OperationError } from "../../records/operation.js"
import type { CoreServices } from "../layer.js"
import { InstallerError, toInstallerError } from "./error.js"

/** The one runtime behind an installer and all that is mounted on it. */
export interface Runner<Services = CoreServices> {
  /** Runs an Effect on the installer's services. What it adds to the scope lasts until `close`. */
  readonly run: <A>(
    effect: Effect.Effect<A, OperationError, Services | Scope.Scope>,
    signal?: AbortSignal | undefined,
  ) => Promise<A>
  /** Stops the calls that are under way, waits until they have let go of what they hold, and closes the adapters. */
  readonly close: () => Promise<void>
}

const closed = (): InstallerError => new InstallerError("closed", "The installer is closed.")
const aborted = ({ reason }: AbortSignal): InstallerError =>
  new InstallerError("aborted", "The call was aborted.", { cause: reason })

/** Builds the layer. If that fails, what was opened is closed again. */
export const startRunner = async <Services>(
  layer: Layer.Layer<Services, OperationError>,
): Promise<Runner<Services>> => {
  const scope = Effect.runSync(Scope.make())
  const built = await Effect.runPromiseExit(Scope.extend(Layer.toRuntime(layer), scope))
  if (Exit.isFailure(built)) {
    await Effect.runPromise(Scope.close(scope, built))
    throw toInstallerError(built.cause)
  }
  const fork = Runtime.runFork(built.value)
  const running = new Set<Fiber.Fiber<unknown, unknown>>()
  let closing: Promise<void> | undefined

  return {
    run: async (effect, signal) => {
      if (closing !== undefined) throw closed()
      if (signal?.aborted) throw aborted(signal)
      const fiber = fork(Scope.extend(effect, scope))
      const abort = (): void => void Effect.runFork(Fiber.interrupt(fiber))
      running.add(fiber)
      signal?.addEventListener("abort", abort)
      const exit = await Effect.runPromise(Fiber.await(fiber))
      signal?.removeEventListener("abort", abort)
      running.delete(fiber)
      if (Exit.isSuccess(exit)) return exit.value
      if (!Cause.isInterruptedOnly(exit.cause)) throw toInstallerError(exit.cause)
      throw signal?.aborted ? aborted(signal) : closed()
    },
    close: () => {
      closing ??= Effect.runPromise(Effect.zipRight(Fiber.interruptAll([...running]), Scope.close(scope, Exit.void)))
      return closing
    },
  }
}
