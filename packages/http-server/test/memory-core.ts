import * as Core from "@get-installer/core"
import { serve } from "@get-installer/http-server"
import { Effect, Exit, Layer, Logger, LogLevel, ManagedRuntime, Redacted, Scope } from "effect"
import { onTestFinished } from "vitest"

export const repositoryUrl = "https://git.example/team/tool"
export const script = (word) => `#!/bin/sh\necho ${word}\n`

/**
 * Core on the memory adapters, with `repository` at `repositoryUrl`. The Effect that `beforeOpen(remote)` gives runs
 * before Git is read. All of it stops with the test, servers first.
 */
export const startCore = async (repository, beforeOpen, services, options) => {
  const git = Layer.project(
    Core.Memory.git({ [repositoryUrl]: repository }),
    Core.GitSource,
    Core.GitSource,
    (source) => ({ open: (remote) => Effect.suspend(() => Effect.zipRight(beforeOpen(remote), source.open(remote))) }),
  )
  const tables = new Set()
  const catalog = Layer.project(Core.Memory.catalog, Core.Catalog, Core.Catalog, (inner) => ({
    ...inner,
    insert: (table, rows) => {
      tables.add(table)
      return inner.insert(table, rows)
    },
  }))
  const runtime = ManagedRuntime.make(
    Core.layer({ secret: Redacted.make("secret"), ...options }, services).pipe(
      Layer.provideMerge(Layer.mergeAll(catalog, Core.Memory.store, git, Logger.minimumLogLevel(LogLevel.Error))),
    ),
  )
  onTestFinished(() => runtime.dispose())
  const run = (effect) => runtime.runPromise(effect)
  const scoped = async (effect) => {
    const scope = Effect.runSync(Scope.make())
    const stop = () => Effect.runPromise(Scope.close(scope, Exit.void))
    onTestFinished(stop)
    return { ...(await run(Scope.extend(effect, scope))), stop }
  }
  const installer = await run(Core.Installer)
  return {
    run,
    scoped,
    call: (name, input) => run(installer[name](input)),
    startServer: (options) => scoped(serve({ host: "127.0.0.1", port: 0, ...options })),
    /** `[table, rows]` for every table that has ever had a row. */
    readTables: async () => {
      const { select } = await run(Core.Catalog)
      return Promise.all([...tables].map(async (table) => [table, await run(select(table, { where: [] }))]))
    },
  }
}
