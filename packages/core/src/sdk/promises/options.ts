import * as Cause from "effect/Cause"
import * as Layer from "effect/Layer"
import * as Logger from "effect/Logger"
import * as LogLevel from "effect/LogLevel"
import * as Redacted from "effect/Redacted"
import * as Schema from "effect/Schema"
import { type Extension, knownExtensions } from "../../domain/paths/paths.js"
import { isNotifyUrl, notifyUrlRule, parseBaseUrl, toNotifyOptions } from "../../domain/settings.js"
import type { OperationError } from "../../records/operation.js"
import { type CoreServices, layer } from "../layer.js"
import { type Adapter, withOptions } from "./adapter.js"
import type { PlainGitSource } from "./plain-git.js"
import type { PlainStore } from "./plain-store.js"
import { catalogLayer, gitLayer, storeLayer } from "./ports.js"

/** Something that happened outside any call, such as a catalog that stopped answering. It holds no secret. */
export interface LogEntry {
  readonly level: "info" | "warn" | "error"
  readonly message: string
}

/** What `createInstaller` takes. No environment variable is read. */
export interface CreateInstallerOptions {
  readonly catalog: Adapter<"catalog">
  readonly store: Adapter<"store"> | PlainStore
  readonly git: Adapter<"git"> | PlainGitSource
  /** Encrypts stored secrets and signs cookies. Private repositories and the admin pages need it. Keep it the same. */
  readonly secret?: string | undefined
  /** Default: 10 MiB. */
  readonly maxScriptBytes?: number | undefined
  /** How long one sync may spend on Git, retries included. Default: 120 seconds. */
  readonly syncTimeoutMs?: number | undefined
  /** Where people reach the scripts, such as `https://get.example.com`. `verify` fetches from it. */
  readonly publicUrl?: string | undefined
  /** The endings that a new public path may have. Default: `.sh` alone. */
  readonly extensions?: ReadonlyArray<Extension> | undefined
  /** Posts a signed message when a version is published or held, and when a mapping starts failing or recovers. */
  readonly notify?: { readonly url: string; readonly secret?: string | undefined } | undefined
  /** Default: a line on stderr. */
  readonly log?: ((entry: LogEntry) => void) | undefined
}

type Log = (entry: LogEntry) => void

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
  extensions: Schema.optional(Schema.NonEmptyArray(Schema.Literal(...knownExtensions))),
  notify: Schema.optional(
    Schema.Struct({
      url: Schema.String.pipe(Schema.filter((url) => isNotifyUrl(url) || `give ${notifyUrlRule}`)),
      secret: Schema.optional(Schema.NonEmptyString),
    }),
  ),
  log: Schema.optional(Schema.declare((value): value is Log => typeof value === "function", { title: "a function" })),
})

const toStderr: Log = ({ message }) => console.error(`get-installer: ${message}`)

const loggingTo = (log: Log): Layer.Layer<never> =>
  Logger.replace(
    Logger.defaultLogger,
    Logger.make(({ logLevel, message, cause }) => {
      const level = LogLevel.greaterThan(logLevel, LogLevel.Warning)
        ? "error"
        : logLevel === LogLevel.Warning
          ? "warn"
          : "info"
      const entry: LogEntry = {
        level,
        message: [message, Cause.isEmpty(cause) ? [] : Cause.pretty(cause)].flat().join(" "),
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
    ({ catalog, store, git, secret, notify, log = toStderr, ...settings }) =>
      layer({
        ...settings,
        notify: notify && toNotifyOptions(notify),
        secret: secret === undefined ? undefined : Redacted.make(secret),
      }).pipe(
        Layer.provide(catalogLayer(catalog)),
        Layer.provide(storeLayer(store)),
        Layer.provide(gitLayer(git)),
        Layer.provideMerge(loggingTo(log)),
      ),
  )
