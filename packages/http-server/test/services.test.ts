import { InvalidInput, Paths, Sync } from "@get-installer/core"
import { currentActor } from "@get-installer/core/host"
import { Effect, Layer } from "effect"
import { expect, it, vi } from "vitest"
import { deliver, forms } from "../../../test/support/deliveries.js"
import { repositoryUrl, startSite } from "./admin/site.js"
import { patiently } from "./server.js"

vi.mock("node:crypto", async (original) =>
  (await import("../../../test/support/cheap-scrypt.js")).withCheapScrypt(await original()),
)

const post = async (site, path, body) => {
  const { token } = await site.call("createToken", { name: "ci" })
  const headers = { authorization: `Bearer ${token}` }
  return (await fetch(`${site.url}/api/v1${path}`, { method: "POST", headers, body: JSON.stringify(body) })).json()
}

it("a wrapped Sync sees the syncs of add, apply, the pages, the API, webhooks and schedules", async () => {
  const seen = []
  const watched = (call) => (input) =>
    Effect.tap(call(input), (results) =>
      Effect.map(currentActor, ({ name }) =>
        seen.push(...[results].flat().map(({ publicPath }) => `${name} ${publicPath}`)),
      ),
    )
  const sync = Layer.effect(
    Sync,
    Effect.map(Sync, (own) => ({ ...own, sync: watched(own.sync), syncAll: watched(own.syncAll) })),
  )
  const site = await startSite({}, { sync })
  const expectSeen = async (...lines) => {
    await vi.waitFor(() => expect(seen).toEqual(lines), patiently)
    seen.length = 0
  }

  await site.add()
  await expectSeen("sdk tool/install.sh")
  await site.call("apply", { file: JSON.stringify({ mappings: [{ publicPath: "install.sh", repositoryUrl }] }) })
  await expectSeen("sdk install.sh")
  await (await site.member()).submit("/admin", {}, "/admin/mappings/1/sync")
  await expectSeen("web:admin tool/install.sh")
  await post(site, "/mappings/2/sync")
  await expectSeen("token:ci install.sh")
  const { path, secret } = await site.call("webhook", 1)
  await deliver(site.url + path, forms.github(secret))
  await expectSeen("webhook install.sh", "webhook tool/install.sh")
  await site.call("edit", { mapping: 2, every: "1s" })
  await vi.waitFor(() => expect(seen[0]).toBe("schedule install.sh"), patiently)
})

it("a wrapped Paths rules the pages and the API", async () => {
  const refusal = new InvalidInput({ field: "publicPath", message: "Put it under team/." })
  const paths = Layer.project(Paths.layer, Paths, Paths, (own) => ({
    ...own,
    publicPath: (typed) =>
      Effect.filterOrFail(
        own.publicPath(typed),
        (path) => path.startsWith("team/"),
        () => refusal,
      ),
  }))
  const site = await startSite({}, { paths })
  const mapping = { publicPath: "install.sh", repositoryUrl }
  expect((await post(site, "/mappings", mapping)).error).toEqual({
    code: "invalid_input",
    field: "publicPath",
    message: refusal.message,
  })
  const page = await (await site.member()).submit("/admin/mappings/new", mapping)
  expect(page.errorOf("publicPath")).toBe(refusal.message)
  expect((await site.call("list")).total).toBe(0)
})
