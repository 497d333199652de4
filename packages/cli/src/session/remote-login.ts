import { InvalidInput } from "@get-installer/core"
import * as Effect from "effect/Effect"
import * as Redacted from "effect/Redacted"
import { runMain } from "../runtime/run.js"
import { readSecret } from "../terminal/input/secret.js"
import { printReport } from "../terminal/output/print.js"
import { runRemotely } from "./remote.js"
import { readLogin, removeLogin, writeLogin } from "./remote-store.js"
import { parseServerUrl, tokenSetting, urlSetting } from "./remote-target.js"

const travelsInTheClear = (url: string): boolean =>
  url.startsWith("http:") && !/^(localhost|127(\.\d+){3}|\[::1\])$/.test(new URL(url).hostname)

const overridden = "GET_INSTALLER_URL is set, and commands follow it until you unset it."

/** Checks a token against a server, and stores both. */
export const runLogin = (typed: string): Promise<void> =>
  runMain(
    Effect.gen(function* () {
      const url = parseServerUrl(typed.trim())
      if (url === undefined) {
        return yield* new InvalidInput({ message: "Give the server's address, like https://get.example.com." })
      }
      // Before the token is asked for, while there is still time to stop.
      if (travelsInTheClear(url)) {
        process.stderr.write("Warning: the address is plain http, so the token travels unencrypted. Use https.\n")
      }
      const chosen = (yield* urlSetting) ?? url
      // A token that was set for another server is not sent to this one.
      const given = chosen === url || chosen === "local" ? yield* tokenSetting : undefined
      const token = given ?? Redacted.make((yield* Effect.promise(() => readSecret("API token"))).trim())
      if (Redacted.value(token) === "") {
        const message = 'No token was given. Make one on the server with "get-installer token create NAME".'
        return yield* new InvalidInput({ message })
      }
      const { result: identity } = yield* runRemotely((installer) => installer.identity(), { url, token })
      const file = yield* writeLogin({ url, token })
      const limit = identity.path === null ? "" : `, limited to ${identity.path}`
      return printReport({
        value: { url, ...identity },
        lines: [
          `Logged in to ${url} as ${identity.name} (role ${identity.role}${limit}).`,
          `Commands now go to that server, until "get-installer logout". The token is kept in ${file}.`,
        ],
        notices: [
          ...(given === undefined ? [] : ["The token was taken from GET_INSTALLER_TOKEN."]),
          ...(chosen === url ? [] : [overridden]),
        ],
      })
    }),
    { exitCodeOnSignal: 130 },
  )

/** Forgets the stored login, even a damaged one. */
export const runLogout = (): Promise<void> =>
  runMain(
    Effect.gen(function* () {
      const url = (yield* Effect.orElseSucceed(readLogin, () => undefined))?.url ?? null
      const chosen = (yield* Effect.orElseSucceed(urlSetting, () => undefined)) ?? "local"
      const line = (yield* removeLogin)
        ? `Logged out${url === null ? "" : ` of ${url}`}. The token works until it is revoked on the server.`
        : "There is no stored login."
      printReport({ value: { url }, lines: [line], notices: chosen === "local" ? [] : [overridden] })
    }),
    { exitCodeOnSignal: 130 },
  )
