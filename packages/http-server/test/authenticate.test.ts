import { AsyncLocalStorage } from "node:async_hooks"
import { once } from "node:events"
import { createServer } from "node:http"
import { HttpApp, HttpRouter } from "@effect/platform"
import { createInstaller, memoryCatalog, memoryGit, memoryStore } from "@get-installer/core"
import { runnerOf } from "@get-installer/core/host"
import { makeHttpApp, makeNodeListener, nodeListener, webHandler } from "@get-installer/http-server"
import { Effect } from "effect"
import { describe, expect, it, onTestFinished, vi } from "vitest"
import { routes } from "../src/admin/routes.js"
import { makeClient } from "./admin/client.js"

vi.mock("node:crypto", async (original) =>
  (await import("../../../test/support/cheap-scrypt.js")).withCheapScrypt(await original()),
)

const origin = "http://site.example"
const repositoryUrl = "https://git.example/team/tool"
const script = "#!/bin/sh\necho secret\n"
const password = "correct horse"
const users = {
  ada: { name: "ada@example.com", role: "admin" },
  bob: { name: "bob", role: "admin" },
  team: { name: "team", role: "admin", path: "team/" },
  viewer: { name: "viewer", role: "viewer" },
  customer: { name: "customer", role: "download" },
}
const byHeader = ({ headers }) => users[headers.get?.("x-user") ?? headers["x-user"]]

const listen = async (listener) => {
  const server = createServer(listener).listen(0, "127.0.0.1")
  onTestFinished(() => void server.close().closeAllConnections())
  await once(server, "listening")
  return { origin: `http://127.0.0.1:${server.address().port}`, transport: fetch }
}

const mounts = {
  webHandler: async (installer, options) => ({ origin, transport: await webHandler(installer, options) }),
  nodeListener: async (installer, options) => listen(await nodeListener(installer, options)),
  makeNodeListener: async (installer, options) => listen(await runnerOf(installer).run(makeNodeListener(options))),
  makeHttpApp: async (installer, options) => {
    const authenticate = (request) => Effect.sync(() => options.authenticate(request))
    const app = await runnerOf(installer).run(makeHttpApp({ ...options, authenticate }))
    const runtime = await runnerOf(installer).run(Effect.runtime())
    return {
      origin,
      transport: HttpApp.toWebHandlerRuntime(runtime)(HttpRouter.mountApp(HttpRouter.empty, "/get", app)),
    }
  },
}

const open = async (options = {}, mount = mounts.webHandler) => {
  const logged = []
  const installer = await createInstaller({
    catalog: memoryCatalog(),
    store: memoryStore(),
    git: memoryGit({ [repositoryUrl]: { branches: { main: { "install.sh": script } } } }),
    secret: "s".repeat(40),
    log: ({ message }) => logged.push(message),
  })
  onTestFinished(installer.close)
  const add = (publicPath, more) =>
    installer.add({ publicPath, repositoryUrl, repositoryFilePath: "install.sh", ...more })
  await add("open.sh")
  await add("team/a.sh", { private: true })
  await add("other/b.sh", { private: true })
  const all = { prefix: "/get", admin: true, api: true, authenticate: byHeader, ...options }
  const site = await mount(installer, all)
  const as = (user, headers = {}) =>
    makeClient(site.origin, { transport: site.transport, headers: { ...(user && { "x-user": user }), ...headers } })
  const paths = async () => (await installer.list()).items.map(({ publicPath }) => publicPath)
  return { installer, logged, as, paths }
}

const newMapping = { publicPath: "new.sh", repositoryUrl, repositoryFilePath: "install.sh" }
const addByApi = (client) =>
  client.send("/get/api/v1/mappings", undefined, { method: "POST", body: JSON.stringify(newMapping) })
const guarded = ["/get/admin", "/get/api/v1/mappings", "/get/team/a.sh", "/get/team/a.sh.html"]
const statuses = (client, paths = guarded) => Promise.all(paths.map(async (path) => (await client.send(path)).status))

