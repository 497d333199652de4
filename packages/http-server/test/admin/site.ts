import * as Core from "@get-installer/core"
import { Access } from "@get-installer/core/internal"
import { serve } from "@get-installer/http-server"
import { Effect, Exit, Layer, ManagedRuntime, Redacted, Scope } from "effect"
import { onTestFinished } from "vitest"
import { makeClient } from "./client.js"

export const repositoryUrl = "https://git.example/team/tool"
export const password = "correct horse"
export const script = (word) => `#!/bin/sh\necho ${word}\n`

/** Core on the memory adapters, and a server over it. `holdGit()` keeps syncs waiting until its result is called. */
export const startSite = async (options = {}) => {
  const repository = { branches: { main: { "install.sh": script("one") } }, tags: {} }
  const gate = Effect.unsafeMakeLatch(true)
  const remotes = []
  const git = Layer.project(
    Core.Memory.git({ [repositoryUrl]: repository }),
    Core.GitSource,
    Core.GitSource,
    (source) => ({
      open: (remote) =>
        Effect.suspend(() => {
          remotes.push(remote)
          return gate.whenOpen(source.open(remote))
        }),
    }),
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
    Core.layer({ secret: Redacted.make("secret") }).pipe(
      Layer.provideMerge(Layer.mergeAll(catalog, Core.Memory.store, git)),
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
  const startServer = () => scoped(serve({ host: "127.0.0.1", port: 0, ...options }))
  const server = await startServer()
  const installer = await run(Core.Installer)
  const call = (name, input) => run(installer[name](input))

  const signIn = async (username, client = makeClient(server.url)) => {
    await client.submit("/admin/login", { username, password })
    return client
  }
  return {
    ...server,
    ...repository,
    remotes,
    run,
    scoped,
    call,
    signIn,
    startServer,
    add: (more = {}) => call("add", { publicPath: "tool/install.sh", repositoryUrl, ...more }),
    setUpKey: async () => Redacted.value(await run(Effect.flatMap(Access, (access) => access.offerSetUp))),
    /** Makes an account that is named after its role, and signs it in. */
    member: async (role = "admin") => {
      await call("createAccount", { username: role, password, role })
      return signIn(role)
    },
    holdGit: () => {
      gate.unsafeClose()
      return () => run(gate.open)
    },
    /** Every row of every table that has ever had one. */
    dump: async () => {
      const { select } = await run(Core.Catalog)
      const rows = (table) => run(select(table, { where: [] }))
      return JSON.stringify(await Promise.all([...tables].map(async (table) => [table, await rows(table)])))
    },
  }
}
