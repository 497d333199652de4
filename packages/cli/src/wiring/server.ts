import { Installer } from "@get-installer/core"
import { Access, setUpLifeMinutes } from "@get-installer/core/internal"
import { installCommand } from "@get-installer/core/internal-text"
import { serve } from "@get-installer/http-server"
import * as Effect from "effect/Effect"
import * as Redacted from "effect/Redacted"
import { printReport } from "../output/print.js"
import { localLayer } from "./local.js"
import { runMain } from "./run.js"
import { hostSetting, portSetting, publicUrlSetting, trustedProxiesSetting } from "./settings.js"

/** Serves until a signal comes, then finishes the open requests. */
export const runServer = (flags: { readonly port?: number; readonly host?: string }): Promise<void> =>
  runMain(
    Effect.gen(function* () {
      const port = flags.port ?? (yield* portSetting)
      const host = flags.host?.trim() || (yield* hostSetting)
      const publicUrl = yield* publicUrlSetting
      const trustedProxies = yield* trustedProxiesSetting
      const running = Effect.gen(function* () {
        const { items } = yield* (yield* Installer).list({ limit: 50 })
        const sample = items.find(({ active, live }) => active && live !== null)
        const server = yield* serve({ host, port, publicUrl, trustedProxies })
        const hint =
          sample === undefined
            ? "To publish a script: get-installer add PATH REPOSITORY"
            : installCommand(publicUrl ?? server.url, sample.publicPath, sample.live?.shell)
        const admin = `${publicUrl ?? server.url}/admin`
        // A catalog that can't be written is no reason to stop serving.
        const key = yield* Effect.catchAll((yield* Access).offerSetUp, ({ message }) =>
          Effect.as(Effect.logWarning(`There is no set-up link. ${message}`), undefined),
        )
        const setUpUrl = key === undefined ? null : `${admin}/setup?key=${Redacted.value(key)}`
        const invitation =
          setUpUrl === null
            ? [`Admin pages: ${admin}`]
            : [`To create the first account, open this link within ${setUpLifeMinutes} minutes:`, "", `  ${setUpUrl}`]
        const lines = [`Serving at ${server.url}`, "", `  ${hint}`, "", ...invitation, ""]
        printReport({ value: { ...server, setUpUrl }, lines })
        yield* Effect.never
      })
      yield* running.pipe(Effect.scoped, Effect.provide(localLayer))
    }),
    { exitCodeOnSignal: 0 },
  )
