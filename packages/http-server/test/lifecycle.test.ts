import { connect } from "node:net"
import { buffer } from "node:stream/consumers"
import { CatalogError } from "@get-installer/core"
import { Resolver } from "@get-installer/core/host"
import { serve } from "@get-installer/http-server"
import { Effect } from "effect"
import { describe, expect, it, vi } from "vitest"
import { listenError, localUrl } from "../src/app/node/listen.js"
import { connectTo, patiently, script, start } from "./server.js"

// Longer than a test may take, so that a stop that waits for it fails the test.
const shutdownGraceMs = 600_000
const get = "GET /tool/install.sh HTTP/1.1\r\nHost: a\r\n\r\n"
// More than the kernel's buffers hold.
const large = Buffer.alloc(48 * 1024 * 1024, "echo\n")

describe("starting", () => {
  it("names a port in use", async () => {
    const { port } = await start()
    await expect(start({ port })).rejects.toThrow(`Cannot listen on 127.0.0.1:${port}: port ${port} is already in use.`)
  })

  it("names a port that can't be", async () => {
    await expect(start({ port: 70_000 })).rejects.toThrow("that is not a port")
  })

  // Whether the system refuses these depends on the user and on its settings.
  it.each([
    ["EACCES", "0.0.0.0", 80, "port 80 is privileged. Choose a port from 1024 up"],
    ["EADDRNOTAVAIL", "2001:db8::1", 8080, "[2001:db8::1]:8080: 2001:db8::1 is not an address of this machine. Use"],
    ["ENOTFOUND", "a.invalid", 8080, "the name a.invalid could not be resolved"],
  ])("explains %s", (code, host, port, message) => {
    const error = listenError(Object.assign(new Error(), { code }), host, port)
    expect(error).toMatchObject({ _tag: "ListenError", message: expect.stringContaining(message) })
  })

  it("gives an address that a client can use", () => {
    const urls = ["0.0.0.0", "::", "::1"].map((host) => localUrl(host, 1))
    expect(urls).toEqual(["http://localhost:1", "http://localhost:1", "http://[::1]:1"])
  })

  it("fails when the routes can't be loaded", async () => {
    const error = new CatalogError({ message: "The database is locked." })
    const failing = Effect.provideService(serve({ host: "127.0.0.1", port: 0 }), Resolver, { routes: error })
    expect(await Effect.runPromise(Effect.flip(Effect.scoped(failing)))).toBe(error)
  })
})

describe("health", () => {
  it("is alive, and ready even when degraded", async () => {
    const server = await start()
    const ask = async (path) => {
      const { status, headers, body } = await server.request(path)
      expect(headers).toMatchObject({ "content-type": "application/json", "cache-control": "no-store" })
      return [status, JSON.parse(body)]
    }
    expect(await ask("/healthz?a")).toEqual([200, { status: "alive" }])
    expect(await ask("http://a/readyz")).toEqual([200, { status: "ready", catalog: null, store: null }])
    server.health = { catalog: "It is locked.", store: null }
    expect(await ask("/readyz")).toEqual([200, { status: "degraded", catalog: "It is locked.", store: null }])
    expect((await server.request("/readyz", {}, "HEAD")).status).toBe(200)
  })
})

describe("stopping", () => {
  it("refuses new connections and closes idle ones, while a slow download finishes", async () => {
    const server = await start({ shutdownGraceMs })
    server.publish("/large.sh", large)
    const silent = await connectTo(server.port)
    const idle = await connectTo(server.port, get)
    await expect.poll(idle.received, patiently).toContain(script.toString())
    const cold = await server.open("/large.sh", { connection: "keep-alive" })
    const warm = await server.open("/large.sh", { connection: "keep-alive" })
    const stopped = server.stop()
    await Promise.all([idle.closed, silent.closed])
    await expect(server.get()).rejects.toMatchObject({ code: "ECONNREFUSED" })
    for (const download of [cold, warm]) expect((await buffer(download)).equals(large)).toBe(true)
    await stopped
  })

  it("finishes a request that waits for the store, and answers /readyz with 503", async () => {
    const server = await start({ shutdownGraceMs })
    const latch = Effect.unsafeMakeLatch()
    server.beforeRead = latch.await
    const silent = await connectTo(server.port)
    const probe = await connectTo(server.port, "GET /readyz HTTP/1.1\r\n")
    const waiting = await connectTo(server.port, get)
    await expect.poll(() => server.reads, patiently).toHaveLength(1)
    const stopped = server.stop()
    await silent.closed
    probe.socket.write("Host: a\r\n\r\n")
    expect(await probe.closed).toMatch(/^HTTP\/1.1 503 .*connection: close.*"status":"stopping"/s)
    latch.unsafeOpen()
    expect(await waiting.closed).toContain(script.toString())
    await stopped
  })

  it("cuts what is still open after the grace time", async () => {
    const server = await start({ shutdownGraceMs: 50 })
    server.publish("/large.sh", large)
    const download = await server.open("/large.sh")
    server.beforeRead = Effect.never
    const stuck = await connectTo(server.port, get)
    await expect.poll(() => server.reads, patiently).toHaveLength(2)
    await server.stop()
    expect(await stuck.closed).toBe("")
    await expect(buffer(download)).rejects.toThrow("aborted")
  })
})

it("drops a client that stops reading, and neither one that waits for its answer nor an idle one", async () => {
  const server = await start({ sendTimeoutMs: 200 })
  const large = Buffer.alloc(15 * 2 ** 20, "#")
  server.publish("/large.sh", large)
  const idle = await connectTo(server.port, "GET /healthz HTTP/1.1\r\nHost: a\r\n\r\n")
  const stalled = connect(server.port, "127.0.0.1").pause()
  stalled.write("GET /large.sh HTTP/1.1\r\nHost: a\r\n\r\n")
  await vi.waitFor(() => expect(server.reads).toEqual(["large.sh"]), patiently)

  const released = Effect.unsafeMakeLatch()
  server.beforeRead = released.await
  const waiting = server.get()
  // A paused socket learns that it was dropped only by writing. Empty lines before a request mean nothing.
  stalled.on("error", () => {})
  const probe = () => {
    stalled.write("\r\n")
    expect(stalled.destroyed).toBe(true)
  }
  await vi.waitFor(probe, { timeout: 60_000, interval: 700 })
  released.unsafeOpen()
  expect([(await waiting).status, idle.socket.destroyed]).toEqual([200, false])
  idle.socket.destroy()
})
