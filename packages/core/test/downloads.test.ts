import * as Core from "@get-installer/core"
import { currentActor, Resolver } from "@get-installer/core/host"
import { Effect, Exit, Layer, Logger, ManagedRuntime, Scope, TestClock, TestContext } from "effect"
import { expect, it, onTestFinished } from "vitest"
import { clientOf } from "../src/records/downloads/clients.js"
import { DownloadTally } from "../src/serving/downloads/tally.js"
import { script, url } from "./harness.js"

const turn = () => new Promise((resolve) => setImmediate(resolve))

/** Core on a clock that the test moves, with a/install.sh and b/install.sh. `catalog.commit` wraps each transaction. */
const start = async (time = "2026-03-02T12:00:00Z") => {
  const catalog = { commit: (write) => write, transactions: 0, rowsRead: 0 }
  const watched = Layer.project(Core.Memory.catalog, Core.Catalog, Core.Catalog, (inner) => ({
    ...inner,
    transaction: (body) =>
      Effect.suspend(() => {
        catalog.transactions++
        return catalog.commit(inner.transaction(body))
      }),
    select: (table, query) =>
      Effect.tap(inner.select(table, query), (rows) => {
        if (table === "downloads") catalog.rowsRead += rows.length
      }),
  }))
  const logs = []
  const logger = Logger.make(({ message }) => logs.push(String(message)))
  const git = Core.Memory.git({ [url]: { branches: { main: { "install.sh": script("one") } } } })
  const runtime = ManagedRuntime.make(
    Core.layer().pipe(
      Layer.provideMerge(Layer.mergeAll(watched, Core.Memory.store, git)),
      Layer.provideMerge(Layer.merge(TestContext.TestContext, Logger.replace(Logger.defaultLogger, logger))),
    ),
  )
  onTestFinished(() => runtime.dispose())
  const run = (effect) => runtime.runPromise(Effect.merge(effect))
  await run(TestClock.setTime(Date.parse(time)))
  const installer = await run(Core.Installer)
  for (const name of ["a", "b"]) await run(installer.add({ publicPath: `${name}/install.sh`, repositoryUrl: url }))
  const scope = Effect.runSync(Scope.make())
  const count = await run(Scope.extend((await run(Resolver)).countDownloads, scope))
  const stop = () => run(Scope.close(scope, Exit.void))
  onTestFinished(stop)
  return {
    catalog,
    logs,
    run,
    installer,
    stop,
    stats: (query) => run(installer.stats(query)),
    hit: (mappingId, version = 1, agent = "curl/8") => count({ kind: "moving", mappingId, version }, agent),
    pass: async (ms) => {
      await turn()
      await run(TestClock.adjust(ms))
      await turn()
    },
  }
}

it.each([
  ["curl/8.5.0", "curl"],
  ["Wget/1.21.4", "wget"],
  ["Wget", "wget"],
  ["Mozilla/5.0 (X11; Linux x86_64; rv:128.0) Gecko/20100101 Firefox/128.0", "browser"],
  ["Mozilla/5.0 (Windows NT; Windows NT 10.0; en-US) WindowsPowerShell/5.1.19041.1", "other"],
  ["Mozilla/5.0 (compatible; Googlebot/2.1)", "other"],
  ["python-requests/2.31", "other"],
  [undefined, "other"],
])("takes %s for %s", (agent, kind) => expect(clientOf(agent)).toBe(kind))

it("writes one batch for many downloads, and none when there are none", async () => {
  const { hit, pass, stats, catalog } = await start()
  const before = catalog.transactions
  for (let n = 0; n < 100; n++) hit(1)
  expect((await stats()).total).toBe(0)
  await pass(30_000)
  expect([(await stats()).total, catalog.transactions - before]).toEqual([100, 1])
})

