import { setFlagsFromString } from "node:v8"
import { Installer } from "@get-installer/core"
import { Access, publicUrlSetting, type Resolver, setUpLifeMinutes } from "@get-installer/core/host"
import { installCommand } from "@get-installer/core/text"
import { type RunningServer, type ServeOptions, serve } from "@get-installer/http-server"
import * as Effect from "effect/Effect"
import * as Redacted from "effect/Redacted"
import { noteListening } from "../runtime/listening.js"
import { localLayer } from "../runtime/local.js"
import { type Failure, runMain } from "../runtime/run.js"
import {
  accessLogSetting,
  hostSetting,
  keepAliveTimeoutSetting,
  metricsTokenSetting,
  portSetting,
  sendTimeoutSetting,
  trustedProxiesSetting,
  workersSetting,
} from "../runtime/settings.js"
import { signInSettings } from "../runtime/sign-in.js"
import { maxWorkers, type Workers } from "../terminal/input/workers.js"
import { printReport, type Report } from "../terminal/output/print.js"
import { applyAtStart } from "./apply-at-start.js"
import { usableCores } from "./cluster/cores.js"
import type { Assignment, Listening } from "./cluster/messages.js"
import { runPrimary } from "./cluster/primary.js"
import { ownAssignment, runWorker } from "./cluster/worker.js"
import { warnOfUnsharedSettings } from "./start-checks.js"

/** The options of `serve`. */
interface ServeFlags {
  readonly port: number | undefined
  readonly host: string | undefined
  readonly workers: Workers | undefined
  readonly config: string | undefined
}

const noWayIn =
  "APP_PASSWORD_SIGN_IN is false and APP_OIDC_ISSUER is not set, so nobody can sign in to the admin pages. " +
  "The CLI and API tokens still work."

// Runs once, however many workers there are.
const startUpReport = (
  server: RunningServer,
  { publicUrl, oidc, passwordSignIn = true }: ServeOptions,
): Effect.Effect<Report, Failure, Installer | Access | Resolver> =>
  Effect.gen(function* () {
    yield* warnOfUnsharedSettings
    const { items } = yield* (yield* Installer).list({ limit: 50 })
    const sample = items.find(({ active, live }) => active && live !== null)
    const hint =
      sample === undefined
        ? "To publish a script: get-installer add PATH REPOSITORY"
        : installCommand(publicUrl ?? server.url, sample)
    const admin = `${publicUrl ?? server.url}/admin`
    // A catalog that can't be written is no reason to stop serving.
    const key = yield* Effect.catchAll(
      passwordSignIn ? (yield* Access).offerSetUp : Effect.succeed(undefined),
      ({ message }) => Effect.as(Effect.logWarning(`There is no set-up link. ${message}`), undefined),
    )
    const setUpUrl = key === undefined ? null : `${admin}/setup?key=${Redacted.value(key)}`
    const invitation =
      setUpUrl === null
        ? [`Admin pages: ${admin}`]
        : [`To create the first account, open this link within ${setUpLifeMinutes} minutes:`, "", `  ${setUpUrl}`]
    if (!passwordSignIn && oidc === undefined) yield* Effect.logWarning(noWayIn)
    const provider = oidc
      ? [`Single sign-on: ${oidc.issuer} must allow the redirect address ${admin}/oidc/callback`]
      : []
    return {
      value: { ...server, setUpUrl },
      lines: [`Serving at ${server.url}`, "", `  ${hint}`, "", ...invitation, ...provider, ""],
    }
  })

const serveHere = (
  flags: ServeFlags,
  { port, isFirst }: Assignment,
  onListening: (listening: Listening) => void,
): Effect.Effect<void, Failure> =>
  Effect.gen(function* () {
    const options = {
      port,
      host: flags.host?.trim() || (yield* hostSetting),
      publicUrl: yield* publicUrlSetting,
      trustedProxies: yield* trustedProxiesSetting,
      metricsToken: yield* metricsTokenSetting,
      accessLog: yield* accessLogSetting,
      keepAliveTimeoutMs: yield* keepAliveTimeoutSetting,
      sendTimeoutMs: yield* sendTimeoutSetting,
      ...(yield* signInSettings),
    }
    const running = Effect.gen(function* () {
      const server = yield* serve(options)
      if (isFirst) yield* noteListening(options.publicUrl ?? server.url, ownAssignment() ? process.ppid : process.pid)
      onListening({ port: server.port, report: isFirst ? yield* startUpReport(server, options) : undefined })
      yield* Effect.never
    })
    yield* running.pipe(Effect.scoped, Effect.provide(localLayer))
  })

/** Serves until a signal comes, then finishes the open requests. */
export const runServer = (flags: ServeFlags): Promise<void> => {
  // After a spell of long connections V8 would make every new one in the old heap, which slows short ones by 6%.
  setFlagsFromString("--no-allocation-site-pretenuring")
  const assignment = ownAssignment()
  if (assignment !== undefined) return runWorker((onListening) => serveHere(flags, assignment, onListening))
  return runMain(
    Effect.gen(function* () {
      const port = flags.port ?? (yield* portSetting)
      const workers = flags.workers ?? (yield* workersSetting)
      const count = workers === "auto" ? Math.min(usableCores(), maxWorkers) : workers
      if (flags.config !== undefined) yield* applyAtStart(flags.config)
      if (count > 1) yield* runPrimary(count, port)
      else yield* serveHere(flags, { port, isFirst: true }, ({ report }) => report && printReport(report))
    }).pipe(Effect.scoped),
    { exitCodeOnSignal: 0, isServer: true },
  )
}
