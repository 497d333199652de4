import * as Core from "@get-installer/core"
import { Context, Effect, Layer, Option, Redacted, Tracer } from "effect"
import { describe, expect, it } from "vitest"
import { currentActor } from "../src/domain/callers/actor.js"
import { declarations } from "../src/sdk/installer.js"
import { script, startCore, url } from "./harness.js"

const withPaths = (change) =>
  startCore(
    {},
    { paths: Layer.project(Core.Paths.layer, Core.Paths, Core.Paths, (own) => ({ ...own, ...change(own) })) },
  )
const file = (...entries) => ({
  file: JSON.stringify({ mappings: entries.map((entry) => ({ repositoryUrl: url, ...entry })) }),
})

describe("an integrator's Paths", () => {
  it("gives the stored form to add, edit, apply and every lookup", async () => {
    const { add, call, served } = await withPaths((own) => ({
      publicPath: (typed) => own.publicPath(typed.toLowerCase()),
      alias: (typed) => own.alias(typed.toLowerCase()),
    }))
    const { mapping } = await add({ publicPath: "Tool/Install.SH", aliases: ["Tool"] })
    expect(mapping).toMatchObject({ publicPath: "tool/install.sh", aliases: ["/tool"] })
    expect(await call("sync", "TOOL/install.sh")).toMatchObject({ outcome: "unchanged" })
    const same = await call("edit", { mapping: 1, publicPath: "TOOL/install.sh", keepOldPath: true })
    expect(same.mapping).toEqual({ ...mapping, lastSuccessfulSyncAt: expect.any(String) })
    const applied = await call(
      "apply",
      file({ publicPath: "Tool/Install.sh", aliases: ["TOOL"] }, { publicPath: "B/", repositoryFilePath: "*.sh" }),
    )
    expect(applied).toMatchObject({ unchanged: 1, changes: [{ action: "add", publicPath: "b/install.sh" }] })
    expect(await served("b/install.sh")).toBe(script("one"))
  })

  it.each([
    ["publicPath", { publicPath: "secret/install.sh" }],
    ["alias", { aliases: ["secret"] }],
    ["repositoryPath", { repositoryFilePath: "secret.sh" }],
  ])("can refuse a %s, wherever it is typed", async (rule, fields) => {
    const { add, call } = await withPaths((own) => ({
      [rule]: (typed) =>
        typed.includes("secret") ? new Core.InvalidInput({ message: "Not here." }) : own[rule](typed),
    }))
    const { mapping } = await add()
    const entry = { publicPath: "other/install.sh", ...fields }
    for (const refusal of [
      await add(entry),
      await call("edit", { mapping: 1, ...fields }),
      await call("apply", file(entry)),
    ]) {
      expect(refusal).toMatchObject({ code: "invalid_input", message: expect.stringContaining("Not here.") })
    }
    expect((await call("list")).items).toEqual([mapping])
  })

  it("leaves a mapping that was stored under other rules in reach", async () => {
    let isStrict = false
    const strictly = (rule) => (typed) => (isStrict ? new Core.InvalidInput({ message: "No." }) : rule(typed))
    const { add, call } = await withPaths((own) => ({
      publicPath: strictly(own.publicPath),
      repositoryPath: strictly(own.repositoryPath),
    }))
    await add()
    isStrict = true
    expect(await call("apply", { file: (await call("export")).yaml })).toMatchObject({ unchanged: 1 })
    expect((await call("edit", { mapping: "tool/install.sh", active: false })).mapping.active).toBe(false)
  })

  it("may allow another ending, but nothing that the server can't serve", async () => {
    const { add, served } = await withPaths(() => ({ publicPath: Effect.succeed }))
    await add({ publicPath: "tool.bash", repositoryFilePath: "install.sh" })
    expect(await served("tool.bash")).toBe(script("one"))
    for (const publicPath of ["", "admin/a.sh", "../a.sh", "healthz", "{version}/a.sh", "@1/a.sh"]) {
      expect(await add({ publicPath }), publicPath).toMatchObject({ code: "invalid_input", field: "publicPath" })
    }
  })
})

