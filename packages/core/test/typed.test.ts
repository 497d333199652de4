import { currentActor, optionsConfig } from "@get-installer/core/host"
import { ConfigProvider, Effect } from "effect"
import { expect, it, vi } from "vitest"
import { parseDuration } from "../src/domain/duration.js"
import { commitPage } from "../src/domain/repositories/commit-page.js"
import { script, startCore, url } from "./harness.js"

it.each([
  ["1h30m", 5400],
  ["1h 30m", 5400],
  ["15 min", 900],
  ["1.5 Hours", 5400],
  ["2 days", 172_800],
  ["90s", 90],
  ...["1M", "1 month", "500ms", "15", "0m", "1h30", "m", "-1h", "1h,30m", "101y", ""].map((text) => [text, undefined]),
])("reads the length of time %j as %s seconds", (text, seconds) =>
  expect(parseDuration(text)).toBe(seconds && seconds * 1000),
)

it.each([
  ["APP_MAX_SCRIPT_BYTES", "10MB", { maxScriptBytes: 10_000_000 }],
  ["APP_MAX_SCRIPT_BYTES", "1.5 MiB", { maxScriptBytes: 1_572_864 }],
  ["APP_MAX_SCRIPT_BYTES", "2k", { maxScriptBytes: 2048 }],
  ["APP_SYNC_TIMEOUT", "2 min", { syncTimeoutMs: 120_000 }],
  ["APP_SYNC_TIMEOUT", "0.5", { syncTimeoutMs: 500 }],
])("reads %s=%s", (name, value, options) => {
  expect(Effect.runSync(ConfigProvider.fromMap(new Map([[name, value]])).load(optionsConfig))).toMatchObject(options)
})

it.each([
  ["branch", "gitRef"],
  ["repo_url", "repositoryUrl"],
  ["file", "repositoryFilePath"],
  ["schedule", "every"],
])("suggests for %s in a config file the field %s", async (typed, field) => {
  const { call } = await startCore()
  const { message } = await call("apply", { file: `mappings:\n  - publicPath: a.sh\n    ${typed}: x` })
  expect(message).toContain(`Did you mean "${field}"?`)
})

it("takes a script's URL for its path: plain, pinned or an alias's, and never another mapping's", async () => {
  const { add, call } = await startCore({ publicUrl: "https://example.com/get" })
  await add({ publicPath: "https://example.com/get/my%20tool/install.sh", aliases: ["get.tool.dev/", "short"] })
  await add({ publicPath: "install.sh" })
  const pathOf = async (typed) => (await call("show", typed)).publicPath
  for (const typed of [
    "https://example.com/get/my%20tool/@v1.0.0/install.sh?a",
    "https://get.tool.dev",
    "http://localhost:8080/short",
  ]) {
    expect(await pathOf(typed), typed).toBe("my tool/install.sh")
  }
  for (const typed of ["https://example.com/get/typo/install.sh", "https://other.dev/"])
    expect(await pathOf(typed), typed).toBeUndefined()
})

it.each([
  ["https://github.com/o/r.git", "https://github.com/o/r/commit/"],
  ["git@gitlab.com:g/o/r.git", "https://gitlab.com/g/o/r/commit/"],
  ["https://bitbucket.org/o/r", "https://bitbucket.org/o/r/commits/"],
  ["https://git.example/scm/p/r.git", "https://git.example/projects/p/repos/r/commits/"],
  ["/srv/r", undefined],
])("finds a commit's page for %s", (repository, page) => {
  expect(commitPage(repository, "a".repeat(40))).toBe(page && page + "a".repeat(40))
})

it("lists a repository's refs and scripts, the likeliest first, and stores nothing", async () => {
  const { branches, tags, call } = await startCore()
  const files = ["a.sh", "README.md", "test/install.sh", "tools/install.sh", "uninstall.sh"]
  branches.next = Object.fromEntries(files.map((name) => [name, script(name)]))
  for (const tag of ["v1.9.0", "v1.10.0", "nightly"]) tags[tag] = branches.next
  expect(await call("browse", { repositoryUrl: url })).toEqual({
    ...{ repositoryUrl: url, branches: ["main", "next"], tags: ["v1.10.0", "v1.9.0", "nightly"], hasReleases: true },
    ...{ gitRef: "main", scripts: ["install.sh"], publicFolder: "tool/" },
  })
  const { scripts } = await call("browse", { repositoryUrl: url, gitRef: "semver:*" })
  expect(scripts).toEqual(["tools/install.sh", "a.sh", "uninstall.sh", "test/install.sh"])
  expect(await call("browse", { repositoryUrl: `${url}/blob/next/a.sh` })).toMatchObject({
    gitRef: "next",
    scripts: { 0: "a.sh" },
  })
  expect(await call("browse", { repositoryUrl: url, gitRef: "nxt" })).toMatchObject({ field: "gitRef" })
  expect(await call("browse", { repositoryUrl: `${url}x` })).toMatchObject({ field: "repositoryUrl" })
  expect((await call("list")).total).toBe(0)
})

it("tells what is failing, held, stale or about to expire, within the caller's reach", async ({ onTestFinished }) => {
  const { add, call, run, installer } = await startCore()
  const addAs = (name, more) => add({ publicPath: `${name}/install.sh`, ...more })
  await addAs("fine", { until: "30d" })
  await addAs("failing", { gitRef: "gone" })
  await addAs("off", { gitRef: "gone", active: false })
  await addAs("held", { review: true })
  await addAs("new", { sync: false })
  await addAs("late", { every: "10m" })
  await addAs("ending", { until: "2d" })
  await call("createToken", { name: "ci", expires: "3d" })
  const concerns = async (status = installer.status()) =>
    (await run(status)).concerns.map(({ kind, publicPath }) => `${kind} ${publicPath?.split("/")[0]}`)
  const usual = ["failing failing", "held held", "stale new", "expiring ending"]
  expect(await concerns()).toEqual([...usual, "expiring undefined"])
  const as = (role, path) => Effect.locally(installer.status(), currentActor, { name: "ci", role, path, local: false })
  expect([await concerns(as("viewer", null)), await concerns(as("admin", "held/"))]).toEqual([usual, ["held held"]])
  expect((await call("list", { held: true })).items).toMatchObject([{ publicPath: "held/install.sh" }])

  vi.setSystemTime(Date.now() + 3_600_000)
  onTestFinished(() => vi.useRealTimers())
  await call("edit", { mapping: "fine/install.sh", guard: true })
  expect((await concerns()).filter((one) => one.startsWith("stale"))).toEqual(["stale fine", "stale late", "stale new"])
})
