import * as Config from "effect/Config"
import * as ConfigError from "effect/ConfigError"
import * as Context from "effect/Context"
import * as Either from "effect/Either"
import * as Redacted from "effect/Redacted"
import { parseDuration } from "./duration.js"
import type { BeforePublish } from "./hook.js"
import type * as Opaque from "./opaque.js"
import { type Extension, isExtension } from "./paths/endings.js"
import { parseYesOrNo } from "./text/yes-or-no.js"

/** Where to post what happens. */
export interface NotifyOptions {
  readonly url: Redacted.Redacted<string>
  /** Signs each message with an HMAC. Without it, the server's own key signs. */
  readonly secret?: Redacted.Redacted<string> | undefined
}

/** Core's settings. */
export interface InstallerOptions {
  /** Encrypts stored tokens. Without it, private repositories can't be used. */
  readonly secret?: Redacted.Redacted<string> | undefined
  /** Default: 10 MiB. */
  readonly maxScriptBytes?: number | undefined
  /** How long one sync may spend on Git, retries included. Default: 120 seconds. */
  readonly syncTimeoutMs?: number | undefined
  /** Default: no notifications. */
  readonly notify?: NotifyOptions | undefined
  /** Where people reach the scripts, such as `https://get.example.com`. `verify` fetches from it. */
  readonly publicUrl?: string | undefined
  /** How often running jobs do `verify` with `public`, which needs `publicUrl`. Default: never. */
  readonly verifyEveryMs?: number | undefined
  /** Running jobs delete the audit entries that are older than this. Default: all are kept. */
  readonly auditRetentionMs?: number | undefined
  /** The endings that a new public path may have. Default: `.sh` alone. */
  readonly extensions?: ReadonlyArray<Extension> | undefined
  /** Can change, hold or refuse every new script. Default: none. */
  readonly beforePublish?: BeforePublish | undefined
}

/** The settings in force, defaults filled in. */
export interface SettingsService {
  readonly maxScriptBytes: number
  readonly syncTimeoutMs: number
  readonly publicUrl: string | undefined
  readonly extensions: ReadonlyArray<Extension>
  readonly beforePublish: BeforePublish | undefined
}

export type Settings = Opaque.Settings
export const Settings: Context.Tag<Settings, SettingsService> = Context.GenericTag("@get-installer/Settings")

/** The settings that some options come to. */
export const settingsOf = (options: InstallerOptions): SettingsService => ({
  maxScriptBytes: options.maxScriptBytes ?? 10 * 1024 * 1024,
  syncTimeoutMs: options.syncTimeoutMs ?? 120_000,
  publicUrl: options.publicUrl,
  extensions: options.extensions ?? [".sh"],
  beforePublish: options.beforePublish,
})

/** A setting's text. Blank is the same as unset, since Compose files and hosting panels pass unset values so. */
export const textSetting = (name: string): Config.Config<string | undefined> =>
  Config.map(Config.withDefault(Config.string(name), ""), (text) => text.trim() || undefined)

/** A setting that `parse` understands. Where it gives undefined, the error says that the setting must be `expected`. */
export const setting = <A>(
  name: string,
  expected: string,
  parse: (text: string) => A | undefined,
): Config.Config<A | undefined> =>
  Config.mapOrFail(textSetting(name), (text) => {
    const value = text === undefined ? undefined : parse(text)
    return text !== undefined && value === undefined
      ? Either.left(ConfigError.InvalidData([name], `${name} must be ${expected}.`))
      : Either.right(value)
  })

/** A size: a number of bytes, or one with a unit. As for `dd`, `MB` is a million bytes, and `MiB` and `M` are 2²⁰. */
export const bytesSetting = (name: string): Config.Config<number | undefined> =>
  setting(name, "a size above zero, such as 1048576, 10MB or 10MiB", (text) => {
    const [, amount, letter = "", rest = ""] =
      /^(\d{1,15}(?:\.\d{1,3}(?=\s*[KMG]))?)\s*(?:([KMG])(iB?|B)?|B)?$/i.exec(text) ?? []
    const base = rest.toUpperCase() === "B" ? 1000 : 1024
    return Math.round(Number(amount) * base ** ["", "K", "M", "G"].indexOf(letter.toUpperCase())) || undefined
  })

