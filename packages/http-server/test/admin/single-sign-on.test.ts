import { once } from "node:events"
import { createServer } from "node:http"
import { createInstaller, memoryCatalog, memoryGit, memoryStore } from "@get-installer/core"
import { webHandler } from "@get-installer/http-server"
import { describe, expect, it, onTestFinished, vi } from "vitest"
import { startProvider } from "../../../../test/support/provider.js"
import { makeClient } from "./client.js"
import { password, startSite } from "./site.js"

vi.mock("node:crypto", async (original) =>
  (await import("../../../../test/support/cheap-scrypt.js")).withCheapScrypt(await original()),
)

const roles = { readers: "viewer", "ops:owners": "admin", ops: "publisher" }
const ada = { sub: "1", preferred_username: "ada", groups: ["ops"] }
const targetOf = (url) => url.pathname + url.search
const isSignedIn = async (client) => (await client.send("/admin")).status === 200

const start = async (more = {}) => {
  const provider = await startProvider()
  const options = { oidc: { ...provider.options, roles }, ...more }
  const site = await startSite(options)
  const callback = async (client, ...grant) =>
    targetOf(provider.grant((await client.send("/admin/oidc")).location, ...grant))
  return {
    provider,
    site,
    options,
    callback,
    arrive: async (...grant) => {
      const client = makeClient(site.url)
      return { client, page: await client.open(await callback(client, ...grant)) }
    },
    accounts: async () => (await site.call("listAccounts")).items.map(({ username, role }) => `${username}=${role}`),
    /** A browser's cookies, taken to another server over the same catalog. */
    atServerWith: async (changes, { jar }) => {
      const server = await site.startServer(changes)
      const client = makeClient(server.url)
      for (const pair of jar) client.jar.set(...pair)
      return client
    },
  }
}

/** Stands between the server and every host but loopback, and lets nothing through. */
const startProxy = async () => {
  const asked = []
  const proxy = createServer((request, response) => response.writeHead(502).end(void asked.push(request.url)))
  proxy.on("connect", (request, socket) => socket.end("HTTP/1.1 502 No\r\n\r\n", () => asked.push(request.url)))
  await once(proxy.listen(0, "127.0.0.1"), "listening")
  for (const name of ["http_proxy", "https_proxy"]) vi.stubEnv(name, `http://127.0.0.1:${proxy.address().port}`)
  for (const name of ["no_proxy", "NO_PROXY"]) vi.stubEnv(name, "")
  onTestFinished(() => {
    vi.unstubAllEnvs()
    proxy.close()
  })
  return asked
}

