import { CatalogError, GitError, ScriptStore } from "@get-installer/core"
import { Effect, identity } from "effect"
import { afterEach, describe, expect, it } from "vitest"
import { script, startCore, url } from "./harness.js"

const path = "tool/install.sh"

describe("a commit that leaves the file as it was", () => {
  const start = async (mapping, file = script("one"), options = {}) => {
    const core = await startCore(options)
    core.branches.main = { "install.sh": file }
    await core.add(mapping)
    const blobs = []
    core.faults.repository = (repository) => ({
      ...repository,
      readBlobs: (ids) => Effect.tap(repository.readBlobs(ids), () => blobs.push(...ids)),
    })
    let commits = 0
    const commitAndSync = () => {
      core.branches.main = { ...core.branches.main, README: `${++commits}` }
      return core.call("sync", path)
    }
    return { ...core, blobs, commitAndSync }
  }

  it.each([
    ["plain", {}, script("one")],
    ["guarded", { guard: true }, script("one")],
    ["repaired", {}, script("one").replaceAll("\n", "\r\n")],
  ])("is pinned without reading the %s file", async (_, mapping, file) => {
    const { commitAndSync, served, blobs } = await start(mapping, file)
    for (const result of [await commitAndSync(), await commitAndSync()]) {
      expect(result).toMatchObject({ outcome: "unchanged", version: { number: 1, live: true } })
      expect(await served(`tool/@${result.commit}/install.sh`)).toContain("echo one\n")
    }
    expect(blobs).toEqual([])
  })

  it("is read after an edit, after a rollback, and when the store has lost the script", async () => {
    const { commitAndSync, call, served, blobs, run } = await start()
    await call("edit", { mapping: path, guard: true })
    const { live } = await commitAndSync()
    expect([live.number, blobs.length]).toEqual([2, 1])

    await run(Effect.flatMap(ScriptStore, (store) => store.remove(`scripts/${live.sha256}.sh`)))
    await commitAndSync()
    expect([await served(), blobs.length]).toEqual([expect.stringContaining("{"), 2])

    await call("rollback", { mapping: path })
    expect(await commitAndSync()).toMatchObject({ outcome: "unchanged", live: { number: 1 }, version: { number: 2 } })
    expect(blobs).toHaveLength(3)
  })

  it("stays revoked when that happens during the sync", async () => {
    const { commitAndSync, served, faults, installer } = await start()
    let revoking = Effect.orDie(installer.revoke({ mapping: path, version: 1 }))
    faults.repository = (repository) => ({
      ...repository,
      isLarge: () => {
        faults.transaction = (commit) => {
          const first = revoking
          revoking = Effect.void
          return Effect.zipRight(first, commit)
        }
        return false
      },
    })
    const { commit, version } = await commitAndSync()
    expect(version.status).toBe("revoked")
    expect([await served(), await served(`tool/@${commit}/install.sh`)]).toEqual(["gone", undefined])
  })

  it("is not taken on the word of a source whose ids are no hashes", async () => {
    const core = await startCore()
    core.faults.repository = (repository) => {
      let real
      const rename = (entry) => {
        real = entry.id
        return { ...entry, id: entry.name }
      }
      return {
        ...repository,
        readTree: (id) => Effect.map(repository.readTree(id), (entries) => entries.map(rename)),
        readBlobs: () => repository.readBlobs([real]),
      }
    }
    await core.add()
    core.branches.main = { "install.sh": script("two") }
    await core.call("sync", path)
    expect(await core.served()).toBe(script("two"))
  })
})

describe("a sync of many releases", () => {
  const minors = [0, 1, 2, 3, 4, 5]
  const start = async () => {
    const core = await startCore()
    for (const minor of minors) core.tags[`v1.${minor}.0`] = { "install.sh": script(minor) }
    await core.add({ gitRef: "semver:*", sync: false })
    const pinned = () => Promise.all(minors.map((minor) => core.served(`tool/@1.${minor}.0/install.sh`)))
    return { ...core, pinned }
  }
  // With a clock that races, each release gets a transaction of its own, and every chance to pause is taken.
  let now = 1e9
  const race = () => {
    performance.now = () => (now += 1000)
  }
  afterEach(() => Reflect.deleteProperty(performance, "now"))
  /** Runs `between` in place of the first transaction after version 3 is stored. */
  const afterThird = ({ faults, routes }, between) => {
    faults.transaction = (commit) => {
      if (routes.resolve("/tool/@1.2.0/install.sh") === undefined) return commit
      faults.transaction = identity
      return between(commit)
    }
  }

  it("leaves true pins and nothing live when it is cut short, and the next sync finishes it", async () => {
    const core = await start()
    race()
    afterThird(core, () => new CatalogError({ message: "The disk is full." }))
    expect(await core.call("sync", path)).toMatchObject({ code: "catalog_failed" })
    expect([await core.served(), ...(await core.pinned())]).toEqual([
      undefined,
      ...minors.map((minor) => (minor < 3 ? script(minor) : undefined)),
    ])
    expect(await core.call("sync", path)).toMatchObject({ outcome: "published", live: { number: 6 } })
    expect(await core.pinned()).toEqual(minors.map(script))
  })

  it("lets another writer in between, and records no more once that has edited the mapping", async () => {
    const core = await start()
    race()
    afterThird(core, (commit) => Effect.zipRight(core.installer.edit({ mapping: path, review: true }), commit))
    expect(await core.call("sync", path)).toMatchObject({ code: "superseded" })
    expect((await core.call("history", path)).total).toBe(3)
  })

  it("reads the earlier ones on a new connection when the first one fails, and the newest is not at risk", async () => {
    const core = await start()
    core.faults.repository = (repository) => {
      let reads = 0
      const tooLarge = new GitError({ reason: "too_large", message: "Too large." })
      return { ...repository, readCommits: (ids) => (reads++ === 0 ? repository.readCommits(ids) : tooLarge) }
    }
    expect(await core.call("sync", path)).toMatchObject({ notices: ["Pinned 5 earlier releases."] })
    expect(core.opened).toHaveLength(2)
  })

  it("and a dry run of many entries both let the event loop run", async () => {
    const core = await start()
    const entries = Array.from({ length: 20 }, (_, index) => ({ publicPath: `${index}.sh`, repositoryUrl: url }))
    const apply = { file: JSON.stringify({ mappings: entries }), dryRun: true }
    await core.call("apply", apply)
    race()
    for (const work of [() => core.call("sync", path), () => core.call("apply", apply)]) {
      let turns = 0
      const tick = () => {
        turns++
        next = setImmediate(tick)
      }
      let next = setImmediate(tick)
      let inTransaction = 0
      core.faults.transaction = (commit) => {
        const before = turns
        return Effect.ensuring(
          commit,
          Effect.sync(() => {
            inTransaction = Math.max(inTransaction, turns - before)
          }),
        )
      }
      await work()
      clearImmediate(next)
      expect(inTransaction).toBeGreaterThan(5)
    }
  })
})
