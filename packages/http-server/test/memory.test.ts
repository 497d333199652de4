import { gunzipSync } from "node:zlib"
import { Effect } from "effect"
import { beforeEach, expect, it, vi } from "vitest"
import { compress } from "../src/public/compress.js"
import { connectTo, patiently, script, start } from "./server.js"

vi.mock("../src/public/compress.js", { spy: true })
beforeEach(() => {
  compress.mockClear()
})

it("reads and compresses once for many requests and for routes with the same bytes", async () => {
  const server = await start()
  server.publish("/other.sh", script)
  const paths = Array.from({ length: 20 }, (_, index) => (index % 2 ? "/other.sh" : "/tool/install.sh"))
  for (const _ of ["cold", "warm"]) {
    const replies = await Promise.all(paths.map((path) => server.request(path, { "accept-encoding": "gzip" })))
    for (const [index, { headers, body }] of replies.entries()) {
      expect(gunzipSync(body)).toEqual(script)
      expect(headers["content-disposition"]).toContain(paths[index].split("/").at(-1))
    }
  }
  await server.get()
  expect(server.reads).toHaveLength(1)
  expect(compress).toHaveBeenCalledTimes(1)
})

it("makes room by dropping a script that is not in use", async () => {
  const server = await start({ memoryCacheBytes: 250_000 })
  for (const name of "abc") server.publish(`/${name}`, Buffer.alloc(100_000, name))
  for (const name of "abacab") expect((await server.request(`/${name}`)).body.toString()).toBe(name.repeat(100_000))
  expect(server.reads.join("")).toBe("abcb")
})

it("serves a script larger than the cache, uncompressed, and keeps the others", async () => {
  const server = await start({ memoryCacheBytes: 50_000 })
  const large = Buffer.alloc(60_000, "x")
  server.publish("/large.sh", large)
  await server.get()
  expect((await server.request("/large.sh", { "accept-encoding": "gzip" })).body).toEqual(large)
  expect((await server.request("/large.sh", { range: "bytes=-3" })).body.toString()).toBe("xxx")
  await server.get()
  expect(server.reads).toEqual(["install.sh", "large.sh", "large.sh"])
})

it("finishes a read for the others when the client that started it hangs up", async () => {
  const server = await start()
  const latch = Effect.unsafeMakeLatch()
  server.beforeRead = latch.await
  const first = await connectTo(server.port, "GET /tool/install.sh HTTP/1.1\r\nHost: a\r\n\r\n")
  await expect.poll(() => server.reads, patiently).toHaveLength(1)
  const second = server.get()
  first.socket.end()
  await first.closed
  await server.request("/healthz")
  latch.unsafeOpen()
  expect(await second).toMatchObject({ status: 200, body: script })
  expect(server.reads).toHaveLength(1)
})
