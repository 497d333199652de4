import { Catalog } from "@get-installer/core"
import { Stream } from "effect"
import { compareBuild } from "semver"
import { describe, expect, it } from "vitest"
import { script, startCore, url } from "./harness.js"

const mapping = "tool/install.sh"

/** A repository in which each tag's script prints the tag's name. */
const start = async (tags, options = {}) => {
  const core = await startCore()
  const push = (tag, word = tag) => Object.assign(core.tags, { [tag]: { "install.sh": script(word) } })
  for (const tag of tags) push(tag)
  const { sync: first } = await core.add({ gitRef: "semver:*", ...options })
  const word = async (path = mapping) => (await core.served(path))?.replace(/^#!.*\necho (.*)\n$/, "$1")
  const sync = () => core.call("sync", mapping)
  return {
    ...core,
    first,
    word,
    sync,
    push,
    at: (pin) => word(`tool/@${pin}/install.sh`),
    tag: (...args) => push(...args) && sync(),
    on: (name, more) => core.call(name, { mapping, ...more }),
  }
}

describe("following", () => {
  // Each line from the lowest to the highest.
  it.each([
    "v2025.12.10 v2026.07.21",
    "2026.9.30 2026.10.01 2026.10.01.1",
    "2025-12-10 2026-07-21 2026-07-21.2 2026-07-21-10",
    "v20251210 v20260721 20260721.1",
    "23.10 24.04 24.10",
    "v5.18.4 v6.0 v6.1 v6.10",
    "v0.4.3 v0.4.3.1 v0.4.3.10 v0.4.4",
    "v1.2.3 v1.2.3+b9 v1.2.3+b10",
    "v1.28.4+k3s2 v1.28.4+k3s10",
    "1.09.0 1.010.0",
    "3.3 3.3a 3.3b 3.4",
    "9.6 9.6p1 9.6p10",
    "V1.0.0 V1_2_0",
  ])("serves the last of %s, and keeps the others", async (line) => {
    const tags = line.split(" ")
    for (let count = 1; count <= tags.length; count++) {
      const { word, first, on } = await start(tags.slice(0, count).reverse())
      expect([await word(), (await on("history")).total]).toEqual([tags[count - 1], count])
      expect(first.notices.join()).not.toContain("Passed over")
    }
  })

  it.each(["v6", "6", "v6.0-rc1", "6.0rc1", "6.0.0.beta2", "2026.07.21-rc.01", "v6.x", "nightly-2026-07-21", "v1.2"])(
    "does not take %s over v1.2.3",
    async (tag) => expect(await (await start(["v1.2.3", tag])).word()).toBe("v1.2.3"),
  )

  it("keeps the order of strict semver", async () => {
    const tags =
      "1.0.0-rc9 1.0.0-rc10 1.0.0-rc.10 1.0.0-rc.9 1.0.0-1 1.0.0-a-b 1.0.0 1.0.0+2 1.0.0+10 1.0.0+a.1 1.0.0+a".split(
        " ",
      )
    const { on } = await start(tags, { gitRef: "semver:>=1.0.0-0" })
    expect((await on("history")).items.map(({ tag }) => tag).reverse()).toEqual(tags.toSorted(compareBuild))
  })

  it("takes a range that is written like the tags", async () => {
    expect(await (await start(["2026.07.21", "2026.08.01"], { gitRef: "semver:~2026.07" })).word()).toBe("2026.07.21")
  })

  it("says which tags it passed over that look newer", async () => {
    const { first, word, sync } = await start([
      "v3.3.1",
      "tool/v5.8.1",
      "tool/v5.0.0",
      "api/v9.0.0",
      "old-1.0.0",
      "v4",
      "v3",
    ])
    expect(await word()).toBe("v3.3.1")
    expect(first.notices).toEqual([
      expect.stringMatching(
        /than v3.3.1: api\/v9.0.0 \(prefix api\/\), tool\/v5.8.1 \(prefix tool\/\)\. .*--tag-prefix/,
      ),
      expect.stringMatching(/no release numbers: v4\.$/),
    ])
    expect((await sync()).notices).toEqual(first.notices)
    expect((await start(["jq-1.7.1"])).first.cause).toContain("(--tag-prefix) to follow jq-1.7.1 (prefix jq-)")
  })

  it.each([
    ["tool/", "tool/v5.8.1", "v5.8.1"],
    ["tool/v", "tool/v5.8.1", "5.8.1"],
    ["@scope/pkg@", "@scope/pkg@1.2.3", "v1.2.3"],
    ["go", "go1.21.0", "1.21.0"],
    ["k3s.+", "k3s.+1.2.3", "1.2.3"],
    ["python3.11-", "python3.11-v1.2.3", "1.2.3"],
    ["dev", "dev1.2.3", "1.2.3"],
    ["curl-", "curl-8_5_0", "8_5_0"],
    ["RELEASE.", "RELEASE.2024-01-05T22-17-24Z", "2024-01-05T22-17-24Z"],
    ["b", "b4567", "4567"],
  ])("follows the prefix %s", async (tagPrefix, tag, pin) => {
    const { word, at, first } = await start([tag, "v9999.0.0", "api/v9999.0.0", `${tagPrefix}v99999`], { tagPrefix })
    expect([await word(), await at(pin), await at("v9999.0.0")]).toEqual([tag, tag, undefined])
    expect(first.notices.join()).not.toContain("9999.0.0")
  })

  it("leaves the releases of a former prefix to their pins, and out of the ranges", async () => {
    const { on, word, at, call } = await start(["v1.9.0", "tool/v1.2.0"])
    await on("edit", { tagPrefix: "tool/", sync: true })
    expect([await word(), await at(1), await at("v1.9.0")]).toEqual(["tool/v1.2.0", "tool/v1.2.0", "v1.9.0"])
    expect((await call("export")).mappings).toMatchObject([{ tagPrefix: "tool/" }])
    expect(await on("edit", { tagPrefix: "tool/*" })).toMatchObject({ field: "tagPrefix" })
    expect((await on("edit", { tagPrefix: "", sync: true })).sync.live.tag).toBe("v1.9.0")
  })

  it("lists a pattern's files at the release of its prefix", async () => {
    const { call, tags } = await startCore()
    Object.assign(tags, { "v9.0.0": { "a.sh": script("a") }, "cli-v1.0.0": { "b.sh": script("b") } })
    const entry = {
      publicPath: "x/",
      repositoryUrl: url,
      repositoryFilePath: "*.sh",
      gitRef: "semver:*",
      tagPrefix: "cli-",
    }
    const { syncs } = await call("apply", { file: JSON.stringify({ mappings: [entry] }) })
    expect(syncs).toMatchObject([{ publicPath: "x/b.sh", outcome: "published" }])
  })

  it.each([{}, { "install.sh": "#!/bin/sh\nif\n" }])("names the tag at which the file is at fault", async (files) => {
    const { tags, sync } = await start(["v1.0.0"])
    tags["v2.0"] = files
    expect((await sync()).cause).toMatch(/^At the tag v2\.0: /)
  })
})

describe("pins, ranges and holds", () => {
  it.each([
    ["v2026.07.21", "v2026.07.21", "2026.07"],
    ["cli-v1.2.3", "v1.2.3", "1.2"],
    ["refs/tags/tool/v0.4.3.1", "0.4.3.1", "0"],
    ["2026-07-21", "2026-07-21", "2026.7"],
    ["20260721", "20260721", "2026"],
  ])("hold %s when it moves, and pin it as @%s", async (gitRef, pin, range) => {
    const name = gitRef.replace("refs/tags/", "")
    const { tag, word, at, on } = await start([name], { gitRef })
    expect((await tag(name, "moved")).outcome).toBe("held")
    expect([await word(), await at(pin), await at(range)]).toEqual([name, name, name])
    await on("promote", { version: 2 })
    expect([await word(), await at(pin), await at(range)]).toEqual(["moved", name, "moved"])
    expect((await on("revoke", { version: 2 })).purge).toContain(`tool/@${range}/install.sh`)
  })

  it("hold v6.0 when it moves, and serve it as the range that it names", async () => {
    const { tag, at } = await start(["v6.0"])
    expect([(await tag("v6.0", "moved")).outcome, await at("v6.0"), await at(6)]).toEqual(["held", "v6.0", "v6.0"])
    await tag("v6.0.1")
    expect(await at("v6.0")).toBe("v6.0.1")
  })

  it.each(["v1.2.3", "1.2.0"])("let v1.2 move beside %s", async (beside) => {
    const { tag, word } = await start(["v1.2", beside], { gitRef: "v1.2" })
    expect([(await tag("v1.2", "moved")).outcome, await word()]).toEqual(["published", "moved"])
  })

  it.each([`${url}.git`, url.replace("team", "Team"), url.replace("https", "http")])(
    "know a moved tag after the address is spelled %s",
    async (repositoryUrl) => {
      const { repositories, on, tag, word } = await start(["v1.0.0"], { gitRef: "v1.0.0" })
      repositories[repositoryUrl] = repositories[url]
      await on("edit", { repositoryUrl })
      expect([(await tag("v1.0.0", "moved")).outcome, await word()]).toEqual(["held", "v1.0.0"])
    },
  )
})

describe("a mapping from before tags were read this way", () => {
  /** Its rows lack the later columns. It has synced the `known` tags, which are all that it could read. */
  const upgraded = async (known, others, options) => {
    const started = await start(known, options)
    const catalog = await started.run(Catalog)
    const { format, tables } = await started.run(catalog.dump)
    const older = ({ tagPrefix: _, strictTags: __, release: ___, ...row }) => row
    await started.run(
      catalog.load(format, Stream.fromIterable(tables.map(({ table, rows }) => ({ table, rows: rows.map(older) })))),
    )
    for (const tag of others) started.push(tag)
    return started
  }

  it("holds the first change, says why, and goes on with its own releases", async () => {
    const { sync, tag, word, at, on } = await upgraded(["v1.2.3"], ["2019.1", "2018.1", "v1.3"])
    const held = {
      outcome: "held",
      version: { number: 2, tag: "2019.1", holdReason: expect.stringContaining("upgraded") },
    }
    for (const _ of [1, 2]) expect(await sync()).toMatchObject(held)
    expect([await word(), await at(1), await at(2019)]).toEqual(["v1.2.3", "v1.2.3", undefined])
    expect((await tag("v1.2.4")).outcome).toBe("published")

    await on("reject", { version: 2 })
    expect(await sync()).toMatchObject({
      outcome: "unchanged",
      notices: [expect.stringContaining("Passed over 2019.1")],
    })
    await tag("v1.2.5")
    expect(await word()).toBe("v1.2.5")
    const next = await tag("v2.0")
    expect([next.outcome, next.version.tag]).toEqual(["held", "v2.0"])
    await on("promote", { version: next.version.number })
    expect([(await sync()).outcome, await word()]).toEqual(["unchanged", "v2.0"])
  })

  it("follows every kind of tag once that change is promoted", async () => {
    const { sync, tag, word, at, on } = await upgraded(["v2025.12.10"], ["v2026.06.01", "v2026.07.21"])
    await on("promote", { version: (await sync()).version.number })
    // The next release may come before the next sync does.
    expect((await tag("v2026.08.01")).outcome).toBe("published")
    expect([await word(), await at("v2026.06.01")]).toEqual(["v2026.08.01", "v2026.06.01"])
  })

  it("holds its first release when it had none that it could read", async () => {
    const { sync, tag, word, on } = await upgraded([], ["v1.0"])
    expect([(await sync()).outcome, await word()]).toEqual(["held", undefined])
    await on("promote", { version: 1 })
    expect((await tag("v1.1")).outcome).toBe("published")
  })

  it("holds a build that it had taken for an earlier one", async () => {
    const { sync, word } = await upgraded(["v1.2.3+b9"], ["v1.2.3+b10"])
    expect(await sync()).toMatchObject({ outcome: "held", version: { tag: "v1.2.3+b10" } })
    expect(await word()).toBe("v1.2.3+b9")
  })

  it("changes nothing where both readings agree, and undoes no rollback", async () => {
    const { sync, tag, on, word } = await upgraded(["v1.0.0"], ["v0.9"])
    await tag("v1.1.0")
    await on("rollback")
    expect(await sync()).toMatchObject({ outcome: "unchanged", notices: [] })
    expect(await word()).toBe("v1.0.0")
  })

  it("lists a pattern's files where it did", async () => {
    const { call, tags } = await upgraded(["v1.2.3"], [])
    tags["2019.1"] = { "old.sh": script("old") }
    const entry = { publicPath: "tool/", repositoryUrl: url, repositoryFilePath: "*.sh", gitRef: "semver:*" }
    expect(await call("apply", { file: JSON.stringify({ mappings: [entry] }), prune: true })).toMatchObject({
      changes: [],
    })
  })
})
