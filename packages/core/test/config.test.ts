import { currentActor } from "@get-installer/core/host"
import { Effect, Redacted } from "effect"
import { describe, expect, it } from "vitest"
import { script, startCore, url } from "./harness.js"

/** YAML in which entry N is on line N + 2. */
const fileOf = (entries) => `mappings:\n${entries.map((entry) => `  - ${JSON.stringify(entry)}\n`).join("")}`
const entry = (publicPath, more) => ({ publicPath, repositoryUrl: url, repositoryFilePath: "install.sh", ...more })
const pattern = (repositoryFilePath, more) => entry("pve/", { repositoryFilePath, ...more })

const start = async () => {
  const core = await startCore()
  const apply = (entries, more) => core.call("apply", { file: fileOf(entries), ...more })
  const applyAs = (actor, entries, more) =>
    core.run(
      Effect.locally(core.installer.apply({ file: fileOf(entries), ...more }), currentActor, {
        name: "token:ci",
        role: "admin",
        path: null,
        local: false,
        ...actor,
      }),
    )
  const list = async () => (await core.call("list")).items
  return { ...core, apply, applyAs, list }
}

it("tells the plan, applies it, syncs, and does nothing the second time", async () => {
  const { apply, served, opened, call, list } = await start()
  const entries = [entry("a.sh", { aliases: ["a"], every: "15m" }), entry("b.sh", { active: false })]
  const dry = await apply(entries, { dryRun: true })
  expect([await list(), opened]).toEqual([[], []])
  const plans = []
  const done = await apply(entries, { onPlan: (plan) => plans.push(plan.changes) })
  expect(done).toMatchObject({ changes: [{ action: "add" }, { action: "add" }], syncs: [{ outcome: "published" }] })
  expect([dry.changes, ...plans]).toEqual([done.changes, done.changes])
  expect(await served("a.sh")).toBe(script("one"))
  const audit = await call("audit")
  expect(await apply(entries)).toMatchObject({ changes: [], unchanged: 2, syncs: [] })
  expect([await call("audit"), opened.length]).toEqual([audit, 1])
})

it("gives a field that is left out its default", async () => {
  const { apply, add, list } = await start()
  await add({ gitRef: "v1", repositoryFilePath: "x", guard: true, every: "1h", aliases: ["/"], username: "u" })
  await apply([{ publicPath: "tool/install.sh", repositoryUrl: url }])
  expect(await list()).toMatchObject([
    { gitRef: "main", guard: false, every: null, aliases: [], username: null, lastSyncStatus: "success" },
  ])
})

it("syncs again until a sync has succeeded", async () => {
  const { apply, branches } = await start()
  const entries = [entry("a.sh", { gitRef: "next" })]
  expect((await apply(entries)).syncs).toMatchObject([{ outcome: "failed" }])
  branches.next = branches.main
  expect(await apply(entries)).toMatchObject({ changes: [], syncs: [{ outcome: "published" }] })
})

it.each([
  [entry("b.txt"), "publicPath: Public path must end with .sh."],
  [entry("/a.sh"), 'publicPath: "a.sh" is also mapped by the entry on line 2.'],
  [entry("b.sh", { gitRef: "a b" }), "gitRef: "],
  [entry("b.sh", { every: "often" }), "every: "],
  [entry("b.sh", { aliases: ["short"] }), "aliases: The alias /short belongs to another mapping."],
  [entry("b.sh", { accessTokenEnv: "PATH" }), "accessTokenEnv: The variable PATH is not set"],
  [entry("b.sh", { accessTokenEnv: "ghp_s3cret" }), "accessTokenEnv: No variable of this name"],
  [entry("b.sh", { repositoryUrl: "https://u:s3cret@git.example/a" }), "repositoryUrl: The address holds a token."],
  [entry("b.sh", { repositoryFilePath: "*.sh" }), "publicPath: repositoryFilePath is a pattern"],
  [pattern("none/*.sh"), 'repositoryFilePath: No file matches "none/*.sh"'],
  [pattern("*.sh", { publicPath: "admin/" }), "publicPath: Public path cannot be under admin/"],
  [pattern("[a.sh"), "repositoryFilePath: This is not a valid pattern."],
  [pattern("odd/*"), 'repositoryFilePath: The match "odd/c#.sh" can\'t be published.'],
  [pattern("*.sh", { gitRef: "mian" }), "gitRef: The repository has no branch or tag"],
  [pattern("*.sh", { repositoryUrl: `${url}-gone` }), "repositoryUrl: The pattern's files can't be listed."],
  [pattern("*.sh", { aliases: ["x"] }), "aliases: An alias leads to one script"],
])("changes nothing for a faulty entry, and a dry run finds the same fault: %j", async (faulty, message) => {
  const { apply, list, call, branches } = await start()
  branches.main["odd/c#.sh"] = script("odd")
  const entries = [entry("a.sh", { aliases: ["short"] }), faulty]
  const error = await apply(entries)
  expect(error.message).toContain(`Line 3, mappings[1].${message}`)
  expect(error.message).not.toContain("s3cret")
  expect((await apply(entries, { dryRun: true })).message).toBe(error.message)
  expect([await list(), (await call("audit")).total]).toEqual([[], 0])
})

