import { spawn } from "node:child_process"
import { once } from "node:events"
import { existsSync } from "node:fs"
import { createServer } from "node:http"
import { createServer as createTlsServer } from "node:https"
import { join } from "node:path"
import { buffer } from "node:stream/consumers"
import { gitEnvironment } from "./repository.js"

const configEnvironment = (config) =>
  Object.fromEntries([
    ["GIT_CONFIG_COUNT", String(Object.keys(config).length)],
    ...Object.entries(config).flatMap(([key, value], index) => [
      [`GIT_CONFIG_KEY_${index}`, key],
      [`GIT_CONFIG_VALUE_${index}`, String(value)],
    ]),
  ])

/** The path under `root` that a request means: as written, or with `.git` taken off or put on. */
const locate = (root, pathname) => {
  const [, name, rest] = /^(.*?)(\/info\/refs|\/git-upload-pack)$/.exec(pathname) ?? []
  if (name === undefined) return pathname
  return ([name, name.replace(/\.git$/, ""), `${name}.git`].find((form) => existsSync(join(root, form))) ?? name) + rest
}

const parseCgi = (output) => {
  const end = output.indexOf("\r\n\r\n")
  if (end < 0) return { status: 500, headers: {}, body: Buffer.alloc(0) }
  const lines = output.toString("latin1", 0, end).split("\r\n")
  const { status = "200", ...headers } = Object.fromEntries(
    lines.map((line) => [line.slice(0, line.indexOf(":")).toLowerCase(), line.slice(line.indexOf(":") + 1).trim()]),
  )
  return { status: Number.parseInt(status, 10), headers, body: output.subarray(end + 4) }
}

const send = (response, { status, headers, body }) => response.writeHead(status, headers).end(body)

/**
 * Serves the repositories under `root` on loopback through `git http-backend`.
 *
 * Options: `protocol` ("v2-filter", "v2" or "v0"); `token` and `username` (any, unless given) for HTTP Basic;
 * `tls` (`{ key, cert }`); `config` (more Git settings).
 *
 * `intercept(fn)` puts `fn(request, response, backend)` first; it returns true, or a promise of true, when it has
 * taken the request. `request.body` is a Buffer, and `await backend(body?)` is Git's own `{ status, headers, body }`.
 */
export const startGitHost = async ({ root, protocol = "v2-filter", token, username, tls, config = {} }) => {
  const requests = []
  const sockets = new Set()
  const children = new Set()
  let interceptor = null
  let closedBytes = 0
  let uncounted = 0

  const backend = async (request, body) => {
    const url = new URL(request.url, "http://host")
    const filter = protocol === "v2-filter"
    const child = spawn("git", ["http-backend"], {
      stdio: ["pipe", "pipe", "ignore"],
      env: {
        ...gitEnvironment,
        ...configEnvironment({ "uploadpack.allowFilter": filter, "uploadpack.allowAnySHA1InWant": filter, ...config }),
        GIT_PROJECT_ROOT: root,
        GIT_HTTP_EXPORT_ALL: "1",
        GIT_PROTOCOL: protocol === "v0" ? "" : (request.headers["git-protocol"] ?? ""),
        REQUEST_METHOD: request.method,
        PATH_INFO: locate(root, decodeURIComponent(url.pathname)),
        QUERY_STRING: url.search.slice(1),
        CONTENT_TYPE: request.headers["content-type"] ?? "",
        HTTP_CONTENT_ENCODING: request.headers["content-encoding"] ?? "",
      },
    })
    children.add(child)
    child.once("close", () => children.delete(child))
    // Git may answer without reading the request.
    child.stdin.on("error", () => {}).end(body)
    return parseCgi(await buffer(child.stdout))
  }

  const authorized = ({ headers }) => {
    if (token === undefined) return true
    const pair = Buffer.from(headers.authorization?.replace(/^Basic /, "") ?? "", "base64").toString()
    return pair === `${username ?? pair.split(":")[0]}:${token}`
  }

  const handle = async (request, response) => {
    request.body = await buffer(request)
    requests.push({ method: request.method, url: request.url, headers: request.headers, body: request.body.toString() })
    const answer = (body = request.body) => backend(request, body)
    if (await interceptor?.(request, response, answer)) return
    if (authorized(request)) send(response, await answer())
    else response.writeHead(401, { "www-authenticate": 'Basic realm="git"' }).end("Unauthorized\n")
  }

  const server = tls ? createTlsServer(tls) : createServer()
  server.on("request", (request, response) => handle(request, response).catch((error) => response.destroy(error)))
  server.on("connection", (socket) => {
    sockets.add(socket)
    socket.once("close", () => {
      sockets.delete(socket)
      closedBytes += socket.bytesRead + socket.bytesWritten
    })
  })
  await once(server.listen(0, "127.0.0.1"), "listening")
  const total = () => [...sockets].reduce((sum, socket) => sum + socket.bytesRead + socket.bytesWritten, closedBytes)

  return {
    url: `${tls ? "https" : "http"}://127.0.0.1:${server.address().port}`,
    requests,
    /** Bytes on the wire in both directions since the last `reset`. */
    bytes: () => total() - uncounted,
    /** How many connections are open. */
    connections: () => sockets.size,
    /** Forgets the requests and bytes so far. */
    reset: () => {
      requests.length = 0
      uncounted = total()
    },
    intercept: (fn) => {
      interceptor = fn
    },
    close: async () => {
      for (const child of children) child.kill()
      for (const socket of sockets) socket.destroy()
      await new Promise((resolve) => server.close(resolve))
    },
  }
}

const answering = (status, headers, body) => (_request, response) => {
  send(response, { status, headers, body })
  return true
}

const halfOfPack = (finish) => async (request, response, backend) => {
  if (!request.body.includes("want ")) return false
  const { status, headers, body } = await backend()
  const half = body.subarray(0, (body.indexOf("PACK") + body.length) >> 1)
  response.writeHead(status, headers).write(half, () => finish(response))
  return true
}

/** Ready-made interceptors: `host.intercept(faults.cutPack())`. */
export const faults = {
  /** Never answers. */
  stall: () => () => true,
  /** Sends half of a pack, then nothing. */
  stallInPack: () => halfOfPack(() => {}),
  /** Sends half of a pack, then drops the connection or, with `cleanly`, ends the answer as if it were whole. */
  cutPack: ({ cleanly = false } = {}) => halfOfPack((response) => (cleanly ? response.end() : response.destroy())),
  webPage: (status = 200) => answering(status, { "content-type": "text/html" }, "<!doctype html><h1>Sign in</h1>"),
  status: (status, headers = {}, body = "") => answering(status, headers, body),
  /** Sends paths that begin with `from` to `to`, a path or an address, as a host does for a renamed repository. */
  redirect:
    (from, to, status = 301) =>
    (request, response) =>
      request.url.startsWith(from) &&
      answering(status, { location: to + request.url.slice(from.length) })(request, response),
  /** Applies `fault` until it has taken `count` requests. */
  times: (count, fault) => {
    let left = count
    return async (...args) => left > 0 && (await fault(...args)) && left-- > 0
  },
}
