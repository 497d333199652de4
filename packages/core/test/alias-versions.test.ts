import { buffer } from "node:stream/consumers"
import * as Core from "@get-installer/core"
import { describe, expect, it } from "vitest"
import { script, startCore, url } from "./harness.js"

const template = "uv/{version}/install.sh"
const release = (word) => ({ "a.sh": script(`a${word}`), "b.sh": script(`b${word}`) })

/** `a.sh` and `b.sh` can follow the releases 1.0.0, 1.1.0 and 2.0.0. `at` gives the word that a URL's script echoes. */
const start = async (aliases, more) => {
  const core = await startCore()
  Object.assign(core.tags, { "v1.0.0": release("100"), "v1.1.0": release("110"), "v2.0.0": release("200") })
  core.branches.main = release("main")
  const add = (publicPath, own, other) => core.add({ publicPath, gitRef: "semver:*", aliases: own, ...other })
  const at = async (address) => {
    const [, host = "", path] = /^([^/]+\.dev)?\/?(.*)$/.exec(address)
    const route = core.routes.resolve(`/${path}`, host)
    return typeof route === "object"
      ? /echo (\w+)/.exec(Buffer.from(await core.run(core.routes.read(route))))[1]
      : route
  }
  const first = await add("a.sh", aliases, more)
  const setAliases = (mapping, own) => core.call("edit", { mapping, aliases: own })
  return { ...core, add, at, first, setAliases, all: (...addresses) => Promise.all(addresses.map(at)) }
}

describe("an alias with {version}", () => {
  it.each([
    [template, "uv/%/install.sh"],
    ["v{version}/install.sh", "%/install.sh"],
    ["get.tool.dev/v{version}/install.sh", "get.tool.dev/%/install.sh"],
    ["/install-{version}.sh", "install-%.sh"],
    ["/tool@{version}", "tool@%"],
    ["get.tool.dev/{version}", "get.tool.dev/%"],
  ])("%s serves pins and ranges, with or without v", async (alias, shape) => {
    const { all, first } = await start([alias])
    const { commit, sha256 } = first.mapping.live
    const ask = (...names) => all(...names.map((name) => shape.replace("%", name)))
    expect(await ask("1.0.0", "v1.0.0", "1", "v1.0", "latest")).toEqual(["a100", "a100", "a110", "a100", "a200"])
    expect(await ask(commit.slice(0, 7), `sha256-${sha256}`)).toEqual(["a200", "a200"])
    expect(await ask("9.9.9", "vv1.0.0", "{version}", "%7Bversion%7D", "x/1.0.0")).toEqual(Array(5).fill(undefined))
  })

  it.each([
    ["{version}/{version}/install.sh", "only once"],
    ["{version}.tool.dev/install.sh", "not in its host name"],
    ["tool/@{version}", "work under every alias"],
    ["tool/@{version}/install.sh", "that is where versions go"],
  ])("can't be %s", async (alias, why) => {
    expect((await start([alias])).first).toMatchObject({ code: "invalid_input", message: expect.stringContaining(why) })
  })

  it("is no public path", async () => {
    expect((await (await start([])).add(template, [])).message).toContain("Put that in an alias")
  })

  it.each([
    [template, "uv/1.0.0/install.sh"],
    [template, "uv/latest/install.sh"],
    [template, "uv/v{version}/install.sh"],
    [template, "get.tool.dev/uv/7/install.sh"],
    ["get.tool.dev/{version}", "/v1.2"],
    ["/a/{version}/1.0.0", "/a/1.0.0/{version}"],
  ])("%s and %s can't both be, whichever comes first", async (...pair) => {
    for (const [one, other] of [pair, pair.toReversed()]) {
      const { add, call } = await start([one])
      expect(await add("b.sh", [other])).toMatchObject({ code: "conflict", message: expect.stringContaining(one) })
      expect((await call("list")).total).toBe(1)
    }
  })

  it("and a mapping's path never hide each other, also once the alias is gone", async () => {
    const { add, call, setAliases } = await start([template])
    const from = { repositoryFilePath: "b.sh" }
    const refused = { code: "conflict", field: "publicPath" }
    expect(await add("uv/3.0.0/install.sh", [], from)).toMatchObject(refused)
    expect((await add("uv/nightly/install.sh", [], from)).sync.outcome).toBe("published")
    await setAliases("a.sh", [])
    const rename = (publicPath) => call("edit", { mapping: 2, publicPath })
    expect((await rename("uv/v1.0.0/install.sh")).message).toContain("was a pinned URL")
    expect((await rename("uv/3.0.0/install.sh")).mapping.publicPath).toBe("uv/3.0.0/install.sh")
    expect((await setAliases("a.sh", [template])).message).toContain("would hide the mapping uv/3.0.0/install.sh")
  })

  it("can stand beside others that differ only after the version, or in their host", async () => {
    const { add, all } = await start(["/t/{version}", "one.dev/{version}"])
    await add("b.sh", ["/t/{version}.sh", "two.dev/{version}"])
    expect(await all("t/1.0.0", "t/1.0.0.sh", "one.dev/1.0.0", "two.dev/1.0.0", "other.dev/1.0.0")).toEqual([
      ...["a100", "b100", "a100", "b100", undefined],
    ])
  })

  it("moves between mappings in one config file", async () => {
    const { call, all } = await start([template])
    const entry = (publicPath, aliases) => ({ publicPath, repositoryUrl: url, gitRef: "semver:*", aliases })
    await call("apply", { file: JSON.stringify([entry("b.sh", ["uv/v{version}/install.sh"]), entry("a.sh", [])]) })
    expect(await all("uv/1/install.sh", "uv/1.0.0/install.sh")).toEqual(["b110", undefined])
  })
})