describe("a person", () => {
  it("gets the highest role of their groups, read again at each sign-in, even as the last admin", async () => {
    const { site, arrive, accounts, provider } = await start()
    const first = await arrive({ ...ada, groups: ["readers", "ops:owners", "ops", "other"] })
    expect([first.page.path, await accounts()]).toEqual(["/admin", ["ada=admin"]])
    await arrive({ ...ada, groups: "readers" })
    expect(await accounts()).toEqual(["ada=viewer"])
    expect((await first.client.send("/admin/accounts")).status).toBe(403)
    const log = (await site.call("audit")).items.map(({ actor, action, details }) => [actor, action, details])
    expect(log.reverse()).toEqual([
      ["web:ada", "account.create", `role admin, subject "1" at ${provider.options.issuer}`],
      ["web:ada", "account.sign-in", ""],
      ["web:ada", "account.role", "admin → viewer, by its groups"],
      ["web:ada", "account.sign-in", ""],
    ])
  })

  it.each([[["OPS", "ops:", "constructor", "__proto__", "<b>"]], [[]], [undefined], [{ ops: true }]])(
    "with the groups %j is refused, and gets no account",
    async (groups) => {
      const { arrive, accounts } = await start()
      const { client, page } = await arrive({ ...ada, groups })
      expect(page.text).toContain("You are in no group that may use this server.")
      expect(page.markup).not.toContain("<b>")
      expect([await isSignedIn(client), await accounts()]).toEqual([false, []])
    },
  )

  it("who comes back without a group loses the account and every session", async () => {
    const { arrive, accounts } = await start()
    const { client } = await arrive({ ...ada, groups: ["ops:owners"] })
    await arrive({ ...ada, groups: [] })
    expect([await isSignedIn(client), await accounts()]).toEqual([false, []])
  })

  it("is asked for again after 12 hours, while a password's session goes on", async () => {
    const { site, arrive } = await start()
    const clients = [(await arrive(ada)).client, await site.member()]
    const began = Date.now()
    onTestFinished(() => vi.useRealTimers())
    const after = (hours) => {
      vi.setSystemTime(began + hours * 3_600_000)
      return Promise.all(clients.map(isSignedIn))
    }
    expect(await after(11.9)).toEqual([true, true])
    expect(await after(12.1)).toEqual([false, true])
  })

  it("may have their name and groups only in userinfo, which must be about them", async () => {
    const { arrive, accounts } = await start()
    const userinfo = { email: "ada@example.test", groups: ["ops"] }
    await arrive({ sub: "1" }, { userinfo })
    await arrive({ sub: "2" }, { userinfo: { ...userinfo, sub: "1" } })
    expect(await accounts()).toEqual(["ada@example.test=publisher"])
  })

  it("never gets another's account by its name, and keeps their own through a rename", async () => {
    const { site, arrive, accounts } = await start()
    await site.call("createAccount", { username: "ada", password })
    await arrive(ada)
    await arrive({ ...ada, sub: "2", groups: ["readers"] })
    await arrive({ ...ada, preferred_username: "countess" })
    await arrive({ ...ada, sub: "3", preferred_username: "a\nb" })
    expect(await accounts()).toEqual(["3=publisher", "ada=admin", "ada (sso 2)=viewer", "ada (sso)=publisher"])
    expect(await isSignedIn(await site.signIn("ada"))).toBe(true)
  })

  it("has no password, can't be given one or a role, and can be removed", async () => {
    const { site, arrive, accounts, provider } = await start()
    const { client } = await arrive({ ...ada, groups: ["ops:owners"] })
    for (const [operation, input] of [
      ["createAccount", { password, replace: true }],
      ["editAccount", { password }],
      ["editAccount", { role: "viewer" }],
    ]) {
      await expect(site.call(operation, { username: "ada", ...input })).rejects.toThrow("signs in through")
    }
    const guess = await makeClient(site.url).submit("/admin/login", { username: "ada", password: "" })
    expect(guess.status).toBe(401)
    expect(await client.send("/admin/password")).toMatchObject({ status: 403 })
    const list = await client.send("/admin/accounts")
    expect(list.text).toContain(provider.options.issuer)
    expect(list.markup).not.toMatch(/admin\/password|accounts\/edit/)
    await site.call("removeAccount", "ada")
    expect([await isSignedIn(client), await accounts()]).toEqual([false, []])
  })

  it("spoils the set-up link only by being an admin, and then for good", async () => {
    const { site, arrive } = await start()
    const link = `/admin/setup?key=${await site.setUpKey()}`
    await arrive(ada)
    expect(
      (await makeClient(site.url).submit(link, { username: "ada", password, repeatedPassword: password })).status,
    ).toBe(409)
    expect((await makeClient(site.url).send(link)).status).toBe(200)
    await arrive({ ...ada, groups: ["ops:owners"] })
    await site.call("removeAccount", "ada")
    expect((await makeClient(site.url).send(link)).status).toBe(403)
  })

  it("is signed out where the provider is gone or another", async () => {
    const { arrive, atServerWith, options } = await start()
    const { client } = await arrive(ada)
    const other = { ...options.oidc, ...(await startProvider()).options }
    expect(await isSignedIn(await atServerWith({}, client))).toBe(true)
    expect(await isSignedIn(await atServerWith({ oidc: other }, client))).toBe(false)
    expect(await isSignedIn(await atServerWith({ oidc: undefined }, client))).toBe(false)
  })
})

