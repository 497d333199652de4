import { createHash } from "node:crypto"
import { buffer } from "node:stream/consumers"
import { gunzipSync, gzipSync } from "node:zlib"
import * as Core from "@get-installer/core"
import { currentActor } from "@get-installer/core/host"
import { Effect, Redacted, Stream } from "effect"
import * as tar from "tar-stream"
import { describe, expect, it } from "vitest"
import { script, startCore } from "./harness.js"

const hash = (bytes) => createHash("sha256").update(bytes).digest("hex")
const keyOf = (word) => `scripts/${hash(script(word))}.sh`

const start = async (options) => {
  const core = await startCore(options)
  const [backups, catalog, store] = await core.run(Effect.all([Core.Maintenance, Core.Catalog, Core.ScriptStore]))
  return {
    ...core,
    backups,
    catalog,
    store,
    backup: async () => {
      let bytes
      const result = await core.run(backups.backup({ write: async (all) => (bytes = await buffer(all)) }))
      return { ...result, bytes }
    },
    restore: (bytes, more) => core.run(backups.restore({ read: () => [bytes], ...more })),
    keys: async () => [...(await core.run(Stream.runCollect(store.list(""))))].sort(),
    owner: async () => String(Buffer.from(await core.run(Effect.flatten(store.get("catalog-id"))))),
  }
}

const filled = async () => {
  const core = await start()
  await core.add({ accessToken: "a token" })
  core.branches.main["install.sh"] = script("two")
  await core.call("sync", "tool/install.sh")
  return core
}

const entriesOf = async (bytes) => {
  const extract = tar.extract()
  extract.end(gunzipSync(bytes))
  const entries = []
  for await (const entry of extract) entries.push({ name: entry.header.name, content: await buffer(entry) })
  return entries
}

const packed = async (entries) => {
  const pack = tar.pack()
  for (const { content = "", ...header } of entries) pack.entry(header, content)
  pack.finalize()
  return gzipSync(await buffer(pack), { level: 1 })
}

it("restores mappings, scripts and secrets, leaves out sessions, and audits both", async () => {
  const [source, target] = [await filled(), await start()]
  await source.run(source.catalog.insert("sessions", [{ digest: "d", accountId: 1, expiresAt: "9" }]))
  const { bytes, ...made } = await source.backup()
  expect(made).toMatchObject({ mappings: 1, scripts: 2, lacking: [] })
  expect(await target.restore(bytes)).toMatchObject({ mappings: 1, scripts: 2, lacking: [], lockedSecrets: 0 })
  expect(await target.call("list")).toEqual(await source.call("list"))
  expect(await target.served()).toBe(script("two"))
  expect(await target.call("verify")).toMatchObject({ ok: true, checked: 2 })
  expect(await target.owner()).toBe(await source.owner())
  expect(await target.run(target.catalog.count("sessions", []))).toBe(0)
  expect((await source.call("audit")).items[0].action).toBe("backup.create")
  expect((await target.call("audit")).items[0].action).toBe("backup.restore")
})

it("counts the secrets that another APP_SECRET does not open", async () => {
  const target = await start({ secret: Redacted.make("another") })
  expect(await target.restore((await (await filled()).backup()).bytes)).toMatchObject({ lockedSecrets: 1 })
})

it("backs up the rest when scripts are missing or damaged, and names them", async () => {
  const [source, target] = [await filled(), await start()]
  await source.run(source.store.put(keyOf("one"), Buffer.from("changed")))
  const { bytes, lacking } = await source.backup()
  expect(lacking).toEqual([{ sha256: hash(script("one")), fault: "damaged" }])
  expect(await target.restore(bytes)).toMatchObject({ scripts: 1, lacking: [hash(script("one"))] })
  await source.run(source.store.remove(keyOf("one")))
  expect((await source.backup()).lacking).toMatchObject([{ fault: "missing" }])
})

it("fails a backup that is not kept, and does not audit it", async () => {
  const core = await filled()
  const attempt = (write) => core.run(core.backups.backup({ write }))
  expect((await attempt(() => Promise.reject(new Error("no room")))).message).toContain("no room")
  expect((await attempt(async () => {})).message).toContain("before it had read all")
  expect((await attempt("a file")).field).toBe("write")
  expect((await core.call("audit", { search: "backup" })).total).toBe(0)
})