describe.each(Object.entries(mounts))("%s", (_, mount) => {
  it("lets the host's user into the pages, the API and private scripts, and audits their name", async () => {
    const { as, installer } = await open({}, mount)
    expect(await statuses(as())).toEqual([303, 401, 401, 401])
    expect(await statuses(as("ada"))).toEqual([200, 200, 200, 200])
    expect((await addByApi(as("bob"))).status).toBe(201)
    await as("ada").submit("/get/admin/tokens/new", { name: "ci", role: "viewer" })
    const entries = (await installer.audit()).items.map(({ actor, action }) => `${actor} ${action}`)
    expect(entries).toEqual(expect.arrayContaining(["ada@example.com token.create", "bob mapping.add"]))
  })

  it("lets nobody in when the function throws", async () => {
    const { as, logged } = await open({ authenticate: () => JSON.parse("{") }, mount)
    expect(await statuses(as("ada"))).toEqual([500, 500, 500, 500])
    expect(logged).toEqual([expect.stringContaining('"authenticate" failed')])
  })
})

it.each([
  ["true", true],
  ["a name alone", "ada"],
  ["no role", { name: "ada" }],
  ["an unknown role", { name: "ada", role: "root" }],
  ["an empty name", { name: " ", role: "admin" }],
  ["a name of two lines", { name: "a\nb", role: "admin" }],
  ["an empty path", { name: "ada", role: "admin", path: "" }],
  ["a path that climbs", { name: "ada", role: "admin", path: "../" }],
  ["a list of paths", { name: "ada", role: "admin", path: ["team/"] }],
])("lets nobody in for %s", async (_, user) => {
  const { as, logged } = await open({ authenticate: async () => user })
  expect(await statuses(as())).toEqual([500, 500, 500, 500])
  expect(logged).toEqual([expect.stringContaining("must give { name, role, path }")])
})

it("gives up on a function that never answers", async () => {
  const authenticate = vi.fn(() => new Promise(() => {}))
  const { as, logged } = await open({ authenticate })
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] })
  onTestFinished(() => void vi.useRealTimers())
  const asked = statuses(as())
  while (authenticate.mock.calls.length < guarded.length) await new Promise(setImmediate)
  await new Promise(setImmediate)
  await vi.advanceTimersByTimeAsync(10_000)
  expect(await asked).toEqual([500, 500, 500, 500])
  expect(logged).toEqual([expect.stringContaining("no answer in 10 seconds")])
})

it("calls the function in the async context of its own request", async () => {
  const storage = new AsyncLocalStorage()
  const { as } = await open({ authenticate: () => storage.getStore() })
  const names = Array.from({ length: 20 }, (_, index) => `user${index}`)
  const ask = (name) => storage.run({ name, role: "viewer" }, () => as().send("/get/admin"))
  const pages = await Promise.all(names.map(ask))
  expect(pages.map(({ text }) => /user\d+/.exec(text)?.[0])).toEqual(names)
})

it("is not asked about public downloads, assets or our own tokens", async () => {
  const authenticate = vi.fn(byHeader)
  const { as, installer } = await open({ authenticate })
  const asset = routes.find((route) => route.asset).path
  const paths = ["/get/open.sh", "/get/open.sh", "/get/open.sh.sha256", "/get/open.sh.html", `/get${asset}`]
  expect(await statuses(as("ada"), paths)).toEqual([200, 200, 200, 200, 200])
  const { token } = await installer.createToken({ name: "ci", role: "viewer", path: "other/" })
  const both = as("ada", { authorization: `Bearer ${token}` })
  expect([(await addByApi(both)).status, (await both.send("/get/team/a.sh")).status]).toEqual([403, 403])
  await installer.revokeToken("ci")
  expect((await addByApi(both)).status).toBe(401)
  expect(authenticate).not.toHaveBeenCalled()
  expect((await addByApi(as("ada", { authorization: "Bearer the.hosts.own" }))).status).toBe(201)
})