/** A number of seconds, or a length of time such as `2m`, of at most a day. It gives milliseconds. */
export const secondsSetting = (name: string, leastMs = 1): Config.Config<number | undefined> =>
  setting(
    name,
    `a number of seconds or a time such as 2m, ${leastMs > 1 ? `from ${leastMs / 1000} to` : "above zero and at most"} 86400 seconds`,
    (text) => {
      const milliseconds = /^\d+(\.\d+)?$/.test(text) ? Math.round(Number(text) * 1000) : (parseDuration(text) ?? 0)
      return milliseconds >= leastMs && milliseconds <= 86_400_000 ? milliseconds : undefined
    },
  )

/** A setting that is true or false. It also takes yes and no, on and off, and 1 and 0. */
export const switchSetting = (name: string): Config.Config<boolean | undefined> =>
  setting(name, "true or false", parseYesOrNo)

/** The address of a server without its final `/`, if the text is one. */
export const parseBaseUrl = (text: string): string | undefined => {
  if (!/^https?:\/\/[^@?#\s]+(\/[^?#\s]*)?$/i.test(text) || !URL.canParse(text)) return undefined
  return new URL(text).href.replace(/\/+$/, "")
}

/** `PUBLIC_URL` */
export const publicUrlSetting: Config.Config<string | undefined> = setting(
  "PUBLIC_URL",
  "an address like https://get.example.com",
  parseBaseUrl,
)

/** What `isNotifyUrl` takes, for messages. */
export const notifyUrlRule = "an http or https address with no user name or password in it"

/** Whether notifications can be posted to an address. */
export const isNotifyUrl = (text: string): boolean => /^https?:\/\/[^/@\s]+(\/|$)/i.test(text) && URL.canParse(text)

const notifyConfig: Config.Config<NotifyOptions | undefined> = Config.map(
  Config.all([
    setting("APP_NOTIFY_URL", notifyUrlRule, (text) => (isNotifyUrl(text) ? text : undefined)),
    textSetting("APP_NOTIFY_SECRET"),
  ]),
  ([url, secret]) => (url === undefined ? undefined : toNotifyOptions({ url, secret })),
)

/** The same options, kept out of any log. */
export const toNotifyOptions = ({
  url,
  secret,
}: {
  readonly url: string
  readonly secret?: string | undefined
}): NotifyOptions => ({
  url: Redacted.make(url),
  secret: secret === undefined ? undefined : Redacted.make(secret),
})

/** Core's options, but for the secret, from the environment. */
export const optionsConfig: Config.Config<InstallerOptions> = Config.all({
  publicUrl: publicUrlSetting,
  notify: notifyConfig,
  verifyEveryMs: setting("APP_VERIFY_EVERY", "a length of time such as 15m, 6h or 1d", parseDuration),
  auditRetentionMs: setting("APP_AUDIT_RETENTION", "a length of time of a day or more, such as 90d or 2y", (text) => {
    // Someone who writes 6m means months, and must not lose all but six minutes.
    const milliseconds = parseDuration(text) ?? 0
    return milliseconds >= 86_400_000 ? milliseconds : undefined
  }),
  extensions: setting("APP_EXTENSIONS", "endings with commas between them, such as .sh,.ps1,.py", (text) => {
    const listed = [...new Set(text.split(/[\s,]+/).filter(Boolean))]
    return listed.length > 0 && listed.every(isExtension) ? listed : undefined
  }),
  maxScriptBytes: bytesSetting("APP_MAX_SCRIPT_BYTES"),
  syncTimeoutMs: secondsSetting("APP_SYNC_TIMEOUT"),
}).pipe(
  Config.mapOrFail((options) =>
    options.verifyEveryMs !== undefined && options.publicUrl === undefined
      ? Either.left(ConfigError.InvalidData([], "APP_VERIFY_EVERY needs PUBLIC_URL, the address to fetch from."))
      : Either.right(options),
  ),
)

/** `APP_DATA_DIR`: the home of the catalog, the store and the generated secret, unless they are set one by one. */
export const dataDirectorySetting: Config.Config<string> = Config.map(
  textSetting("APP_DATA_DIR"),
  (directory) => directory ?? "data",
)
