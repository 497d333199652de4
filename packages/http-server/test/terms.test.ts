import { Effect } from "effect"
import { afterEach, describe, expect, it, vi } from "vitest"
import { repositoryUrl, script, startCore } from "./memory-core.js"

const day = 86_400_000
const cors = "Access-Control-Allow-Origin: https://tool.dev"

const start = async (more) => {
  const core = await startCore({ branches: { main: { "a.sh": script("a") } } }, () => Effect.void)
  const { url } = await core.startServer({ publicUrl: "https://get.example.com" })
  const saved = await core.call("add", { publicPath: "a.sh", repositoryUrl, aliases: ["get"], ...more })
  const ask = async (path, headers = {}, method = "GET") => {
    const response = await fetch(`${url}/${path}`, { headers, method })
    return { status: response.status, headers: Object.fromEntries(response.headers), body: await response.text() }
  }
  const edit = (changes) => core.call("edit", { mapping: "a.sh", ...changes })
  return { ...core, ...saved, ask, edit, pin: `@${saved.sync.commit}/a.sh` }
}

const skip = (milliseconds) => {
  const now = Date.now
  vi.spyOn(Date, "now").mockImplementation(() => now() + milliseconds)
}
afterEach(() => vi.restoreAllMocks())

describe("a mapping's headers", () => {
  it("are on every answer with its script or a proof, from the store and from memory", async () => {
    const { ask, pin, edit } = await start({ headers: ["cache-control:no-cache", cors] })
    const own = { "cache-control": "no-cache", "access-control-allow-origin": "https://tool.dev" }
    for (const path of ["a.sh", "a.sh", "get", pin, "a.sh.sha256", "a.sh.sig", "a.sh.json", "a.sh.html"])
      expect(await ask(path), path).toMatchObject({ status: 200, headers: own })
    const { etag } = (await ask("a.sh")).headers
    expect(await ask("a.sh", { "if-none-match": etag })).toMatchObject({ status: 304, headers: own })
    expect(await ask("a.sh", { range: "bytes=0-1" })).toMatchObject({ status: 206, headers: own })
    expect(await ask("a.sh", {}, "HEAD")).toMatchObject({ status: 200, headers: own })
    await edit({ headers: [] })
    expect((await ask("a.sh")).headers).not.toHaveProperty("access-control-allow-origin")
  })

  it.each([
    ["X-Frame-Options: ALLOWALL", "can't be set"],
    ["Content-Security-Policy: frame-ancestors *", "can't be set"],
    ["Content-Length: 1", "can't be set"],
    ["Transfer-Encoding: chunked", "can't be set"],
    ["Set-Cookie: a=b", "can't be set"],
    ["Content-Type: text/html", "can't be set"],
    ["Access-Control-Allow-Credentials: true", "can't be set"],
    ["Cache-Tag: a\r\nSet-Cookie: a=b", "can't be set"],
    ["Cache-Tag: é", "plain ASCII"],
    [`Cache-Tag: ${"a".repeat(1001)}`, "at most 1000"],
    ["Cache-Control: max-age=soon", "directives such as"],
    ["Access-Control-Allow-Origin: https://tool.dev/", "no final slash"],
    ["Cache-Control: public\nCache-Control: no-store", "given twice"],
    ["no-store", "Name: value"],
  ])("refuse what is not plain caching or CORS (%#)", async (header, reason) => {
    await expect(start({ headers: [header] })).rejects.toThrow(reason)
  })

  it("let no cache keep a private script or a preview", async () => {
    const headers = ["Cache-Control: public, max-age=9", "CDN-Cache-Control: max-age=9", cors]
    const { ask, call, edit } = await start({ headers, review: true })
    const answers = [await ask((await call("preview", { mapping: "a.sh", version: 1 })).path)]
    await call("promote", { mapping: "a.sh", version: 1 })
    expect((await edit({ private: true })).notices).toEqual([expect.stringContaining("caching headers are not sent")])
    const { token } = await call("createToken", { name: "ci", role: "download" })
    for (const path of ["a.sh", "a.sh.sha256"]) answers.push(await ask(path, { authorization: `Bearer ${token}` }))
    for (const { headers: sent } of answers) {
      expect(sent).toMatchObject({
        "cache-control": "private, no-store",
        "access-control-allow-origin": "https://tool.dev",
      })
      expect(sent).not.toHaveProperty("cdn-cache-control")
    }
  })

  it.each([false, true])("answer a preflight once they allow an origin (private: %s)", async (isPrivate) => {
    const { ask, edit } = await start({ private: isPrivate })
    const preflight = (path) =>
      ask(path, { origin: "https://tool.dev", "access-control-request-method": "GET" }, "OPTIONS")
    expect((await preflight("a.sh")).status).toBe(isPrivate ? 401 : 405)
    await edit({ headers: [cors, "Access-Control-Max-Age: 600"] })
    for (const path of ["a.sh", "a.sh.sig"]) {
      expect(await preflight(path)).toMatchObject({
        status: 204,
        body: "",
        headers: {
          "access-control-allow-origin": "https://tool.dev",
          "access-control-allow-headers": expect.stringContaining("Authorization"),
          "access-control-max-age": "600",
        },
      })
    }
  })
})

