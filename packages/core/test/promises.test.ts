import { copyStore, createInstaller, InstallerError, memoryCatalog, memoryGit, memoryStore } from "@get-installer/core"
import { describe, expect, it, onTestFinished, vi } from "vitest"
import { script, url } from "./harness.js"

const mapping = { publicPath: "tool/install.sh", repositoryUrl: url, gitRef: "main" }

const start = async (options = {}) => {
  const branches = { main: { "install.sh": script("one") } }
  const logs = []
  const installer = await createInstaller({
    catalog: memoryCatalog(),
    store: memoryStore(),
    git: memoryGit({ [url]: { branches } }),
    log: (entry) => logs.push(entry),
    ...options,
  })
  onTestFinished(installer.close)
  return { installer, branches, logs }
}

const rejection = (promise) =>
  promise.then(
    () => expect.unreachable(),
    (error) => error,
  )

/** A Git source that never answers. `opened` gives the signal of its first call. */
const stalledGit = () => {
  let tell
  const opened = new Promise((resolve) => {
    tell = resolve
  })
  return { opened, open: (_, { signal }) => new Promise(() => tell(signal)) }
}

it("publishes, and rejects with real errors that have a code", async () => {
  const { installer } = await start()
  expect((await installer.add(mapping)).mapping.live).toMatchObject({ number: 1, actor: "sdk" })
  expect(Buffer.from((await installer.script(mapping.publicPath)).bytes).toString()).toBe(script("one"))
  const error = await rejection(installer.add(mapping))
  expect(error).toBeInstanceOf(InstallerError)
  expect(error).toBeInstanceOf(Error)
  expect(error).toMatchObject({
    code: "conflict",
    field: "publicPath",
    stack: expect.stringContaining("promises.test"),
  })
  expect(await rejection(installer.add({ ...mapping, ref: "v1" }))).toMatchObject({
    code: "invalid_input",
    field: "ref",
  })
})

it.each([
  [{ maxScriptBytes: 0 }, "maxScriptBytes"],
  [{ syncTimeoutMs: Number.NaN }, "syncTimeoutMs"],
  [{ secret: "" }, "secret"],
  [{ secrets: "typo" }, "secrets"],
  [{ catalog: undefined }, "catalog"],
  [{ catalog: memoryStore() }, "catalog"],
  [{ store: { get: async () => undefined } }, "store"],
  [{ git: memoryGit }, "git"],
])("rejects the setting %o at creation", async (options, field) => {
  expect(await rejection(start(options))).toMatchObject({
    code: "invalid_input",
    field,
    message: expect.stringContaining(field),
  })
})

it("tells listeners of what was published and what failed, whatever one of them throws", async () => {
  const { installer, branches, logs } = await start()
  const heard = []
  installer.on("published", () => Promise.reject(new Error("my mistake")))
  const stop = installer.on("published", ({ publicPath, version }) => heard.push([publicPath, version.number]))
  installer.on("syncFailed", ({ code, live }) => heard.push([code, live.number]))
  await installer.add(mapping)
  await installer.sync(1)
  branches.main = { "install.sh": "" }
  await installer.sync(1)
  stop()
  branches.main = { "install.sh": script("two") }
  expect(await installer.sync(1)).toMatchObject({ outcome: "published" })
  expect(heard).toEqual([
    ["tool/install.sh", 1],
    ["not_a_script", 1],
  ])
  await vi.waitFor(() => expect(logs[0]).toEqual({ level: "error", message: expect.stringContaining("my mistake") }))
  expect(() => installer.on("publish", () => {})).toThrow("published, syncFailed")
})

describe("a call that is under way", () => {
  const stalled = async () => {
    const git = stalledGit()
    const { installer } = await start({ git })
    await installer.add({ ...mapping, sync: false })
    const controller = new AbortController()
    const ended = rejection(installer.sync(1, { signal: controller.signal }))
    return { installer, controller, ended, signal: await git.opened }
  }

  it("stops at its signal, and lets go of the mapping", async () => {
    const { installer, controller, ended, signal } = await stalled()
    expect((await installer.list({ syncing: true })).total).toBe(1)
    controller.abort("enough")
    expect(await ended).toMatchObject({ name: "AbortError", code: "aborted", cause: "enough" })
    expect(signal.aborted).toBe(true)
    expect((await installer.list({ syncing: true })).total).toBe(0)
    expect(await rejection(installer.remove(1, { signal: controller.signal }))).toMatchObject({ code: "aborted" })
    expect(await installer.show(1)).toMatchObject({ lastSyncStatus: "never_synced" })
  })

  it("stops when the installer is disposed of, as do later ones", async () => {
    const { installer, ended } = await stalled()
    await installer[Symbol.asyncDispose]()
    expect(await ended).toMatchObject({ code: "closed" })
    expect(await rejection(installer.list())).toMatchObject({ code: "closed" })
  })
})

