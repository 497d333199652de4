import { HttpApp } from "@effect/platform"
import { Validator } from "@seriousme/openapi-schema-validator"
import { Effect } from "effect"
import { describe, expect, it, vi } from "vitest"
import { makeSection } from "../../src/api/section.js"
import { runSection } from "../../src/http/section.js"
import { patiently } from "../server.js"
import { bearer, repositoryUrl, script, startApi } from "./running.js"

vi.mock("node:crypto", async (original) =>
  (await import("../../../../test/support/cheap-scrypt.js")).withCheapScrypt(await original()),
)

const secret = "hunter2-hunter2"

describe("an error", () => {
  const mapping = { publicPath: "b.sh", repositoryUrl }
  it.each([
    ["bad JSON", "POST /mappings", `{"accessToken": ${secret}}`, 400, "invalid_input"],
    ["a form", "POST /accounts", `username=a&password=${secret}`, 400, "invalid_input"],
    ["JSON that is no object", "POST /sync", `["${secret}"]`, 400, "invalid_input"],
    ["a body that is not UTF-8", "POST /tokens", Buffer.from('{"name":"\xe9"}', "latin1"), 400, "invalid_input"],
    ["a missing field", "POST /accounts", { password: secret }, 400, "invalid_input", "username"],
    ["a wrong type", "POST /mappings", { ...mapping, accessToken: [secret] }, 400, "invalid_input", "accessToken"],
    ["a wrong choice", "POST /tokens", { name: "a", role: secret }, 400, "invalid_input", "role"],
    ["an unknown field", "POST /mappings", { ...mapping, token: secret }, 400, "invalid_input", "token"],
    ["a field where none is taken", "DELETE /mappings/1", { dryRun: secret }, 400, "invalid_input", "dryRun"],
    ["an unknown parameter", `GET /mappings?token=${secret}`, undefined, 400, "invalid_input", "token"],
    ["a parameter where none is taken", "POST /sync?mappings=1", undefined, 400, "invalid_input", "mappings"],
    ["a repeated parameter", "DELETE /mappings/-?path=b.sh&path=a.sh", undefined, 400, "invalid_input", "path"],
    ["two names for a mapping", "DELETE /mappings/1?path=b.sh", undefined, 400, "invalid_input", "path"],
    ["a limit that is no number", `GET /audit?limit=${secret}`, undefined, 400, "invalid_input", "limit"],
    ["a flag that is no flag", `GET /mappings?syncing=${secret}`, undefined, 400, "invalid_input", "syncing"],
    ["too high a limit", "GET /mappings?limit=1001", undefined, 400, "invalid_input", "limit"],
    ["a broken escape", "GET /mappings/100%", undefined, 400, "invalid_input"],
    ["a path that is taken", "POST /mappings", { ...mapping, publicPath: "a.sh" }, 409, "conflict", "publicPath"],
    ["an unknown mapping", "GET /mappings/99999999999999999999", undefined, 404, "not_found"],
    ["an unknown route", `GET /${secret}`, undefined, 404, "unknown_route"],
    ["the bare folder", "GET ", undefined, 404, "unknown_route"],
    ["a wrong method", "PUT /mappings/1", {}, 405, "method_not_allowed"],
    ["a post to the document", "POST /openapi.json", {}, 405, "method_not_allowed"],
    ["a body over 2 MB", "POST /mappings", { ...mapping, gitRef: "x".repeat(2_000_000) }, 413, "too_large"],
  ])("for %s is JSON, repeats no value and changes nothing", async (_, line, body, status, code, field) => {
    const server = await startApi()
    await server.add("a.sh")
    const before = await server.dump()
    const response = await server.send(...line.split(" "), { body })
    expect([response.status, response.json]).toEqual([status, { error: { code, message: expect.any(String), field } }])
    expect(response.headers).toMatchObject({
      "content-type": "application/json",
      "cache-control": "no-store",
      "x-content-type-options": "nosniff",
    })
    expect(response.body).not.toContain("hunter2")
    expect(await server.dump()).toEqual(before)
  })

  it("names the methods that a route takes", async () => {
    expect((await (await startApi()).send("PUT", "/mappings/1")).headers.allow).toBe("GET, HEAD, PATCH, DELETE")
  })

  it("is about the token before it is about the body", async () => {
    expect((await (await startApi()).send("POST", "/mappings?x=1", { body: "{", headers: {} })).status).toBe(401)
  })

  it("comes before the body that is too large has been sent", async () => {
    const response = await (await startApi()).send("POST", "/mappings", { headers: { "content-length": 2_000_001 } })
    expect([response.status, response.json.error.code]).toEqual([413, "too_large"])
  })
})

describe("a name in a URL", () => {
  const longest = `${"é".repeat(200)}/${"x".repeat(108)}.sh`
  it.each([longest, "a/b/c.sh", "1.sh", "a;b.sh", "İ/A b+c&d=e.sh", "a..b/-.sh", "<b>x</b>.sh"])(
    "finds the mapping %s by id, by path and by query",
    async (publicPath) => {
      const server = await startApi()
      await server.add("other.sh")
      const { mapping } = await server.add(publicPath)
      const encoded = encodeURIComponent(publicPath)
      const lowerCase = encoded.replace(/%../g, (code) => code.toLowerCase())
      for (const key of [mapping.id, encoded, lowerCase, `-?path=${encoded}`]) {
        expect((await server.send("GET", `/mappings/${key}`)).json).toEqual(mapping)
      }
    },
  )

  it("is decoded once, is text even if it is digits, and does not end at a semicolon", async () => {
    const server = await startApi()
    const names = ["a%2Fb", "a%252Fb", "a/b", "a;b", "a", "1", "-", "x/../y", "100%", "a//b", "a?b#c", "A"]
    for (const keyOf of [(text) => text.replace("%3B", ";"), (text) => `-?name=${text}`]) {
      for (const name of names) await server.local("createToken", { name })
      for (const name of names) {
        expect((await server.send("DELETE", `/tokens/${keyOf(encodeURIComponent(name))}`)).json.name).toBe(name)
      }
    }
  })
})