it("ends the bytes with an error when the store fails", async () => {
  const core = await filled()
  core.store.get = () => new Core.StoreError({ message: "Down." })
  let reading
  expect((await core.run(core.backups.backup({ write: (bytes) => (reading = buffer(bytes)) }))).message).toBe("Down.")
  await expect(reading).rejects.toThrow("stopped")
})

it("is for admins of the whole server", async () => {
  const { run, backups } = await start()
  const as = Effect.locally(currentActor, { name: "token:ci", role: "admin", path: "tool/", local: false })
  expect((await run(as(backups.backup({ write: buffer })))).code).toBe("forbidden")
  expect((await run(as(backups.restore({ read: () => [] })))).code).toBe("forbidden")
})

it("replaces data only when forced, and a running server then drops what is gone", async () => {
  const core = await filled()
  const { bytes } = await core.backup()
  core.branches.main["install.sh"] = script("three")
  await core.call("sync", "tool/install.sh")
  await core.add({ publicPath: "later/install.sh" })
  expect((await core.restore(bytes)).message).toMatch(/has data.*--force/)
  expect(await core.served()).toBe(script("three"))
  const dateServed = () => core.routes.resolve("/tool/install.sh").modifiedAt
  const formerDate = dateServed()
  await core.restore(bytes, { force: true })
  expect(dateServed()).toBeGreaterThan(formerDate)
  expect([await core.served(), await core.served("later/install.sh")]).toEqual([script("two"), undefined])
  await core.call("sync", "tool/install.sh")
  expect(await core.served()).toBe(script("three"))
  expect((await core.restore(bytes)).code).toBe("conflict")
})

it("names the scripts and tokens that were revoked since the backup", async () => {
  const core = await filled()
  await core.add({ publicPath: "other/install.sh" })
  for (const name of ["early", "late", "kept"]) await core.call("createToken", { name })
  await core.call("revokeToken", "early")
  await core.call("revoke", { mapping: 1, version: 1 })
  const { bytes } = await core.backup()
  await core.call("revokeToken", "late")
  await core.call("revoke", { mapping: 1, version: 2 })
  expect((await core.restore(bytes, { force: true })).revived).toEqual({
    versions: [{ publicPath: "tool/install.sh", number: 2 }],
    tokens: ["late"],
  })
})

it("dates a range anew when a restore changes its bytes and not the live ones", async () => {
  const core = await start()
  Object.assign(core.tags, { "v1.0.0": { "install.sh": script("1.0") }, "v2.0.0": { "install.sh": script("2.0") } })
  await core.add({ gitRef: "semver:*" })
  const { bytes } = await core.backup()
  core.tags["v1.1.0"] = { "install.sh": script("1.1") }
  await core.call("sync", 1)
  expect(await core.served("tool/@1/install.sh")).toBe(script("1.1"))
  const { modifiedAt } = core.routes.resolve("/tool/@1/install.sh")
  await core.restore(bytes, { force: true })
  expect(await core.served("tool/@1/install.sh")).toBe(script("1.0"))
  expect(core.routes.resolve("/tool/@1/install.sh").modifiedAt).toBeGreaterThan(modifiedAt)
})

it("takes over another catalog's store only when forced", async () => {
  const [source, target] = [await filled(), await start()]
  const { bytes } = await source.backup()
  await target.run(target.store.put("catalog-id", Buffer.from("another\n")))
  expect((await target.restore(bytes)).message).toContain("belongs to another catalog")
  expect(await target.keys()).toEqual(["catalog-id"])
  await target.restore(bytes, { force: true })
  expect(await target.owner()).toBe(await source.owner())
})

