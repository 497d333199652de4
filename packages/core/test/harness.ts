import * as Core from "@get-installer/core"
import { Resolver } from "@get-installer/core/host"
import { Effect, identity, Layer, ManagedRuntime, Redacted } from "effect"
import { onTestFinished } from "vitest"

export const url = "https://git.example/team/tool"
export const script = (word) => `#!/bin/sh\necho ${word}\n`

/**
 * Core on the memory adapters. `branches` and `tags` are the repository at `url`; `faults.open` and `faults.put` run
 * before the adapters' own, and `faults.repository` and `faults.transaction` wrap them. `call` gives an operation's result or its error.
 */
export const startCore = async (options = {}, services = {}) => {
  const repository = { branches: { main: { "install.sh": script("one") } }, tags: {} }
  const repositories = { [url]: repository }
  const faults = { open: () => Effect.void, put: () => Effect.void, repository: identity, transaction: identity }
  const opened = []
  const git = Layer.project(Core.Memory.git(repositories), Core.GitSource, Core.GitSource, (source) => ({
    open: (remote) =>
      Effect.suspend(() => {
        opened.push(remote)
        return Effect.zipLeft(Effect.map(source.open(remote), faults.repository), faults.open(remote))
      }),
  }))
  const store = Layer.project(Core.Memory.store, Core.ScriptStore, Core.ScriptStore, (inner) => ({
    ...inner,
    put: (key, bytes) => Effect.zipRight(faults.put(key), inner.put(key, bytes)),
  }))
  const catalog = Layer.project(Core.Memory.catalog, Core.Catalog, Core.Catalog, (inner) => ({
    ...inner,
    transaction: (body) => Effect.suspend(() => faults.transaction(inner.transaction(body))),
  }))
  const runtime = ManagedRuntime.make(
    Core.layer({ secret: Redacted.make("secret"), ...options }, services).pipe(
      Layer.provideMerge(Layer.mergeAll(catalog, store, git)),
    ),
  )
  onTestFinished(() => runtime.dispose())
  const run = (effect) => runtime.runPromise(Effect.merge(effect))
  const installer = await run(Core.Installer)
  const routes = await run((await run(Resolver)).routes)
  return {
    ...repository,
    repositories,
    faults,
    opened,
    run,
    routes,
    installer,
    close: () => runtime.dispose(),
    call: (name, input) => run(installer[name](input)),
    add: (more = {}) => run(installer.add({ publicPath: "tool/install.sh", repositoryUrl: url, ...more })),
    served: async (path = "tool/install.sh") => {
      const route = routes.resolve(`/${path}`)
      const read = typeof route === "object" ? await run(routes.read(route)) : route
      return read instanceof Uint8Array ? Buffer.from(read).toString() : read
    },
  }
}
