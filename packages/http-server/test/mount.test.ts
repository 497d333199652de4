import { once } from "node:events"
import { createServer } from "node:http"
import { createRequire } from "node:module"
import { text } from "node:stream/consumers"
import { HttpApp, HttpRouter } from "@effect/platform"
import { createInstaller, InstallerError, memoryCatalog, memoryGit, memoryStore } from "@get-installer/core"
import { runnerOf } from "@get-installer/core/host"
import { makeHttpApp, nodeListener, webHandler } from "@get-installer/http-server"
import { describe, expect, it, onTestFinished } from "vitest"
import { exchange, script } from "./server.js"

const express = createRequire(new URL("../../../examples/package.json", import.meta.url))("express")
const repositoryUrl = "https://git.example/team/tool"
const password = "a long & enough + password"

const open = async (options = {}) => {
  const installer = await createInstaller({
    catalog: memoryCatalog(),
    store: memoryStore(),
    git: memoryGit({ [repositoryUrl]: { branches: { main: { "install.sh": script } } } }),
    secret: "s".repeat(40),
    ...options,
  })
  onTestFinished(installer.close)
  await installer.add({ publicPath: "install.sh", repositoryUrl, check: false })
  return installer
}

const listen = async (listener) => {
  const server = createServer(listener).listen(0, "127.0.0.1")
  onTestFinished(() => void server.close().closeAllConnections())
  await once(server, "listening")
  const { port } = server.address()
  return Object.assign((path, init) => fetch(`http://127.0.0.1:${port}${path}`, { redirect: "manual", ...init }), {
    port,
  })
}

const viaWeb = (handler, context) => (path, init) => handler(new Request(`http://site.example${path}`, init), context)

// Each gives a function like `fetch`. The host answers 418, with the target and the body that reached it.
const hosts = {
  nodeListener: async (installer, options) => {
    const listener = await nodeListener(installer, options)
    return listen((request, response) =>
      listener(request, response, async () => response.writeHead(418).end(`${request.url} ${await text(request)}`)),
    )
  },
  webHandler: async (installer, options) => {
    const handler = await webHandler(installer, options)
    return (path, init) => {
      const request = new Request(`http://site.example${path}`, init)
      return handler(request, { next: async () => new Response(`${path} ${await request.text()}`, { status: 418 }) })
    }
  },
}

const expectHarmless = async (response, status) =>
  expect([response.status, await response.text()]).toEqual([
    status,
    expect.stringMatching(new RegExp(`^#!/bin/sh\necho .*HTTP ${status}.*\nexit 1\n$`)),
  ])

const expectSignInAt = async (prefix, ask, installer) => {
  await installer.createAccount({ username: "ada", password })
  expect((await ask(`${prefix}/admin`)).headers.get("location")).toBe(`${prefix}/admin/login`)
  const page = await ask(`${prefix}/admin/login`)
  const _csrf = /"_csrf" value="(.*?)"/.exec(await page.text())[1]
  const cookieOf = ({ headers }) => ({
    cookie: headers
      .getSetCookie()
      .map((line) => line.split(";")[0])
      .join("; "),
  })
  const body = new URLSearchParams({ _csrf, username: "ada", password })
  const signedIn = await ask(`${prefix}/admin/login`, { method: "POST", headers: cookieOf(page), body })
  expect(signedIn.headers.get("location")).toBe(`${prefix}/admin`)
  expect(signedIn.headers.getSetCookie()).toEqual(Array(2).fill(expect.stringContaining(`Path=${prefix}/admin`)))
  const dashboard = await (await ask(`${prefix}/admin`, { headers: cookieOf(signedIn) })).text()
  expect(dashboard).toContain("install.sh")
  const links = [...dashboard.matchAll(/(?:href|src|action)="(\/.*?)"/g)].map(([, link]) => link)
  expect(links.length).toBeGreaterThan(3)
  expect(links.filter((link) => !link.startsWith(`${prefix}/`))).toEqual([])
}

const apiCaller = async (ask, installer) => {
  const { token } = await installer.createToken({ name: "ci", role: "admin" })
  return (body, type = "application/json") =>
    ask("/get/api/v1/mappings", {
      method: "POST",
      body,
      headers: { authorization: `Bearer ${token}`, "content-type": type },
    })
}
const newMapping = (publicPath) =>
  JSON.stringify({ publicPath, repositoryUrl, repositoryFilePath: "install.sh", check: false }, null, 1)

