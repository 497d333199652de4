import { expect, it, vi } from "vitest"
import { patiently } from "../server.js"
import { makeClient } from "./client.js"
import { repositoryUrl, startSite } from "./site.js"

vi.mock("node:crypto", async (original) =>
  (await import("../../../../test/support/cheap-scrypt.js")).withCheapScrypt(await original()),
)

const start = async () => {
  const site = await startSite()
  await site.add({ sync: false })
  return { ...site, admin: await site.member() }
}

/** Follows the Refresh header to the end. */
const settled = async (client, page) => {
  let last = page
  await vi.waitFor(async () => {
    if (last.headers.has("refresh")) last = await client.open(last.path)
    expect(last.headers.has("refresh")).toBe(false)
  }, patiently)
  return last
}

const onAnotherServer = async (site, client) => {
  const moved = makeClient((await site.startServer()).url)
  for (const cookie of client.jar) moved.jar.set(...cookie)
  return moved
}

it("tells how a sync ended, with the whole of a long cause", async () => {
  const { admin, call } = await start()
  const sync = async () => settled(admin, await admin.submit("/admin", {}, "/admin/mappings/1/sync"))
  expect((await sync()).text).toContain("Mapping synchronized. tool/install.sh is now at version 1.")
  await call("edit", { mapping: 1, repositoryUrl: `${repositoryUrl}/${"x".repeat(1900)}` })
  const { text } = await sync()
  expect(text).toContain(`Synchronization failed. ${(await call("show", 1)).lastSyncError}`)
  expect(text).toContain("still serves version 1")
  expect(Math.max(...admin.setCookies.map((cookie) => cookie.length))).toBeLessThan(400)
})

it("counts the successes and failures of Sync all, among the active mappings", async () => {
  const { admin, add } = await start()
  await add({ publicPath: "off.sh", active: false })
  const syncAll = async () => (await settled(admin, await admin.submit("/admin", {}, "/admin/sync"))).text
  expect(await syncAll()).toContain("1 mapping synchronized.")
  await add({ publicPath: "missing.sh", sync: false })
  expect(await syncAll()).toContain("Synchronization failed. 1 mapping synchronized, 1 failed.")
})

it.each([
  ["Sync", ["/admin", {}, "/admin/mappings/1/sync"], "/admin", /Mapping synchronized\./],
  ["Sync all", ["/admin", {}, "/admin/sync"], "/admin", /1 mapping synchronized\./],
  [
    "Save and sync",
    ["/admin/mappings/new", { publicPath: "missing.sh", repositoryUrl, sync: "1" }],
    "/admin/mappings/2",
    /Mapping created\..*Synchronization failed\. The file "missing.sh"/,
  ],
])("shows that a slow %s is working, and its end, on any server", async (_, form, path, message) => {
  const site = await start()
  const release = site.holdGit()
  expect((await site.admin.submit(...form)).path).toBe(path)
  const moved = await onAnotherServer(site, site.admin)
  const waiting = await moved.open(path)
  expect(waiting.text).toMatch(/Synchronizing .*Syncing/)
  expect(waiting.headers.get("refresh")).toBe("2")
  expect((await moved.open("/admin/mappings/new")).headers.has("refresh")).toBe(false)
  expect((await site.admin.open("/admin?waiting=no")).headers.has("refresh")).toBe(false)
  await release()
  expect((await settled(moved, waiting)).text).toMatch(message)
})

it("finishes a sync in the account's name after the browser has gone", async () => {
  const { admin, holdGit, remotes, call } = await start()
  const release = holdGit()
  const browser = new AbortController()
  const sent = admin.send("/admin/mappings/1/sync", { _csrf: await admin.csrfToken() }, { signal: browser.signal })
  await vi.waitFor(() => expect(remotes).toHaveLength(1), patiently)
  browser.abort()
  await Promise.allSettled([sent])
  expect((await admin.open("/admin/mappings/1")).text).toContain("Syncing")
  await release()
  await vi.waitFor(async () => expect((await call("show", 1)).live?.actor).toBe("web:admin"), patiently)
})

it.each(["/admin/mappings/1/sync", "/admin/sync"])(
  "says that %s was cut short when its server stops",
  async (action) => {
    const site = await start()
    site.holdGit()
    const waiting = await site.admin.submit("/admin", {}, action)
    await site.stop()
    const moved = await onAnotherServer(site, site.admin)
    expect((await settled(moved, waiting)).text).toMatch(/Synchronization failed\..*cut short/)
  },
)
