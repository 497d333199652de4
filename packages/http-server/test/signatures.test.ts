import { execFileSync, spawnSync } from "node:child_process"
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { buffer } from "node:stream/consumers"
import * as Core from "@get-installer/core"
import { Effect } from "effect"
import { afterAll, beforeAll, expect, it } from "vitest"
import { describeWith } from "../../../test/support/requires.js"
import { repositoryUrl, script, startCore } from "./memory-core.js"

const path = "tool/install.sh"
let folder = ""
const options = () => ({ cwd: folder, env: { ...process.env, GNUPGHOME: folder }, stdio: "pipe" as const })
const shell = (command) => execFileSync("sh", ["-c", command], options())

const tools = {
  ssh: {
    sign: "ssh-keygen -Y sign -f ssh -n file <script >signature",
    verify: "ssh-keygen -Y verify -f allowed -I tool -n file -s signature <script",
  },
  otherSsh: { sign: "ssh-keygen -Y sign -f other -n file <script >signature" },
  gpg: { sign: "gpg --batch --armor --detach-sign <script >signature", verify: "gpg --verify signature script" },
  binaryGpg: { sign: "gpg --batch --detach-sign <script >signature", verify: "gpg --verify signature script" },
  minisign: {
    sign: "minisign -S -s mini.key -m script -x signature",
    verify: "minisign -V -p mini.pub -m script -x signature",
  },
}

const sign = (tool, text) => {
  writeFileSync(join(folder, "script"), text)
  shell(tools[tool].sign)
  return readFileSync(join(folder, "signature"))
}

const signed = (word, tool = "ssh", ending = ".sig") => ({
  "install.sh": script(word),
  [`install.sh${ending}`]: sign(tool, script(word)),
})

const start = async (files, more = {}, tags = {}) => {
  const repository = { branches: { main: files }, tags }
  const core = await startCore(repository, () => Effect.void)
  const { url } = await core.startServer({ publicUrl: "https://get.example.com" })
  const get = async (at, headers?) => {
    const response = await fetch(`${url}/${at}`, { headers })
    return { status: response.status, headers: response.headers, body: Buffer.from(await response.arrayBuffer()) }
  }
  const { sync } = await core.call("add", { publicPath: path, repositoryUrl, signatures: ["install.sh.sig"], ...more })
  const catalog = await core.run(Core.Catalog)
  return {
    ...core,
    get,
    sync,
    push: (next) => {
      repository.branches.main = next
      return core.call("sync", path)
    },
    stored: () => core.run(catalog.count("signatures", [])),
    damage: () => core.run(catalog.update("signatures", [], { content: "AAAA" })),
    /** Whether the real program accepts what is served at a URL. */
    verifies: async (at, tool = "ssh", ending = ".sig", headers = {}) => {
      writeFileSync(join(folder, "script"), (await get(at, headers)).body)
      writeFileSync(join(folder, "signature"), (await get(at + ending, headers)).body)
      return spawnSync("sh", ["-c", tools[tool].verify], options()).status === 0
    },
  }
}

