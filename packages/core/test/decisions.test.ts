import { buffer } from "node:stream/consumers"
import { Catalog, Maintenance, ScriptStore } from "@get-installer/core"
import { Effect } from "effect"
import { describe, expect, it } from "vitest"
import { script, startCore, url } from "./harness.js"
import { sha256 } from "./release-model.js"

const mapping = "tool/install.sh"
const crlf = (word) => script(word).replaceAll("\n", "\r\n")

const start = async (options = {}, first = script("good")) => {
  const core = await startCore()
  core.branches.main = { "install.sh": first }
  core.tags["v1.0.0"] = { "install.sh": first }
  core.repositories[`${url}.git`] = core.repositories[url]
  await core.add(options)
  const [backups, store, catalog] = await core.run(Effect.all([Maintenance, ScriptStore, Catalog]))
  const sync = () => core.call("sync", 1)
  return {
    ...core,
    store,
    catalog,
    sync,
    word: async (path) => (await core.served(path))?.replace(/^.*echo (\w+).*$/s, "$1"),
    push: (text, more) => {
      core.branches.main = { "install.sh": text, ...more }
      return sync()
    },
    edit: (changes) => core.call("edit", { mapping: 1, ...changes }),
    on: (name, version, more) => core.call(name, { mapping: 1, ...(version && { version }), ...more }),
    /** Makes a backup, and gives what restores it. */
    backup: async (more) => {
      let bytes
      const made = await core.run(backups.backup({ write: async (all) => (bytes = await buffer(all)), ...more }))
      return made.code ? made : () => core.run(backups.restore({ read: () => [bytes], force: true }))
    },
  }
}

describe.each([
  ["a promotion", async ({ on }) => on("promote", 1)],
  ["a rollback", async ({ on }) => on("rollback")],
  ["a revocation", async ({ on }) => on("revoke", 2)],
])("%s holds", (_, decide) => {
  it.each([
    { guard: true },
    { exact: true },
    { guard: true, review: true },
    { publicPath: "new/install.sh", keepOldPath: true, guard: true },
    { repositoryUrl: `${url}.git` },
    { gitRef: "HEAD" },
  ])("through the edit %j, until the file changes", async (changes) => {
    const core = await start()
    await core.push(crlf("bad"))
    await decide(core)
    expect((await core.edit({ ...changes, sync: true })).sync.outcome).toBe("unchanged")
    await core.edit({ review: false, sync: true })
    await core.push(crlf("bad"), { README: "" })
    expect(await core.word()).toBe("good")
    await core.push(script("next"))
    expect(await core.word()).toBe("next")
  })

  it("when Git's line ends change, and then an option", async () => {
    const core = await start({ guard: true })
    await core.push(crlf("bad"))
    await core.push(script("bad"))
    await decide(core)
    await core.edit({ guard: false, sync: true })
    expect(await core.word()).toBe("good")
  })

  it("when a newer release makes other bytes of the same file, and no pinned URL changes", async () => {
    const mixed = (word) => `#!/bin/bash\nset -e\r\necho ${word}\n`
    const core = await start({ exact: true }, mixed("good"))
    const { commit } = await core.push(mixed("bad"))
    await decide(core)
    const pinned = await core.served(`tool/@${commit}/install.sh`)
    // No edit: the same settings give other bytes from here on, as with a new repair.
    await core.run(core.catalog.update("mappings", [], { exact: 0, syncedCommit: null }))
    await core.sync()
    await core.push(mixed("bad"), { README: "" })
    expect([await core.served(), await core.served(`tool/@${commit}/install.sh`)]).toEqual([mixed("good"), pinned])
  })
})

it("keeps a script rejected in a form that was once published", async () => {
  const { push, edit, on, word } = await start()
  await push(script("two"))
  await edit({ review: true, guard: true })
  await push(script("good"))
  await on("reject", 3)
  await edit({ review: false, guard: false, sync: true })
  expect(await word()).toBe("two")
})

it("gives the live script its new form, also after it was promoted back", async () => {
  const { push, edit, on, served } = await start()
  await push(script("two"))
  await on("promote", 1)
  await on("promote", 2)
  await edit({ guard: true, sync: true })
  expect(await served()).toContain("{ :; echo two")
})