it("lets no cache keep a private script, on any of its URLs", async () => {
  const { as, installer } = await open()
  const { sha256 } = (await installer.show("team/a.sh")).live
  const { headers } = await as("customer").send("/get/team/a.sh")
  const endings = ["", ".sha256", ".sig", ".json", ".html"]
  for (const path of [...endings.map((ending) => `/get/team/a.sh${ending}`), `/get/team/@sha256-${sha256}/a.sh`]) {
    const answer = await as("customer").send(path)
    expect([path, answer.status, answer.headers.get("cache-control")]).toEqual([path, 200, "private, no-store"])
    expect((await as().send(path)).status).toBe(401)
  }
  const again = await as("customer", { "if-none-match": headers.get("etag") }).send("/get/team/a.sh")
  expect([again.status, again.headers.get("cache-control")]).toEqual([304, "private, no-store"])
})

describe("a write that rests on the host's sign-in", () => {
  const elsewhere = [
    { "sec-fetch-site": "cross-site" },
    { "sec-fetch-site": "same-site" },
    { origin: "http://elsewhere.example" },
    { origin: "http://site.example:81" },
    { origin: "http://site.example.elsewhere.example" },
  ]

  it("is refused from another site, on the API and on the pages", async () => {
    const { as, paths } = await open()
    for (const headers of [...elsewhere, { origin: "null" }]) {
      expect((await addByApi(as("ada", headers))).status).toBe(403)
      const removal = await as("ada", headers).send("/get/api/v1/mappings/1", undefined, { method: "DELETE" })
      expect([removal.status, removal.text]).toEqual([403, expect.stringContaining("Another site")])
      const forged = await as("ada", headers).send("/get/admin/mappings/new", newMapping)
      expect([forged.status, forged.markup.includes("new.sh")]).toEqual([403, false])
    }
    for (const headers of elsewhere) {
      expect((await as("ada", headers).submit("/get/admin/mappings/new", newMapping)).status).toBe(403)
    }
    expect(await paths()).toHaveLength(3)
  })

  it("passes from this site, from a program, and from anywhere with a token", async () => {
    const { as, installer, paths } = await open()
    const { token } = await installer.createToken({ name: "ci", role: "admin" })
    const withToken = { authorization: `Bearer ${token}`, "sec-fetch-site": "cross-site" }
    for (const headers of [{}, { origin }, { "sec-fetch-site": "same-origin", origin: "null" }, withToken]) {
      expect((await addByApi(as("ada", headers))).status).toBe(201)
      await installer.remove("new.sh")
    }
    await as("ada", { origin: "null" }).submit("/get/admin/mappings/new", newMapping)
    expect(await paths()).toContain("new.sh")
  })

  it("needs the CSRF token of this user in this browser", async () => {
    const { as, paths } = await open()
    const form = "/get/admin/mappings/new"
    const tokenOf = async (client, path = form) => (await client.send(path)).forms[0].fields._csrf
    const browser = as()
    const asVisitor = await tokenOf(browser, "/get/admin/login")
    browser.headers["x-user"] = "bob"
    const asBob = await tokenOf(browser)
    browser.headers["x-user"] = "ada"
    for (const _csrf of [undefined, asVisitor, asBob, await tokenOf(as("ada"))]) {
      expect((await browser.send(form, { ...newMapping, _csrf })).status).toBe(403)
    }
    expect(await paths()).toHaveLength(3)
  })
})

