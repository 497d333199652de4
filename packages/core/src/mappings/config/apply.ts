import * as Data from "effect/Data"
import * as Effect from "effect/Effect"
import * as Schedule from "effect/Schedule"
import * as Schema from "effect/Schema"
import { aFunction } from "../../domain/input.js"
import type { Paths } from "../../domain/paths/service.js"
import { isUpload } from "../../domain/repositories/upload.js"
import type { Settings } from "../../domain/settings.js"
import type { GitSource } from "../../ports/git-source.js"
import type { EventListeners } from "../../records/events.js"
import { changeRoutes, type RouteListeners } from "../../records/mappings/changes.js"
import { mappings } from "../../records/mappings/mapping.js"
import type { OperationError } from "../../records/operation.js"
import type { Cipher } from "../../records/secrets/cipher.js"
import { batched } from "../../records/tables/batch.js"
import type { Stored } from "../../records/tables/table.js"
import { transaction } from "../../records/tables/table.js"
import { SyncResult } from "../../records/versions/run.js"
import { Sync } from "../../sync/operations.js"
import { draftAll } from "./draft.js"
import { type ConfigPlan, planFields } from "./plan.js"
import { readConfig } from "./read.js"
import { type Wanted, wantedMappings } from "./wanted.js"
import { writeAll } from "./write.js"

/** The input of `apply`. */
export interface ApplyRequest {
  /** The content of a YAML or JSON config file. */
  readonly file: string | Uint8Array
  /** The values of the variables that `accessTokenEnv` names; `process.env` will do. No other place is looked in. */
  readonly tokens?: Readonly<Record<string, string | undefined>> | undefined
  /** What a relative local repository is relative to: the file's folder. Default: the working directory. */
  readonly directory?: string | undefined
  /** Only make the plan. Default: false. */
  readonly dryRun?: boolean | undefined
  /** Deactivate the mappings that the file does not list. Default: false. */
  readonly prune?: boolean | undefined
  /** Is given the plan before anything is changed. */
  readonly onPlan?: ((plan: ConfigPlan) => void) | undefined
}

const options = { dryRun: Schema.optional(Schema.Boolean), prune: Schema.optional(Schema.Boolean) }

export const ApplyRequest: Schema.Schema<ApplyRequest> = Schema.Struct({
  file: Schema.Union(Schema.String, Schema.Uint8ArrayFromSelf),
  tokens: Schema.optional(Schema.Record({ key: Schema.String, value: Schema.UndefinedOr(Schema.String) })),
  directory: Schema.optional(Schema.String),
  onPlan: Schema.optional(aFunction<(plan: ConfigPlan) => void>()),
  ...options,
})

/** The part of the input of `apply` that can be sent as JSON. */
export const ApplyBody: Schema.Schema<
  Pick<ApplyRequest, "dryRun" | "prune"> & {
    readonly file: string
    readonly tokens?: Readonly<Record<string, string>> | undefined
  }
> = Schema.Struct({
  file: Schema.String.annotations({ description: "The text of a YAML or JSON config file." }),
  tokens: Schema.optional(Schema.Record({ key: Schema.String, value: Schema.String })).annotations({
    description: "The value of each variable that accessTokenEnv names. The server's environment is never read.",
  }),
  ...options,
}).annotations({ identifier: "ApplyRequest" })

/** The result of `apply`. */
export interface AppliedConfig extends ConfigPlan {
  readonly dryRun: boolean
  /** The syncs that followed. When one failed, the file is applied all the same. */
  readonly syncs: ReadonlyArray<SyncResult>
}

export const AppliedConfig: Schema.Schema<AppliedConfig> = Schema.Struct({
  dryRun: Schema.Boolean,
  ...planFields,
  syncs: Schema.Array(SyncResult),
}).annotations({ identifier: "AppliedConfig" })

class Rehearsed extends Data.TaggedError("Rehearsed")<{ readonly plan: ConfigPlan }> {}

// A plan is the real writes, rolled back, so it meets every error that they would.
const rehearse = <R>(writes: Stored<ConfigPlan, OperationError, R>): Stored<ConfigPlan, OperationError, R> =>
  transaction(Effect.flatMap(writes, (plan) => new Rehearsed({ plan }))).pipe(
    Effect.catchTag("Rehearsed", ({ plan }) => Effect.succeed(plan)),
  )

const syncChanged = (
  wanted: ReadonlyArray<Wanted>,
  { changes }: ConfigPlan,
): Stored<ReadonlyArray<SyncResult>, OperationError, Sync> =>
  Effect.gen(function* () {
    const changed = new Set(changes.map(({ publicPath }) => publicPath))
    const paths = wanted.map(({ entry }) => entry.publicPath)
    // No commit means no good sync under these settings, so a run after a failure or a crash finishes the job.
    const due = (yield* mappings.among("publicPath", paths)).filter(
      (row) => row.active && !isUpload(row) && (changed.has(row.publicPath) || row.syncedCommit === null),
    )
    return due.length === 0 ? [] : yield* (yield* Sync).syncAll({ mappings: due.map(({ id }) => id) })
  })

/** Makes the catalog what a config file says, in one transaction, and then syncs what changed. */
export const applyConfig = (
  request: ApplyRequest,
): Stored<
  AppliedConfig,
  OperationError,
  GitSource | Paths | Sync | Settings | Cipher | RouteListeners | EventListeners
> =>
  Effect.gen(function* () {
    const { file, tokens = {}, directory, dryRun = false, prune = false, onPlan } = request
    const wanted = yield* wantedMappings(yield* readConfig(file), tokens, directory)
    // Replicas that start together apply one file at once. The one that comes second has only to look again.
    const write = (
      isRehearsal: boolean,
    ): Stored<ConfigPlan, OperationError, GitSource | Paths | Settings | Cipher | RouteListeners | EventListeners> =>
      Effect.gen(function* () {
        const writes = batched(writeAll(yield* draftAll(wanted), prune))
        return isRehearsal ? yield* rehearse(writes) : yield* changeRoutes(writes)
      }).pipe(Effect.retry({ schedule: Schedule.once, while: ({ code }) => code === "conflict" }))
    if (dryRun || onPlan !== undefined) {
      const plan = yield* write(true)
      onPlan?.(plan)
      if (dryRun) return { dryRun, ...plan, syncs: [] }
    }
    const done = yield* write(false)
    return { dryRun, ...done, syncs: yield* syncChanged(wanted, done) }
  })
