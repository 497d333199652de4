import { ScriptStore } from "@get-installer/core"
import { Chunk, Effect, Stream } from "effect"
import { describe, expect, it, onTestFinished, vi } from "vitest"
import { script, startCore } from "./harness.js"

const files = (word) => ({ "install.sh": script(word) })
const mapping = "tool/install.sh"

const start = async (options = {}, tags = {}) => {
  const core = await startCore()
  for (const [tag, word] of Object.entries(tags)) core.tags[tag] = typeof word === "string" ? files(word) : word
  const first = (await core.add(options)).sync
  const word = async (path) => (await core.served(path))?.replace(/^#!.*\necho (\w+)\n$/, "$1")
  const sync = () => core.call("sync", mapping)
  return {
    ...core,
    first,
    word,
    sync,
    at: (pin, folder = "tool") => word(`${folder}/@${pin}/install.sh`),
    push: (text, more = {}) => {
      core.branches.main = { ...files(text), ...more }
      return sync()
    },
    tag: (name, text) => {
      core.tags[name] = files(text)
      return sync()
    },
    on: (name, version, more) => core.call(name, { mapping, ...(version && { version }), ...more }),
    statuses: async () => (await core.call("history", { mapping })).items.map(({ status }) => status).reverse(),
    isStored: async ({ sha256 }) =>
      Chunk.isNonEmpty(
        await core.run(Effect.flatMap(ScriptStore, (s) => Stream.runCollect(s.list(`scripts/${sha256}`)))),
      ),
  }
}

describe("rolling back", () => {
  it("walks back through what was live, and no sync undoes it", async () => {
    const { push, on, word, statuses, opened } = await start()
    await push("two")
    await push("three")
    const visits = opened.length
    expect(await on("rollback")).toMatchObject({
      version: { number: 3, status: "withdrawn" },
      mapping: { live: { number: 2 } },
    })
    expect(await on("rollback", undefined, { from: 3 })).toMatchObject({ code: "conflict" })
    await on("rollback")
    expect(await on("rollback")).toMatchObject({ code: "conflict" })
    expect(opened).toHaveLength(visits)
    expect(await push("three", { other: "" })).toMatchObject({ outcome: "unchanged", version: { status: "withdrawn" } })
    expect([await word(), await statuses()]).toEqual(["one", ["published", "withdrawn", "withdrawn"]])
    await push("four")
    expect(await word()).toBe("four")
  })

  it("is undone by promoting, which lasts until the file changes", async () => {
    const { push, on, word } = await start()
    await push("two")
    await on("rollback")
    await on("promote", 2)
    expect(await word()).toBe("two")
    await on("promote", 1)
    await push("two", { other: "" })
    expect(await word()).toBe("one")
    await on("rollback")
    expect(await word()).toBe("two")
    expect(await on("promote", 9)).toMatchObject({ code: "not_found", message: expect.stringContaining("1 to 2") })
  })
})

describe("a pinned URL", () => {
  it("works by hash and by commit, also one that changed nothing", async () => {
    const { first, push, at } = await start()
    const idle = await push("one", { other: "" })
    await push("two")
    const pins = [`sha256-${first.live.sha256}`, first.commit, first.commit.slice(0, 7).toUpperCase(), idle.commit]
    expect(await Promise.all(pins.map((pin) => at(pin)))).toEqual(["one", "one", "one", "one"])
    expect([await at(first.commit.slice(0, 6)), await at("main"), await at("")]).toEqual([
      undefined,
      undefined,
      undefined,
    ])
  })

  it("keeps its bytes through an edit, a rename, and a removal", async () => {
    const { call, add, at, word } = await start(
      { gitRef: "v1.0.0" },
      { "v1.0.0": { ...files("one"), "b.sh": script("b") } },
    )
    const { sync } = await call("edit", { mapping, repositoryFilePath: "b.sh", sync: true })
    expect(sync).toMatchObject({
      outcome: "published",
      notices: [expect.any(String), expect.stringContaining("@1.0.0 keeps")],
    })
    await call("edit", { mapping, publicPath: "new/install.sh" })
    expect([await at("v1.0.0"), await at("1.0.0", "new"), await word()]).toEqual(["one", "one", undefined])
    await call("edit", { mapping: 1, active: false })
    expect([await at("v1.0.0"), await at("v1.0.0", "new")]).toEqual([undefined, undefined])
    await call("remove", 1)
    await add({ gitRef: "v1.0.0", repositoryFilePath: "b.sh" })
    expect([await word(), await at("v1.0.0")]).toEqual(["b", undefined])
    await call("edit", { mapping, repositoryFilePath: "install.sh", sync: true })
    expect(await at("v1.0.0")).toBe("one")
  })
})

describe("following releases", () => {
  const tags = {
    "v1.9.0": "a",
    "1.10.0": "b",
    "v1.0.0": {},
    "v2.0.0-rc.1": "rc",
    latest: "x",
    "v0.1.0": "old",
    "v1.9.1": "a",
  }

  it("serves the highest, pins the earlier ones, and notes a skipped tag once", async () => {
    const { first, word, at, on, sync, opened } = await start({ gitRef: "semver:*" }, tags)
    expect(first.notices).toEqual([
      expect.stringMatching(/^Skipped v1.0.0: .*does not exist/),
      "Pinned 3 earlier releases.",
    ])
    expect([await word(), await at(1), await at("1.9"), await at("v1.9.1"), await at(0)]).toEqual([
      "b",
      "b",
      "a",
      "a",
      "old",
    ])
    expect([await at(2), await at("latest"), await at("v1.0.0")]).toEqual([undefined, "b", undefined])
    expect(await on("rollback")).toMatchObject({ code: "conflict" })
    expect(await sync()).toMatchObject({ outcome: "unchanged", notices: [] })
    expect(opened).toHaveLength(2)
  })

  it("takes a pre-release only when asked, and names the highest when nothing matches", async () => {
    expect((await start({ gitRef: "semver:^2.0.0-rc" }, tags)).first.live.tag).toBe("v2.0.0-rc.1")
    expect((await start({ gitRef: "semver:^3" }, tags)).first.cause).toContain("highest release is 1.10.0")
    expect(await (await startCore()).add({ gitRef: "semver:newest" })).toMatchObject({ field: "gitRef" })
  })

  it("pins at most 100 earlier releases", async () => {
    const many = Object.fromEntries(Array.from({ length: 103 }, (_, n) => [`v1.0.${n}`, `n${n}`]))
    const { at } = await start({ gitRef: "semver:^1" }, many)
    expect([await at("v1.0.1"), await at("v1.0.2"), await at(1)]).toEqual([undefined, "n2", "n102"])
  })

  it("has ranges that pass over a withdrawn release, and take a fix to an older line", async () => {
    const { tag, on, at, word } = await start({ gitRef: "semver:*" }, { "v1.0.0": "a" })
    await tag("v1.1.0", "bad")
    await on("rollback")
    expect([await at(1), await at("1.1"), await at("v1.1.0")]).toEqual(["a", undefined, "bad"])
    await tag("v1.0.1", "fix")
    expect([await at(1), await word()]).toEqual(["fix", "a"])
  })
})

describe("a hold", () => {
  it("keeps back a release tag that moved, and lets other tags move", async () => {
    const { tag, sync, on, at, word } = await start({ gitRef: "v1.0.0" }, { "v1.0.0": "one" })
    const held = await tag("v1.0.0", "moved")
    expect(held).toMatchObject({
      outcome: "held",
      version: { number: 2, holdReason: expect.stringContaining("moved") },
    })
    expect(await sync()).toMatchObject({ outcome: "held", version: { number: 2 } })
    expect([await word(), await at(held.commit), await at(`sha256-${held.version.sha256}`)]).toEqual([
      "one",
      undefined,
      undefined,
    ])
    await on("promote", 2)
    expect([await word(), await at(held.commit), await at("v1.0.0")]).toEqual(["moved", "moved", "one"])
    expect(await (await start({ gitRef: "v1" }, { v1: "one" })).tag("v1", "two")).toMatchObject({
      outcome: "published",
    })
  })

  it("ends when the moved bytes get a release number of their own", async () => {
    const { tag, at, word } = await start({ gitRef: "semver:*" }, { "v1.0.0": "one" })
    await tag("v1.0.0", "moved")
    await tag("v1.0.1", "moved")
    expect([await word(), await at("v1.0.0"), await at("v1.0.1")]).toEqual(["moved", "one", "moved"])
  })

  it("takes every change under review, earlier releases too", async () => {
    const { on, at, word, statuses, call, tag } = await start(
      { gitRef: "semver:*", review: true },
      { "v1.0.0": "a", "v1.1.0": "b" },
    )
    expect([await word(), await at(1), (await call("show", mapping)).held]).toEqual([undefined, undefined, [2, 1]])
    await on("promote", 1, { live: false })
    await on("reject", 2)
    await tag("v1.2.0", "b")
    expect([await word(), await at(1), await statuses()]).toEqual([undefined, "a", ["published", "rejected"]])
    expect(await on("reject", 1)).toMatchObject({ code: "conflict" })
  })

  it("has a preview link that can't be stretched, and ends with its time or the hold", async () => {
    const { on, word } = await start({ review: true })
    const [short, long] = [await on("preview", 1), await on("preview", 1, { expires: "2h" })]
    expect([await word(short.path), await word(short.path.replace(/-(\d+)-(\d+)-/, "-$1-9$2-"))]).toEqual([
      "one",
      undefined,
    ])
    vi.useFakeTimers({ toFake: ["Date"], now: Date.parse(short.expiresAt) })
    onTestFinished(() => vi.useRealTimers())
    expect([await word(short.path), await word(long.path)]).toEqual([undefined, "one"])
    await on("reject", 1)
    expect(await word(long.path)).toBeUndefined()
  })
})

describe("revoking", () => {
  it("ends every URL of the script, deletes it, and no sync or new mapping brings it back", async () => {
    const { push, on, at, word, isStored, call, add } = await start()
    const { live, commit } = await push("leak")
    const revocation = await on("revoke", 2)
    expect(revocation).toMatchObject({ revoked: [2], keptBecause: null })
    expect(revocation.purge).toEqual(expect.arrayContaining([mapping, `tool/@${commit.slice(0, 7)}/install.sh.html`]))
    expect(await push("leak", { other: "" })).toMatchObject({ outcome: "unchanged", version: { status: "revoked" } })
    expect([await word(), await at(commit), await isStored(live)]).toEqual(["one", "gone", false])
    expect(await on("promote", 2)).toMatchObject({ code: "conflict" })
    await on("revoke", 1)
    expect(await word()).toBe("gone")
    await call("remove", mapping)
    expect((await add()).sync).toMatchObject({ code: "revoked" })
    expect([await at(commit), await isStored(live)]).toEqual(["gone", false])
  })

  it("leaves bytes that another mapping uses, or that are in another catalog's store", async () => {
    const { first, on, add, word, isStored, run, call } = await start()
    await add({ publicPath: "other/install.sh" })
    expect((await on("revoke", 1)).keptBecause).toContain("Another mapping")
    expect(await word("other/install.sh")).toBe("one")
    await run(Effect.flatMap(ScriptStore, (store) => store.put("catalog-id", Buffer.from("another"))))
    expect((await call("revoke", { mapping: 2, version: 1 })).keptBecause).toContain("not marked as this catalog's")
    expect([await word("other/install.sh"), await isStored(first.live)]).toEqual(["gone", true])
  })
})

describe("a diff", () => {
  it("is by default what the live version changed, or what a held one would", async () => {
    const { push, on, call } = await start()
    expect(await on("diff")).toMatchObject({ from: null, hunks: [{ lines: ["+#!/bin/sh", "+echo one"] }] })
    await push("two")
    expect((await on("diff")).hunks[0].lines).toEqual([" #!/bin/sh", "-echo one", "+echo two"])
    await call("edit", { mapping, review: true })
    await push("three")
    expect(await on("diff")).toMatchObject({ from: { number: 2 }, to: { number: 3 }, omitted: null })
    expect(await on("diff", undefined, { from: 1 })).toMatchObject({ to: { number: 2 } })
  })

  it("loses no difference in a legacy code page, and says when a payload differs", async () => {
    const { branches, sync, on } = await start()
    for (const byte of ["\xe4", "\xf6"]) {
      branches.main = { "install.sh": Buffer.from(`#!/bin/sh\necho ${byte}\nexit\n\0\0\x01${byte}`, "latin1") }
      await sync()
    }
    const { hunks, omitted } = await on("diff")
    expect([hunks[0].lines.slice(1, 3), omitted]).toEqual([
      ["-echo ä", "+echo ö"],
      expect.stringContaining("binary part"),
    ])
  })
})

describe("pruning", () => {
  it("takes only what nothing refers to, unless told to", async () => {
    const { first, push, call, isStored } = await start()
    await push("two")
    expect(await call("prune")).toEqual({ dryRun: false, versions: [], objects: [] })
    await call("remove", mapping)
    expect((await call("prune")).objects).toHaveLength(2)
    expect(await isStored(first.live)).toBe(false)
  })

  it("spares live and tagged versions, and does what its dry run said", async () => {
    const { call, push, at, word, isStored } = await start({ gitRef: "v1.0.0" }, { "v1.0.0": "tagged" })
    await call("edit", { mapping, gitRef: "main" })
    const old = await push("old")
    await push("new")
    expect((await call("prune", { olderThan: "1d" })).versions).toEqual([])
    const plan = await call("prune", { keep: 0, dryRun: true })
    expect([plan.objects, await at(old.commit)]).toEqual([[old.live.sha256], "old"])
    expect(await call("prune", { keep: 0 })).toEqual({ ...plan, dryRun: false })
    expect([await word(), await at("v1.0.0"), await at(old.commit), await isStored(old.live)]).toEqual([
      "new",
      "tagged",
      "gone",
      false,
    ])
  })

  it("waits for a sync that has stored its bytes and not yet recorded them", async () => {
    const { call, faults, word, add, branches } = await start()
    await call("remove", mapping)
    await add({ sync: false })
    // The second mapping's write keeps the sync between storing "one" and recording it.
    branches.main["b.sh"] = script("b")
    await add({ publicPath: "tool/b.sh", sync: false })
    let pruning
    faults.put = () =>
      Effect.suspend(() => {
        pruning ??= call("prune")
        return Effect.sleep(300)
      })
    await call("syncAll")
    expect([(await pruning).objects, await word()]).toEqual([[], "one"])
  })
})

describe("a decision outlasts an edit", () => {
  it("of the guard, after a rollback", async () => {
    const { push, on, call, word } = await start()
    await push("bad")
    await on("rollback")
    expect((await call("edit", { mapping, guard: true, sync: true })).sync.version.status).toBe("withdrawn")
    expect(await word()).toBe("one")
  })

  it("of the address, under a hold for a moved tag", async () => {
    const { tag, call, repositories, word } = await start({ gitRef: "semver:*" }, { "v1.0.0": "one" })
    await tag("v1.0.0", "moved")
    repositories["https://git.example/new"] = Object.values(repositories)[0]
    const { sync } = await call("edit", { mapping, repositoryUrl: "https://git.example/new", sync: true })
    expect([sync.outcome, await word()]).toEqual(["held", "one"])
  })

  it("of another mapping's path, after a revocation", async () => {
    const { add, on, call } = await start()
    await add({ publicPath: "other/install.sh" })
    await on("revoke", 1)
    await call("remove", mapping)
    expect(await call("edit", { mapping: 2, publicPath: mapping })).toMatchObject({ code: "conflict" })
  })
})

it("has a range follow a moved tag once it is promoted, and no new tag while it is under review", async () => {
  const { tag, on, at, call } = await start({ gitRef: "semver:*" }, { "v1.0.0": "weak", "v1.1.0": "broken" })
  await tag("v1.1.0", "fixed")
  await on("promote", 3)
  expect([await at(1), await at("v1.1.0")]).toEqual(["fixed", "broken"])
  await tag("v2.0.0", "next")
  await call("edit", { mapping, review: true })
  await tag("v1.2.0", "weak")
  expect([await at(1), await at("v1.2.0")]).toEqual(["fixed", undefined])
})

it("never rolls forward", async () => {
  const { push, on, word } = await start()
  await push("two")
  await push("three")
  await on("rollback")
  await on("promote", 3, { live: false })
  await on("rollback")
  expect(await word()).toBe("one")
})

it("gives a renamed mapping its old pins back when the one that took its path goes", async () => {
  const { first, call, add, at } = await start()
  await call("edit", { mapping, publicPath: "new/install.sh" })
  await add()
  await call("remove", mapping)
  expect(await at(first.commit)).toBe("one")
})

it("lists a revoked script's aliases among what to purge", async () => {
  const { purge, purgeUrls } = await (await start({ aliases: ["tool", "get.tool.dev/"] })).on("revoke", 1)
  expect([purge, purgeUrls]).toEqual([
    expect.arrayContaining(["tool", "tool.html"]),
    expect.arrayContaining(["https://get.tool.dev/"]),
  ])
})
