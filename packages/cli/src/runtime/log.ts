import { setting } from "@get-installer/core/adapter"
import * as Cause from "effect/Cause"
import type { ConfigError } from "effect/ConfigError"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Logger from "effect/Logger"
import * as LogLevel from "effect/LogLevel"
import { inert } from "../terminal/output/print.js"

interface Line {
  readonly time: string
  readonly level: string
  readonly message: string
  readonly fields: Readonly<Record<string, unknown>>
}

// A second defence: a message may quote an address or a path that a library put into its error.
const masked = (text: string): string =>
  text.replace(/:\/\/[^/\s]+@/g, "://[redacted]@").replace(/@preview-[^/\s]+/gi, "@preview-[redacted]")

const asJson = ({ fields, ...line }: Line): string =>
  JSON.stringify({ ...line, pid: process.pid, ...fields }, (_, value: unknown) =>
    typeof value === "bigint" ? String(value) : value,
  )

const asText = ({ time, level, message, fields }: Line): string => {
  const pairs = Object.entries(fields).map(([name, value]) => {
    const text = String(value)
    return `${name}=${/^[^\s"]+$/.test(text) ? text : JSON.stringify(text)}`
  })
  return inert([time, level.toUpperCase(), message, ...pairs].join(" ")).replaceAll("\n", " ")
}

const formats = new Map([
  ["json", asJson],
  ["text", asText],
])
const levels = new Map<string, LogLevel.LogLevel>([
  ["debug", LogLevel.Debug],
  ["info", LogLevel.Info],
  ["warn", LogLevel.Warning],
  ["warning", LogLevel.Warning],
  ["error", LogLevel.Error],
])

const formatSetting = setting("APP_LOG_FORMAT", "json or text", (text) => formats.get(text.toLowerCase()))
const levelSetting = setting("APP_LOG_LEVEL", "debug, info, warn or error", (text) => levels.get(text.toLowerCase()))

const makeLogger = (format: (line: Line) => string): Logger.Logger<unknown, void> =>
  Logger.make(({ date, logLevel, message, cause, annotations }) => {
    const error = Cause.isEmpty(cause) ? [] : [["error", String(Cause.squash(cause))] as const]
    const fields = [...annotations, ...error]
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([name, value]) => [name, typeof value === "string" ? masked(value) : value])
    const line = format({
      time: date.toISOString(),
      level: logLevel.label.toLowerCase(),
      message: masked([message].flat().join(" ")),
      fields: Object.fromEntries(fields),
    })
    process.stderr.write(`${line}\n`)
  })

/** The log on stderr. Unless the settings say otherwise, it is JSON only for a server that has no terminal. */
export const logLayer = (isServer: boolean): Layer.Layer<never, ConfigError> =>
  Layer.unwrapEffect(
    Effect.gen(function* () {
      const format = (yield* formatSetting) ?? (isServer && !process.stderr.isTTY ? asJson : asText)
      const level = (yield* levelSetting) ?? LogLevel.Info
      return Layer.merge(Logger.replace(Logger.defaultLogger, makeLogger(format)), Logger.minimumLogLevel(level))
    }),
  )