it("takes JSON under the type that curl -d gives it, and never returns a Git token", async () => {
  const server = await startApi()
  const response = await server.send("POST", "/mappings", {
    body: { publicPath: "install.sh", repositoryUrl, accessToken: secret },
    headers: { authorization: `bearer ${server.token}`, "content-type": "application/x-www-form-urlencoded" },
  })
  expect([response.status, response.headers["cache-control"]]).toEqual([201, "no-store"])
  expect(response.json).toMatchObject({ mapping: { hasToken: true, live: { actor: "token:root" } } })
  expect(response.body).not.toContain(secret)
  expect(atob((await server.send("GET", "/mappings/1/script")).json.bytes)).toBe(script("one"))
})

it("gives a list in pages of 100 unless asked otherwise", async () => {
  const server = await startApi()
  for (let n = 100; n < 205; n++) await server.add(`${n}.sh`, { sync: false })
  const page = async (query) => {
    const { items, total } = (await server.send("GET", `/mappings${query}`)).json
    return [items[0].publicPath, items.length, total]
  }
  expect(await page("")).toEqual(["100.sh", 100, 105])
  expect(await page("?offset=100")).toEqual(["200.sh", 5, 105])
  expect(await page("?limit=1000")).toEqual(["100.sh", 105, 105])
  expect(await page("?search=20&status=never_synced&limit=2&offset=1")).toEqual(["200.sh", 2, 6])
})

it("answers Web Requests, under a prefix", async () => {
  const server = await startApi()
  const site = { publicUrl: undefined, prefix: "/get", trustsProxy: () => false }
  const useAsHandler = (section) =>
    Effect.promise(async () => {
      const handler = HttpApp.toWebHandler(runSection(section, site, () => Effect.void))
      const headers = { host: "app.example", ...bearer(server.token) }
      const send = async (method, path, body) =>
        (await handler(new Request(`https://app.example/api/v1${path}`, { method, headers, body }))).json()
      await send("POST", "/mappings", JSON.stringify({ publicPath: "a/install.sh", repositoryUrl }))
      expect((await send("POST", "/mappings/a%2Finstall.sh/sync")).outcome).toBe("unchanged")
      expect((await send("GET", "/mappings/-?path=a/install.sh")).live.number).toBe(1)
      expect((await send("GET", "/openapi.json")).servers).toEqual([{ url: "https://app.example/get" }])
    })
  await server.run(Effect.scoped(Effect.flatMap(makeSection, useAsHandler)))
})

describe("a sync that is under way", () => {
  const holdSync = async () => {
    const server = await startApi()
    await server.add("a.sh", { sync: false })
    const [reached, released] = [Effect.unsafeMakeLatch(), Effect.unsafeMakeLatch()]
    server.hooks.open = Effect.zipRight(reached.open, released.await)
    return { ...server, reached: () => server.run(reached.await), release: () => server.run(released.open) }
  }

  it("is finished although the client hangs up", async () => {
    const server = await holdSync()
    const request = server.open("POST", "/mappings/1/sync")
    await server.reached()
    await new Promise((resolve) => request.on("close", resolve).destroy())
    expect((await server.send("GET", "/mappings?syncing=true")).json.total).toBe(1)
    await server.release()
    await vi.waitFor(async () => expect((await server.local("show", 1)).live).not.toBeNull(), patiently)
  })

  it("is answered although the server is stopping", async () => {
    const server = await holdSync()
    const response = server.send("POST", "/mappings/1/sync")
    await server.reached()
    const stopped = server.stop()
    await vi.waitFor(() => expect(fetch(`${server.url}/healthz`)).rejects.toThrow(), patiently)
    await server.release()
    expect((await response).json.outcome).toBe("published")
    await stopped
  })
})

describe("the OpenAPI document", () => {
  it("is valid, needs no token, and explains each operation with its authentication and errors", async () => {
    const server = await startApi()
    const { json, body } = await server.send("GET", "/openapi.json", { headers: {} })
    const validator = new Validator()
    expect(await validator.validate(structuredClone(json))).toEqual({ valid: true })
    expect(() => validator.resolveRefs()).not.toThrow()
    expect(json.servers).toEqual([{ url: server.url }])
    expect(body).not.toContain("HttpApiDecodeError")
    expect(Object.keys(json.paths["/api/v1/mappings/{mapping}"])).toEqual(["get", "patch", "delete"])
    for (const operation of Object.values(json.paths).flatMap(Object.values)) {
      expect(operation).toMatchObject({
        summary: expect.any(String),
        description: expect.any(String),
        security: [{ token: [] }],
        responses: { 401: { content: { "application/json": { schema: { $ref: "#/components/schemas/Error" } } } } },
      })
    }
    const { NewMapping, SyncSelection, Mapping } = json.components.schemas
    expect([NewMapping, SyncSelection, Mapping].map((schema) => schema.additionalProperties)).toEqual([
      false,
      false,
      true,
    ])
    const limit = json.paths["/api/v1/mappings"].get.parameters.find(({ name }) => name === "limit")
    expect(limit.schema).toMatchObject({ type: "integer", maximum: 1000 })
  })

  it("names the public address when there is one", async () => {
    const server = await startApi({ publicUrl: "https://get.example.com/tools" })
    expect((await server.send("GET", "/openapi.json")).json.servers).toEqual([{ url: "https://get.example.com/tools" }])
  })
})
