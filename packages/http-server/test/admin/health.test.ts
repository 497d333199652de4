import { Catalog, CatalogError, ScriptStore } from "@get-installer/core"
import { Redacted, Stream } from "effect"
import { afterEach, expect, it, vi } from "vitest"
import { recordCatalogSecret } from "../../../core/dist/records/secrets/check.js"
import { makeCipher } from "../../../core/dist/records/secrets/cipher.js"
import { startSite } from "./site.js"

afterEach(() => {
  vi.useRealTimers()
  vi.restoreAllMocks()
})

const start = async () => {
  const site = await startSite({ metricsToken: "right" })
  await site.add()
  const client = await site.member("viewer")
  const read = (path) => fetch(site.url + path, { headers: { authorization: "Bearer right" } })
  vi.useFakeTimers({ toFake: ["Date"] })
  const look = async () => {
    vi.setSystemTime(Date.now() + 3000)
    const ready = await read("/readyz")
    expect(ready.status).toBe(200)
    return {
      ready: await ready.json(),
      zeros: (await (await read("/metrics")).text()).match(/(?<=^get_installer_)\w+_(up|ok|writable)(?= 0$)/gm) ?? [],
      alerts: (await client.open("/admin")).markup.match(/role="alert".*?<\/strong>/gs)?.join() ?? "",
    }
  }
  return { ...site, look, read }
}

const healthy = { ready: { status: "ready", catalog: null, store: null }, zeros: [], alerts: "" }
const degraded = (faults, zero, words) => ({
  ready: { ...healthy.ready, status: "degraded", ...faults },
  zeros: [zero],
  alerts: expect.stringContaining(words),
})

it("shows a catalog that can't be written, until it can", async () => {
  const { run, look } = await start()
  expect(await look()).toEqual(healthy)
  const readOnly = vi
    .spyOn(await run(Catalog), "transaction")
    .mockReturnValue(new CatalogError({ message: "/srv/app.db" }))
  expect(await look()).toEqual(degraded({ catalog: "The catalog can't be written." }, "catalog_writable", "be written"))
  readOnly.mockRestore()
  expect(await look()).toEqual(healthy)
})

it.each(["", "scripts/"])("shows a store that has lost all under '%s', until a sync has mended it", async (prefix) => {
  const { run, call, look, read } = await start()
  expect(await look()).toEqual(healthy)
  const store = await run(ScriptStore)
  await run(Stream.runForEach(store.list(prefix), store.remove))
  if (prefix !== "") expect((await read("/tool/install.sh")).status).toBe(503)
  expect(await look()).toEqual(degraded({ store: "The store has lost scripts." }, "store_up", "lost scripts"))
  await call("sync", 1)
  expect(await look()).toEqual(healthy)
})

it("shows that its secret is not the catalog's", async () => {
  const { run, look } = await start()
  await run(recordCatalogSecret(makeCipher(Redacted.make("another"))))
  expect(await look()).toEqual(
    degraded({ secret: "This server's APP_SECRET is not the catalog's." }, "secret_ok", "APP_SECRET"),
  )
})
