import { Catalog, GitError, Maintenance, StoreError, startJobs } from "@get-installer/core"
import { Access } from "@get-installer/core/host"
import { Effect, Exit, Scope } from "effect"
import { describe, expect, it, onTestFinished, vi } from "vitest"
import { maxAttempts } from "../src/records/jobs/timing.js"
import { script, startCore, url } from "./harness.js"

const minute = 60_000

/** Core with a runner, under a clock that stands still until `skip` moves it. */
const start = async () => {
  vi.useFakeTimers({ toFake: ["Date"] })
  const core = await startCore()
  const scope = await core.run(Scope.make())
  onTestFinished(() => core.run(Scope.close(scope, Exit.void)).then(() => void vi.useRealTimers()))
  await core.run(Scope.extend(startJobs, scope))
  const { jobs } = await core.run(Access)
  const { select } = await core.run(Catalog)
  const rows = (table) => core.run(select(table, { where: [] }))
  // vi.waitFor would move a fake clock.
  const until = async (holds) => {
    while (!(await holds())) await new Promise((resolve) => setTimeout(resolve, 5))
  }
  const isIdle = ({ holder, dueAt }) => holder === null && (dueAt === null || Date.parse(dueAt) > Date.now())
  const idle = () => until(async () => (await rows("jobs")).every(isIdle))
  return {
    ...core,
    rows,
    until,
    idle,
    skip: (ms) => {
      vi.setSystemTime(Date.now() + ms)
      return idle()
    },
    deliver: async () => {
      const webhookId = (await core.call("webhook", 1)).path.split("/").at(-1)
      const proves = () => Effect.succeed(true)
      return core.run(jobs.receive({ webhookId, provider: "github", event: "push", isPing: false, proves }))
    },
    outcomes: async () => (await core.call("deliveries", { mapping: 1 })).items.map(({ outcome }) => outcome),
    actors: async () => (await core.call("runs", { mapping: 1 })).items.map(({ actor }) => actor),
  }
}

const limited = (retryAfterMs) => () => new GitError({ reason: "unreachable", message: "Slow down.", retryAfterMs })

