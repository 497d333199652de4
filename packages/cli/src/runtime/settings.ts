import { setting, textSetting } from "@get-installer/core/adapter"
import { secondsSetting, switchSetting } from "@get-installer/core/host"
import * as Config from "effect/Config"
import { parsePort, portRule } from "../terminal/input/port.js"
import { parseWorkers, type Workers, workersRule } from "../terminal/input/workers.js"

/** `HTTP_PORT` */
export const portSetting: Config.Config<number> = Config.map(
  setting("HTTP_PORT", portRule, parsePort),
  (port) => port ?? 8080,
)

/** `HTTP_HOST` */
export const hostSetting: Config.Config<string> = Config.map(textSetting("HTTP_HOST"), (host) => host ?? "127.0.0.1")

/** `APP_TRUSTED_PROXIES` */
export const trustedProxiesSetting: Config.Config<ReadonlyArray<string> | undefined> = Config.map(
  textSetting("APP_TRUSTED_PROXIES"),
  (list) => list?.split(/[\s,]+/).filter(Boolean),
)

/** `APP_KEEP_ALIVE_TIMEOUT`, in milliseconds */
export const keepAliveTimeoutSetting: Config.Config<number | undefined> = secondsSetting("APP_KEEP_ALIVE_TIMEOUT", 1000)

/** `APP_SEND_TIMEOUT`, in milliseconds */
export const sendTimeoutSetting: Config.Config<number | undefined> = secondsSetting("APP_SEND_TIMEOUT", 1000)

/** `APP_WORKERS` */
export const workersSetting: Config.Config<Workers> = Config.map(
  setting("APP_WORKERS", workersRule, parseWorkers),
  (workers) => workers ?? 1,
)

/** `APP_ACCESS_LOG` */
export const accessLogSetting: Config.Config<boolean | undefined> = switchSetting("APP_ACCESS_LOG")

/** `APP_METRICS_TOKEN` */
export const metricsTokenSetting: Config.Config<string | undefined> = setting(
  "APP_METRICS_TOKEN",
  "ASCII text with no spaces",
  (text) => (/^[!-~]+$/.test(text) ? text : undefined),
)