it("keeps a replaced Sync behind the gate", async () => {
  const asked = []
  const note = (input) => Effect.sync(() => asked.push(input))
  const { call, run, installer } = await startCore(
    {},
    { sync: Layer.succeed(Core.Sync, { sync: note, syncAll: note, runs: note }) },
  )
  const viewer = { name: "ci", role: "viewer", path: null, local: false }
  expect(await run(Effect.locally(installer.sync(1), currentActor, viewer))).toMatchObject({ code: "forbidden" })
  expect(await call("syncAll", { all: true })).toMatchObject({ code: "invalid_input" })
  await call("sync", 7)
  expect(asked).toEqual([7])
})

it("uses a wrapped Mappings in the installer, and gives it the program's own services", async () => {
  const Team = Context.GenericTag("Team")
  const mappings = Layer.effect(
    Core.Mappings,
    Effect.zipWith(Core.Mappings, Team, (own, team) => ({ ...own, add: (input) => own.add({ ...input, ...team }) })),
  ).pipe(Layer.provide(Core.Mappings.layer))
  const ports = Layer.mergeAll(
    Core.Memory.catalog,
    Core.Memory.store,
    Core.Memory.git({}),
    Layer.succeed(Team, { review: true }),
  )
  const { mapping } = await Effect.flatMap(Core.Installer, ({ add }) =>
    add({ publicPath: "a.sh", repositoryUrl: url, sync: false }),
  ).pipe(Effect.provide(Layer.provide(Core.layer({}, { mappings }), ports)), Effect.runPromise)
  expect(mapping.review).toBe(true)
})

it("shares nothing between two installers in one program", async () => {
  const git = Core.Memory.git({ [url]: { branches: { main: { "a.sh": script("a") } } } })
  const [First, Second] = ["first", "second"].map((name) => Context.GenericTag(name))
  const installerAs = (tag, options) =>
    Layer.effect(tag, Effect.all({ installer: Core.Installer, events: Core.Events })).pipe(
      Layer.provide(Core.layer({ secret: Redacted.make("secret"), ...options })),
      Layer.provide(Layer.fresh(Layer.mergeAll(Core.Memory.catalog, Core.Memory.store, git))),
    )
  const heard = []
  const outcomes = await Effect.forEach([First, Second], (tag) =>
    Effect.gen(function* () {
      const { installer, events } = yield* tag
      events.on("published", () => heard.push(tag.key))
      return (yield* installer.add({ publicPath: "a.sh", repositoryUrl: url })).sync.code
    }),
  ).pipe(Effect.provide(Layer.merge(installerAs(First, { maxScriptBytes: 1 }), installerAs(Second))), Effect.runPromise)
  expect([outcomes, heard]).toEqual([["script_too_large", null], ["second"]])
})

it("is one installer wherever the same layer is used", async () => {
  const core = Layer.provide(Core.layer(), [Core.Memory.catalog, Core.Memory.store, Core.Memory.git({})])
  const found = []
  const user = () =>
    Layer.provide(Layer.effectDiscard(Effect.map(Core.Installer, (installer) => found.push(installer))), core)
  await Effect.runPromise(Effect.provide(Effect.void, Layer.merge(user(), user())))
  expect(found[0]).toBe(found[1])
  expect(found).toHaveLength(2)
})

it("opens a span for each operation and each step of a sync, under the caller's own", async () => {
  const { run, installer } = await startCore()
  const usual = await run(Effect.tracer)
  const paths = []
  const pathOf = (span) => [...Option.match(span.parent, { onNone: () => [], onSome: pathOf }), span.name]
  const tracer = Tracer.make({
    context: usual.context,
    span: (...args) => {
      const span = usual.span(...args)
      paths.push(pathOf(span).join(" > "))
      return span
    },
  })
  const traced = (work) => run(work.pipe(Effect.withSpan("mine"), Effect.withTracer(tracer)))
  await traced(installer.add({ publicPath: "install.sh", repositoryUrl: url }))
  const steps = ["read", "check", "store", "record", "announce"].map((step) => `mine > add > sync > sync.${step}`)
  expect(paths).toEqual(["mine", "mine > add", "mine > add > sync", ...steps])
  for (const name of Object.keys(declarations)) await traced(installer[name]())
  expect(paths).toEqual(expect.arrayContaining(Object.keys(declarations).map((name) => `mine > ${name}`)))
})
