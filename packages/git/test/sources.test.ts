import { randomBytes } from "node:crypto"
import { join } from "node:path"
import { beforeAll, describe, expect, it } from "vitest"
import { tempFolder } from "../../../test/support/folders.js"
import { createRepository } from "../../../test/support/repository.js"
import { failure, hostFor, listing, run, script, scriptsAt } from "./reading.js"

const root = tempFolder()
const large = randomBytes(700_000)
const ids = {}

beforeAll(() => {
  const repo = createRepository(join(root, "loose"), { defaultBranch: "trunk" })
  ids.first = repo.commit({ "install.sh": "one\n" })
  ids.tagged = repo.commit({ "install.sh": "two\n" })
  repo.git("tag", "-a", "v2", "-m", "Two")
  repo.git("tag", "-a", "nested", "-m", "Tag of a tag", "v2")
  ids.release = repo.commit({ "install.sh": "three\n" })
  repo.git("branch", "release/3")
  repo.git("tag", "light")
  ids.tip = repo.commit(
    { "install.sh": "four\n", "d/é.bin": large, "d/empty": "", link: { symlink: "d" }, sub: { submodule: ids.first } },
    "Four ✓\n\nBody",
  )
  ids.tree = repo.git("rev-parse", "HEAD^{tree}")
  ids.blob = repo.git("rev-parse", "HEAD:install.sh")
  ids.tag = repo.git("rev-parse", "v2")
  for (const name of ["packed.git", "headless.git"]) {
    repo.git("clone", "--bare", ".", join(root, name))
    repo.git("-C", join(root, name), "gc")
  }
  repo.git("-C", join(root, "headless.git"), "symbolic-ref", "HEAD", "refs/heads/gone")
  createRepository(join(root, "empty"))
  createRepository(join(root, "sha256"), { objectFormat: "sha256" }).commit({ "install.sh": "x" })
})

describe.each([
  ["v2-filter", "loose"],
  ["v2", "packed.git"],
  ["v0", "packed.git"],
  ["local", "loose"],
  ["local", "packed.git"],
])("%s, %s", (protocol, main) => {
  const address = async (name = main) =>
    `${protocol === "local" ? root : (await hostFor({ root, protocol })).url}/${name}`

  it("lists the refs under the prefixes, peeled, and the default branch", async () => {
    expect(await run(await address(), listing("refs/tags/", "refs/heads/rel", "refs/bad\nname"))).toEqual({
      defaultBranch: "trunk",
      refs: [
        { name: "refs/heads/release/3", commit: ids.release },
        { name: "refs/tags/light", commit: ids.release },
        { name: "refs/tags/nested", commit: ids.tagged },
        { name: "refs/tags/v2", commit: ids.tagged },
      ],
    })
    expect(await run(await address(), listing())).toEqual({ defaultBranch: "trunk", refs: [] })
  })

  it.each([
    ["refs/heads/release/3", "three\n"],
    ["refs/tags/v2", "two\n"],
    ["refs/tags/nested", "two\n"],
  ])("reads %s", async (ref, text) => {
    expect(await run(await address(), script(ref))).toBe(text)
  })

  it("reads old and repeated commits in the order asked", async () => {
    const texts = await run(await address(), scriptsAt(ids.tip, ids.first.toUpperCase(), ids.tip))
    expect(texts).toEqual(["four\n", "one\n", "four\n"])
  })

  it("reads a commit's message, every kind of entry, and exact bytes", async () => {
    await run(await address(), function* (repository) {
      expect(yield* repository.readCommits([ids.tip])).toEqual([
        { id: ids.tip, tree: ids.tree, message: "Four ✓\n\nBody" },
      ])
      const top = yield* repository.readTree(ids.tree)
      expect(top.map(({ name, kind }) => `${name} ${kind}`)).toEqual([
        "d folder",
        "install.sh file",
        "link symlink",
        "sub submodule",
      ])
      const [empty, binary] = yield* repository.readTree(top[0].id)
      expect(binary.name).toBe("é.bin")
      const blobs = yield* repository.readBlobs([binary.id, empty.id, top[2].id])
      expect(large.equals(blobs[0])).toBe(true)
      expect(blobs.slice(1).map(String)).toEqual(["", "d"])
    })
  })

  it("reads a repository whose HEAD points at a missing branch", async () => {
    const url = await address("headless.git")
    expect((await run(url, listing())).defaultBranch).toBe(null)
    expect(await run(url, script("refs/heads/trunk"))).toBe("four\n")
  })

  it("finds no refs in an empty repository", async () => {
    expect(await run(await address("empty"), listing(""))).toEqual({ defaultBranch: null, refs: [] })
  })

  it("names SHA-256", async () => {
    expect(await failure(await address("sha256"), script())).toMatchObject({
      reason: "unsupported",
      message: expect.stringMatching(/SHA-256/),
    })
  })

  it("names a missing repository", async () => {
    expect(await failure(await address("nothing"), script())).toMatchObject({
      reason: "not_found",
      message: expect.stringMatching(/no (Git )?repository at/),
    })
  })

  it("names the commit that is missing", async () => {
    const error = await failure(await address(), scriptsAt(ids.tip, "1".repeat(40)))
    expect(error.reason).toBe("commit_unavailable")
    expect(error.message).toContain(`commit ${"1".repeat(40)}`)
  })

  it.each([
    ["blob", "a file"],
    ["tree", "a folder"],
    ["tag", "an annotated tag"],
  ])("says that a %s is not a commit", async (type, words) => {
    const error = await failure(await address(), scriptsAt(ids[type]))
    expect(error.reason).toBe("commit_unavailable")
    // Over v0, Git itself turns down an id that is not a commit or a tag's.
    expect(error.message).toMatch(protocol === "v0" ? /not a commit|would not give/ : `is ${words}, not a commit`)
  })

  it("expands a shortened id, or asks for all of it", async () => {
    const read = scriptsAt(ids.first.slice(0, 8))
    if (protocol === "local") expect(await run(await address(), read)).toEqual(["one\n"])
    else
      expect(await failure(await address(), read)).toMatchObject({
        reason: "commit_unavailable",
        message: expect.stringMatching(/all 40 digits/),
      })
  })

  it("stops at the limit", async () => {
    const readLarge = function* (repository) {
      const [{ tree }] = yield* repository.readCommits([ids.tip])
      const [folder] = yield* repository.readTree(tree)
      yield* repository.readBlobs((yield* repository.readTree(folder.id)).map(({ id }) => id))
    }
    const error = await failure(await address(), readLarge, { maxFetchBytes: 100_000 })
    expect(error).toMatchObject({
      reason: "too_large",
      message: expect.stringMatching(/100000 bytes.*APP_MAX_FETCH_BYTES/),
    })
  })
})