describe("a callback", () => {
  it("works once, in the browser that began it, from any of its tabs", async () => {
    const { site, callback, provider } = await start()
    const [client, other, copy] = [makeClient(site.url), makeClient(site.url), makeClient(site.url)]
    const target = await callback(client, ada)
    await client.send("/admin/oidc")
    await other.send("/admin/oidc")
    for (const pair of client.jar) copy.jar.set(...pair)
    for (const path of [target, "/admin/oidc/callback?code=1"]) {
      expect((await other.open(path)).text).toContain("has expired, or began elsewhere")
    }
    expect(provider.requests).not.toContain("/token")
    expect((await client.open(target)).path).toBe("/admin")
    expect((await client.open(target)).text).toContain("has expired, or began elsewhere")
    expect((await copy.open(target)).text).toContain("was used before")
    expect([await isSignedIn(other), await isSignedIn(copy)]).toEqual([false, false])
  })

  it("is refused after 15 minutes, and with the code of another sign-in", async () => {
    const { site, callback, accounts } = await start()
    const client = makeClient(site.url)
    const [code] = /code=[^&]+/.exec(await callback(makeClient(site.url), ada))
    const mixed = (await callback(client, ada)).replace(/code=[^&]+/, code)
    expect((await client.open(mixed)).text).toContain("invalid_grant")
    const late = await callback(client, ada)
    onTestFinished(() => vi.useRealTimers())
    vi.setSystemTime(Date.now() + 16 * 60_000)
    expect((await client.open(late)).text).toContain("has expired")
    expect(await accounts()).toEqual([])
  })

  it.each([
    ["nonce", { nonce: "another" }],
    ["aud", { aud: "another" }],
    ["iss", { iss: "another" }],
    ["exp", { exp: 1 }],
    ["signature", {}, { hasOtherKey: true }],
  ])("whose ID token has a wrong %s is refused", async (name, claims, more) => {
    const { arrive, accounts } = await start()
    expect((await arrive({ ...ada, ...claims }, more)).page.text).toMatch(new RegExp(`failed: .*${name}`))
    expect(await accounts()).toEqual([])
  })

  it("tells of a denial, and repeats none of its text", async () => {
    const { site, callback } = await start()
    const client = makeClient(site.url)
    const denied = (await callback(client, ada)).replace(/code=[^&]+/, "error=access_denied&error_description=Phone+us")
    const { text } = await client.open(denied)
    expect(text).toContain("Access was denied there.")
    expect(text).not.toContain("Phone us")
  })

  it.each([
    [undefined, "http://here.test"],
    ["https://former.test", "http://here.test"],
    ["https://here.test/get", "https://here.test"],
  ])("comes under a mount's prefix, and with the public URL %s to %s", async (publicUrl, origin) => {
    const provider = await startProvider()
    const installer = await createInstaller({
      catalog: memoryCatalog(),
      store: memoryStore(),
      git: memoryGit({}),
      secret: "s",
    })
    onTestFinished(() => installer.close())
    const options = { prefix: "/get", admin: true, publicUrl, oidc: { ...provider.options, roles } }
    const client = makeClient("http://here.test", { transport: await webHandler(installer, options) })
    expect((await client.open("/get/admin")).markup).toContain('href="/get/admin/oidc"')
    const back = provider.grant((await client.send("/get/admin/oidc")).location, ada)
    expect(back.origin + back.pathname).toBe(`${origin}/get/admin/oidc/callback`)
    expect(await client.open(targetOf(back))).toMatchObject({ status: 200, path: "/get/admin" })

    const refusal = (changes) => expect(webHandler(installer, { ...options, ...changes })).rejects
    await refusal({ oidc: { ...options.oidc, roles: { ops: "owner" } } }).toThrow('"oidc.roles.ops" is not valid')
    await refusal({ oidc: { ...options.oidc, clientSecret: "" } }).toThrow('"oidc.clientSecret" is not valid')
    await refusal({ signInUrl: "/login", authenticate: () => null }).toThrow("Give only one.")
  })
})