describe("on the pages", () => {
  const guardedRoutes = routes.filter(({ who }) => who !== "anyone")
  const ask = (client, { method, path }, id, _csrf) =>
    client.send(`/get${path.replace(":id", id)}?number=1`, method === "POST" ? { _csrf } : undefined)

  it("a user with the role download gets nothing", async () => {
    const { as } = await open({ signInUrl: "/login" })
    for (const route of guardedRoutes) expect((await ask(as("customer"), route, 1)).status, route.path).toBe(403)
  })

  it("a user with a path sees and changes only what is under it", async () => {
    const { as, installer, paths } = await open()
    const client = as("team")
    const { markup, forms } = await client.send("/get/admin")
    expect(markup).toContain("team/a.sh")
    expect(markup).not.toMatch(/other\/b|open\.sh|admin\/(accounts|tokens|verify|audit)/)
    expect((await client.send("/get/admin/mappings/2?tab=webhook")).markup).not.toContain("URL and secret")
    const before = (await installer.audit()).total
    const closed = guardedRoutes.filter(({ path }) => /:id|accounts|tokens|verify|prune|audit/.test(path))
    for (const route of closed) {
      const page = await ask(client, route, 3, forms[0].fields._csrf)
      expect([403, 404], route.path).toContain(page.status)
      expect(page.markup).not.toContain("echo secret")
    }
    expect((await installer.audit()).total).toBe(before)
    expect((await client.send("/get/admin/config/export")).markup).not.toContain("other/b")
    expect((await client.submit("/get/admin/mappings/new", newMapping)).status).toBe(403)
    await client.submit("/get/admin/mappings/new", { ...newMapping, publicPath: "team/new.sh" })
    expect(await paths()).toContain("team/new.sh")
    expect(await statuses(client, ["/get/team/a.sh", "/get/other/b.sh"])).toEqual([200, 403])
  })

  it("a host's user has no password or sign-out here, even beside an account of that name", async () => {
    const { as, installer } = await open()
    await installer.createAccount({ username: "bob", password })
    const bob = as("bob")
    expect((await bob.send("/get/admin/accounts")).markup).not.toMatch(/admin\/(logout|password)|\(you\)/)
    for (const path of ["/get/admin/password", "/get/admin/logout"]) {
      expect((await bob.send(path)).text).toContain("signed in through the application")
    }
    expect((await bob.send("/get/admin/login")).location).toBe("/get/admin")
    const fallback = await as().submit("/get/admin/login", { username: "bob", password })
    expect(fallback.text).toContain("Sign out")
  })
})

describe("signInUrl", () => {
  const signInUrl = "/login?next={returnTo}"

  it("takes the place of our sign-in, but never of a script", async () => {
    const { as, installer } = await open({ signInUrl })
    expect((await as().send("/get/admin/audit?a=b")).location).toBe("/login?next=%2Fget%2Fadmin%2Faudit%3Fa%3Db")
    expect((await as().send("/get/admin/login")).location).toBe("/login?next=%2Fget%2Fadmin")
    expect(await statuses(as("", { accept: "text/html" }))).toEqual([303, 401, 401, 401])

    await installer.createAccount({ username: "eve", password })
    const ours = makeClient(origin, { transport: await webHandler(installer, { prefix: "/get", admin: true }) })
    const { fields } = (await ours.send("/get/admin/login")).forms[0]
    await ours.submit("/get/admin/login", { username: "eve", password })
    const browser = as()
    for (const cookie of ours.jar) browser.jar.set(...cookie)
    expect((await browser.send("/get/admin")).status).toBe(303)
    expect((await browser.send("/get/admin/login", { ...fields, username: "eve", password })).status).toBe(403)
  })

  it("ends the loop when the host keeps sending back someone whom it does not let in", async () => {
    const browser = (await open({ signInUrl })).as()
    const seen = []
    for (let round = 0; round < 5; round++) seen.push((await browser.send("/get/admin")).status)
    expect(seen).toEqual([303, 303, 303, 403, 303])
  })

  it("keeps a form that was sent after the host's session had ended", async () => {
    const browser = (await open({ signInUrl })).as()
    const page = await browser.send("/get/admin/mappings/new", newMapping)
    expect(page.markup).toContain('href="/login?next=%2Fget%2Fadmin%2Fmappings%2Fnew"')
    browser.headers["x-user"] = "ada"
    expect((await browser.send("/get/admin/mappings/new")).markup).toContain('value="new.sh"')
  })

  it("is checked as the mount is made", async () => {
    const { installer } = await open()
    const wrong = ["login", "//elsewhere.example", "javascript:alert(1)", "/a\nb", "/get/admin", "/get/admin/login?a"]
    for (const options of [...wrong.map((url) => ({ signInUrl: url, authenticate: byHeader })), { signInUrl }]) {
      await expect(webHandler(installer, { prefix: "/get", ...options })).rejects.toMatchObject({ field: "signInUrl" })
    }
    await expect(webHandler(installer, { authenticate: "yes" })).rejects.toMatchObject({ field: "authenticate" })
  })
})