it.each([
  [keyOf("two"), undefined],
  ["catalog-id", script("two")],
])("leaves the old state or the new when it dies writing %s, and can be run again", async (fatal, served) => {
  const [source, target] = [await filled(), await start()]
  const { bytes } = await source.backup()
  await target.run(target.catalog.insert("facts", [{ name: "id", value: "former" }]))
  await target.run(target.store.put("catalog-id", Buffer.from("former\n")))
  target.faults.put = (key) => (key === fatal ? new Core.StoreError({ message: "Dead." }) : Effect.void)
  expect((await target.restore(bytes)).message).toBe("Dead.")
  expect(await target.served()).toBe(served)
  target.faults.put = () => Effect.void
  expect(await target.restore(bytes)).toMatchObject({ mappings: 1 })
  expect(await target.call("verify")).toMatchObject({ ok: true })
})

describe("refuses, and writes nothing of, an archive", () => {
  let sound
  const bomb = (entries) => adding({ name: "catalog/000099-audit.json", content: Buffer.alloc(9 << 20) })(entries)
  const adding = (entry) => (entries) => packed([entries[0], entry, ...entries.slice(1)])
  const without = (part) => (entries) => packed(entries.filter(({ name }) => !name.includes(part)))
  const editing = (part, edit) => (entries) =>
    packed(entries.map((one) => (one.name.includes(part) ? { ...one, content: edit(String(one.content)) } : one)))
  // Uncompressed, since two compressed forms may mean the same bytes.
  const flipping = (at) => (_, bytes) =>
    gzipSync(gunzipSync(bytes), { level: 0 }).map((byte, index, all) => (index === at(all.length) ? byte ^ 1 : byte))

  it.each([
    ["that is empty", () => Buffer.alloc(0), /cut short|not a backup/],
    ["that is text", () => Buffer.from(script("one")), /not a backup/],
    ["that is no tar file", () => gzipSync("x".repeat(2000)), /not a backup/],
    ["of something else", () => packed([{ name: "README" }]), /not a backup/],
    ["that is cut in half", (_, bytes) => bytes.subarray(0, bytes.length / 2), /cut short/],
    ["that lacks its last byte", (_, bytes) => bytes.subarray(0, -1), /cut short/],
    ["with a changed byte", flipping(() => 2000), /can't be restored/],
    ["with a changed checksum", flipping((length) => length - 6), /damaged/],
    ["with a changed row", editing("mappings", (text) => text.replace("tool/", "evil/")), /mappings.json does not/],
    ["with a changed script", editing(keyOf("one"), () => script("evil")), /\.sh does not match/],
    ["without a script", without(keyOf("one")), /lacks "scripts/],
    ["without a table", without("versions"), /lacks "catalog/],
    ["without its manifest", without("manifest"), /manifest.json is missing/],
    ["with an unlisted script", adding({ name: keyOf("evil"), content: script("evil") }), /does not list/],
    ["with an entry twice", adding({ name: keyOf("one"), content: script("one") }), /twice/],
    ["with ..", adding({ name: "scripts/../../evil.sh" }), /a name that no backup has/],
    ["with an absolute name", adding({ name: `/${keyOf("one")}` }), /a name that no backup has/],
    ["with a symbolic link", adding({ name: keyOf("evil"), type: "symlink", linkname: "../secret" }), /a link/],
    ["with a hard link", adding({ name: keyOf("evil"), type: "link", linkname: "manifest.json" }), /a link/],
    ["that is a bomb", bomb, /the limit is/],
    ["of a newer format", editing("get-installer", () => '{"archiveFormat":99}'), /newer get-installer/],
  ])("%s", async (_, spoil, message) => {
    sound ??= await (await filled()).backup()
    const [{ bytes }, target] = [sound, await start()]
    const refusal = await target.restore(await spoil(await entriesOf(bytes), bytes), { force: true })
    expect(refusal).toMatchObject({ code: "invalid_input", message: expect.stringMatching(message) })
    expect(await target.keys()).toEqual([])
    expect((await target.run(target.catalog.dump)).tables).toEqual([])
  })

  it("that changes after it was checked", async () => {
    const [source, target] = [await filled(), await start()]
    const archives = [(await source.backup()).bytes, (await source.backup()).bytes]
    let readings = 0
    const refusal = await target.restore(null, { read: () => [archives[Math.min(readings++, 1)]] })
    expect(refusal.message).toContain("changed while")
    expect(await target.keys()).toEqual([])
  })
})