describe("a webhook", () => {
  it("covers a repository's active mappings in one visit, with or without .git, and later ones", async () => {
    const { add, call, repositories, branches, opened, deliver, idle, served } = await start()
    repositories[`${url}.git`] = repositories[url]
    await add()
    const webhook = await call("webhook", 1)
    await add({ publicPath: "b/install.sh", repositoryUrl: `${url}.git` })
    await add({ publicPath: "off/install.sh", active: false })
    expect(await call("webhook", "b/install.sh")).toEqual(webhook)
    branches.main["install.sh"] = script("two")
    opened.length = 0
    await deliver()
    await idle()
    expect([await served(), await served("b/install.sh"), opened.length]).toEqual([script("two"), script("two"), 1])
    expect((await call("deliveries", { mapping: 2 })).items).toMatchObject([{ summary: "2 published." }])
  })

  it("does not lose a push that arrives during its sync", async () => {
    const { add, branches, faults, deliver, until, idle, skip, served, outcomes } = await start()
    await add()
    const gate = Effect.unsafeMakeLatch(false)
    let isStoring = false
    faults.put = () => {
      isStoring = true
      return gate.await
    }
    branches.main = { "install.sh": script("two") }
    await deliver()
    await until(() => isStoring)
    branches.main = { "install.sh": script("three") }
    await deliver()
    gate.unsafeOpen()
    await idle()
    await skip(2000)
    expect([await served(), await outcomes()]).toEqual([script("three"), ["published", "published"]])
  })

  it("leaves the last script live when the branch is deleted, and marks the mapping", async () => {
    const { add, call, branches, deliver, idle, served, outcomes } = await start()
    await add()
    branches.other = branches.main
    delete branches.main
    await deliver()
    await idle()
    expect([await served(), await outcomes()]).toEqual([script("one"), ["failed"]])
    expect(await call("show", 1)).toMatchObject({ lastSyncStatus: "failed" })
  })

  it("tries again when Retry-After has passed, and no delivery or schedule comes before that", async () => {
    const { add, branches, faults, opened, deliver, idle, skip, served, outcomes } = await start()
    await add({ every: "5m" })
    branches.main = { "install.sh": script("two") }
    faults.open = limited(30 * minute)
    await deliver()
    await idle()
    faults.open = () => Effect.void
    opened.length = 0
    await deliver()
    await skip(29 * minute)
    expect([opened.length, await outcomes()]).toEqual([0, ["queued", "queued"]])
    await skip(2 * minute)
    expect([opened.length, await served(), await outcomes()]).toEqual([1, script("two"), ["published", "published"]])
  })

  it("outlasts a failure of an unknown kind", async () => {
    const { add, branches, faults, deliver, idle, skip, served, outcomes } = await start()
    await add()
    branches.main = { "install.sh": script("two") }
    faults.open = () => new GitError({ reason: "unsupported", message: "The host said something new." })
    await deliver()
    await idle()
    expect(await outcomes()).toEqual(["queued"])
    faults.open = () => Effect.void
    await skip(minute)
    expect([await served(), await outcomes()]).toEqual([script("two"), ["published"]])
  })

  it("follows the last of its mappings to a new address, and says so each time", async () => {
    const { add, call, repositories, branches, deliver, idle, served, outcomes } = await start()
    const repositoryUrl = `${url}-renamed`
    repositories[repositoryUrl] = repositories[url]
    await add()
    await add({ publicPath: "b/install.sh" })
    await deliver()
    await idle()
    const webhook = await call("webhook", 1)
    expect((await call("edit", { mapping: 1, repositoryUrl: `${url}.git` })).notices).toEqual([])
    expect((await call("edit", { mapping: 1, repositoryUrl })).notices).toEqual([
      expect.stringContaining("must be set again"),
    ])
    expect((await call("edit", { mapping: 2, repositoryUrl })).notices).toEqual([expect.stringContaining("now covers")])
    expect(await call("webhook", 1)).toEqual({ ...webhook, repository: repositoryUrl })
    branches.main = { "install.sh": script("two") }
    await deliver()
    await idle()
    expect([await served("b/install.sh"), await outcomes()]).toEqual([script("two"), ["published", "unchanged"]])
  })

  it("follows an apply but not its dry run, and never replaces another", async () => {
    const { add, call } = await start()
    await add()
    await add({ publicPath: "b/install.sh", repositoryUrl: `${url}-b`, sync: false })
    const [first, second] = [await call("webhook", 1), await call("webhook", 2)]
    const file = JSON.stringify({ mappings: [{ publicPath: "tool/install.sh", repositoryUrl: `${url}-new` }] })
    await call("apply", { file, dryRun: true })
    expect(await call("webhook", 1)).toEqual(first)
    expect((await call("apply", { file })).notices).toEqual([expect.stringContaining("now covers")])
    expect(await call("webhook", 1)).toEqual({ ...first, repository: `${url}-new` })
    expect((await call("edit", { mapping: 1, repositoryUrl: `${url}-b` })).notices).toEqual([
      expect.stringContaining("has its own"),
    ])
    expect(await call("webhook", 1)).toEqual(second)
  })

  it("tries a push again, however many pushes before it have met the same outage", async () => {
    const { add, branches, faults, deliver, idle, skip, served, outcomes } = await start()
    await add()
    branches.main = { "install.sh": script("two") }
    faults.put = () => new StoreError({ message: "The store is down." })
    for (let n = 0; n < maxAttempts; n++) {
      vi.setSystemTime(Date.now() + 10_000)
      await deliver()
      await idle()
      await skip(600)
    }
    expect(new Set(await outcomes())).toEqual(new Set(["queued"]))
    faults.put = () => Effect.void
    await skip(minute)
    expect([await served(), new Set(await outcomes())]).toEqual([script("two"), new Set(["published"])])
  })

  it("has a secret that is stored sealed, and is sealed anew with APP_SECRET", async () => {
    const { add, call, run, rows } = await start()
    await add()
    const { secret } = await call("webhook", 1)
    const before = await rows("webhooks")
    expect(JSON.stringify([before, await rows("audit")])).not.toContain(secret)
    await run((await run(Maintenance)).changeSecret({ newSecret: "another secret, long enough" }))
    expect((await rows("webhooks"))[0].sealedSecret).not.toBe(before[0].sealedSecret)
  })
})

