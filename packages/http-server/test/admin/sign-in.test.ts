import { Effect } from "effect"
import { describe, expect, it, vi } from "vitest"
import { mountApp } from "../../src/app/mount/mount.js"
import { makeWebHandler } from "../../src/app/mount/web.js"
import { makeClient } from "./client.js"
import { password, repositoryUrl, startSite } from "./site.js"

vi.mock("node:crypto", async (original) =>
  (await import("../../../../test/support/cheap-scrypt.js")).withCheapScrypt(await original()),
)

const withAdmin = async (options) => {
  const site = await startSite(options)
  await site.call("createAccount", { username: "admin", password })
  return site
}
const signIn = (client, typed = password, username = "admin") =>
  client.submit("/admin/login", { username, password: typed })

it("makes the first account from the set-up link, once", async () => {
  const site = await startSite()
  const link = `/admin/setup?key=${await site.setUpKey()}`
  const client = makeClient(site.url)
  expect((await client.open("/admin")).text).toContain("There is no account yet.")
  expect(await client.open("/admin/setup?key=wrong")).toMatchObject({ status: 403, forms: [] })
  const { forms, errorOf } = await client.submit(link, {
    username: "maria",
    password: "short",
    repeatedPassword: "short",
  })
  expect(errorOf("password")).toBe("The password must have at least 8 characters.")
  expect(
    await client.open(forms[0].action, { ...forms[0].fields, password, repeatedPassword: password }),
  ).toMatchObject({ path: "/admin" })
  expect((await makeClient(site.url).open(link)).text).toContain("already set up")
})

it("answers an unknown name as it does a wrong password", async () => {
  const client = makeClient((await withAdmin()).url)
  const wrong = await signIn(client, "not the password")
  const unknown = await signIn(client, "not the password", "nobody")
  expect([wrong.status, unknown.status]).toEqual([401, 401])
  expect(unknown.markup.replace("nobody", "admin")).toBe(wrong.markup)
  expect(wrong.markup).not.toContain("not the password")
})

it("throttles guesses with 429, and still lets the owner's browser in from the same address", async () => {
  const site = await withAdmin()
  const owner = await site.signIn("admin")
  await owner.submit("/admin/logout")
  const guesser = makeClient(site.url)
  for (let guess = 0; guess < 5; guess++) expect((await signIn(guesser, "a guess")).status).toBe(401)
  const refused = await signIn(guesser)
  expect(refused.status).toBe(429)
  expect(Number(refused.headers.get("retry-after"))).toBeGreaterThan(0)
  expect((await signIn(owner)).path).toBe("/admin")
})

it("ends the session on the server at sign-out, and at a change of password", async () => {
  const site = await withAdmin()
  const [first, second, third] = [await site.signIn("admin"), await site.signIn("admin"), await site.signIn("admin")]
  const cookie = first.jar.get("gi_session")
  expect((await first.submit("/admin/logout")).text).toContain("You are signed out.")
  first.jar.set("gi_session", cookie)
  expect((await first.send("/admin")).location).toBe("/admin/login")

  const change = (currentPassword) => second.submit("/admin/password", { currentPassword, newPassword: "a newer one" })
  const refused = await change("not it")
  expect(refused.errorOf("currentPassword")).toBe("That is not your current password.")
  expect(refused.markup).not.toMatch(/not it|a newer one/)
  expect((await third.send("/admin")).status).toBe(200)
  expect((await change(password)).text).toContain("Password changed.")
  expect((await third.send("/admin")).location).toBe("/admin/login")
  expect((await signIn(second, "a newer one")).path).toBe("/admin")
})

it("keeps the forms of several tabs working", async () => {
  const client = makeClient((await withAdmin()).url)
  for (const { forms } of [await client.open("/admin/login"), await client.open("/admin/login")]) {
    expect((await client.open(forms[0].action, { ...forms[0].fields, username: "admin", password })).path).toBe(
      "/admin",
    )
  }
  const tabs = [await client.open("/admin/tokens/new"), await client.open("/admin/tokens/new")]
  for (const [name, { forms }] of tabs.entries()) {
    expect((await client.open(forms[0].action, { ...forms[0].fields, name })).text).toContain("Token created")
  }
})

