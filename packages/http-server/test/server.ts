import { createHash } from "node:crypto"
import { once } from "node:events"
import { request as httpRequest } from "node:http"
import { connect } from "node:net"
import { buffer } from "node:stream/consumers"
import { layer, Memory } from "@get-installer/core"
import { Resolver } from "@get-installer/core/host"
import { serve } from "@get-installer/http-server"
import { Cause, Effect, Exit, Layer, Logger, Scope } from "effect"
import { onTestFinished } from "vitest"

export const script = Buffer.from(`#!/bin/sh\n${"# Some words to compress.\n".repeat(200)}echo "installed $1"\n`)
export const modifiedAt = Date.UTC(2024, 4, 6, 7, 8, 9)
export const sha256 = (bytes) => createHash("sha256").update(bytes).digest("hex")

/** Starts a server over a Map of routes, with `script` at /tool/install.sh. It stops with the test. */
export const start = async (options = {}) => {
  const routes = new Map()
  const store = new Map()
  const server = {
    routes,
    reads: [],
    logs: [],
    health: { catalog: null, store: null },
    summary: Effect.succeed({ activeMappings: 1, failingMappings: 0, lastSuccessAt: null }),
    beforeRead: Effect.void,
    resolve: (path) => routes.get(path),
    publish: (path, bytes, more = {}) => {
      store.set(sha256(bytes), bytes)
      const fileName = path.split("/").at(-1)
      routes.set(path, { kind: "moving", sha256: sha256(bytes), size: bytes.length, fileName, modifiedAt, ...more })
    },
  }
  server.publish("/tool/install.sh", script)
  const resolver = {
    countDownloads: Effect.succeed(() => {}),
    syncSummary: Effect.suspend(() => server.summary),
    routes: Effect.succeed({
      resolve: (path) => server.resolve(path),
      read: (route) =>
        Effect.suspend(() => {
          server.reads.push(route.fileName)
          return Effect.as(server.beforeRead, store.get(route.sha256))
        }),
      health: Effect.sync(() => server.health),
    }),
  }
  const logger = Logger.make(({ message, cause }) =>
    server.logs.push([message, Cause.isEmpty(cause) ? [] : Cause.pretty(cause)].flat().join(" ")),
  )
  const scope = Effect.runSync(Scope.make())
  server.stop = () => Effect.runPromise(Scope.close(scope, Exit.void))
  onTestFinished(server.stop)
  const { url, port } = await serve({ host: "127.0.0.1", port: 0, ...options }).pipe(
    Effect.provideService(Resolver, resolver),
    Effect.provide(Layer.provide(layer(), Layer.mergeAll(Memory.catalog, Memory.store, Memory.git({})))),
    Effect.provide(Logger.replace(Logger.defaultLogger, logger)),
    Scope.extend(scope),
    Effect.runPromise,
  )

  const open = async (path, headers = {}, method = "GET") =>
    (await once(httpRequest({ host: "127.0.0.1", port, path, method, headers, agent: false }).end(), "response"))[0]
  const request = async (...args) => {
    const response = await open(...args)
    return { status: response.statusCode, headers: response.headers, body: await buffer(response) }
  }
  const get = (headers, method) => request("/tool/install.sh", headers, method)
  return Object.assign(server, { url, port, open, request, get })
}

/** A bare connection. `received()` is what has come so far; `closed` gives all of it. */
export const connectTo = async (port, text = "") => {
  const socket = connect(port, "127.0.0.1")
  const chunks = []
  const received = () => Buffer.concat(chunks).toString("latin1")
  socket.on("data", (chunk) => chunks.push(chunk)).on("error", () => {})
  const closed = new Promise((resolve) => socket.on("close", () => resolve(received())))
  await once(socket, "connect")
  await new Promise((resolve) => socket.write(text, resolve))
  return { socket, received, closed }
}

/** Sends text as it is, and parses the one response that comes before the connection closes. */
export const exchange = async (port, text) => {
  const answer = await (await connectTo(port, text)).closed
  const end = answer.indexOf("\r\n\r\n")
  const [statusLine, ...lines] = answer.slice(0, end).split("\r\n")
  const fields = lines.map((line) => /^(.*?): (.*)$/.exec(line)).map(([, name, value]) => [name.toLowerCase(), value])
  return {
    status: Number(statusLine.split(" ")[1]),
    headers: Object.fromEntries(fields),
    body: Buffer.from(answer.slice(end + 4), "latin1"),
  }
}

/** Waits for a condition, however busy the machine is. */
export const patiently = { timeout: 60_000, interval: 10 }