describe("plain adapters", () => {
  const repository = {
    listRefs: async () => ({
      refs: [{ name: "refs/heads/main", commit: "c".repeat(40), more: 1 }],
      defaultBranch: "main",
    }),
    readCommits: async (ids) => ids.map((id) => ({ id, tree: "t", message: "First" })),
    readTree: async () => [{ name: "install.sh", kind: "file", id: "b" }],
    readBlobs: async () => [Buffer.from(script("plain"))],
  }
  const syncWith = async (options, more = {}) =>
    (await (await start(options)).installer.add({ ...mapping, ...more })).sync

  it("get the token as text, and can be class instances", async () => {
    const git = { open: vi.fn(async () => repository) }
    const store = new (class {
      objects = new Map()
      async get(key) {
        return this.objects.get(key)
      }
      async put(key, bytes) {
        this.objects.set(key, bytes)
      }
      async remove(key) {
        this.objects.delete(key)
      }
      async list() {
        return this.objects.keys()
      }
    })()
    const { live } = await syncWith({ git, store, secret: "s" }, { accessToken: "t0ken" })
    expect(git.open.mock.calls[0][0]).toMatchObject({ url, credentials: { token: "t0ken" } })
    expect(store.objects.get(`scripts/${live.sha256}.sh`).toString()).toBe(script("plain"))
  })

  it("fail a sync with what they throw, less the token", async () => {
    const open = ({ credentials }) => {
      throw Object.assign(new Error(`${credentials.token} is refused`), { reason: "unauthorized" })
    }
    expect(await syncWith({ git: { open }, secret: "s" }, { accessToken: "t0ken" })).toMatchObject({
      code: "git_unauthorized",
      cause: "[redacted] is refused",
    })
  })

  it("fail a sync when they answer with the wrong type", async () => {
    const git = { open: async () => ({ ...repository, readBlobs: async () => ["text"] }) }
    expect((await syncWith({ git })).cause).toContain("readBlobs is at fault")
    const store = { get: async () => "text", put: async () => {}, remove: async () => {}, list: async () => [] }
    expect((await syncWith({ store })).cause).toContain("its get gave string")
  })
})

it("stores no secret under an APP_SECRET that was changed away from, until it is changed back", async () => {
  const secret = "the first long secret"
  const { installer } = await start({ secret })
  await installer.add({ ...mapping, accessToken: "a token" })
  await installer.changeSecret({ newSecret: "the second long secret" })
  const refusal = { code: "wrong_secret", message: expect.stringContaining("Restart it with the new one") }
  expect(await rejection(installer.edit({ mapping: 1, accessToken: "another" }))).toMatchObject(refusal)
  expect(await rejection(installer.webhook(1))).toMatchObject(refusal)
  expect((await installer.sync(1)).cause).toEqual(refusal.message)
  await installer.changeSecret({ newSecret: secret, forget: true })
  expect((await installer.edit({ mapping: 1, accessToken: "another", sync: true })).sync.outcome).toBe("unchanged")
})

it("copies one store to another", async () => {
  const mapStore = (objects = new Map()) => ({
    objects,
    get: async (key) => objects.get(key),
    put: async (key, bytes) => objects.set(key, Buffer.from(bytes)),
    remove: async (key) => objects.delete(key),
    list: async (prefix) => [...objects.keys()].filter((key) => key.startsWith(prefix)),
  })
  const [from, to] = [mapStore(), mapStore()]
  await (await start({ store: from })).installer.add(mapping)
  expect(await copyStore({ from, to })).toEqual({ copied: 1, skipped: 0, damaged: [] })
  expect(to.objects).toEqual(from.objects)
  expect(await copyStore({ from, to: memoryStore() })).toMatchObject({ copied: 1 })
  expect(await rejection(copyStore({ from, to: "a folder" }))).toMatchObject({ code: "invalid_input", field: "to" })
  expect((await rejection(copyStore({ from, to }, { signal: AbortSignal.abort() }))).code).toBe("aborted")
})
