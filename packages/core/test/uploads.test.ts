import { createHash } from "node:crypto"
import { Events, ScriptStore } from "@get-installer/core"
import { expect, it } from "vitest"
import { script, startCore, url } from "./harness.js"

const path = "tool/install.sh"
const [commitA, commitB] = ["a".repeat(40), "b".repeat(40)]

const start = async (settings = {}, options = {}) => {
  const core = await startCore(options)
  const added = await core.call("add", { publicPath: path, upload: true, ...settings })
  return {
    ...core,
    added,
    publish: (word, tag, more = {}) => core.call("publish", { mapping: path, file: script(word), tag, ...more }),
    at: (pin) => core.served(`tool/@${pin}/install.sh`),
    history: async () => (await core.call("history", path)).items.map(({ number, status }) => `${number} ${status}`),
  }
}

it("makes a mapping with no repository, and publishes, pins and records what is uploaded", async () => {
  const { added, publish, served, at, call, opened, run } = await start()
  const events = []
  ;(await run(Events)).on("published", ({ version }) => events.push(version.number))
  expect(added).toMatchObject({ sync: null, mapping: { upload: true, repositoryUrl: "", live: null } })
  const result = await publish("one", "refs/tags/v1.0.0", { commit: commitA.toUpperCase() })
  expect(result).toMatchObject({ outcome: "published", version: { live: true, tag: "v1.0.0", commit: commitA } })
  for (const pin of ["1.0.0", "1", "aaaaaaa", `sha256-${result.version.sha256}`])
    expect(await at(pin)).toBe(script("one"))
  expect(await served()).toBe(script("one"))
  expect((await call("audit", {})).items[0]).toMatchObject({
    action: "mapping.publish",
    details: "published version 1, v1.0.0, commit aaaaaaa",
  })
  await publish("old", "v0.9.0")
  expect([events, opened]).toEqual([[1], []])
})

it("changes nothing for the same bytes again, even from a job that is run again after a newer one", async () => {
  const { publish, served, history } = await start()
  await publish("one", "v1.0.0", { commit: commitA })
  await publish("two")
  for (const again of [
    ["two"],
    ["one"],
    ["one", "v1.0.0"],
    ["one", "1.0.0"],
    ["one", undefined, { commit: commitA }],
  ]) {
    expect((await publish(...again)).outcome, String(again)).toBe("unchanged")
    expect(await served()).toBe(script("two"))
  }
  expect(await history()).toEqual(["2 published", "1 published"])
})

it.each([
  ["release", "v1.2.0", {}],
  ["commit", undefined, { commit: commitB }],
])("goes back to an older script when a new %s has it", async (_, tag, more) => {
  const { publish, served } = await start()
  await publish("one", "v1.0.0", { commit: commitA })
  await publish("two", "v1.1.0")
  expect((await publish("one", tag, more)).outcome).toBe("published")
  expect(await served()).toBe(script("one"))
})

it.each([
  ["no commit", undefined],
  ["the same commit", commitA],
])("holds a release tag that comes again with other bytes and %s", async (_, commit) => {
  const { publish, served, at, call } = await start()
  await publish("one", "v1.0.0", { commit })
  for (const tag of ["v1.0.0", "1.0.0"]) {
    expect(await publish("other", tag, { commit })).toMatchObject({ outcome: "held", version: { number: 2 } })
  }
  expect([await served(), await at("1")]).toEqual([script("one"), script("one")])
  await call("promote", { mapping: path, version: 2 })
  expect([await served(), await at("1.0.0")]).toEqual([script("other"), script("one")])
})

it("pins a lower release and a pre-release, and leaves the live version", async () => {
  const { publish, served, at } = await start()
  await publish("two", "v2.0.0")
  expect(await publish("fix", "v1.9.1")).toMatchObject({
    outcome: "published",
    version: { live: false },
    notices: ["v1.9.1 is lower than v2.0.0, so it does not go live."],
  })
  expect((await publish("next", "v3.0.0-rc.1")).notices).toEqual([
    "v3.0.0-rc.1 is a pre-release, so it does not go live.",
  ])
  expect([await served(), await at("1"), await at("1.9.1"), await at("3.0.0-rc.1"), await at("3")]).toEqual([
    ...["two", "fix", "fix", "next"].map(script),
    undefined,
  ])
  await publish("later", "v2.1.0")
  expect(await served()).toBe(script("later"))
  await publish("next", "v3.0.0")
  expect(await served()).toBe(script("next"))
})

it("keeps to a rollback and a revocation, and lets a fix of the older line go live", async () => {
  const { publish, served, call, at } = await start()
  await publish("one", "v1.0.0")
  await publish("two", "v2.0.0")
  await call("rollback", path)
  expect(await publish("two", "v2.0.1")).toMatchObject({ outcome: "unchanged", version: { status: "withdrawn" } })
  await call("revoke", { mapping: path, version: 2 })
  await call("edit", { mapping: path, guard: true })
  expect((await publish("two", "v2.0.2")).version.status).toBe("revoked")
  expect([await served(), await at("2.0.0"), await at("2.0.2")]).toEqual([script("one"), "gone", undefined])
  expect((await publish("fix", "v1.0.1")).version.live).toBe(true)
})

it("takes two builds of one commit for two scripts", async () => {
  const { publish, served, call } = await start()
  await publish("broken", undefined, { commit: commitA })
  await call("revoke", { mapping: path, version: 1 })
  expect((await publish("mended", undefined, { commit: commitA })).outcome).toBe("published")
  expect(await served()).toBe(script("mended"))
})

