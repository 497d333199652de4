import { Catalog, startJobs } from "@get-installer/core"
import { Effect } from "effect"
import { afterEach, expect, it, vi } from "vitest"
import { eventually } from "../../../test/support/program.js"
import { throttled } from "../src/access/accounts/throttle.js"
import { cachedFor } from "../src/domain/time.js"
import { heldLeases, withLease } from "../src/records/tables/leases.js"
import { script, startCore } from "./harness.js"

const hour = 3_600_000
const inTwoHours = () => new Date(Date.now() + 2 * hour).toISOString()
const move = (ms) => vi.setSystemTime(Date.now() + ms)

afterEach(() => vi.useRealTimers())

it("runs, after a restart, a job that a process died with while its clock was ahead", async () => {
  const { add, run, branches, served } = await startCore()
  await add({ every: "1d" })
  await run((await run(Catalog)).update("jobs", [], { holder: "dead", dueAt: inTwoHours() }))
  branches.main["install.sh"] = script("two")
  const synced = Effect.promise(() => eventually(async () => expect(await served()).toBe(script("two"))))
  await run(Effect.scoped(Effect.zipRight(startJobs, synced)))
})

it("takes over a lease that a process died with while its clock was ahead", async () => {
  const { run } = await startCore()
  await run((await run(Catalog)).insert("leases", [{ name: "a", holder: "dead", expiresAt: inTwoHours() }]))
  expect(await run(heldLeases)).toEqual([])
  expect(await run(withLease(["a"], 30_000, (lease) => lease.holds("a")))).toBe(true)
})

it("keeps someone from signing in for 15 minutes at most", async () => {
  vi.useFakeTimers({ toFake: ["Date"] })
  const { run } = await startCore()
  const guess = (isRight) => run(throttled({ username: "ann", address: "192.0.2.1" }, Effect.succeed(isRight)))
  for (let n = 0; n < 5; n++) await guess(false)
  move(-2 * hour)
  expect(await guess(true)).toMatchObject({ retryAfterSeconds: 900 })
  move(hour / 4 + 1)
  expect(await guess(true)).toBe(true)
})

it("drops what it cached while the clock was ahead", () => {
  vi.useFakeTimers({ toFake: ["Date"] })
  let reads = 0
  const cached = Effect.runSync(
    cachedFor(
      Effect.sync(() => ++reads),
      1000,
    ),
  )
  expect([Effect.runSync(cached), Effect.runSync(cached)]).toEqual([1, 1])
  move(-2 * hour)
  expect(Effect.runSync(cached)).toBe(2)
})
