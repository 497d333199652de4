import { brotliDecompressSync, gunzipSync } from "node:zlib"
import { describe, expect, it } from "vitest"
import { exchange, modifiedAt, script, sha256, start } from "./server.js"

const etag = `"${sha256(script)}"`
const lastModified = "Mon, 06 May 2024 07:08:09 GMT"
const earlier = "Mon, 06 May 2024 07:08:08 GMT"
const later = "Mon, 06 May 2024 07:08:10 GMT"

/** The reply to a request, which must be the same from the store and from memory. */
const ask = async (headers, method) => {
  const server = await start()
  const [cold, warm] = [await server.get(headers, method), await server.get(headers, method)]
  for (const reply of [cold, warm]) delete reply.headers.date
  // Only a request that memory can't answer gets an id.
  delete cold.headers["x-request-id"]
  expect(warm).toEqual(cold)
  return warm
}

describe("a script", () => {
  const headers = {
    "content-type": "text/x-shellscript; charset=UTF-8",
    "content-disposition": 'inline; filename="install.sh"',
    "content-length": String(script.length),
    "x-content-type-options": "nosniff",
    "cache-control": "public, max-age=60, stale-if-error=86400",
    vary: "Accept, Accept-Encoding",
    etag,
    "last-modified": lastModified,
    "accept-ranges": "bytes",
    connection: "close",
  }

  it("is served with its headers", async () => {
    expect(await ask()).toEqual({ status: 200, headers, body: script })
  })

  it("has the same headers and no body for HEAD", async () => {
    const { port } = await start()
    for (const _ of ["cold", "warm"]) {
      const reply = await exchange(port, "HEAD /tool/install.sh HTTP/1.1\r\nHost: a\r\nConnection: close\r\n\r\n")
      expect(reply).toMatchObject({ status: 200, headers, body: Buffer.alloc(0) })
    }
  })

  it.each([
    ["text/html,application/xhtml+xml,*/*;q=0.8", "text/plain"],
    ["application/json, TEXT/HTML; q=0.1", "text/plain"],
    ["text/html;q=0", "text/x-shellscript"],
    ["text/*", "text/x-shellscript"],
    ["*/*", "text/x-shellscript"],
  ])("for Accept: %s is %s", async (accept, type) => {
    expect(await ask({ accept })).toMatchObject({ headers: { "content-type": `${type}; charset=UTF-8` }, body: script })
  })

  it.each([
    ["my tool.sh", 'inline; filename="my tool.sh"'],
    ['a"b;c\\.sh', `inline; filename="a_b_c_.sh"; filename*=UTF-8''a%22b%3Bc%5C.sh`],
    ["é'😀.sh", `inline; filename="_'_.sh"; filename*=UTF-8''%C3%A9%27%F0%9F%98%80.sh`],
    ["a\r\nb\ud800.sh", `inline; filename="a__b_.sh"; filename*=UTF-8''a%0D%0Ab%EF%BF%BD.sh`],
  ])("named %j has a safe Content-Disposition", async (fileName, expected) => {
    const server = await start()
    server.publish("/tool/install.sh", script, { fileName })
    for (const _ of ["cold", "warm"]) expect((await server.get()).headers["content-disposition"]).toBe(expected)
  })

  it.each(["/tool/install.sh?a=/b?c", "http://example.com/tool/install.sh", "HTTPS://u@a:1/tool/install.sh?x"])(
    "is served at %s",
    async (target) => {
      const server = await start()
      for (const _ of ["cold", "warm"])
        expect(await server.request(target)).toMatchObject({ status: 200, body: script })
    },
  )

  it.each(["HTTP/1.0", "HTTP/1.1\r\nHost: [not a host\r\nConnection: close"])("is served over %j", async (rest) => {
    const { port } = await start()
    expect(await exchange(port, `GET /tool/install.sh ${rest}\r\n\r\n`)).toMatchObject({ status: 200, body: script })
  })

  it.each(["/Admin/a.sh", "/healthz/a.sh", "/administration.sh", "/api/v2/a.sh"])("can be at %s", async (path) => {
    const server = await start()
    server.publish(path, script)
    expect(await server.request(path)).toMatchObject({ status: 200, body: script })
  })

  it("follows its route at once, although the old bytes are in memory", async () => {
    const server = await start()
    await server.get({ "accept-encoding": "gzip" })
    const next = Buffer.from([35, 33, 0, 255, 254, 13, 10])
    server.publish("/tool/install.sh", next)
    expect(await server.get({ "if-none-match": etag })).toMatchObject({ status: 200, body: next })
    expect(gunzipSync((await server.get({ "accept-encoding": "gzip" })).body)).toEqual(next)
    server.publish("/tool/install.sh", script, { modifiedAt: modifiedAt + 1000 })
    expect(await server.get()).toMatchObject({ headers: { "last-modified": later }, body: script })
    server.routes.clear()
    expect((await server.get()).status).toBe(404)
  })
})