describeWith(["ssh-keygen", "gpg", "minisign"], "a publisher's signatures", () => {
  beforeAll(() => {
    folder = mkdtempSync(join(tmpdir(), "signatures-"))
    shell(`ssh-keygen -q -t ed25519 -N '' -f ssh && ssh-keygen -q -t ed25519 -N '' -f other &&
      echo "tool $(cat ssh.pub)" >allowed && minisign -G -W -p mini.pub -s mini.key &&
      gpg --batch --passphrase '' --quick-generate-key tool@example.com ed25519 sign`)
  })
  afterAll(() => {
    shell("gpgconf --kill gpg-agent")
    rmSync(folder, { recursive: true, force: true })
  })

  it("pass each real program at the live URL, an alias, the pins and a range", async () => {
    const files = { ...signed("one"), ...signed("one", "gpg", ".asc"), ...signed("one", "minisign", ".minisig") }
    const signatures = ["install.sh.sig", "install.sh.asc", "install.sh.minisig"]
    const { verifies, sync, get } = await start(
      {},
      { gitRef: "semver:*", signatures, aliases: ["get"] },
      { "v1.0.0": files },
    )
    const pins = ["v1.0.0", "1", sync.commit, `sha256-${sync.live.sha256}`].map((pin) => `tool/@${pin}/install.sh`)
    for (const at of [path, "get", ...pins]) {
      const results = [
        await verifies(at),
        await verifies(at, "gpg", ".asc"),
        await verifies(at, "minisign", ".minisig"),
      ]
      expect(results, at).toEqual([true, true, true])
    }
    expect(JSON.parse((await get(`${path}.json`)).body.toString()).signatures).toEqual([
      { ending: ".sig", format: "ssh" },
      { ending: ".asc", format: "openpgp" },
      { ending: ".minisig", format: "minisign" },
    ])
  })

  it("are served byte for byte when binary, and take our own check off the page", async () => {
    const { verifies, get } = await start(signed("one", "binaryGpg"))
    expect(await verifies(path, "binaryGpg")).toBe(true)
    expect((await get(`${path}.sig`)).headers.get("content-type")).toBe("application/octet-stream")
    expect((await get(`${path}.asc`)).status).toBe(404)
    expect((await get(`${path}.html`)).body.toString()).not.toContain("-I get-installer")
  })

  it("leave our own .sig in place when they have another ending", async () => {
    const { get } = await start(signed("one", "gpg", ".asc"), { signatures: ["install.sh.asc"] })
    expect((await get(`${path}.sig`)).body.toString()).toContain("BEGIN SSH SIGNATURE")
    expect((await get(`${path}.html`)).body.toString()).toContain("-I get-installer")
  })

  it("follow their script through review, promotion, rollback and a rename", async () => {
    const { verifies, call, push, get } = await start(signed("one"))
    await call("edit", { mapping: path, review: true })
    await push(signed("two"))
    const preview = (await call("preview", { mapping: path, version: 2 })).path
    expect([await verifies(path), await verifies(preview)]).toEqual([true, true])
    expect((await get(`${preview}.sig`)).headers.get("cache-control")).toBe("private, no-store")
    await call("promote", { mapping: path, version: 2 })
    expect((await get(`${path}.sig`)).body).toEqual(sign("ssh", script("two")))
    await call("rollback", { mapping: path })
    await call("edit", { mapping: path, publicPath: "new.sh" })
    expect((await get("new.sh.sig")).body).toEqual(sign("ssh", script("one")))
  })

  it("need the token of a private script", async () => {
    const { verifies, call, get } = await start(signed("one"), { private: true })
    const { token } = await call("createToken", { name: "ci", role: "download" })
    expect((await get(`${path}.sig`)).status).toBe(401)
    expect(await verifies(path, "ssh", ".sig", { authorization: `Bearer ${token}` })).toBe(true)
  })

  it("can be added and replaced for the same script, but not replaced under review", async () => {
    const { verifies, call, push } = await start(signed("one", "otherSsh"), { signatures: [] })
    const added = await call("edit", { mapping: path, signatures: ["install.sh.sig"], sync: true })
    expect(added.sync).toMatchObject({ outcome: "unchanged", notices: ["Added the .sig signature of version 1."] })
    expect(await verifies(path)).toBe(false)
    expect((await push(signed("one"))).notices).toEqual(["Replaced the .sig signature of version 1."])
    await call("edit", { mapping: path, review: true })
    expect((await push(signed("one", "otherSsh"))).notices).toEqual([expect.stringContaining("keeps its .sig")])
    expect(await verifies(path)).toBe(true)
  })

  it.each(["ssh", "binaryGpg", "minisign"])("fail a commit that changes only the script (%s)", async (tool) => {
    const first = signed("one", tool)
    const { verifies, push } = await start(first)
    expect(await push({ ...first, "install.sh": script("two") })).toMatchObject({ code: "stale_signature" })
    expect(await verifies(path, tool)).toBe(true)
    expect(await push(signed("two", tool))).toMatchObject({ outcome: "published" })
    expect(await verifies(path, tool)).toBe(true)
  })

  it.each(["ssh", "gpg", "binaryGpg"])(
    "fail at the first sync when they show that they are of other bytes (%s)",
    async (tool) => {
      // OpenPGP shows only 16 bits of the hash, so one signature in 65,536 fits another script by chance.
      const outcomes = []
      for (const word of ["two", "three"])
        outcomes.push((await start({ ...signed("one", tool), "install.sh": script(word) })).sync.code)
      expect(outcomes).toContain("stale_signature")
    },
  )

  it("may come a commit ahead of their script", async () => {
    const { verifies, push } = await start(signed("one", "minisign"))
    const next = signed("two", "minisign")
    await push({ ...next, "install.sh": script("one") })
    expect(await push(next)).toMatchObject({ outcome: "published" })
    expect(await verifies(path, "minisign")).toBe(true)
  })

  it("must be in the newest release, and may be missing from earlier ones", async () => {
    const tags = { "v1.0.0": { "install.sh": script("one") }, "v2.0.0": signed("two") }
    const { sync, get, call } = await start({}, { gitRef: "semver:*" }, tags)
    expect(sync.notices).toContain("A signature file is missing at v1.0.0.")
    expect((await get("tool/@v1.0.0/install.sh")).status).toBe(200)
    tags["v3.0.0"] = { "install.sh": script("three") }
    expect(await call("sync", path)).toMatchObject({ code: "bad_signature_file", live: { tag: "v2.0.0" } })
  })

  it("come with an upload, whose mapping names no signature file", async () => {
    const { call, verifies } = await start(signed("one"))
    expect((await call("edit", { mapping: path, upload: true })).mapping.signatures).toEqual([])
    await expect(call("edit", { mapping: path, signatures: ["a.sig"] })).rejects.toThrow(
      "publish PATH FILE --signature",
    )
    const publish = (tool) =>
      call("publish", { mapping: path, file: script("two"), signatures: [{ file: sign(tool, script("two")) }] })
    expect(await publish("otherSsh")).toMatchObject({ outcome: "published" })
    expect(await publish("ssh")).toMatchObject({ outcome: "unchanged" })
    await publish("gpg")
    expect([await verifies(path), await verifies(path, "gpg", ".asc")]).toEqual([true, true])
  })

  it("keep a script from being guarded or repaired", async () => {
    expect((await start(signed("one"), { guard: true })).sync).toMatchObject({
      code: "signed_bytes_changed",
      cause: expect.stringContaining("--no-guard"),
    })
    const crlf = script("one").replaceAll("\n", "\r\n")
    const { sync, call, verifies } = await start({ "install.sh": crlf, "install.sh.sig": sign("ssh", crlf) })
    expect(sync).toMatchObject({ code: "signed_bytes_changed", cause: expect.stringContaining("--exact"), live: null })
    await call("edit", { mapping: path, exact: true, sync: true })
    expect(await verifies(path)).toBe(true)
  })

  it("go when their script is pruned, revoked or removed", async () => {
    const { sync, push, call, get, stored } = await start(signed("one", "gpg", ".asc"), {
      signatures: ["install.sh.asc"],
    })
    await push(signed("two", "gpg", ".asc"))
    await push(signed("three", "gpg", ".asc"))
    await call("prune", { keep: 2 })
    expect([await stored(), (await get(`tool/@${sync.commit}/install.sh.asc`)).status]).toEqual([2, 410])
    expect((await call("revoke", { mapping: path, version: 3 })).purge).toContain(`${path}.asc`)
    expect(await stored()).toBe(1)
    await call("remove", path)
    expect(await stored()).toBe(0)
  })

  it("come back from a backup, in a fresh catalog", async () => {
    const { run, push, sync } = await start(signed("one"))
    await push(signed("two"))
    let archive: Buffer
    await run(
      Effect.flatMap(Core.Maintenance, ({ backup }) =>
        backup({ write: async (bytes) => (archive = await buffer(bytes)) }),
      ),
    )
    const fresh = await start({})
    await fresh.run(Effect.flatMap(Core.Maintenance, ({ restore }) => restore({ read: () => [archive], force: true })))
    expect([await fresh.verifies(path), await fresh.verifies(`tool/@${sync.commit}/install.sh`)]).toEqual([true, true])
  })

  it("are not served when damaged, and verify finds and repairs them", async () => {
    const { call, damage, get, verifies } = await start(signed("one"))
    await damage()
    await call("edit", { mapping: path, aliases: ["reloaded"] })
    expect([(await get(path)).status, (await get(`${path}.sig`)).status]).toEqual([200, 503])
    const difference = { signature: ".sig", fault: "damaged", versions: [{ publicPath: path, number: 1 }] }
    expect(await call("verify", {})).toMatchObject({ ok: false, differences: [difference] })
    expect(await call("verify", { repair: true })).toMatchObject({ ok: true, differences: [{ repaired: true }] })
    expect(await verifies(path)).toBe(true)
  })
})
