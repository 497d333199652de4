import { once } from "node:events"
import { request as httpRequest } from "node:http"
import { text } from "node:stream/consumers"
import * as Core from "@get-installer/core"
import { Access } from "@get-installer/core/internal"
import { serve } from "@get-installer/http-server"
import { Effect, Exit, Layer, ManagedRuntime, Redacted, Scope } from "effect"
import { onTestFinished } from "vitest"

export const repositoryUrl = "https://git.example/team/tool"
export const script = (word) => `#!/bin/sh\necho ${word}\n`

/**
 * A server over core on the memory adapters, with the admin token `token`. `local` calls an operation directly, `send`
 * sends a path as it is, `dump` gives every table that was ever written, and `hooks.open` runs before Git is read.
 */
export const startApi = async (options = {}) => {
  const files = { "install.sh": script("one") }
  const hooks = { open: Effect.void }
  const tables = new Set()
  const git = Layer.project(
    Core.Memory.git({ [repositoryUrl]: { branches: { main: files } } }),
    Core.GitSource,
    Core.GitSource,
    (source) => ({ open: (remote) => Effect.zipRight(hooks.open, source.open(remote)) }),
  )
  const catalog = Layer.project(Core.Memory.catalog, Core.Catalog, Core.Catalog, (inner) => ({
    ...inner,
    insert: (table, rows) => {
      tables.add(table)
      return inner.insert(table, rows)
    },
  }))
  const runtime = ManagedRuntime.make(
    Layer.provideMerge(
      Core.layer({ secret: Redacted.make("secret") }),
      Layer.mergeAll(catalog, Core.Memory.store, git),
    ),
  )
  const run = (effect) => runtime.runPromise(effect)
  const scope = await run(Scope.make())
  const stop = () => run(Scope.close(scope, Exit.void))
  onTestFinished(() => stop().then(() => runtime.dispose()))
  const { url, port } = await run(Scope.extend(serve({ host: "127.0.0.1", port: 0, ...options }), scope))
  const installer = await run(Core.Installer)
  const local = (name, input) => run(installer[name](input))
  const { token } = await local("createToken", { name: "root" })

  const open = (method, path, { body, headers = { authorization: `Bearer ${token}` } } = {}) => {
    const sent = typeof body === "object" && !Buffer.isBuffer(body) ? JSON.stringify(body) : body
    const length = sent === undefined ? {} : { "content-length": Buffer.byteLength(sent) }
    const target = { host: "127.0.0.1", port, method, path: `/api/v1${path}`, agent: false }
    return httpRequest({ ...target, headers: { ...length, ...headers } })
      .on("error", () => {})
      .end(sent)
  }
  return {
    url,
    token,
    files,
    hooks,
    run,
    local,
    open,
    stop,
    access: await run(Access),
    add: (publicPath, more = {}) =>
      local("add", { publicPath, repositoryUrl, repositoryFilePath: "install.sh", ...more }),
    send: async (...args) => {
      const [response] = await once(open(...args), "response")
      const body = await text(response)
      return { status: response.statusCode, headers: response.headers, body, json: body && JSON.parse(body) }
    },
    dump: async () => {
      const { select } = await run(Core.Catalog)
      const rowsOf = async (table) => (await run(select(table, { where: [] }))).map(({ lastUsedAt: _, ...row }) => row)
      return Object.fromEntries(await Promise.all([...tables].map(async (table) => [table, await rowsOf(table)])))
    },
  }
}

export const bearer = (token) => ({ authorization: `Bearer ${token}` })