it("gives each download to its day and version, on either side of midnight", async () => {
  const { hit, pass, stats, stop } = await start("2026-03-02T23:59:59Z")
  hit(1)
  await pass(1001)
  hit(1)
  hit(1, 2, "Wget")
  hit(2)
  await stop()
  const { days, mappings } = await stats({ days: 3 })
  expect(days.map(({ day, total }) => `${day} ${total}`)).toEqual(["2026-03-01 0", "2026-03-02 1", "2026-03-03 3"])
  expect(mappings).toMatchObject([
    {
      publicPath: "a/install.sh",
      days: [
        { day: "2026-03-02", total: 1 },
        { day: "2026-03-03", total: 2 },
      ],
      versions: [
        { version: 2, total: 1, wget: 1 },
        { version: 1, total: 2, curl: 2 },
      ],
    },
    { publicPath: "b/install.sh", total: 1 },
  ])
  expect((await stats({ days: 1 })).total).toBe(3)
})

it("keeps counts through an outage of the catalog, and warns once", async () => {
  const { hit, pass, stats, catalog, logs } = await start()
  catalog.commit = () => new Core.CatalogError({ message: "The disk is full." })
  for (let n = 0; n < 3; n++) {
    hit(1)
    await pass(3000)
  }
  catalog.commit = (write) => write
  await pass(3000)
  expect([(await stats()).total, logs]).toEqual([3, ["The disk is full. Download counts wait in memory."]])
})

it("counts a batch once when it is stopped in the middle of it", async () => {
  const { hit, pass, stats, catalog, stop } = await start()
  const answer = Effect.unsafeMakeLatch(false)
  catalog.commit = (write) => Effect.zipLeft(write, answer.await)
  hit(1)
  await pass(3000)
  hit(1)
  const stopped = stop()
  await turn()
  answer.unsafeOpen()
  await stopped
  expect((await stats()).total).toBe(2)
})

it("stops without a catalog that has gone silent, and says what is lost", async () => {
  const { hit, pass, catalog, stop, logs } = await start()
  catalog.commit = () => Effect.uninterruptible(Effect.never)
  hit(1)
  const stopped = stop()
  await pass(5000)
  await stopped
  expect(logs).toEqual([expect.stringContaining("download counts are lost")])
})

it("drops the oldest day when too much is waiting", () => {
  let day = "2026-03-01"
  const tally = new DownloadTally(() => day, 2)
  tally.count(1, 1, "curl")
  tally.seal()
  const failed = tally.take(10)
  day = "2026-03-02"
  for (const id of [1, 2]) tally.count(id, 1, "curl")
  expect(tally.seal()).toBe(0)
  tally.putBack(failed)
  expect([tally.seal(), tally.take(10).map((row) => row.day)]).toEqual([1, [day, day]])
})

it("forgets a removed mapping's counts, written or not, and keeps the rest of the batch", async () => {
  const { hit, pass, run, installer, stop } = await start()
  hit(1)
  await pass(3000)
  hit(1)
  hit(2)
  await run(installer.remove(1))
  await stop()
  expect(await run((await run(Core.Catalog)).select("downloads", { where: [] }))).toEqual([
    { mappingId: 2, day: "2026-03-02", version: 1, curl: 1, wget: 0, browser: 0, other: 0 },
  ])
})

it("reads only the chosen mappings' rows, and only within the caller's path", async () => {
  const { hit, run, installer, stop, stats, catalog } = await start()
  for (const id of [1, 2, 2]) hit(id)
  await stop()
  expect([(await stats({ ids: [1, 99] })).total, catalog.rowsRead]).toEqual([1, 1])
  const limited = (query) =>
    run(Effect.locally(installer.stats(query), currentActor, { name: "token:a", role: "viewer", path: "a/" }))
  expect(await limited()).toMatchObject({ total: 1, mappings: [{ id: 1 }] })
  expect(await limited({ ids: [2] })).toMatchObject({ total: 0, mappings: [] })
  expect(await limited({ mapping: 2 })).toMatchObject({ code: "forbidden" })
  for (const days of [0, 1.5, 3651]) expect(await stats({ days })).toMatchObject({ field: "days" })
})
