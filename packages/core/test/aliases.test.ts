import { currentActor } from "@get-installer/core/host"
import { Effect, Redacted } from "effect"
import { expect, it } from "vitest"
import { startCore, url } from "./harness.js"

const mapping = "tool/install.sh"

it.each([
  ["/", "/"],
  ["tool/", "/tool"],
  ["install.sh", "/install.sh"],
  ["get-{version}.py", "/get-{version}.py"],
  ["/acme.sh/get", "/acme.sh/get"],
  ["Get.Tool.dev/", "get.tool.dev/"],
  ["https://bücher.example:8443", "xn--bcher-kva.example/"],
])("stores the alias %s as %s", async (typed, stored) => {
  expect((await (await startCore()).add({ aliases: [typed, typed] })).mapping.aliases).toEqual([stored])
})

it.each([
  "",
  "get.tool.dev",
  "admin",
  "a.example/api/v1/x",
  "healthz",
  "a/@v1/b",
  "a/../b",
  "a?b",
  "/x.sh.sig",
  "a b.example/",
  "https://get.tool.dev?x",
])("refuses the alias %j, and saves nothing", async (alias) => {
  const { add, call } = await startCore()
  expect(await add({ aliases: [alias] })).toMatchObject({ code: "invalid_input", field: "aliases" })
  expect((await call("list")).total).toBe(0)
})

it("serves an alias on every host, or on its own, which comes first", async () => {
  const { add, routes, call } = await startCore()
  await add({ aliases: ["/", "get.tool.dev/only"] })
  await add({ publicPath: "other/install.sh", aliases: ["other.dev/"] })
  const owner = (path, host) => routes.resolve(path, host)?.mappingId
  expect([owner("/"), owner("/", "x.dev"), owner("/", "Other.dev.:8080")]).toEqual([1, 1, 2])
  expect([owner("/only", "get.tool.dev"), owner("/only", "other.dev")]).toEqual([1, undefined])
  await call("edit", { mapping, removeAliases: ["/"], addAliases: ["t"] })
  await call("edit", { mapping: 2, active: false })
  expect([owner("/"), owner("/t"), owner("/", "other.dev")]).toEqual([undefined, 1, undefined])
})

it("lets no alias and mapping hide each other, and keeps an old path on request", async () => {
  const { add, call, served } = await startCore()
  await add({ aliases: ["short"] })
  for (const alias of [mapping, `a.example/${mapping}`, "short"]) {
    expect(await add({ publicPath: "b/install.sh", aliases: [alias] })).toMatchObject({ code: "conflict" })
  }
  await call("edit", { mapping, publicPath: "new/install.sh", keepOldPath: true })
  expect(await served(mapping)).toContain("echo one")
  expect(await add()).toMatchObject({ code: "conflict", message: expect.stringContaining("alias") })
  expect((await call("edit", { mapping: 1, publicPath: mapping })).mapping.aliases).toEqual(["/short"])
})

it("keeps a limited caller's aliases within its path", async () => {
  const { add, run, installer } = await startCore()
  await add({ aliases: ["/"] })
  const actor = { name: "token:ci", role: "admin", path: "tool/", local: false }
  const edit = (alias) => run(Effect.locally(installer.edit({ mapping, addAliases: [alias] }), currentActor, actor))
  for (const alias of ["other", "get.tool.dev/"]) expect(await edit(alias)).toMatchObject({ code: "forbidden" })
  expect((await edit("tool/get")).mapping.aliases).toEqual(["/", "/tool/get"])
})

it("says that a name ending in .sh was taken as a path, wherever it is typed", async () => {
  const { add, call } = await startCore()
  const noticeOf = (name) => [`The alias ${name} is taken as the path /${name}. For a host name, write "${name}/".`]
  expect((await add({ aliases: ["get.tool.sh", "/a.sh", "b.sh/", "c"] })).notices).toEqual(noticeOf("get.tool.sh"))
  expect((await call("edit", { mapping, addAliases: ["tool.sh"] })).notices).toEqual(noticeOf("tool.sh"))
  const file = JSON.stringify([{ publicPath: mapping, repositoryUrl: url, aliases: ["x.sh"] }])
  expect((await call("apply", { file })).notices).toEqual(noticeOf("x.sh"))
})

it("gives a mapping no more aliases than a config file can hold", async () => {
  const { add, call } = await startCore()
  await add({ aliases: Array.from({ length: 100 }, (_, n) => `a${n}`) })
  expect(await call("edit", { mapping, addAliases: ["b"] })).toMatchObject({ code: "conflict", field: "aliases" })
  expect((await call("edit", { mapping, addAliases: ["b"], removeAliases: ["a0"] })).mapping.aliases).toContain("/b")
})

it("says when a rename leaves tokens behind", async () => {
  const { add, call } = await startCore()
  await add({ private: true })
  for (const name of ["kept", "revoked"]) await call("createToken", { name, role: "download", path: "tool/" })
  await call("createToken", { name: "unlimited", role: "download" })
  await call("revokeToken", "revoked")
  const rename = async (publicPath) => (await call("edit", { mapping: 1, publicPath, keepOldPath: true })).notices
  expect(await rename("tool/get.sh")).toEqual([])
  expect(await rename("new/get.sh")).toEqual([expect.stringContaining("limit of 1 token that reached tool/get.sh")])
})

it("admits .ps1 only when asked, and takes only its byte order mark away", async () => {
  const text = "\ufeffWrite-Host 'hi'\r\n"
  const refusal = await (await startCore()).add({ publicPath: "install.ps1" })
  expect(refusal.message).toBe("Public path must end with .sh.")
  const { add, branches, served } = await startCore({ extensions: [".sh", ".ps1"] })
  branches.main["install.ps1"] = text
  await add({ publicPath: "install.ps1" })
  expect(await served("install.ps1")).toBe(text.slice(1))
})

it("opens a private route to a token within its path, until that is revoked", async () => {
  const { add, call, routes, run } = await startCore()
  await add({ private: true })
  const route = routes.resolve(`/${mapping}`)
  const tokenFor = async (path) => (await call("createToken", { name: path, role: "download", path })).token
  const [inside, outside] = [await tokenFor("tool"), await tokenFor("other")]
  const ask = async (token) => (await run(routes.authorize(route, Redacted.make(token))))?.code
  expect([route.isPrivate, await ask(inside), await ask(outside)]).toEqual([true, undefined, "forbidden"])
  await call("revokeToken", "tool")
  expect(await ask(inside)).toBe("unauthenticated")
})
