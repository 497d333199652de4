import { once } from "node:events"
import { request as httpRequest } from "node:http"
import { text } from "node:stream/consumers"
import { Access } from "@get-installer/core/host"
import { Effect } from "effect"
import { repositoryUrl, script, startCore } from "../memory-core.js"

export { repositoryUrl, script }

/**
 * A server over core on the memory adapters, with the admin token `token`. `local` calls an operation directly, `send`
 * sends a path as it is, `dump` gives every table that was ever written, and `hooks.open` runs before Git is read.
 */
export const startApi = async (options = {}) => {
  const files = { "install.sh": script("one") }
  const hooks = { open: Effect.void }
  const { run, call: local, startServer, readTables } = await startCore({ branches: { main: files } }, () => hooks.open)
  const { url, port, stop } = await startServer(options)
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
      const withoutLastUse = ({ lastUsedAt: _, ...row }) => row
      return Object.fromEntries((await readTables()).map(([table, rows]) => [table, rows.map(withoutLastUse)]))
    },
  }
}

export const bearer = (token) => ({ authorization: `Bearer ${token}` })