describe("a revoked script", () => {
  const leaked = async () => {
    const core = await start({ gitRef: "semver:*", aliases: ["short", "gone", "get.tool.dev/"] })
    await core.edit({ publicPath: "new/install.sh", keepOldPath: true })
    core.tags["v1.1.0"] = { "install.sh": script("leak") }
    await core.sync()
    await core.edit({ removeAliases: ["gone"] })
    return { ...core, revocation: await core.on("revoke", 2) }
  }

  it("has every address that could serve it in the purge list", async () => {
    const { purge, purgeUrls } = (await leaked()).revocation
    expect(purge).toEqual(
      expect.arrayContaining(["tool/@1/install.sh", "tool/@v1.1/install.sh.sig", "@1/short", "gone"]),
    )
    expect(purgeUrls).toContain("https://get.tool.dev/new/@v1.1.0/install.sh")
  })

  it.each([
    { publicPath: mapping },
    { publicPath: mapping, guard: true },
    ...[mapping, "new/install.sh", "short", "gone", "/", "get.tool.dev/", "other.dev/short"].map((alias) => ({
      publicPath: "third/install.sh",
      aliases: [alias],
    })),
  ])("stays revoked for a new mapping %j", async (settings) => {
    const { call, add } = await leaked()
    await call("remove", 1)
    expect((await add({ gitRef: "semver:*", ...settings })).sync).toMatchObject({
      code: "revoked",
      live: null,
    })
  })

  it("keeps a mapping that has it from taking an alias there, but not one on another host", async () => {
    const { call, add } = await leaked()
    await call("remove", 1)
    await add({ publicPath: "third/install.sh", gitRef: "semver:*" })
    expect(await call("edit", { mapping: 2, addAliases: [mapping] })).toMatchObject({
      code: "conflict",
      field: "aliases",
    })
    expect(await call("edit", { mapping: 2, addAliases: ["other.dev/"] })).toHaveProperty("mapping")
  })
})

describe("a rolled-back script that was pruned, and that Git has again", () => {
  const pruned = async () => {
    const core = await start()
    await core.push(script("bad"))
    await core.on("rollback")
    await core.push(script("three"))
    await core.call("prune", { keep: 1 })
    return core
  }

  it.each([
    [{}, 2],
    [{ guard: true }, 4],
  ])("is left to promote, after the edit %j", async (changes, number) => {
    const { on, push, word, edit } = await pruned()
    expect((await on("promote", 2)).message).toContain("a sync brings it back")
    await edit(changes)
    expect((await push(script("bad"))).version).toMatchObject({ number, live: false, pruned: false })
    expect(await word()).toBe("three")
    await on("promote", number)
    expect(await word()).toBe("bad")
  })

  it("comes back even if an older release has read that commit", async () => {
    const { on, push, word, run, catalog, sync, store } = await pruned()
    await push(script("bad"))
    await run(catalog.update("versions", [{ test: "equals", column: "number", value: 2 }], { pruned: 1 }))
    await run(store.remove(`scripts/${sha256(script("bad"))}.sh`))
    await sync()
    await on("promote", 2)
    expect(await word()).toBe("bad")
  })
})

it.each([{ "install.sh": "#!/bin/sh\nif true\n" }, { README: "" }])(
  "heals the live script while Git has %j",
  async (files) => {
    const { branches, store, run, sync, word } = await start()
    await run(store.remove(`scripts/${sha256(script("good"))}.sh`))
    branches.main = files
    expect([(await sync()).outcome, await word()]).toEqual(["failed", "good"])
  },
)

describe("a restore", () => {
  it("takes away the pins that the backup lacks", async () => {
    const { backup, push, served } = await start()
    const restore = await backup()
    const commits = [(await push(script("good"), { README: "" })).commit, (await push(script("two"))).commit]
    await restore()
    for (const commit of commits) expect(await served(`tool/@${commit}/install.sh`)).toBeUndefined()
  })

  it("names the settings and decisions that it undoes, through a rename", async () => {
    const { backup, push, on, edit } = await start()
    await push(script("bad"))
    const restore = await backup()
    await on("rollback")
    await edit({ publicPath: "new/install.sh", private: true, review: true, active: false })
    await push(script("worse"))
    await on("reject", 3)
    expect((await restore()).undone.map(Object.values)).toEqual([
      [mapping, "private", null],
      [mapping, "inactive", null],
      [mapping, "review", null],
      [mapping, "rollback", 2],
      [mapping, "reject", null],
    ])
    await on("promote", 1)
    expect((await restore()).undone).toEqual([{ publicPath: mapping, decision: "promote", version: 2 }])
    expect((await restore()).undone).toEqual([])
  })

  it("lets no sync publish a script that came and was revoked after the backup", async () => {
    const { backup, push, on, sync, word } = await start()
    const restore = await backup()
    await push(script("leak"))
    await on("revoke", 2)
    await restore()
    expect([(await sync()).code, await word()]).toEqual(["revoked", "good"])
  })
})

it("makes no backup that must be complete while a script is lacking", async () => {
  const { backup, store, run } = await start()
  await run(store.remove(`scripts/${sha256(script("good"))}.sh`))
  expect(await backup({ complete: true })).toMatchObject({ message: expect.stringContaining("nothing was replaced") })
})

it("audits a preview link, the reading of a webhook's secret, and a new mapping's options", async () => {
  const { call, on } = await start({ private: true, review: true, accessToken: "t0ken" })
  const { path } = await on("preview", 1)
  await call("webhook", 1)
  const { secret } = await call("webhook", 1)
  const { items } = await call("audit")
  expect(items.map(({ action }) => action).slice(0, 3)).toEqual(["webhook.read", "webhook.create", "version.preview"])
  expect(items.at(-1).details).toContain("access token entered; review: true; private: true")
  for (const hidden of [secret, path.match(/\w{32}/)[0], "t0ken"]) expect(JSON.stringify(items)).not.toContain(hidden)
})
