import { roles } from "@get-installer/core/text"
import { expect, it, vi } from "vitest"
import { routes } from "../../src/admin/routes.js"
import { makeClient } from "./client.js"
import { password, repositoryUrl, script, startSite } from "./site.js"

vi.mock("node:crypto", async (original) =>
  (await import("../../../../test/support/cheap-scrypt.js")).withCheapScrypt(await original()),
)

const nameOf = ({ method, path }) => `${method} ${path}`

// For each post, a request that works, and the least role that may send it. A new route fails here until it has one.
const posts = {
  "/admin/logout": { role: "viewer" },
  "/admin/password": { role: "viewer", fields: { currentPassword: password, newPassword: "another password" } },
  "/admin/mappings/:id/sync": { role: "publisher" },
  "/admin/sync": { role: "publisher" },
  "/admin/mappings/:id/upload": { role: "publisher", file: script("uploaded") },
  "/admin/mappings/new": { fields: { publicPath: "new.sh", repositoryUrl } },
  "/admin/mappings/:id/edit": { fields: { gitRef: "other" } },
  "/admin/mappings/:id/delete": {},
  "/admin/mappings/address": { fields: { repositoryUrl }, onlyReads: true },
  "/admin/mappings/:id/webhook": {},
  "/admin/mappings/:id/webhook/rotate": {},
  "/admin/mappings/:id/webhook/signing-token": { fields: { signingToken: `whsec_${"A".repeat(43)}=` } },
  "/admin/mappings/:id/webhook/remove": {},
  "/admin/mappings/:id/rollback": { role: "publisher", query: "?number=2" },
  "/admin/mappings/:id/promote": { role: "publisher", query: "?number=2" },
  "/admin/mappings/:id/reject": { role: "publisher", query: "?number=3" },
  "/admin/mappings/:id/publish": { role: "publisher", query: "?number=3" },
  "/admin/mappings/:id/revoke": { query: "?number=1" },
  "/admin/config": { fields: { file: "mappings: []" }, onlyReads: true },
  "/admin/verify": { onlyReads: true },
  "/admin/prune": { onlyReads: true },
  "/admin/accounts/new": { fields: { username: "new", password } },
  "/admin/accounts/edit": { query: "?username=spare", fields: { role: "publisher" } },
  "/admin/accounts/remove": { query: "?username=spare" },
  "/admin/tokens/new": { fields: { name: "new" } },
  "/admin/tokens/revoke": { query: "?name=spare" },
}
const forViewers = [
  "/admin",
  "/admin/logout",
  "/admin/password",
  "/admin/mappings/:id",
  "/admin/mappings/:id/script",
  "/admin/mappings/:id/version",
]

it("opens only set-up, sign-in and the assets to anyone", () => {
  expect(routes.filter((route) => route.who === "anyone" && !route.asset).map(nameOf)).toEqual([
    "GET /admin/setup",
    "POST /admin/setup",
    "GET /admin/login",
    "POST /admin/login",
    "GET /admin/oidc",
    "GET /admin/oidc/callback",
  ])
})

