import { IncomingMessage, ServerResponse } from "node:http"
import { Socket } from "node:net"
import { CatalogError, layer, Memory } from "@get-installer/core"
import { makeNodeListener } from "@get-installer/http-server"
import { Effect, Layer } from "effect"
import { expect, it, vi } from "vitest"
import { exchange, patiently, script, start } from "./server.js"

const bearer = (token) => ({ authorization: `Bearer ${token}` })
const scrape = async (server) => String((await server.request("/metrics", bearer("right"))).body)
const series = (text) => text.split("\n").map((line) => line.replace(/ [\d.]+$/, ""))

it("counts requests, bytes, hits and misses, and gains no series from the paths that are asked for", async () => {
  const server = await start({ metricsToken: "right" })
  const empty = await scrape(server)
  await server.get()
  await server.get()
  await server.get({}, "HEAD")
  const { body } = await server.request("/one.sh")
  await server.request("/two.sh")
  const text = await scrape(server)
  for (const line of [
    'http_requests_total{route="script",status="200"} 3',
    'http_requests_total{route="script",status="404"} 2',
    `http_response_bytes_total{route="script"} ${2 * script.length + 2 * body.length}`,
    "cache_hits_total 2",
    "cache_misses_total 1",
    "catalog_up 1",
  ]) {
    expect(text).toContain(`\nget_installer_${line}\n`)
  }
  expect(series(text)).toEqual(series(empty))
  await exchange(server.port, "nonsense\r\n\r\n")
  expect(await scrape(server)).toContain('{route="other",status="400"} 1\n')
})

it("shows no metrics without a right token", async () => {
  const server = await start({ metricsToken: "right" })
  for (const headers of [{}, bearer("wrong"), bearer("")]) {
    const reply = await server.request("/metrics", headers)
    expect(reply).toMatchObject({ status: 401, headers: { "www-authenticate": "Bearer" } })
    expect(String(reply.body)).not.toContain("get_installer_")
  }
})

it("answers the metrics token while the catalog is down, and leaves out what it can't know", async () => {
  const server = await start({ metricsToken: "right" })
  server.summary = Effect.fail(new CatalogError({ message: "Gone." }))
  server.health = { catalog: null, store: "The store can't be read." }
  const text = await scrape(server)
  expect(text).toMatch(/^get_installer_catalog_up 0$.*^get_installer_store_up 0$/ms)
  expect(text).not.toMatch(/^get_installer_failing_mappings/m)
})

it("leaves /metrics to a host unless it is asked for", async () => {
  const isPassedOn = (options) =>
    makeNodeListener(options).pipe(
      Effect.map((listener) => {
        const next = vi.fn()
        const request = new IncomingMessage(new Socket())
        listener(Object.assign(request, { method: "GET", url: "/metrics" }), new ServerResponse(request), next)
        return next.mock.calls.length === 1
      }),
      Effect.scoped,
      Effect.provide(Layer.provide(layer(), Layer.mergeAll(Memory.catalog, Memory.store, Memory.git({})))),
      Effect.runPromise,
    )
  expect([await isPassedOn({ health: true }), await isPassedOn({ metrics: true })]).toEqual([true, false])
})

it.each([
  ["loopback", "abc-123", /^abc-123$/],
  ["loopback", 'a "b"', /^[\da-f-]{36}$/],
  ["loopback", "a".repeat(129), /^[\da-f-]{36}$/],
  ["none", "abc-123", /^[\da-f-]{36}$/],
])("takes only a trusted proxy's well-formed request id: %s, %s", async (proxies, id, expected) => {
  const server = await start({ trustedProxies: [proxies] })
  expect((await server.request("/healthz", { "x-request-id": id })).headers["x-request-id"]).toMatch(expected)
})

it("logs hits from memory and unreadable requests too, when the access log is on", async () => {
  const server = await start({ accessLog: true })
  await server.get()
  await server.get()
  await exchange(server.port, "nonsense\r\n\r\n")
  await vi.waitFor(() => expect(server.logs).toEqual(["Request", "Request", "Request"]), patiently)
})