it("moves aliases between mappings, and makes one a mapping, in any order", async () => {
  const { apply, list } = await start()
  await apply([entry("a.sh", { aliases: ["x"] }), entry("b.sh", { aliases: ["y", "c.sh"] })])
  await apply([entry("c.sh"), entry("a.sh", { aliases: ["y"] }), entry("b.sh", { aliases: ["x"] })])
  expect((await list()).map(({ aliases }) => aliases)).toEqual([["/y"], ["/x"], []])
  await apply([entry("d.sh", { aliases: ["x"] })], { prune: true })
  expect((await list()).map(({ aliases }) => aliases)).toEqual([["/y"], [], [], ["/x"]])
})

it("lets two callers apply one file at once", async () => {
  const { apply } = await start()
  const results = await Promise.all([1, 2].map(() => apply([entry("a.sh")])))
  expect(results.map(({ changes }) => changes?.length).sort()).toEqual([0, 1])
})

it("keeps a token, sees the same one as no change, replaces and clears it, and never shows it", async () => {
  const { apply, opened, call, list } = await start()
  const named = [entry("a.sh", { accessTokenEnv: "GIT" })]
  const results = [
    await apply(named, { tokens: { GIT: "s3cret-1" } }),
    await apply(named, { tokens: { GIT: "s3cret-1\n" } }),
    await apply([entry("a.sh")]),
    await apply(named, { tokens: { GIT: "s3cret-2" } }),
  ]
  expect(results.map(({ changes }) => changes.length)).toEqual([1, 0, 0, 1])
  expect(opened.map(({ credentials }) => Redacted.value(credentials.token))).toEqual(["s3cret-1", "s3cret-2"])
  const exported = await call("export")
  expect(JSON.stringify([results, exported])).not.toContain("s3cret")
  expect((await (await start()).call("apply", { file: exported.yaml })).notices).toEqual([
    "a.sh has no token here. Name one with accessTokenEnv.",
  ])
  expect((await apply([entry("a.sh", { repositoryUrl: `${url}2` })])).field).toBe("mappings[0].accessTokenEnv")
  await apply([entry("a.sh", { accessTokenEnv: null })])
  expect(await list()).toMatchObject([{ hasToken: false }])
})

it("prunes only when told to, only within the caller's path, and keeps history", async () => {
  const { apply, applyAs, list } = await start()
  await apply(["other.sh", "team/a.sh", "team/b.sh"].map((path) => entry(path)))
  expect((await apply([entry("team/a.sh")])).changes).toEqual([])
  const prune = () => applyAs({ path: "team/" }, [entry("team/a.sh")], { prune: true })
  expect((await prune()).changes).toMatchObject([{ action: "deactivate", publicPath: "team/b.sh" }])
  expect((await prune()).changes).toEqual([])
  expect(await list()).toMatchObject([{ active: true }, { active: true }, { active: false, live: { number: 1 } }])
})

it("reads a local repository relative to the file, and only for a local caller", async () => {
  const { apply, applyAs, repositories, opened } = await start()
  repositories["/srv/tool"] = repositories[url]
  for (const one of [entry("a.sh"), pattern("*.sh")]) {
    expect(await applyAs({}, [{ ...one, repositoryUrl: "/srv/tool" }])).toMatchObject({ code: "forbidden" })
  }
  expect(opened).toEqual([])
  const { syncs } = await apply([entry("a.sh", { repositoryUrl: "../tool" })], { directory: "/srv/config" })
  expect(syncs).toMatchObject([{ outcome: "published" }])
})

it("takes what export and list give, with no change, and makes the same mappings elsewhere", async () => {
  const { add, call, list } = await start()
  await add({ gitRef: "1.10", aliases: ["/", "get.tool.dev/"], every: "2h", private: true, check: false })
  await add({ publicPath: "no: [*].sh", gitRef: "null", username: "~", active: false })
  const exported = await call("export")
  const files = [exported.yaml, JSON.stringify({ mappings: exported.mappings }), JSON.stringify(await list())]
  for (const file of files) {
    expect(await call("apply", { file, prune: true })).toMatchObject({ changes: [], unchanged: 2 })
    const other = await start()
    await other.call("apply", { file })
    expect(await other.call("export")).toEqual(exported)
  }
})

it("takes back its export of a mapping that was given a pattern for its file", async () => {
  const { add, call } = await start()
  await add({ repositoryFilePath: "ct/*.sh" })
  expect(await call("apply", { file: (await call("export")).yaml })).toMatchObject({ changes: [], unchanged: 1 })
})

describe("a pattern", () => {
  const files = ["ct/a.sh", "ct/b.sh", "ct/.hidden.sh", "ct/notes.md", "ct/deep/c.sh", "vm/a.sh"]

  it.each([
    ["ct/*.sh", ["a.sh", "b.sh"]],
    ["./ct/**/*.sh", ["a.sh", "b.sh", "deep/c.sh"]],
    ["{ct,vm}/a.sh", ["ct/a.sh", "vm/a.sh"]],
    ["ct/!(b).sh", ["a.sh"]],
  ])("%s maps each match, in one visit to list and one to sync", async (glob, names) => {
    const { apply, list, branches, opened, served } = await start()
    branches.main = Object.fromEntries(files.map((path) => [path, script(path)]))
    await apply([pattern(glob), pattern("vm/*.sh", { publicPath: "z/" })])
    const mappings = await list()
    expect(mappings.map(({ publicPath }) => publicPath)).toEqual([...names.map((name) => `pve/${name}`), "z/a.sh"])
    for (const one of mappings) expect(await served(one.publicPath)).toBe(script(one.repositoryFilePath))
    expect(opened).toHaveLength(2)
  })
})
