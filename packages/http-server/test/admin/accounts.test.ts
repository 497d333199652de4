import { expect, it, vi } from "vitest"
import { password, startSite } from "./site.js"

vi.mock("node:crypto", async (original) =>
  (await import("../../../../test/support/cheap-scrypt.js")).withCheapScrypt(await original()),
)

it("creates, changes and removes an account, whatever is in its name", async () => {
  const site = await startSite()
  const admin = await site.member()
  const username = `ops/a&b?#%${"x".repeat(160)}`
  const query = new URLSearchParams({ username })
  expect((await admin.submit("/admin/accounts/new", { username, password, role: "boss" })).errorOf("role")).toContain(
    "one of",
  )
  expect((await admin.submit("/admin/accounts/new", { username, password, role: "viewer" })).text).toContain(username)
  const other = await site.signIn(username)
  expect((await other.send("/admin/audit")).status).toBe(403)
  await admin.submit(`/admin/accounts/edit?${query}`, { role: "admin" })
  expect((await other.send("/admin/audit")).text).toContain("viewer → admin")
  expect((await admin.submit(`/admin/accounts/remove?${query}`)).text).toContain("Account removed.")
  expect((await other.send("/admin")).location).toBe("/admin/login")
})

it("keeps the last admin", async () => {
  const admin = await (await startSite()).member()
  expect((await admin.submit("/admin/accounts/remove?username=admin")).text).toContain("is the last admin")
  const demoted = await admin.submit("/admin/accounts/edit?username=admin", { role: "viewer" })
  expect(demoted.errorOf("role")).toContain("is the last admin")
})

it("shows a token once, and revokes it", async () => {
  const site = await startSite()
  const admin = await site.member()
  const create = (expires) => admin.submit("/admin/tokens/new", { name: "ci", role: "viewer", path: "tool", expires })
  expect((await create("soon")).errorOf("expires")).toContain("length of time")
  const [token] = /gi_[\w-]{43}/.exec((await create("30d")).markup)
  const use = async () =>
    (await fetch(`${site.url}/api/v1/mappings`, { headers: { authorization: `Bearer ${token}` } })).status
  expect(await use()).toBe(200)
  const list = await admin.open("/admin/tokens")
  expect(list.text).toMatch(/viewer.*tool\/.*Active.*in 30 days/)
  expect(list.markup + admin.setCookies).not.toContain(token)
  expect((await admin.submit("/admin/tokens/revoke?name=ci")).text).toContain("Token revoked.")
  expect(await use()).toBe(401)
})
