import { createHash } from "node:crypto"
import { Catalog, ScriptStore } from "@get-installer/core"
import { Effect } from "effect"
import { expect, it } from "vitest"
import { script, startCore } from "./harness.js"

const path = "tool/install.sh"
const sha256 = (text) => createHash("sha256").update(text).digest("hex")
const leaseOn = (text) => [{ test: "equals", column: "name", value: `object:${sha256(text)}` }]

/** Holds up one call of a port's method, after it has done its work: the first for which `when` gives true. */
const stallAfter = (core, port, method, when) => {
  const [reached, gate] = [Effect.unsafeMakeLatch(), Effect.unsafeMakeLatch()]
  const original = port[method]
  const stall = Effect.suspend(() => {
    port[method] = original
    return Effect.zipRight(reached.open, gate.await)
  })
  port[method] = (...args) => Effect.zipLeft(original(...args), Effect.whenEffect(stall, when(...args)))
  return { reached: core.run(reached.await), resume: () => gate.unsafeOpen() }
}

// A taker deletes a lease that has run out. Doing that here spares the wait, and no renewal can come between.
const loseLease = async (core, text) => {
  expect(await core.run((await core.run(Catalog)).remove("leases", leaseOn(text)))).toBe(1)
}

it.each([
  ["its script", script("newest")],
  ["an earlier release's script", script("earlier")],
])("a stalled sync publishes nothing once a prune took over the lease on %s", async (_, lost) => {
  const core = await startCore()
  core.tags["v1.0.0"] = { "install.sh": script("one") }
  await core.add({ gitRef: "semver:*" })
  core.tags["v1.1.0"] = { "install.sh": script("earlier") }
  core.tags["v1.2.0"] = { "install.sh": script("newest") }
  const store = await core.run(ScriptStore)
  const stall = stallAfter(core, store, "put", (key) => Effect.succeed(key.includes(sha256(lost))))

  const syncing = core.call("sync", path)
  await stall.reached
  await loseLease(core, lost)
  // What a prune does once it has the lease. The operation itself would wait for the sync's other objects.
  await core.run(store.remove(`scripts/${sha256(lost)}.sh`))
  stall.resume()

  expect(await syncing).toMatchObject({ outcome: "failed", code: "superseded" })
  expect((await core.call("history", { mapping: path })).total).toBe(1)
  expect(await core.served()).toBe(script("one"))
  expect(await core.call("sync", path)).toMatchObject({ outcome: "published" })
  expect(await core.call("verify", {})).toMatchObject({ ok: true, checked: 3 })
})

it("a stalled prune leaves an object alone once a sync took its lease over and made it live", async () => {
  const core = await startCore()
  await core.add()
  await core.call("remove", path)
  const catalog = await core.run(Catalog)
  const isLeased = Effect.map(catalog.count("leases", leaseOn(script("one"))), (found) => found > 0)
  // By then the prune has the lease, and has been told that no version needs the object.
  const stall = stallAfter(core, catalog, "select", (table) =>
    table === "versions" ? isLeased : Effect.succeed(false),
  )

  const pruning = core.call("prune", {})
  await stall.reached
  await loseLease(core, script("one"))
  expect((await core.add()).sync.outcome).toBe("published")
  stall.resume()

  const ending = await pruning
  expect(await core.call("verify", {})).toMatchObject({ ok: true, checked: 1 })
  expect(await core.served()).toBe(script("one"))
  expect(ending).toMatchObject({ code: "conflict", message: expect.stringContaining("a sync took over") })
})