describe("a schedule", () => {
  it("follows edits of every and active", async () => {
    const { add, call, skip, actors, rows } = await start()
    await add({ every: "10m" })
    await skip(8 * minute)
    expect(await actors()).toEqual(["sdk"])
    await skip(3 * minute)
    expect(await actors()).toEqual(["schedule", "sdk"])
    for (const [changes, runs] of [
      [{ every: "1h" }, 2],
      [{ every: "5m", active: false }, 2],
      [{ active: true }, 3],
      [{ every: null }, 3],
    ]) {
      await call("edit", { mapping: 1, ...changes })
      await skip(20 * minute)
      expect(await actors(), JSON.stringify(changes)).toHaveLength(runs)
    }
    await call("edit", { mapping: 1, every: "5m" })
    await call("remove", 1)
    expect(await rows("jobs")).toEqual([])
  })

  it("spreads its times, and yet visits a repository once for all of its mappings", async () => {
    const { add, skip, opened, rows } = await start()
    for (let n = 0; n < 10; n++) await add({ publicPath: `${n}/install.sh`, every: "10m", sync: false })
    const times = (await rows("jobs")).map(({ dueAt }) => Date.parse(dueAt))
    expect(new Set(times).size).toBeGreaterThan(1)
    await skip(Math.min(...times) - Date.now())
    expect([opened.length, (await rows("runs")).length]).toEqual([1, 10])
  })

  it("backs off while it fails, and returns to its interval", async () => {
    const { add, faults, skip, rows } = await start()
    await add({ every: "10m" })
    const waitAfterNextRun = async () => {
      await skip(Date.parse((await rows("jobs"))[0].dueAt) - Date.now())
      return Math.round((Date.parse((await rows("jobs"))[0].notBefore) - Date.now()) / 0.9 / minute)
    }
    faults.open = () => new GitError({ reason: "not_found", message: "Gone." })
    expect([await waitAfterNextRun(), await waitAfterNextRun(), await waitAfterNextRun()]).toEqual([20, 40, 60])
    faults.open = () => Effect.void
    expect(await waitAfterNextRun()).toBe(10)
  })
})

it("keeps the newest 200 runs of a mapping", async () => {
  const { add, call } = await startCore()
  await add()
  for (let n = 0; n < 201; n++) await call("sync", 1)
  expect(await call("runs", { mapping: 1, offset: 199 })).toMatchObject({ total: 200, items: [{ id: 3 }] })
})

describe("after a clock that was two hours ahead is corrected", () => {
  const ahead = 120 * minute
  const setBack = () => vi.setSystemTime(Date.now() - ahead)

  it("a webhook goes on", async () => {
    const { add, branches, deliver, idle, served } = await start()
    await add()
    await deliver()
    await idle()
    setBack()
    branches.main["install.sh"] = script("two")
    await deliver()
    await idle()
    expect(await served()).toBe(script("two"))
  })

  it("a schedule goes on", async () => {
    const { add, branches, skip, until, served } = await start()
    await add({ every: "5m" })
    await skip(ahead)
    branches.main["install.sh"] = script("two")
    setBack()
    await until(async () => (await served()) === script("two"))
    branches.main["install.sh"] = script("three")
    await skip(6 * minute)
    expect(await served()).toBe(script("three"))
  })

  it.each([
    ["outlasts it if it was asked for by then", ahead, "queued"],
    ["ends if it was asked for meanwhile", 0, "unchanged"],
  ])("a host's Retry-After %s", async (_, lapse, outcome) => {
    const { add, faults, deliver, idle, skip, outcomes } = await start()
    await add()
    faults.open = limited(30 * minute)
    await deliver()
    await idle()
    faults.open = () => Effect.void
    vi.setSystemTime(Date.now() + lapse - ahead)
    await deliver()
    await skip(1000)
    expect((await outcomes())[0]).toBe(outcome)
  })
})
