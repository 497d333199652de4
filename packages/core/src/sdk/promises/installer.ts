import type * as Effect from "effect/Effect"
import * as Record from "effect/Record"
import { Events, type Subscribe } from "../../records/events.js"
import type { OperationError } from "../../records/operation.js"
import type { MaintenanceOperations } from "../../upkeep/operations.js"
import { Installer, Maintenance, type Operations } from "../installer.js"
import { startJobs } from "../start-jobs.js"
import type { CallOptions } from "./call.js"
import { callWith } from "./call.js"
import { InstallerError } from "./error.js"
import { type CreateInstallerOptions, layerFor } from "./options.js"
import { type Runner, startRunner } from "./runner.js"

type InputOf<Input extends ReadonlyArray<unknown>> = Input extends [] ? [input?: undefined] : Input

type AllOperations = Operations & MaintenanceOperations

/** The operations as promises, which are rejected with an `InstallerError`. */
export type PromiseOperations = {
  readonly [Name in keyof AllOperations]: (
    ...input: [...InputOf<Parameters<AllOperations[Name]>>, options?: CallOptions]
  ) => Promise<ReturnType<AllOperations[Name]>>
}

/** An open catalog, store and Git source, with every operation on them. */
export interface InstallerClient extends PromiseOperations, AsyncDisposable {
  /** Hears what this installer and the routes mounted on it do. Gives the function that stops listening. */
  readonly on: Subscribe
  /** Starts to run the syncs that schedules and webhooks ask for. That keeps the process alive until `close`. */
  readonly startJobs: () => Promise<void>
  /** Stops the calls that are under way and closes the adapters. After it, nothing here keeps the process alive. */
  readonly close: () => Promise<void>
}

type AnyOperation = (input: never) => Effect.Effect<unknown, OperationError>

// The compiler can't follow a mapped type through a loop, so the first signature says what the loop does.
function promised(operations: Installer["Type"] & Maintenance["Type"], runner: Runner): PromiseOperations
function promised(operations: Readonly<Record<string, AnyOperation>>, runner: Runner): object {
  return Record.map(
    operations,
    (call) => (input: never, options?: CallOptions) => callWith(runner, call(input), options),
  )
}

const runners = new WeakMap<object, Runner>()

/** The runtime behind an installer, for the handlers that share its services. */
export const runnerOf = (installer: InstallerClient): Runner => {
  const runner = runners.get(installer)
  if (runner !== undefined) return runner
  throw new InstallerError("invalid_input", 'Give what "await createInstaller(…)" returned.', { field: "installer" })
}

/** Opens the adapters and migrates the catalog. Bad settings reject here, and leave nothing open. */
export const createInstaller = async (options: CreateInstallerOptions): Promise<InstallerClient> => {
  const runner = await startRunner(layerFor(options))
  const installer: InstallerClient = {
    ...promised({ ...(await runner.run(Installer)), ...(await runner.run(Maintenance)) }, runner),
    on: (await runner.run(Events)).on,
    startJobs: () => runner.run(startJobs),
    close: runner.close,
    [Symbol.asyncDispose]: runner.close,
  }
  runners.set(installer, runner)
  return installer
}