it("checks, repairs, guards, reviews and asks the hook, as a sync does", async () => {
  const beforePublish = ({ bytes }) => (Buffer.from(bytes).includes("sudo") ? { refuse: "no sudo" } : undefined)
  const { publish, served, call, history } = await start({ guard: true }, { beforePublish })
  const first = await publish("", "v1.0.0", { file: script("one").replaceAll("\n", "\r\n") })
  const guarded = await served()
  expect(guarded).toMatch(/^#!\/bin\/sh\n.+echo one\n./s)
  expect(first.version.sha256).not.toBe(first.version.sourceSha256)
  expect(await publish("'open")).toMatchObject({ outcome: "failed", code: "syntax_error" })
  expect(await publish("sudo")).toMatchObject({ outcome: "failed", code: "refused" })
  await call("edit", { mapping: path, review: true })
  expect((await publish("two", "v2.0.0")).outcome).toBe("held")
  expect(await served()).toBe(guarded)
  await call("promote", { mapping: path, version: 2 })
  expect((await publish("", "v1.0.0", { file: script("one").replaceAll("\n", "\r\n") })).outcome).toBe("unchanged")
  expect(await history()).toEqual(["2 published", "1 published"])
})

it("says that Git can't repair an upload, and repairs it from the same file without making it live", async () => {
  const { publish, served, at, call, run, opened } = await start()
  await publish("one", "v1.0.0")
  await call("edit", { mapping: path, guard: true })
  await publish("two", "v2.0.0")
  const live = await served()
  const key = `scripts/${createHash("sha256").update(script("one")).digest("hex")}.sh`
  await run((await run(ScriptStore)).put(key, Buffer.from("spoilt")))
  expect((await call("verify", { repair: true })).differences).toMatchObject([
    { repaired: false, cause: expect.stringContaining("Git can't repair it. Publish the same file again") },
  ])
  await publish("one")
  expect([(await call("verify", {})).ok, await at("1.0.0"), await served(), opened]).toEqual([
    true,
    script("one"),
    live,
    [],
  ])
})

it("is passed by syncAll, apply and schedules, and refuses what needs Git", async () => {
  const { call, add, publish } = await start({ every: "1m" })
  await add({ publicPath: "git/install.sh" })
  expect((await call("syncAll", {})).map(({ publicPath }) => publicPath)).toEqual(["git/install.sh"])
  expect((await call("sync", path)).message).toContain(`get-installer publish ${path} FILE`)
  expect((await call("syncAll", { mappings: [path] })).code).toBe("conflict")
  expect((await call("webhook", path)).message).toContain("no webhook")
  expect((await publish("one", undefined, { mapping: "git/install.sh" })).message).toContain("follows Git")
  expect((await call("edit", { mapping: path, private: true, sync: true })).sync).toBeNull()
})

it.each([
  ["add", { publicPath: "b.sh", upload: true, repositoryUrl: url }, "repositoryUrl"],
  ["add", { publicPath: "b.sh", upload: true, accessToken: "secret" }, "accessToken"],
  ["add", { publicPath: "b.sh" }, "repositoryUrl"],
  ["edit", { mapping: path, gitRef: "main" }, "gitRef"],
  ["edit", { mapping: path, upload: false }, "repositoryUrl"],
  ["publish", { mapping: path, file: script("one"), tag: "" }, "tag"],
  ["publish", { mapping: path, file: script("one"), tag: "refs/heads/main" }, "tag"],
  ["publish", { mapping: path, file: script("one"), commit: "abc1234" }, "commit"],
])("refuses %s %j", async (operation, input, field) => {
  expect(await (await start()).call(operation, input)).toMatchObject({ code: "invalid_input", field })
})

it("moves from Git to uploads and back with its history and pins", async () => {
  const { add, call, tags, served } = await startCore()
  tags["v1.0.0"] = { "install.sh": script("tagged") }
  await add({ gitRef: "v1.0.0", accessToken: "secret" })
  expect((await call("edit", { mapping: path, upload: true })).mapping).toMatchObject({ upload: true, hasToken: false })
  expect((await call("publish", { mapping: path, file: script("built"), tag: "v1.0.0" })).outcome).toBe("held")
  await call("publish", { mapping: path, file: script("newer"), tag: "v1.1.0" })
  const back = await call("edit", { mapping: path, repositoryUrl: url, sync: true })
  expect(back.mapping).toMatchObject({ upload: false, gitRef: "main", repositoryFilePath: "install.sh" })
  expect(await Promise.all([path, "tool/@1.0.0/install.sh", "tool/@1.1.0/install.sh"].map(served))).toEqual(
    ["one", "tagged", "newer"].map(script),
  )
})

it("is written in a config file, and comes back from export and from the list", async () => {
  const { call } = await startCore()
  const file = `mappings:\n  - publicPath: ${path}\n    upload: true\n`
  expect(await call("apply", { file })).toMatchObject({ changes: [{ details: ["by upload"] }], syncs: [] })
  const { yaml, mappings } = await call("export", {})
  expect(yaml).toBe(file)
  for (const again of [{ mappings }, (await call("list", {})).items]) {
    expect(await call("apply", { file: JSON.stringify(again) })).toMatchObject({ changes: [], unchanged: 1, syncs: [] })
  }
  expect((await call("apply", { file: `${file}    repositoryUrl: ${url}\n` })).message).toMatch(
    /line 4.*has no repository/i,
  )
})

it("points a release's download to publish", async () => {
  const { add } = await startCore()
  const { message } = await add({ repositoryUrl: "https://github.com/o/r/releases/latest/download/install.sh" })
  expect(message).toMatch(/--upload.*get-installer publish/)
})
