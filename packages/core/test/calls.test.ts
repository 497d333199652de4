import * as Core from "@get-installer/core"
import { Config, Effect, Layer, Tracer } from "effect"
import { describe, expect, it, onTestFinished, vi } from "vitest"
import { script, startCore, url } from "./harness.js"

const path = "tool/install.sh"
const repositories = () => ({ [url]: { branches: { main: { "install.sh": script("one") } } } })
const create = async (options = {}) => {
  const adapters = { catalog: Core.memoryCatalog(), store: Core.memoryStore(), git: Core.memoryGit(repositories()) }
  const installer = await Core.createInstaller({ ...adapters, ...options })
  onTestFinished(installer.close)
  return installer
}
const start = async (options, callOptions) => {
  const installer = await create(options)
  await installer.add({ publicPath: path, repositoryUrl: url }, callOptions)
  return installer
}
const refusal = (promise) =>
  promise.then(
    () => expect.unreachable(),
    ({ code, field, message }) => ({ code, field, message }),
  )

describe("a call's actor", () => {
  it("is in the audit log, the version and the run", async () => {
    const installer = await start({}, { actor: "alice" })
    await installer.edit({ mapping: path, review: true })
    expect((await installer.audit()).items.map(({ actor }) => actor)).toEqual(["sdk", "alice", "alice"])
    expect([(await installer.show(path)).live.actor, (await installer.runs(path)).items[0].actor]).toEqual([
      "alice",
      "alice",
    ])
  })

  it("keeps to a user's role and path, and off this machine's files", async () => {
    const installer = await start()
    const as = (role, limit) => ({ actor: { name: "bob", role, path: limit, email: "bob@example.com" } })
    expect(await installer.identity(undefined, as("publisher", "tool"))).toEqual({
      name: "bob",
      role: "publisher",
      path: "tool/",
    })
    expect((await installer.sync(path, as("publisher", "tool"))).actor).toBe("bob")
    for (const refused of [
      () => installer.sync(path, as("viewer")),
      () => installer.sync(path, as("admin", "other/")),
      () => installer.edit({ mapping: path, repositoryUrl: "/etc" }, as("admin")),
    ]) {
      expect(await refusal(refused())).toMatchObject({ code: "forbidden" })
    }
  })

  it("is not lost by a call that has no input", async () => {
    const installer = await start()
    expect(await refusal(installer.export({ actor: { name: "bob", role: "viewer", path: "other/" } }))).toMatchObject({
      field: "actor",
    })
  })

  it("works with Effect too", async () => {
    const { installer, run } = await startCore()
    expect(await run(installer.identity().pipe(Core.withActor("alice")))).toMatchObject({
      name: "alice",
      role: "admin",
    })
  })

  it.each([
    [{ acter: "alice" }, "acter", 'Did you mean "actor"?'],
    [{ actor: "" }, "actor", "cannot be empty"],
    [{ actor: null }, "actor", "an object with name and role"],
    [{ actor: "a\nb" }, "actor", "control character"],
    [{ actor: { name: "bob" } }, "actor", '"role" is required'],
    [{ actor: { name: "bob", role: "owner" } }, "actor", '"publisher" or "admin"'],
    [{ signal: new AbortController() }, "signal", "an AbortSignal"],
    ["alice", undefined, "an object"],
  ])("is not %j, and nothing is done", async (options, field, words) => {
    const installer = await start()
    expect(await refusal(installer.remove(path, options))).toEqual({
      code: "invalid_input",
      field,
      message: expect.stringContaining(words),
    })
    expect((await installer.list()).total).toBe(1)
  })
})

it("takes a mapping's path or id alone wherever nothing else is required", async () => {
  const installer = await start()
  for (const name of ["runs", "history", "diff", "deliveries", "stats", "edit"]) {
    const expected = await installer[name]({ mapping: path })
    expect([await installer[name](path), await installer[name](1)], name).toEqual([expected, expected])
  }
  expect((await refusal(installer.rollback(path))).message).toContain("no version that was live before")
  expect(await Promise.all([path].map(installer.show))).toHaveLength(1)
})

it.each([
  ["promote", path, '"version" is required.'],
  ["promote", { mapping: path, version: "2" }, '"version" is not valid: Expected number.'],
  ["promote", { mapping: path, version: 1.5 }, '"version" is not valid: Expected an integer.'],
  ["add", path, "The input is not valid: Expected an object with publicPath."],
  ["add", { publicPath: path, repositoryUrl: url, gitref: "x" }, '"gitref" is unexpected. Did you mean "gitRef"?'],
  ["add", { publicPath: path, repositoryUrl: url, aliases: "tool" }, '"aliases" is not valid: Expected a list.'],
  ["add", { publicPath: path, repositoryUrl: url, aliases: [1] }, '"aliases.0" is not valid: Expected string.'],
  ["sync", { mapping: path }, "The input is not valid: Expected string or number."],
  ["script", { mapping: path, version: "1" }, '"version" is not valid: Expected number.'],
  ["syncAll", [path], "The input is not valid: Expected an object."],
  ["list", { status: "ok" }, '"status" is not valid: Expected "never_synced" or "success" or "failed".'],
  ["verify", { everything: true }, '"everything" is unexpected. The fields are repair, public.'],
])("answers %s(%j) in a sentence", async (name, input, message) => {
  expect(await refusal((await start())[name](input))).toMatchObject({ code: "invalid_input", message })
})

describe("layers", () => {
  it("serve for each port, and are closed with the installer", async () => {
    const closed = []
    const noting = (layer, name) =>
      Layer.merge(layer, Layer.scopedDiscard(Effect.addFinalizer(() => Effect.sync(() => closed.push(name)))))
    const { catalog, store, git } = Core.Memory
    const installer = await start({
      catalog: noting(catalog, "catalog"),
      store: noting(store, "store"),
      git: noting(git(repositories()), "git"),
    })
    expect((await installer.show(path)).live.number).toBe(1)
    await installer.close()
    expect(closed.sort()).toEqual(["catalog", "git", "store"])
  })

  it.each([
    [{ catalog: Core.Memory.store }, "catalog", "a layer that provides Catalog"],
    [{ git: Layer.fail(new Error("No licence.")) }, "git", "could not be built: No licence."],
    [{ store: Layer.effect(Core.ScriptStore, Config.string("MY_BUCKET")) }, "store", "MY_BUCKET"],
    [{ tracing: {} }, "tracing", "a layer"],
  ])("that can't serve are named %#", async (options, field, words) => {
    expect(await refusal(create(options))).toEqual({
      code: "invalid_input",
      field,
      message: expect.stringContaining(words),
    })
  })

  it("can take the spans", async () => {
    const usual = Effect.runSync(Effect.tracer)
    const span = vi.fn(usual.span)
    await start({ tracing: Layer.setTracer(Tracer.make({ context: usual.context, span })) })
    expect(span.mock.calls.map(([name]) => name)).toEqual(
      expect.arrayContaining(["add", "sync", "sync.read", "sync.record"]),
    )
  })
})
