import { getDefaultAutoSelectFamilyAttemptTimeout, setDefaultAutoSelectFamilyAttemptTimeout } from "node:net"
import { connectOptions } from "@get-installer/core/adapter"
import * as Cause from "effect/Cause"
import * as ConfigError from "effect/ConfigError"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Fiber from "effect/Fiber"
import * as Option from "effect/Option"
import { printFailure } from "../terminal/output/print.js"
import { logLayer } from "./log.js"

/** A failure that can be shown as it is. */
export type Failure = { readonly code: string; readonly message: string } | ConfigError.ConfigError

const settingFaults = (error: ConfigError.ConfigError): ReadonlyArray<string> => {
  if (error._op === "And" || error._op === "Or") return [...settingFaults(error.left), ...settingFaults(error.right)]
  const name = error.path.join("_")
  return [error.message.includes(name) ? error.message : `${name}: ${error.message}`]
}

const describe = (cause: Cause.Cause<Failure>): { readonly code: string; readonly message: string } => {
  const failure = Option.getOrUndefined(Cause.failureOption(cause))
  if (ConfigError.isConfigError(failure)) return { code: "bad_setting", message: settingFaults(failure).join("\n") }
  return failure ?? { code: "unexpected", message: `An unexpected fault, please report it: ${Cause.squash(cause)}` }
}

/** How the program's Effect is run. */
interface RunOptions {
  readonly exitCodeOnSignal: number
  /** A server's log is read by programs, unless it goes to a terminal. */
  readonly isServer?: boolean
  /** Interrupts it as a first signal does. */
  readonly signal?: AbortSignal
  /** Takes the failure, which then is not printed. */
  readonly onFailure?: (failure: { readonly code: string; readonly message: string }) => void
}

/**
 * Runs the program's one Effect, and prints its failure. The first SIGINT or SIGTERM interrupts it, so that leases and
 * connections are closed; a second one ends the process at once.
 */
export const runMain = async (
  main: Effect.Effect<void, Failure>,
  { exitCodeOnSignal, isServer = false, signal, onFailure = printFailure }: RunOptions,
): Promise<void> => {
  // For `fetch`, which takes no options for its connections.
  setDefaultAutoSelectFamilyAttemptTimeout(
    connectOptions(getDefaultAutoSelectFamilyAttemptTimeout()).autoSelectFamilyAttemptTimeout,
  )
  const fiber = Effect.runFork(Effect.provide(main, logLayer(isServer)))
  let signalledAt: number | undefined
  const stop = (): void => {
    // One Ctrl-C can arrive twice: from the terminal, and passed on by npm.
    if (signalledAt !== undefined && performance.now() - signalledAt > 500) process.exit(130)
    signalledAt ??= performance.now()
    Effect.runFork(Fiber.interrupt(fiber))
  }
  process.on("SIGINT", stop).on("SIGTERM", stop)
  signal?.addEventListener("abort", () => Effect.runFork(Fiber.interrupt(fiber)))
  const exit = await Effect.runPromise(Fiber.await(fiber))
  if (Exit.isSuccess(exit)) return
  if (Cause.isInterruptedOnly(exit.cause)) process.exitCode = exitCodeOnSignal
  else onFailure(describe(exit.cause))
}
