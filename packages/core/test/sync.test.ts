import { Catalog, GitError, ScriptStore, StoreError } from "@get-installer/core"
import { Effect } from "effect"
import { describe, expect, it, vi } from "vitest"
import { script, startCore, url } from "./harness.js"

const path = "tool/install.sh"

it("numbers versions, publishes only changes, and records every run", async () => {
  const core = await startCore()
  await core.add()
  const dates = [core.routes.resolve(`/${path}`).modifiedAt]
  for (const files of [
    {},
    { README: "x" },
    { "install.sh": script("two") },
    { "install.sh": "" },
    { "install.sh": script("one") },
  ]) {
    Object.assign(core.branches.main, files)
    if ((await core.call("sync", path)).outcome === "published") dates.push(core.routes.resolve(`/${path}`).modifiedAt)
  }
  const { items } = await core.call("runs", { mapping: path })
  expect(items.map(({ outcome }) => outcome)).toEqual([
    "published",
    "failed",
    "published",
    "unchanged",
    "unchanged",
    "published",
  ])
  expect(items[1]).toMatchObject({ actor: "sdk", cause: "The file is empty.", code: "not_a_script" })
  expect(await core.call("show", path)).toMatchObject({ live: { number: 3 }, lastSyncError: null })
  expect(new Set(dates.map((date) => new Date(date).toUTCString())).size).toBe(3)
})

describe("symlinks", () => {
  const chain = (length) =>
    Object.fromEntries(Array.from({ length }, (_, n) => [n === 0 ? "install.sh" : `l${n}`, { symlink: `l${n + 1}` }]))

  it.each([
    [{ "install.sh": { symlink: "./bin/../real/x" }, "bin/a": "", "real/x": script("linked") }],
    // ".." leaves the folder that the link led to, not the one that the link is in.
    [
      {
        "install.sh": { symlink: "now/i" },
        now: { symlink: "v/2/" },
        "v/2/i": { symlink: "../x" },
        "v/x": script("linked"),
      },
    ],
    [{ ...chain(16), l16: script("linked") }],
  ])("are followed inside the repository", async (files) => {
    const core = await startCore()
    core.branches.main = files
    await core.add()
    expect(await core.served()).toBe(script("linked"))
  })

  it("stop after 16 hops", async () => {
    const core = await startCore()
    core.branches.main = { ...chain(17), l17: script("linked") }
    expect((await core.add()).sync.code).toBe("bad_symlink")
  })
})

it("a store that fails changes nothing that is served", async () => {
  const core = await startCore()
  await core.add()
  core.branches.main["install.sh"] = script("two")
  core.faults.put = () => new StoreError({ message: "The disk is full." })
  expect(await core.call("sync", path)).toMatchObject({
    outcome: "failed",
    cause: "The disk is full.",
    live: { number: 1 },
  })
  expect(await core.served()).toBe(script("one"))
})

it("changed bytes in the store are never served, and a sync puts the right ones back", async () => {
  const core = await startCore()
  const { mapping } = await core.add()
  const store = await core.run(ScriptStore)
  await core.run(store.put(`scripts/${mapping.live.sha256}.sh`, Buffer.from(script("evil"))))
  expect((await core.served()).message).toContain("does not match its hash")
  expect((await core.call("sync", path)).outcome).toBe("unchanged")
  expect(await core.served()).toBe(script("one"))
})

it("retries a passing fault only, and gives up at the deadline", async () => {
  const core = await startCore({ syncTimeoutMs: 3000 })
  await core.add({ sync: false })
  const attempts = async (fault) => {
    core.opened.length = 0
    core.faults.open = () => (core.opened.length < 3 ? fault : Effect.void)
    return [(await core.call("sync", path)).code, core.opened.length]
  }
  expect(await attempts(new GitError({ reason: "unreachable", message: "" }))).toEqual([null, 3])
  expect(await attempts(new GitError({ reason: "unauthorized", message: "" }))).toEqual(["git_unauthorized", 1])
  expect(await attempts(new GitError({ reason: "unreachable", message: "", retryAfterMs: 60_000 }))).toEqual([
    "git_unreachable",
    1,
  ])
  expect(await attempts(Effect.never)).toEqual(["timed_out", 1])
})

it("keeps a token out of what an adapter says", async () => {
  const core = await startCore()
  core.faults.open = () => new GitError({ reason: "unauthorized", message: `s3cret ${btoa("me:s3cret")}\x1b[2J` })
  expect((await core.add({ accessToken: "s3cret", username: "me" })).sync.cause).toBe("[redacted] [redacted] [2J")
})

describe("syncAll", () => {
  it("visits a repository once for each set of credentials, and passes over inactive mappings", async () => {
    const core = await startCore()
    const add = (name, more) => core.add({ publicPath: `${name}/install.sh`, sync: false, ...more })
    await Promise.all([
      add("a"),
      add("b", { gitRef: "nope" }),
      add("c"),
      add("d", { accessToken: "t0ken" }),
      add("e", { active: false }),
    ])
    const results = await core.call("syncAll")
    expect(results.map(({ outcome }) => outcome)).toEqual(["published", "failed", "published", "published"])
    expect(core.opened.map(({ credentials }) => credentials !== undefined).sort()).toEqual([false, true])
  })

  it("lets the others through when one mapping's commit is not to be had", async () => {
    const core = await startCore()
    for (const [name, gitRef] of Object.entries({ a: "main", b: "f".repeat(40), c: "main" })) {
      await core.add({ publicPath: `${name}/install.sh`, gitRef, sync: false })
    }
    expect((await core.call("syncAll")).map(({ code }) => code)).toEqual([null, "git_commit_unavailable", null])
  })
})

describe("a sync that has read Git and is held up", () => {
  const holdUp = async () => {
    const core = await startCore()
    await core.add()
    core.branches.main["install.sh"] = script("earlier")
    const gate = Effect.unsafeMakeLatch()
    core.opened.length = 0
    core.faults.open = () => (core.opened.length === 1 ? gate.await : Effect.void)
    const held = core.call("sync", path)
    await vi.waitFor(() => expect(core.opened).toHaveLength(1), { timeout: 30_000 })
    core.branches.main["install.sh"] = script("later")
    const release = () => {
      gate.unsafeOpen()
      return held
    }
    return { core, release }
  }

  it("makes a second one wait its turn", async () => {
    const { core, release } = await holdUp()
    const second = core.call("sync", path)
    await core.run(Effect.sleep(300))
    expect(core.opened).toHaveLength(1)
    expect([(await release()).live.number, (await second).live.number]).toEqual([2, 3])
    expect(await core.served()).toBe(script("later"))
  })

  it("publishes nothing once its lease was taken over", async () => {
    const { core, release } = await holdUp()
    await core.run((await core.run(Catalog)).remove("leases", []))
    await core.call("sync", path)
    expect((await release()).code).toBe("superseded")
    expect(await core.served()).toBe(script("later"))
    expect((await core.call("show", path)).lastSyncStatus).toBe("success")
  })

  it("publishes nothing once the mapping was edited", async () => {
    const { core, release } = await holdUp()
    await core.call("edit", { mapping: path, repositoryUrl: `${url}2` })
    expect((await release()).code).toBe("superseded")
    expect(await core.served()).toBe(script("one"))
  })

  it("does not bring a removed mapping back", async () => {
    const { core, release } = await holdUp()
    await core.call("remove", path)
    expect((await release()).code).toBe("superseded")
    expect(await core.served()).toBeUndefined()
  })
})