describe.each(Object.entries(hosts))("%s", (_, mount) => {
  it("sends a mapping's headers, answers its preflight and keeps its end", async () => {
    const installer = await open()
    await installer.edit({ mapping: "install.sh", aliases: ["get"], headers: ["Access-Control-Allow-Origin: *"] })
    const ask = await mount(installer, {})
    const first = await ask("/get")
    const answers = [
      first,
      await ask("/get"),
      await ask("/get", { headers: { "if-none-match": first.headers.get("etag") } }),
      await ask("/get", { method: "OPTIONS", headers: { "access-control-request-method": "GET" } }),
    ]
    expect(answers.map(({ status, headers }) => `${status} ${headers.get("access-control-allow-origin")}`)).toEqual([
      "200 *",
      "200 *",
      "304 *",
      "204 *",
    ])
    await installer.edit({ mapping: "install.sh", until: "2001-01-01" })
    await expectHarmless(await ask("/get"), 410)
  })

  it("serves a script under the prefix, cold and from memory, with HEAD and 304", async () => {
    const installer = await open()
    const headers = { "accept-encoding": "identity" }
    for (const methods of [
      ["HEAD", "GET"],
      ["GET", "HEAD"],
    ]) {
      const ask = await mount(installer, { prefix: "/get/" })
      for (const method of methods) {
        const response = await ask("/get/install.sh?a=b", { method, headers })
        expect(response.headers.get("content-length")).toBe(String(script.length))
        expect(await response.text()).toBe(method === "GET" ? script.toString() : "")
        const conditional = { headers: { ...headers, "if-none-match": response.headers.get("etag") } }
        expect((await ask("/get/install.sh", conditional)).status).toBe(304)
        expect((await (await mount(installer))("/install.sh", conditional)).status).toBe(304)
      }
    }
  })

  it("passes other requests on untouched, and keeps unknown scripts", async () => {
    const ask = await mount(await open(), { prefix: "/get" })
    const reserved = ["/get/admin", "/get/admin/a.sh", "/get/api/v1/mappings", "/get/healthz", "/get/hooks/a"]
    for (const path of ["/", "/install.sh", "/getx/install.sh", "/getinstall.sh", "/get", "/get/a?b.sh", ...reserved]) {
      expect(await (await ask(path, { method: "POST", body: "sent" })).text()).toBe(`${path} sent`)
    }
    await expectHarmless(await ask("/get/typo.sh"), 404)
  })

  it("leaves unknown scripts to the host when asked, and sees a change at once", async () => {
    const installer = await open()
    const ask = await mount(installer, { passUnknownScripts: true, health: true })
    expect((await ask("/install.sh")).status).toBe(200)
    await installer.remove("install.sh")
    expect((await ask("/install.sh")).status).toBe(418)
    expect(await (await ask("/readyz")).json()).toMatchObject({ status: "ready" })
  })

  it("has the admin pages and the API under the prefix", async () => {
    const installer = await open()
    const ask = await mount(installer, { prefix: "/get", admin: true, api: true })
    const page = await (await ask("/get/admin/login")).text()
    expect(page).toContain("createAccount")
    expect(page).not.toContain("set-up link")
    await expectSignInAt("/get", ask, installer)
    expect((await (await apiCaller(ask, installer))(newMapping("new.sh"))).status).toBe(201)
    expect((await ask("/get/new.sh")).status).toBe(200)
  })

  it("answers 503 once the installer is closed, also to a request that waits for the store", async () => {
    const objects = new Map()
    let reading
    const store = {
      get: async (key) => (reading ? new Promise(reading) : objects.get(key)),
      put: async (key, bytes) => void objects.set(key, bytes),
      remove: async (key) => void objects.delete(key),
      list: async () => [...objects.keys()],
    }
    const installer = await open({ store })
    const ask = await mount(installer, { api: true })
    const hasBegun = new Promise((resolve) => {
      reading = () => resolve()
    })
    const waiting = ask("/install.sh")
    await hasBegun
    await installer.close()
    for (const response of [waiting, ask("/install.sh"), ask("/api/v1/mappings")])
      await expectHarmless(await response, 503)
    expect((await ask("/page")).status).toBe(418)
    await expect(mount(installer)).rejects.toMatchObject({ code: "closed" })
  })

  it("rejects bad options by name", async () => {
    const installer = await open({ secret: undefined })
    const bad = [
      ...["get", "//get", "/a b", "/a/..", "/a?b", 1].map((prefix) => ({ prefix })),
      ...[{ prefx: "/get" }, { api: "yes" }, { publicUrl: "example.com" }, { memoryCacheBytes: -1 }],
      ...[{ trustedProxies: ["nearby"] }, { trustedProxies: "private" }],
    ]
    for (const options of bad) {
      const [field] = Object.keys(options)
      const error = await mount(installer, options).catch((thrown) => thrown)
      expect(error).toBeInstanceOf(InstallerError)
      expect(error).toMatchObject({ code: "invalid_input", field, message: expect.stringContaining(field) })
    }
    for (const options of [{ admin: true }, { hooks: true }]) {
      await expect(mount(installer, options)).rejects.toMatchObject({ code: "invalid_input", field: "secret" })
    }
    await expect(mount(Promise.resolve(installer))).rejects.toMatchObject({ field: "installer" })
  })
})

