import { Installer } from "@get-installer/core"
import { installCommand } from "@get-installer/core/internal-text"
import { serve } from "@get-installer/http-server"
import * as Effect from "effect/Effect"
import { printReport } from "../output/print.js"
import { localLayer } from "./local.js"
import { runMain } from "./run.js"
import { hostSetting, portSetting, publicUrlSetting } from "./settings.js"

/** Serves until a signal comes, then finishes the open requests. */
export const runServer = (flags: { readonly port?: number; readonly host?: string }): Promise<void> =>
  runMain(
    Effect.gen(function* () {
      const port = flags.port ?? (yield* portSetting)
      const host = flags.host?.trim() || (yield* hostSetting)
      const publicUrl = yield* publicUrlSetting
      const running = Effect.gen(function* () {
        const { items } = yield* (yield* Installer).list({ limit: 50 })
        const sample = items.find(({ active, live }) => active && live !== null)
        const server = yield* serve({ host, port })
        const hint =
          sample === undefined
            ? "To publish a script: get-installer add PATH REPOSITORY"
            : installCommand(publicUrl ?? server.url, sample.publicPath, sample.live?.shell)
        printReport({ value: server, lines: [`Serving at ${server.url}`, "", `  ${hint}`, ""] })
        yield* Effect.never
      })
      yield* running.pipe(Effect.scoped, Effect.provide(localLayer))
    }),
    { exitCodeOnSignal: 0 },
  )
