import * as Cause from "effect/Cause"
import * as HashMap from "effect/HashMap"
import * as Layer from "effect/Layer"
import * as Logger from "effect/Logger"
import * as LogLevel from "effect/LogLevel"
import * as Redacted from "effect/Redacted"
import * as Schema from "effect/Schema"
import type { BeforePublish } from "../../domain/hook.js"
import { aFunction } from "../../domain/input.js"
import { type Extension, isExtension } from "../../domain/paths/endings.js"
import { isNotifyUrl, notifyUrlRule, parseBaseUrl, toNotifyOptions } from "../../domain/settings.js"
import type { Catalog } from "../../ports/catalog.js"
import type { GitSource } from "../../ports/git-source.js"
import type { OperationError } from "../../records/operation.js"
import { type CoreServices, layer } from "../layer.js"
import { type Adapter, withOptions } from "./adapter.js"
import type { PlainGitSource } from "./plain-git.js"
import type { StoreOption } from "./ports.js"
import { catalogLayer, foreignLayer, gitLayer, isLayer, storeLayer } from "./ports.js"

/** Something that happened outside any call, such as a catalog that stopped answering. It holds no secret. */
export interface LogEntry {
  readonly level: "info" | "warn" | "error"
  readonly message: string
  /** What it is about, where it is about something: `requestId`, `repository`, `publicPath` or `part`. */
  readonly fields?: Readonly<Record<string, unknown>>
}

/** What `createInstaller` takes. No environment variable is read. */
export interface CreateInstallerOptions {
  readonly catalog: Adapter<"catalog"> | Layer.Layer<Catalog, unknown>
  readonly store: StoreOption
  readonly git: Adapter<"git"> | PlainGitSource | Layer.Layer<GitSource, unknown>
  /** Encrypts stored secrets and signs cookies. Private repositories and the admin pages need it. Keep it the same. */
  readonly secret?: string | undefined
  /** Default: 10 MiB. */
  readonly maxScriptBytes?: number | undefined
  /** How long one sync may spend on Git, retries included. Default: 120 seconds. */
  readonly syncTimeoutMs?: number | undefined
  /** Where people reach the scripts, such as `https://get.example.com`. `verify` fetches from it. */
  readonly publicUrl?: string | undefined
  /** How often running jobs do `verify` with `public`, which needs `publicUrl`. Default: never. */
  readonly verifyEveryMs?: number | undefined
  /** Running jobs delete the audit entries that are older than this, which is at least a day. Default: all are kept. */
  readonly auditRetentionMs?: number | undefined
  /** The endings that a new public path may have. Default: `.sh` alone. */
  readonly extensions?: ReadonlyArray<Extension> | undefined
  /** Posts a signed message when a version is published or held, and when a mapping starts failing or recovers. */
  readonly notify?: { readonly url: string; readonly secret?: string | undefined } | undefined
  /** Can change, hold or refuse every new script. */
  readonly beforePublish?: BeforePublish | undefined
  /** A layer that sets the tracer for the operations' spans, such as `NodeSdk.layer(…)` of @effect/opentelemetry. */
  readonly tracing?: Layer.Layer<never, unknown> | undefined
  /** Default: a line on stderr. */
  readonly log?: ((entry: LogEntry) => void) | undefined
}

type Log = (entry: LogEntry) => void

const Ending = Schema.declare((given): given is Extension => typeof given === "string" && isExtension(given), {
  message: () => "Expected an ending such as .sh",
})

const Options = Schema.Struct({
  catalog: Schema.Unknown,
  store: Schema.Unknown,
  git: Schema.Unknown,
  secret: Schema.optional(Schema.NonEmptyString),
  maxScriptBytes: Schema.optional(Schema.Int.pipe(Schema.positive())),
  syncTimeoutMs: Schema.optional(Schema.Number.pipe(Schema.positive(), Schema.lessThanOrEqualTo(86_400_000))),
  publicUrl: Schema.optional(
    Schema.String.pipe(
      Schema.filter((url) => parseBaseUrl(url) !== undefined || "give an address like https://get.example.com"),
    ),
  ),
  verifyEveryMs: Schema.optional(Schema.Int.pipe(Schema.greaterThanOrEqualTo(1000))),
  auditRetentionMs: Schema.optional(Schema.Int.pipe(Schema.greaterThanOrEqualTo(86_400_000))),
  extensions: Schema.optional(Schema.NonEmptyArray(Ending)),
  notify: Schema.optional(
    Schema.Struct({
      url: Schema.String.pipe(Schema.filter((url) => isNotifyUrl(url) || `give ${notifyUrlRule}`)),
      secret: Schema.optional(Schema.NonEmptyString),
    }),
  ),
  beforePublish: Schema.optional(aFunction<BeforePublish>()),
  tracing: Schema.optional(Schema.declare(isLayer, { identifier: "a layer" })),
  log: Schema.optional(aFunction<Log>()),
})

const toStderr: Log = ({ message }) => console.error(`get-installer: ${message}`)

const loggingTo = (log: Log): Layer.Layer<never> =>
  Logger.replace(
    Logger.defaultLogger,
    Logger.make(({ logLevel, message, cause, annotations }) => {
      const level = LogLevel.greaterThan(logLevel, LogLevel.Warning)
        ? "error"
        : logLevel === LogLevel.Warning
          ? "warn"
          : "info"
      const entry: LogEntry = {
        level,
        message: [message, Cause.isEmpty(cause) ? [] : Cause.pretty(cause)].flat().join(" "),
        ...(HashMap.size(annotations) > 0 && { fields: Object.fromEntries(annotations) }),
      }
      try {
        log(entry)
      } catch {
        // A throw from here would end the work that was logging, such as following the catalog.
        toStderr(entry)
      }
    }),
  )

/** Core on the adapters that the options name. */
export const layerFor = (given: unknown): Layer.Layer<CoreServices, OperationError> =>
  withOptions(
    "createInstaller",
    Options,
    given,
    ({ catalog, store, git, secret, notify, tracing = Layer.empty, log = toStderr, ...settings }) =>
      layer({
        ...settings,
        notify: notify && toNotifyOptions(notify),
        secret: secret === undefined ? undefined : Redacted.make(secret),
      }).pipe(
        Layer.provide(catalogLayer(catalog)),
        Layer.provide(storeLayer(store)),
        Layer.provide(gitLayer(git)),
        Layer.provideMerge(loggingTo(log)),
        Layer.provideMerge(foreignLayer("tracing", tracing)),
      ),
  )
