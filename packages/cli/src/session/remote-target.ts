import { setting, textSetting } from "@get-installer/core/adapter"
import { parseBaseUrl } from "@get-installer/core/host"
import * as Config from "effect/Config"
import * as Effect from "effect/Effect"
import * as Redacted from "effect/Redacted"
import type { Failure } from "../runtime/run.js"
import { type Login, readLogin } from "./remote-store.js"

/** A server's address as people give it: perhaps without `https://`, or with the API's or the pages' folder. */
export const parseServerUrl = (text: string): string | undefined => {
  const address = /^[\w-]+(\.[\w-]+)+(:\d+)?(\/|$)/.test(text) ? `https://${text}` : text
  return parseBaseUrl(address)?.replace(/(?<!\/)\/(api\/v1|admin)$/, "")
}

/** `GET_INSTALLER_URL`: a server's address, or `local`. */
export const urlSetting: Config.Config<string | undefined> = setting(
  "GET_INSTALLER_URL",
  'an address like https://get.example.com, or "local"',
  (text) => (text === "local" ? text : parseServerUrl(text)),
)

/** `GET_INSTALLER_TOKEN` */
export const tokenSetting: Config.Config<Redacted.Redacted<string> | undefined> = Config.map(
  textSetting("GET_INSTALLER_TOKEN"),
  (token) => (token === undefined ? undefined : Redacted.make(token)),
)

const incomplete = (message: string): Effect.Effect<never, Failure> => Effect.fail({ code: "bad_setting", message })

/** Where commands go. A token is only ever paired with the address that it was given or stored with. */
export const chooseTarget: Effect.Effect<Login | "local", Failure> = Effect.gen(function* () {
  const url = yield* urlSetting
  if (url === "local") return "local"
  const token = yield* tokenSetting
  if (url !== undefined && token !== undefined) return { url, token }
  const stored = yield* readLogin
  if (url !== undefined) {
    if (stored?.url === url) return stored
    return yield* incomplete(
      `GET_INSTALLER_URL is set, but there is no token for it. Set GET_INSTALLER_TOKEN, or run "get-installer login ${url}".`,
    )
  }
  if (token === undefined) return stored ?? "local"
  if (stored !== undefined && Redacted.value(stored.token) === Redacted.value(token)) return stored
  return yield* incomplete(
    'GET_INSTALLER_TOKEN is set, but GET_INSTALLER_URL is not. Set it to the address of that token\'s server, or to "local".',
  )
})