it("serves pins and ranges under every alias", async () => {
  const { all } = await start(["/", "tool", "get.tool.dev/x", "/get/setup.sh"])
  for (const shape of ["@%", "tool/@%", "@%/tool", "get.tool.dev/x/@%", "get/@%/setup.sh"]) {
    expect(await all(...["v1.0.0", "1", "latest", "3"].map((name) => shape.replace("%", name))), shape).toEqual([
      ...["a100", "a110", "a200", undefined],
    ])
  }
  expect(await all("other.dev/x/@1.0.0", "get/setup.sh/@1.0.0")).toEqual([undefined, undefined])
})

it("leaves a pre-release's URL with a proof's ending to that proof", async () => {
  const { routes } = await start(["/", "/t/{version}"])
  for (const path of ["/@1.0.0-rc.1", "/t/1.0.0-rc.1"]) {
    expect(["", ".sig", ".asc", ".json"].map((ending) => routes.ownerOf(path + ending))).toEqual([
      "a.sh",
      undefined,
      undefined,
      undefined,
    ])
  }
})

it("refuses an alias that is the URL of a version", async () => {
  expect((await (await start(["/"])).add("b.sh", ["/@1.0.0"])).message).toContain("is the URL of a version of /")
})

it("has @latest be the highest release, or else the live script", async () => {
  const { add, call, all, tags } = await start([])
  tags["v3.0.0-rc.1"] = release("rc")
  await call("edit", { mapping: "a.sh", gitRef: "v3.0.0-rc.1", sync: true })
  await add("b.sh", [], { gitRef: "main" })
  expect(await all("a.sh", "@latest/a.sh", "@latest/b.sh")).toEqual(["arc", "a200", "bmain"])
  await call("revoke", { mapping: "b.sh", version: 1 })
  expect(await all("@latest/b.sh")).toEqual(["gone"])
})

it("finds the same route whatever slashes are spare, and keeps no entry for each spelling", async () => {
  const { routes } = await start(["/", template])
  const route = routes.resolve("/uv/1.0.0/install.sh")
  for (const path of ["//uv/1.0.0/install.sh", "/uv//1.0.0/install.sh/", `/uv${"/".repeat(9000)}1.0.0/install.sh`])
    expect(routes.resolve(path)).toBe(route)
  expect(routes.resolve("///")).toBe(routes.resolve("/a.sh/"))
  expect(routes.resolve("///").version).toBe(3)
})

it("remembers a pinned URL on a host, and only so many spellings of that", async () => {
  const { routes } = await start(["get.tool.dev/"])
  const ask = (port) => routes.resolve("/@1.0.0", `get.tool.dev:${port}`)
  const first = ask(0)
  expect(ask(0)).toBe(first)
  for (let port = 1; port <= 20_000; port++) ask(port)
  expect(ask(0)).not.toBe(first)
  expect([ask(0).sha256, routes.resolve("/@1.0.0", "other.dev")]).toEqual([first.sha256, undefined])
})