describe("the provider", () => {
  it("is asked only for the scopes that it lists, and by Basic authentication if it takes no other", async () => {
    const { site, provider, arrive } = await start()
    provider.metadata.scopes_supported = ["openid", "email", "phone"]
    provider.metadata.token_endpoint_auth_methods_supported = ["client_secret_basic"]
    const { location } = await makeClient(site.url).send("/admin/oidc")
    expect(new URL(location).searchParams.get("scope")).toBe("openid email")
    expect((await arrive(ada)).page.path).toBe("/admin")
    expect(provider.requests).toEqual(["/.well-known/openid-configuration", "/token", "/keys"])
  })

  it.each([
    ["hangs up", (response) => response.destroy(), "other side closed"],
    ["is down", (response) => response.writeHead(503).end("Down"), "status 503"],
    ["sends too much", (response) => response.end(" ".repeat(2 ** 20 + 1)), "larger than 1 MiB"],
  ])("that %s is named, and asked again at the next try", async (_, answer, cause) => {
    const { site, provider, arrive } = await start()
    provider.intercept = (_request, response) => answer(response)
    expect((await makeClient(site.url).open("/admin/oidc")).text).toContain(cause)
    provider.intercept = undefined
    expect((await arrive(ada)).page.path).toBe("/admin")
  })

  it("that fails to give someone's groups costs them no account", async () => {
    const { provider, arrive } = await start()
    const { client } = await arrive(ada)
    provider.intercept = ({ url }, response) => url === "/userinfo" && response.writeHead(500).end()
    expect((await arrive({ sub: "1" })).page.text).toContain("status 500")
    expect(await isSignedIn(client)).toBe(true)
  })

  it("must be the issuer that was given", async () => {
    const { site, provider } = await start()
    provider.metadata.issuer += "/realm"
    expect((await makeClient(site.url).open("/admin/oidc")).text).toContain(`calls itself ${provider.metadata.issuer}`)
  })

  it("is reached through the proxy, except on loopback, and elsewhere never by plain HTTP", async () => {
    const asked = await startProxy()
    const { provider, arrive, options } = await start()
    provider.metadata.token_endpoint = "http://id.invalid/token"
    expect((await arrive(ada)).page.text).toContain("neither HTTPS nor on loopback")
    const siteFor = (issuer) => startSite({ oidc: { ...options.oidc, issuer } })
    await expect(siteFor("http://id.invalid")).rejects.toThrow("http is only for loopback")
    expect(asked).toEqual([])
    expect((await makeClient((await siteFor("https://id.invalid")).url).open("/admin/oidc")).text).toContain("502")
    expect(asked).toEqual(["id.invalid:443"])
  })
})

it("with passwords off, no page takes one, their sessions end, and API tokens go on", async () => {
  const { site, arrive, atServerWith, accounts } = await start()
  const key = await site.setUpKey()
  const visitor = makeClient(site.url)
  const _csrf = await visitor.csrfToken()
  const off = (client) => atServerWith({ passwordSignIn: false }, client)
  const stranger = await off(visitor)
  const refused = { status: 403, text: expect.stringContaining("Passwords are turned off") }
  expect(await stranger.send("/admin/setup", { _csrf, key, username: "first", password })).toMatchObject(refused)
  expect(await isSignedIn(await off(await site.member()))).toBe(false)
  expect((await stranger.send("/admin/login")).forms).toEqual([])
  expect(await stranger.send("/admin/login", { _csrf, username: "admin", password })).toMatchObject(refused)

  const owner = await off((await arrive({ ...ada, groups: ["ops:owners"] })).client)
  const fields = { _csrf: await owner.csrfToken(), username: "new", password }
  expect(await owner.send("/admin/accounts/new", fields)).toMatchObject(refused)
  expect(await owner.send("/admin/accounts/edit?username=admin", fields)).toMatchObject(refused)
  await owner.submit("/admin/accounts/remove?username=admin")
  expect(await accounts()).toEqual(["ada=admin"])
  const { token } = await site.call("createToken", { name: "ci" })
  const headers = { authorization: `Bearer ${token}` }
  expect((await stranger.send("/api/v1/identity", undefined, { headers })).status).toBe(200)
})
