import * as Core from "@get-installer/core"
import { Effect, Layer, ManagedRuntime, TestClock, TestContext } from "effect"
import { expect, it, onTestFinished, vi } from "vitest"
import { addDownloads } from "../src/serving/downloads/write.js"
import { url } from "./harness.js"

/** A server's jobs on 2030-06-15, with a mapping that was added and downloaded long before. */
const start = async (options) => {
  const ports = Layer.mergeAll(Core.Memory.catalog, Core.Memory.store, Core.Memory.git({}), TestContext.TestContext)
  const runtime = ManagedRuntime.make(Layer.provideMerge(Core.layer(options), ports))
  onTestFinished(() => runtime.dispose())
  const run = (effect) => runtime.runPromise(effect)
  const installer = await run(Core.Installer)
  await run(TestClock.setTime(Date.parse("2029-01-01")))
  const { id } = (await run(installer.add({ publicPath: "a.sh", repositoryUrl: url, sync: false }))).mapping
  const days = ["2029-03-02", "2029-03-31", "2029-04-30", "2029-05-02", "2030-06-01"]
  const counts = { mappingId: id, curl: 4, wget: 3, browser: 2, other: 1 }
  await run(addDownloads(days.flatMap((day) => [1, 2].map((version) => ({ ...counts, day, version })))))
  await run(TestClock.setTime(Date.parse("2030-06-15")))
  await run(installer.edit({ mapping: id, review: true }))

  const stats = () => run(installer.stats({ days: 3650 }))
  const before = await stats()
  const jobs = runtime.runFork(Effect.scoped(Effect.zipRight(Core.startJobs, Effect.never)))
  onTestFinished(() => jobs.unsafeInterruptAsFork(jobs.id()))
  await vi.waitFor(
    async () => {
      await run(TestClock.adjust("5 seconds"))
      expect((await stats()).mappings[0].days).toHaveLength(4)
    },
    { timeout: 60_000 },
  )
  return { before, after: await stats(), actions: (await run(installer.audit())).items.map(({ action }) => action) }
}

it("adds old download counts up by month, and keeps every total and the audit log", async () => {
  const { before, after, actions } = await start()
  expect(after.mappings).toEqual([
    {
      ...before.mappings[0],
      days: [
        { day: "2029-03-01", total: 40 },
        { day: "2029-04-01", total: 20 },
        { day: "2029-05-02", total: 20 },
        { day: "2030-06-01", total: 20 },
      ],
    },
  ])
  expect([after.total, actions]).toEqual([100, ["mapping.edit", "mapping.add"]])
})

it("deletes the audit entries that are past a retention", async () => {
  expect((await start({ auditRetentionMs: 90 * 86_400_000 })).actions).toEqual(["mapping.edit"])
})