it("answers every other path with the harmless 404 when there is no next", async () => {
  const installer = await open()
  const handler = await webHandler(installer, { prefix: "/get" })
  const contexts = [undefined, null, "env", { next: 1, remoteAddress: { port: 1 } }]
  const asks = [
    await listen(await nodeListener(installer, { prefix: "/get" })),
    ...contexts.map((c) => viaWeb(handler, c)),
  ]
  for (const ask of asks) {
    for (const path of ["/", "/install.sh", "/get", "/get/admin", "/get/admin/%zz.sh", "/get/healthz"]) {
      await expectHarmless(await ask(path), 404)
    }
  }
})

it("takes a Web request's host and scheme from its URL, and believes only a trusted peer", async () => {
  const handler = await webHandler(await open(), { prefix: "/get", api: true })
  const headers = { "x-forwarded-host": "outer.example" }
  const documentFor = async (context) =>
    (await handler(new Request("https://site.example:8443/get/api/v1/openapi.json", { headers }), context)).text()
  expect(await documentFor()).toContain('"https://site.example:8443/get')
  expect(await documentFor({ remoteAddress: "192.0.2.1" })).toContain('"https://site.example:8443/get')
  expect(await documentFor({ remoteAddress: "127.0.0.1" })).toContain('"https://outer.example/get')
})

it("names the other function when it is called as that one is", async () => {
  const installer = await open()
  const listener = await nodeListener(installer)
  expect(() => listener(new Request("http://site.example/install.sh"))).toThrow("use webHandler")
  const handler = await webHandler(installer)
  const ask = await listen((request, response) =>
    handler(request, response).catch(({ message }) => response.end(message)),
  )
  expect(await (await ask("/install.sh")).text()).toContain("use nodeListener")
})

it("learns the prefix from an Effect router", async () => {
  const installer = await open()
  const app = await runnerOf(installer).run(makeHttpApp({ admin: true }))
  await expectSignInAt(
    "/get",
    viaWeb(HttpApp.toWebHandler(HttpRouter.mountApp(HttpRouter.empty, "/get", app))),
    installer,
  )
})

describe("in Express, behind body parsers", () => {
  const parsers = () => [express.json(), express.urlencoded()]
  const mount = async (installer, at, prefix, before = parsers()) =>
    listen(
      express()
        .use(before)
        .use(at, await nodeListener(installer, { prefix, admin: true, api: true })),
    )

  it.each([
    ["/get", undefined, "/get"],
    ["/get", "/get", "/get"],
    ["/", "/get", "/get"],
    ["/a", "/get", "/a/get"],
    ["/a", "/a/get", "/a/get"],
  ])("at %s with the prefix %s, links and cookies are under %s", async (at, prefix, whole) => {
    const installer = await open()
    const ask = await mount(installer, at, prefix)
    expect(await (await ask(`${whole}/install.sh`)).text()).toBe(script.toString())
    await expectSignInAt(whole, ask, installer)
  })

  it.each([
    ["JSON and forms", parsers()],
    ["extended forms", express.urlencoded({ extended: true })],
    ["text", express.text({ type: "*/*" })],
    ["bytes", express.raw({ type: "*/*" })],
  ])("the API takes JSON, also as curl -d labels it, behind a parser of %s", async (_, before) => {
    const installer = await open()
    const add = await apiCaller(await mount(installer, "/get", undefined, before), installer)
    expect((await add(newMapping("a.sh"))).status).toBe(201)
    expect((await add(newMapping("b.sh"), "application/x-www-form-urlencoded")).status).toBe(201)
  })

  it("refuses JSON that a form's parser may have changed", async () => {
    const installer = await open()
    const add = await apiCaller(await mount(installer, "/get"), installer)
    for (const path of ["c++.sh", "%41.sh"]) {
      const response = await add(newMapping(path), "application/x-www-form-urlencoded")
      expect([response.status, await response.text()]).toEqual([400, expect.stringContaining("application/json")])
    }
    expect((await installer.list()).items).toHaveLength(1)
  })

  it("escapes a prefix that the client chose", async () => {
    const { port } = await mount(await open(), "/:team")
    const reply = await exchange(port, "GET /\\a;b'/admin HTTP/1.1\r\nHost: a\r\nConnection: close\r\n\r\n")
    expect(reply.headers.location).toBe("/%5ca%3bb%27/admin/login")
  })
})