describe("a form that has expired", () => {
  const typed = { publicPath: "kept.sh", repositoryUrl, gitRef: "dev", accessToken: "hush-hush" }

  it("comes back filled in, and can be sent again", async () => {
    const client = await (await withAdmin()).signIn("admin")
    const { status, text, forms } = await client.submit("/admin/mappings/new", { ...typed, _csrf: "stale" })
    expect(status).toBe(403)
    expect(text).toMatch(/The form had expired.*enter it again/)
    expect(forms[0].fields).toMatchObject({ ...typed, accessToken: "" })
    expect((await client.open(forms[0].action, forms[0].fields)).text).toContain("Mapping created.")
  })

  it("is kept over a new sign-in, unless another site sent it", async () => {
    const client = makeClient((await withAdmin()).url)
    await client.open("/admin/mappings/new", typed, { headers: { "sec-fetch-site": "cross-site" } })
    expect(client.jar.has("gi_draft")).toBe(false)
    expect((await client.open("/admin/mappings/new", typed)).text).toContain("What you typed is kept.")
    expect(Buffer.from(client.jar.get("gi_draft").split(".")[0], "base64url").toString()).not.toContain("hush")
    expect((await signIn(client)).text).toContain("You have a form that is not saved yet.")
    expect((await client.open("/admin/mappings/new")).forms[0].fields).toMatchObject({ ...typed, accessToken: "" })
    expect((await client.open("/admin/mappings/new")).forms[0].fields.publicPath).toBe("")
  })
})

describe("behind a proxy", () => {
  const overTls = { "x-forwarded-proto": "https", "x-forwarded-host": "get.example.com" }

  it.each([
    ["when it ends TLS", {}, { ...overTls, origin: "https://get.example.com" }, true],
    ["when the browser sends Origin: null", {}, { ...overTls, origin: "null" }, true],
    ["when PUBLIC_URL holds the internal port", { publicUrl: "https://get.example.com:8080" }, overTls, true],
    ["when PUBLIC_URL holds a former domain", { publicUrl: "http://old.example.com" }, overTls, true],
    ["when it is bypassed, although PUBLIC_URL is https", { publicUrl: "https://get.example.com" }, {}, false],
    ["when it is not trusted", { trustedProxies: ["none"] }, { ...overTls, origin: "https://get.example.com" }, false],
  ])("signs in %s", async (_, options, headers, secure) => {
    const client = makeClient((await withAdmin(options)).url, { headers })
    expect(await signIn(client)).toMatchObject({ path: "/admin", status: 200 })
    expect(client.setCookies).toHaveLength(3)
    for (const cookie of client.setCookies) {
      expect(cookie).toMatch(/; Path=\/admin; HttpOnly(; Secure)?; SameSite=Lax$/)
      expect([cookie.includes("; Secure"), cookie.startsWith("__Secure-")]).toEqual([secure, secure])
    }
  })

  it("never needs to replace a Secure cookie to sign in over plain HTTP", async () => {
    const client = makeClient((await withAdmin()).url, { headers: { ...overTls } })
    await signIn(client)
    const secure = [...client.jar]
    client.headers["x-forwarded-proto"] = "http"
    expect((await signIn(client)).path).toBe("/admin")
    expect([...client.jar]).toEqual(expect.arrayContaining(secure))
  })
})

it("works on Web requests under a prefix, which every link, form, redirect and cookie has", async () => {
  const site = await withAdmin()
  await site.add()
  await site.call("createToken", { name: "ci" })
  const mounted = Effect.flatMap(mountApp({ prefix: "/get", admin: true }), makeWebHandler)
  const { handler } = await site.scoped(Effect.map(mounted, (handler) => ({ handler })))
  const client = makeClient("https://host.example", { transport: handler })
  expect((await client.submit("/get/admin", { username: "admin", password })).path).toBe("/get/admin")
  const synced = await client.submit("/get/admin", {}, "/get/admin/mappings/1/sync")
  expect(synced.text).toContain("Mapping synchronized.")
  expect(synced.markup).toContain("/get/tool/install.sh")

  const publicPage = "/get/tool/install.sh.html"
  expect((await client.send("/get/admin/mappings/1")).markup).toContain(` href="${publicPage}"`)
  expect((await client.send(publicPage)).status).toBe(200)

  const links = new Set(["/get/admin", "/get/admin/logout", "/get/admin/nowhere"])
  for (const link of links) {
    const { markup, status } = await client.send(link)
    expect(status, link).toBe(link.endsWith("nowhere") ? 404 : 200)
    for (const [, name, target] of markup.matchAll(/ (href|src|action|data-reader)="([^#"][^"]*)"/g)) {
      if (target === publicPage || target.startsWith("https://git.example/team/tool/commit/")) continue
      expect(target, link).toMatch(/^\/get\/admin/)
      if (name === "href" || name === "src") links.add(target)
    }
  }
  expect([...links]).toEqual(
    expect.arrayContaining(["/get/admin/mappings/1/delete", "/get/admin/tokens/revoke?name=ci"]),
  )
  for (const cookie of client.setCookies) expect(cookie).toContain("; Path=/get/admin; HttpOnly; Secure")
})