describe.each([
  ["get.tool.dev/", "get.tool.dev/@%"],
  ["/tool", "tool/@%"],
  [template, "uv/%/install.sh"],
])("a pinned URL under %s", (alias, shape) => {
  const urls = (...names) => names.map((name) => shape.replace("%", name))

  it("has its first bytes or none, wherever the alias goes", async () => {
    const { add, all, call, setAliases, tags } = await start([alias])
    tags["v3.0.0"] = release("300")
    await add("b.sh", [])
    const ask = () => all(...urls("1.0.0", "3.0.0", "1"))
    await setAliases("a.sh", [])
    expect(await ask()).toEqual([undefined, undefined, undefined])
    expect((await setAliases("b.sh", [alias])).notices).toEqual([
      expect.stringContaining(`${alias} answers 404 for 6 pinned URLs, such as that of 2.0.0:`),
    ])
    expect(await ask()).toEqual([undefined, "b300", "b110"])
    await call("remove", "b.sh")
    await call("edit", { mapping: "a.sh", addAliases: [alias], sync: true })
    expect(await ask()).toEqual(["a100", undefined, "a110"])
    await call("remove", "a.sh")
    await add("c.sh", [alias], { repositoryFilePath: "a.sh" })
    expect(await ask()).toEqual(["a100", undefined, "a110"])
  })

  it("outlasts a rename, a prune and a restore, as does what it may not serve", async () => {
    const { add, all, call, run, setAliases } = await start([alias])
    await call("edit", { mapping: "a.sh", publicPath: "new/a.sh" })
    await call("prune", { keep: 0 })
    expect(await all(...urls("1.0.0"))).toEqual(["a100"])
    await setAliases(1, [])
    await add("b.sh", [alias])
    const backups = await run(Core.Maintenance)
    let saved
    await run(backups.backup({ write: async (bytes) => (saved = await buffer(bytes)) }))
    await setAliases("b.sh", [])
    await run(backups.restore({ read: () => [saved], force: true }))
    expect(await all(...urls("1.0.0", "1"))).toEqual([undefined, "b110"])
    await setAliases("b.sh", [])
    await setAliases(1, [alias])
    expect(await all(...urls("1.0.0"))).toEqual(["a100"])
  })

  it("waits for a review, is gone once revoked, and is among what to purge", async () => {
    const { all, call } = await start([alias], { review: true })
    expect(await all(...urls("1.0.0", "latest"))).toEqual([undefined, undefined])
    await call("promote", { mapping: "a.sh", version: 1, live: false })
    expect(await all(...urls("1.0.0", "latest"))).toEqual(["a100", "a100"])
    const { purge, purgeUrls } = await call("revoke", { mapping: "a.sh", version: 1 })
    expect(await all(...urls("1.0.0", "latest"))).toEqual(["gone", undefined])
    const listed = [...purge, ...purgeUrls.map((one) => one.replace("https://", ""))]
    expect(listed).toEqual(
      expect.arrayContaining(urls("1.0.0", "v1.0.0", "1", "latest").flatMap((one) => [one, `${one}.sig`])),
    )
    expect(listed.join()).not.toMatch(/version/)
  })
})

it("keeps a pinned URL's bytes when an alias for one host hides, or uncovers, one for all", async () => {
  const { add, all, call, setAliases, tags } = await start(["/"])
  tags["v3.0.0"] = release("300")
  expect((await add("b.sh", ["b.dev/"])).notices).toEqual([expect.stringContaining("b.dev/ answers 404")])
  await call("sync", "a.sh")
  const ask = () => all("b.dev/@1.0.0", "b.dev/@3.0.0", "a.dev/@3.0.0")
  expect(await ask()).toEqual([undefined, "b300", "a300"])
  await setAliases("b.sh", [])
  expect(await ask()).toEqual(["a100", undefined, "a300"])
})

it("serves no other bytes at a pinned URL when an alias becomes another mapping's path", async () => {
  const { add, all, setAliases } = await start(["/b.sh"])
  await setAliases("a.sh", [])
  await add("b.sh", [])
  expect(await all("@1.0.0/b.sh", "@1/b.sh")).toEqual([undefined, "b110"])
})
