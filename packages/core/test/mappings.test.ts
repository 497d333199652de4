import { Redacted } from "effect"
import { expect, it } from "vitest"
import { script, startCore, url } from "./harness.js"

const path = "tool/install.sh"

it("add takes the default branch when it syncs, and main when it does not", async () => {
  const core = await startCore()
  core.repositories[url] = { branches: { trunk: { "install.sh": script("trunk") } } }
  expect((await core.add()).mapping).toMatchObject({ gitRef: "trunk", active: true, lastSyncStatus: "success" })
  expect(await core.served()).toBe(script("trunk"))
  core.opened.length = 0
  const { mapping } = await core.add({ publicPath: "b/x.sh", sync: false })
  expect(mapping).toMatchObject({
    gitRef: "main",
    repositoryFilePath: "x.sh",
    lastSyncStatus: "never_synced",
    live: null,
  })
  expect(core.opened).toEqual([])
})

it("a pasted page fills in repository, ref and file, and what is typed wins", async () => {
  const core = await startCore()
  core.branches["release/1"] = { "bin/a.sh": script("a"), "b.sh": script("b") }
  const repositoryUrl = `${url}/blob/release/1/bin/a.sh`
  const { mapping, notices } = await core.add({ repositoryUrl })
  expect(mapping).toMatchObject({ repositoryUrl: url, gitRef: "release/1", repositoryFilePath: "bin/a.sh" })
  expect(notices).toEqual([`The address is a file's page: bin/a.sh at release/1 in ${url}.`])
  await core.add({ publicPath: "b.sh", repositoryUrl, repositoryFilePath: "b.sh" })
  expect(await core.served("b.sh")).toBe(script("b"))
})

it("paths are unique after tidying, and case-sensitive", async () => {
  const core = await startCore()
  const results = await Promise.all([core.add({ sync: false }), core.add({ publicPath: `/${path}`, sync: false })])
  expect(results.map(({ code }) => code).sort()).toEqual(["conflict", undefined])
  await core.add({ publicPath: "Tool/install.sh" })
  expect(await core.call("edit", { mapping: "Tool/install.sh", publicPath: path })).toMatchObject({ code: "conflict" })
  expect((await core.call("list")).total).toBe(2)
})

it("names a mistyped or ill-typed field without its value", async () => {
  const core = await startCore()
  expect(await core.add({ ref: "v1" })).toMatchObject({ code: "invalid_input", field: "ref" })
  expect(await core.add({ gitRef: "a b" })).toMatchObject({ code: "invalid_input", field: "gitRef" })
  expect((await core.add({ accessToken: ["s3cret"] })).message).toBe(
    '"accessToken" is not valid: Expected string or null.',
  )
  expect((await core.call("list")).total).toBe(0)
})

it("renaming, deactivating and removing are served at once", async () => {
  const core = await startCore()
  await core.add()
  await core.call("edit", { mapping: path, publicPath: "new.sh" })
  expect([await core.served(), await core.served("new.sh")]).toEqual([undefined, script("one")])
  await core.call("edit", { mapping: "new.sh", active: false })
  expect(await core.served("new.sh")).toBeUndefined()
  await core.call("edit", { mapping: "new.sh", active: true })
  expect(await core.served("new.sh")).toBe(script("one"))
  await core.call("remove", "new.sh")
  expect(await core.served("new.sh")).toBeUndefined()
  expect((await core.call("show", "new.sh")).code).toBe("not_found")
})

it("an edit is published by the next sync, though the commit is the same", async () => {
  const core = await startCore()
  core.branches.main["other.sh"] = script("other")
  await core.add()
  await core.call("edit", { mapping: path, repositoryFilePath: "other.sh" })
  expect(await core.served()).toBe(script("one"))
  await core.call("sync", path)
  expect(await core.served()).toBe(script("other"))
})

it("a token stays with its repository", async () => {
  const core = await startCore()
  await core.add({ accessToken: " s3cret\n", username: "deploy" })
  await core.call("edit", { mapping: path, gitRef: "main", sync: true })
  const { username, token } = core.opened.at(-1).credentials
  expect([username, Redacted.value(token)]).toEqual(["deploy", "s3cret"])

  const moved = { mapping: path, repositoryUrl: "https://other.example/r" }
  expect(await core.call("edit", moved)).toMatchObject({ code: "invalid_input", field: "accessToken" })
  expect((await core.call("edit", { ...moved, accessToken: null, sync: true })).mapping.hasToken).toBe(false)
  expect(core.opened.at(-1)).toEqual({ url: moved.repositoryUrl, credentials: undefined })
})

it("lists by path, with search, status and pages", async () => {
  const core = await startCore()
  for (const name of ["c/install", "a/install", "b/missing"]) await core.add({ publicPath: `${name}.sh` })
  const paths = async (query) => (await core.call("list", query)).items.map(({ publicPath }) => publicPath[0]).join("")
  expect(await paths()).toBe("abc")
  expect(await paths({ search: "INSTALL" })).toBe("ac")
  expect(await paths({ status: "failed" })).toBe("b")
  expect(await paths({ offset: 1, limit: 1 })).toBe("b")
})
