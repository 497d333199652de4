import { Catalog, checkScript, normalizePublicPath, normalizeRepositoryPath, ScriptStore } from "@get-installer/core"
import { Effect } from "effect"
import { describe, expect, it, vi } from "vitest"
import { script, startCore, url } from "./harness.js"

const mapping = "tool/install.sh"
const text = (bytes) => Buffer.from(bytes).toString()

const start = async (rule, options = {}) => {
  const hook = vi.fn(rule)
  const core = await startCore({ beforePublish: hook, ...options })
  const sync = () => core.call("sync", mapping)
  let commits = 0
  return {
    ...core,
    hook,
    sync,
    push: (word) => {
      core.branches.main = { "install.sh": script(word), other: String(++commits) }
      return sync()
    },
    on: (name, more) => core.call(name, { mapping, ...more }),
    lose: ({ sha256 }) => core.run(Effect.flatMap(ScriptStore, (store) => store.remove(`scripts/${sha256}.sh`))),
  }
}
const stamping = () => {
  let count = 0
  return ({ bytes }) => ({ bytes: `${text(bytes)}# ${++count}\n` })
}

it("gets each new script repaired and unguarded, with the live version, and outside any transaction", async () => {
  const core = await start(async () => {
    await core.run(Effect.flatMap(Catalog, (catalog) => catalog.transaction(Effect.void)))
  })
  core.branches.main = { "install.sh": Buffer.from(`\uFEFF${script("one").replaceAll("\n", "\r\n")}`, "utf16le") }
  const { sync } = await core.add({ guard: true })
  await core.push("two")
  await core.push("two")
  expect(core.hook.mock.calls.map(([{ bytes, ...rest }]) => ({ ...rest, text: text(bytes) }))).toEqual([
    {
      publicPath: mapping,
      text: script("one"),
      commit: sync.commit,
      tag: null,
      live: null,
      signal: expect.any(AbortSignal),
    },
    expect.objectContaining({ text: script("two"), live: sync.live }),
  ])
})

it("publishes changed bytes under the hash of their source, after the usual checks and the guard", async () => {
  const { add, served, push, hook } = await start(({ bytes }) => ({ bytes: text(bytes).replace("(NAME", "filled") }))
  await add({ sync: false, guard: true })
  const { version } = await push("(NAME")
  expect(await served()).toContain("{ :; echo filled")
  expect(version.sourceSha256).toBe((await checkScript(script("(NAME"), { check: false })).sha256)
  hook.mockReturnValue({ bytes: "#!/bin/sh\nif\n" })
  expect(await push("two")).toMatchObject({
    code: "syntax_error",
    cause: expect.stringContaining("beforePublish"),
    live: { number: 1 },
  })
})

it("refuses a script, and an earlier release, and stores nothing of them", async () => {
  const { add, tags, served, sync, call } = await start(({ bytes }) =>
    text(bytes).includes("sudo") ? { refuse: "No sudo." } : undefined,
  )
  Object.assign(tags, { "v1.0.0": { "install.sh": script("sudo a") }, "v1.1.0": { "install.sh": script("good") } })
  expect((await add({ gitRef: "semver:*" })).sync.notices).toEqual(["Skipped v1.0.0: The script was refused: No sudo."])
  tags["v1.2.0"] = { "install.sh": script("sudo b") }
  expect(await sync()).toMatchObject({ outcome: "failed", code: "refused" })
  const urls = ["v1.0.0", "v1.2.0", "1"].map((pin) => `tool/@${pin}/install.sh`)
  expect(await Promise.all(urls.map(served))).toEqual([undefined, undefined, script("good")])
  expect(await call("verify")).toMatchObject({ checked: 1, unreferenced: 0 })
})

it("holds a script until a person decides, through later commits, edits and a change of mind", async () => {
  const { add, push, hook, on, served } = await start(() => undefined)
  await add()
  hook.mockReturnValueOnce({ hold: "Friday." })
  expect(await push("two")).toMatchObject({ outcome: "held", version: { number: 2, holdReason: "Friday." } })
  expect((await push("two")).outcome).toBe("held")
  expect((await on("edit", { guard: true, sync: true })).sync.outcome).toBe("held")
  expect(await served()).toBe(script("one"))
  await on("promote", { version: 3 })
  expect([(await push("two")).outcome, await served()]).toEqual(["unchanged", expect.stringContaining("{ :; echo two")])
})