it("refuses each route to someone who is signed out, lacks the CSRF token or has too low a role", async () => {
  const site = await startSite()
  const clients = {}
  for (const role of roles) clients[role] = await site.member(role)
  const otherSessionsToken = await (await site.signIn("admin")).csrfToken()
  const stranger = makeClient(site.url)
  const strangersToken = await stranger.csrfToken()
  const { mapping } = await site.add()
  // Version 2 is live, and 3 is held.
  for (const word of ["published", "held"]) {
    site.branches.main = { "install.sh": script(word) }
    await site.call("edit", { mapping: mapping.id, review: word === "held", sync: true })
  }
  await site.call("createAccount", { username: "spare", password, role: "viewer" })
  await site.call("createToken", { name: "spare" })
  const uploaded = (await site.call("add", { publicPath: "built.sh", upload: true })).mapping

  // What takes away something that other routes need goes last.
  const destroys = ({ method, path }) => method === "POST" && /(delete|remove|tokens\/revoke|:id\/edit)$/.test(path)
  const guarded = routes.filter(({ who }) => who !== "anyone").toSorted((a, b) => destroys(a) - destroys(b))
  expect(
    guarded
      .filter(({ method }) => method === "POST")
      .map(({ path }) => path)
      .sort(),
  ).toEqual(Object.keys(posts).sort())

  for (const route of guarded) {
    const isPost = route.method === "POST"
    const {
      query = route.path.endsWith("/version") ? "?number=1" : "",
      fields,
      file,
      onlyReads,
      role = "admin",
    } = posts[route.path] ?? {}
    const needed = isPost || file ? role : forViewers.includes(route.path) ? "viewer" : "admin"
    const path = route.path.replace(":id", file ? uploaded.id : mapping.id) + query
    const withFile = (_csrf = "") => {
      const body = new FormData()
      body.append("_csrf", _csrf)
      body.append("script", new Blob([file]), "install.sh")
      return { body }
    }
    const send = (client, _csrf, more) =>
      client.send(path, isPost ? { ...fields, _csrf } : undefined, { ...(isPost && file && withFile(_csrf)), ...more })
    const allowed = clients[needed]
    const token = await allowed.csrfToken()
    const before = await site.dump()
    const expectRefusal = async (why, answer, expected = { status: 403 }) => {
      expect(await answer, `${nameOf(route)} ${why}`).toMatchObject(expected)
      expect(await site.dump(), `${nameOf(route)} ${why}`).toBe(before)
    }

    const toSignIn = { status: 303, location: "/admin/login" }
    await expectRefusal("signed out", send(stranger, strangersToken), toSignIn)
    await expectRefusal("signed out, with a session's token", send(stranger, token), toSignIn)
    for (const lower of roles.slice(0, roles.indexOf(needed))) {
      await expectRefusal(`as ${lower}`, send(clients[lower], await clients[lower].csrfToken()))
    }
    if (isPost) {
      await expectRefusal("without a token", send(allowed, undefined))
      await expectRefusal("with another session's token", send(allowed, otherSessionsToken))
      await expectRefusal("with a sign-in form's token", send(allowed, strangersToken))
      await expectRefusal("from another site", send(allowed, token, { headers: { "sec-fetch-site": "same-site" } }))
    }

    expect((await send(allowed, token)).status, nameOf(route)).toBeOneOf(isPost ? [200, 303] : [200])
    expect((await site.dump()) !== before, `${nameOf(route)} changes the catalog`).toBe(isPost && !onlyReads)
    if (isPost && needed === "viewer") {
      // Signing out and changing the password have ended the session.
      await site.call("editAccount", { username: "viewer", password })
      clients.viewer = await site.signIn("viewer")
    }
  }
})

it("refuses set-up and sign-in without the browser's own CSRF token", async () => {
  const site = await startSite()
  const fields = { key: await site.setUpKey(), username: "admin", password }
  const othersToken = await makeClient(site.url).csrfToken()
  for (const { path } of routes.filter(({ who, method }) => who === "anyone" && method === "POST")) {
    const client = makeClient(site.url)
    const token = await client.csrfToken()
    const before = await site.dump()
    for (const [sender, _csrf] of [
      [client, undefined],
      [client, othersToken],
      [makeClient(site.url), token],
    ]) {
      const page = await sender.send(path, { ...fields, _csrf })
      expect(page.status, path).toBe(403)
      expect(page.forms[0].fields).toMatchObject({ username: "admin", password: "" })
      expect(await site.dump()).toBe(before)
    }
    expect(await client.send(path, { ...fields, _csrf: token })).toMatchObject({ status: 303, location: "/admin" })
    expect(await site.dump()).not.toBe(before)
  }
})

it("offers each role only what it may do", async () => {
  const site = await startSite()
  await site.add()
  for (const role of ["viewer", "publisher"]) {
    const client = await site.member(role)
    for (const path of ["/admin", "/admin/mappings/1"]) {
      const { markup, forms } = await client.open(path)
      expect(forms.some(({ action }) => /\/sync\b/.test(action))).toBe(role === "publisher")
      for (const [, link] of markup.matchAll(/href="(\/[^"]*)"/g))
        expect((await client.send(link)).status, link).toBe(200)
    }
  }
})