describe("compression", () => {
  it.each([
    ["gzip, deflate", "gzip", gunzipSync],
    ["gzip, deflate, br, zstd", "br", brotliDecompressSync],
  ])("answers %s with %s, under an ETag of its own", async (accepted, encoding, decode) => {
    const { headers, body } = await ask({ "accept-encoding": accepted })
    expect(decode(body)).toEqual(script)
    expect(body.length).toBeLessThan(script.length)
    expect(headers).toMatchObject({
      "content-encoding": encoding,
      "content-length": String(body.length),
      etag: `"${sha256(script)}-${encoding}"`,
    })
    expect((await ask({ "accept-encoding": accepted, "if-none-match": headers.etag })).status).toBe(304)
    expect((await ask({ "accept-encoding": accepted, "if-none-match": etag })).status).toBe(200)
    expect((await ask({ "if-none-match": headers.etag })).status).toBe(200)
  })
})

describe("a conditional request", () => {
  it.each([
    [{ "if-none-match": etag }, 304],
    [{ "if-none-match": `"a", W/${etag} ,"b"` }, 304],
    [{ "if-none-match": "*" }, 304],
    [{ "if-none-match": sha256(script) }, 200],
    [{ "if-none-match": '"a"', "if-modified-since": later }, 200],
    [{ "if-none-match": etag, "if-modified-since": earlier }, 304],
    [{ "if-none-match": etag, range: "bytes=99999-" }, 304],
    [{ "if-modified-since": lastModified }, 304],
    [{ "if-modified-since": "Monday, 06-May-24 07:08:09 GMT" }, 304],
    [{ "if-modified-since": "Mon May  6 07:08:09 2024" }, 304],
    [{ "if-modified-since": later }, 304],
    [{ "if-modified-since": earlier }, 200],
    [{ "if-modified-since": "3000" }, 200],
    [{ "if-match": etag, "if-unmodified-since": earlier }, 200],
    [{ "if-match": `W/${etag}` }, 412],
    [{ "if-unmodified-since": lastModified }, 200],
    [{ "if-unmodified-since": earlier }, 412],
  ])("with %j gets %i", async (headers, status) => {
    expect((await ask(headers)).status).toBe(status)
  })

  it("gets only the caching headers with a 304", async () => {
    expect((await ask({ "if-none-match": etag })).headers).toEqual({
      "cache-control": "public, max-age=60, stale-if-error=86400",
      vary: "Accept, Accept-Encoding",
      etag,
      "last-modified": lastModified,
      connection: "close",
    })
  })
})

describe("a range", () => {
  const end = script.length - 1

  it.each([
    [{ range: "bytes=0-0" }, 0, 0],
    [{ range: "bytes=10-" }, 10, end],
    [{ range: "bytes=-5" }, end - 4, end],
    [{ range: "bytes=5-99999999999999999999999" }, 5, end],
    [{ range: "bytes=2-9", "accept-encoding": "gzip, br" }, 2, 9],
    [{ range: "bytes=2-9", "if-range": etag }, 2, 9],
    [{ range: "bytes=2-9", "if-range": lastModified }, 2, 9],
  ])("%j gets those uncompressed bytes", async (headers, first, last) => {
    const reply = await ask(headers)
    expect(reply).toMatchObject({
      status: 206,
      headers: { etag, "content-range": `bytes ${first}-${last}/${script.length}` },
      body: script.subarray(first, last + 1),
    })
    expect(reply.headers["content-encoding"]).toBeUndefined()
  })

  it.each([
    { range: "bytes=0-1,4-5" },
    { range: "bytes=9-2" },
    { range: "lines=1-2" },
    { range: "bytes=2-9", "if-range": `W/${etag}` },
    { range: "bytes=2-9", "if-range": `"${sha256(script)}-gzip"` },
    { range: "bytes=2-9", "if-range": later },
    { range: "bytes=99999-", "if-range": '"old"' },
  ])("%j is ignored", async (headers) => {
    expect(await ask(headers)).toMatchObject({ status: 200, body: script })
  })

  it("is ignored for HEAD", async () => {
    expect((await ask({ range: "bytes=0-1" }, "HEAD")).status).toBe(200)
  })

  it.each([`bytes=${script.length}-`, "bytes=-0"])("%s gets 416", async (range) => {
    expect(await ask({ range })).toMatchObject({
      status: 416,
      headers: { "content-range": `bytes */${script.length}` },
    })
  })
})

describe("a script that went live while the clock was ahead", () => {
  const ahead = Math.floor(Date.now() / 1000) * 1000 + 7_200_000
  const since = (time) => ({ "if-modified-since": new Date(time).toUTCString() })

  it("is dated in the future only for a client that holds such a date", async () => {
    const server = await start()
    server.publish("/tool/install.sh", script, { modifiedAt: ahead })
    expect(Date.parse((await server.get()).headers["last-modified"])).toBeLessThanOrEqual(Date.now())
    expect((await server.get(since(ahead))).status).toBe(304)
    const { status, headers } = await server.get(since(ahead - 1000))
    expect([status, Date.parse(headers["last-modified"])]).toEqual([200, ahead])
  })

  it("does not hide a later one that has the right date", async () => {
    expect((await (await start()).get(since(ahead))).status).toBe(200)
  })
})