describe("a mapping with an end", () => {
  it("answers 410 at every URL from then on, until the end is taken away", async () => {
    const { ask, pin, edit } = await start({ until: "7d" })
    const paths = ["a.sh", "get", pin, "a.sh.sha256", `${pin}.sig`, "get.json", "a.sh.html"]
    for (const path of paths) expect((await ask(path)).status, path).toBe(200)
    skip(7 * day)
    for (const path of paths) {
      expect(await ask(path), path).toMatchObject({
        status: 410,
        headers: { "cache-control": "no-store" },
        body: expect.stringMatching(/^#!\/bin\/sh\necho .*limited time.*\nexit 1\n$/),
      })
    }
    await edit({ until: "off" })
    expect((await ask("a.sh")).status).toBe(200)
  })

  it.each([[[]], [["Cache-Control: public", "CDN-Cache-Control: max-age=99999, stale-while-revalidate=99999"]]])(
    "is kept by no cache past it (%j)",
    async (headers) => {
      const { ask, pin } = await start({ until: "1d", headers })
      const { etag } = (await ask("a.sh")).headers
      skip(day - 600_000)
      const answers = [
        await ask("a.sh"),
        await ask("a.sh", { "if-none-match": etag }),
        await ask(pin),
        await ask(`${pin}.sig`),
      ]
      for (const header of answers.flatMap(({ headers: sent }) =>
        [sent["cache-control"], sent["cdn-cache-control"] ?? []].flat(),
      )) {
        expect(header).toContain("max-age=")
        expect(header.match(/\d+/g).reduce((sum, seconds) => sum + Number(seconds), 0)).toBeLessThanOrEqual(600)
      }
    },
  )

  it("keeps its moment when the same config file is applied again, and moves it for an edit", async () => {
    const { call, edit } = await start({})
    const apply = (until) =>
      call("apply", {
        file: `mappings:\n- { publicPath: a.sh, repositoryUrl: "${repositoryUrl}", aliases: [get], until: ${until} }`,
      })
    const end = async () => Date.parse((await call("show", "a.sh")).until)
    await apply("7d")
    const first = await end()
    skip(day)
    expect((await apply("7d")).changes).toEqual([])
    await edit({ until: new Date(first).toISOString() })
    expect((await apply("7d")).changes).toEqual([])
    await edit({ until: "7d" })
    expect(await end()).toBeGreaterThanOrEqual(first + day)
    await apply("1h")
    expect(await end()).toBeLessThan(first)
  })

  it.each([
    ["2999-01-31", "2999-01-31T00:00:00.000Z"],
    ["2999-01-31 18:30", "2999-01-31T18:30:00.000Z"],
    ["2999-01-31T18:30:00+02:00", "2999-01-31T16:30:00.000Z"],
  ])("takes the date %s", async (until, stored) => {
    expect((await start({ until })).mapping.until).toBe(stored)
  })

  it.each(["2999-02-30", "2999-13-01", "2999-01-31T25:00", "tomorrow", "7", "0d"])("refuses %s", async (until) => {
    await expect(start({ until })).rejects.toThrow("The end must be")
  })

  it("says so when it is in the past", async () => {
    expect((await start({ until: "2001-01-01" })).notices).toContainEqual(expect.stringContaining("answer 410"))
  })
})