it.each([
  ["throws", () => Promise.reject(new Error("Scanner down.")), "Scanner down."],
  ["hangs", () => new Promise(() => {}), "no answer within"],
  ["says no", () => false, "must give nothing"],
  ["gives bare bytes", ({ bytes }) => bytes, "must give nothing"],
  ["gives an error", () => new Error("No."), "must give nothing"],
  ["misspells", () => ({ refused: "No." }), 'Did you mean "refuse"?'],
  ["gives no reason", () => ({ refuse: "" }), "give a reason"],
])("fails the whole sync when it %s, even on an earlier release, and changes nothing", async (_, fault, words) => {
  const { add, tags, on, hook, sync } = await start((given) => (given.tag === "v1.0.0" ? fault(given) : undefined), {
    syncTimeoutMs: 2000,
  })
  for (const tag of ["v1.0.0", "v1.1.0", "v1.2.0"]) tags[tag] = { "install.sh": script(tag) }
  expect((await add({ gitRef: "semver:*" })).sync).toMatchObject({
    code: "hook_failed",
    cause: expect.stringContaining(words),
  })
  expect([(await on("history")).total, hook.mock.calls.length]).toEqual([0, 2])
  hook.mockImplementation(() => undefined)
  expect([(await sync()).outcome, (await on("history")).total]).toEqual(["published", 3])
})

describe("whose output differs each time", () => {
  it("makes no new version of an unchanged source, and undoes no rollback", async () => {
    const { add, push, on, served } = await start(stamping())
    await add()
    expect((await push("one")).outcome).toBe("unchanged")
    await push("bad")
    await on("rollback")
    for (const options of [{}, { check: false }, { guard: true }]) {
      await on("edit", options)
      expect((await push("bad")).outcome).toBe("unchanged")
    }
    expect([await served(), (await on("history")).total]).toEqual([`${script("one")}# 1\n`, 2])
  })

  it("gives the releases that have one source one version, and is asked about each", async () => {
    const { add, tags, on, sync, hook } = await start(stamping())
    for (const tag of ["v1.0.0", "v1.1.0"]) tags[tag] = { "install.sh": script("same"), tag }
    await add({ gitRef: "semver:*" })
    tags["v1.2.0"] = { "install.sh": script("same") }
    await sync()
    expect([(await on("history")).total, hook.mock.calls.map(([{ tag }]) => tag)]).toEqual([
      1,
      ["v1.1.0", "v1.0.0", "v1.2.0"],
    ])
  })

  it("does not bring a revoked script back", async () => {
    const { add, on, push, served } = await start(stamping())
    await add()
    await on("revoke", { version: 1 })
    await push("one")
    expect(await served()).toBe("gone")
  })

  it("can't repair a lost script, as one with a steady output does", async () => {
    for (const [rule, ok] of [
      [stamping(), false],
      [({ bytes }) => ({ bytes: `${text(bytes)}# ours\n` }), true],
    ]) {
      const { add, lose, call } = await start(rule)
      await lose((await add({ guard: true })).sync.live)
      expect(await call("verify", { repair: true })).toMatchObject({
        ok,
        differences: [{ cause: ok ? null : expect.stringContaining("beforePublish") }],
      })
    }
  })
})

describe("the rules on their own", () => {
  it("give a path's stored form, or throw why it has none", () => {
    expect([normalizePublicPath(" /tool\\install.sh"), normalizeRepositoryPath("./bin/install")]).toEqual([
      mapping,
      "bin/install",
    ])
    expect(normalizePublicPath("a.ps1", { extensions: [".ps1"] })).toBe("a.ps1")
    for (const call of [
      () => normalizePublicPath("admin/a.sh"),
      () => normalizePublicPath(1),
      () => normalizeRepositoryPath("../a"),
    ]) {
      expect(call).toThrow(expect.objectContaining({ name: "InstallerError", code: "invalid_input" }))
    }
  })

  it("say what a sync would", async () => {
    const { add, branches, call } = await startCore()
    for (const [index, file] of [script("a").replaceAll("\n", "\r\n"), "#!/bin/sh\nif\n", "<html>"].entries()) {
      branches.main = { "install.sh": file }
      const { sync } = await add({ publicPath: `${index}/install.sh`, repositoryUrl: url, guard: true })
      const { sha256, notes } = sync.version ?? {}
      expect(await checkScript(file, { guard: true })).toMatchObject(
        sync.code ? { ok: false, code: sync.code, message: sync.cause } : { ok: true, sha256, notes },
      )
    }
    expect((await call("list", { status: "failed" })).total).toBe(2)
    await expect(checkScript("a", { gaurd: true })).rejects.toMatchObject({ code: "invalid_input", field: "gaurd" })
  })
})

it("can't change a signed script, and what it made of the same file unsigned is not served with the signature", async () => {
  const core = await start(stamping())
  core.branches.main = { "install.sh": script("one"), "install.sh.sig": "MEUCIQ==" }
  await core.add()
  const { sync } = await core.on("edit", { signatures: ["install.sh.sig"], sync: true })
  expect(sync).toMatchObject({ code: "signed_bytes_changed", cause: expect.stringContaining("beforePublish") })
  expect(core.routes.resolve(`/${mapping}`).signatures).toBeUndefined()
  core.hook.mockImplementation(() => undefined)
  expect(await core.sync()).toMatchObject({ outcome: "published" })
  expect(await core.served()).toBe(script("one"))
})
