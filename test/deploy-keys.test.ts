import { randomBytes } from "node:crypto"
import { rmSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { createInstaller, memoryCatalog, memoryGit, memoryStore } from "@get-installer/core"
import { gitSource } from "@get-installer/git"
import { describe, expect, it, onTestFinished } from "vitest"
import { tempFolder } from "./support/folders.js"
import { script } from "./support/hosted.js"
import { eventually, installation } from "./support/program.js"
import { createRepository } from "./support/repository.js"
import { describeWith } from "./support/requires.js"
import { sshPrograms, startSshd } from "./support/sshd.js"

const open = async (limits, git = gitSource(limits)) => {
  const adapters = { catalog: memoryCatalog(), store: memoryStore(), git }
  const installer = await createInstaller({ ...adapters, secret: "a secret of these tests" })
  onTestFinished(() => installer.close())
  return installer
}

/** A repository behind sshd. `admit` adds a mapping, enters its key at the host, and gives the sync that follows. */
const start = async ({ name = "tool", limits, ...host } = {}) => {
  const sshd = await startSshd(host)
  const repository = createRepository(join(tempFolder(), name), { defaultBranch: "trunk" })
  repository.commit({ "install.sh": script("one"), "other.sh": script("other") })
  const url = sshd.url + repository.directory
  const installer = await open(limits)
  const add = (more) => installer.add({ publicPath: "install.sh", repositoryUrl: url, ssh: true, ...more })
  const admit = async (more) => {
    const { mapping } = await add({ sync: false, gitRef: "trunk", ...more })
    sshd.authorize(mapping.deployKey)
    return installer.sync(mapping.id)
  }
  return { sshd, repository, url, installer, add, admit }
}

describe("an SSH address", () => {
  const stored = async (repositoryUrl, more) => {
    const { mapping } = await (await open()).add({ publicPath: "install.sh", repositoryUrl, sync: false, ...more })
    return mapping
  }

  it("becomes HTTPS unless SSH is asked for", async () => {
    const mapping = await stored("git@git.example:team/tool.git")
    expect(mapping).toMatchObject({ repositoryUrl: "https://git.example/team/tool.git", ssh: false, deployKey: null })
  })

  it.each([
    ["git@git.example:team/tool.git", "git@git.example:team/tool.git"],
    [" ssh://git@[::1]:2222/team/tool/ ", "ssh://git@[::1]:2222/team/tool"],
    ["https://git.example/team/tool", "git@git.example:team/tool.git"],
    ["https://github.com/team/tool/blob/main/install.sh", "git@github.com:team/tool.git"],
  ])("is read from %s", async (typed, repositoryUrl) => {
    expect(await stored(typed, { ssh: true })).toMatchObject({ repositoryUrl, ssh: true, hasToken: false })
  })

  it.each([
    ["/srv/tool", {}, "not read over SSH"],
    ["git@git.example:--upload-pack=x", {}, "must be like"],
    ["ssh://git:hunter2@git.example/tool", {}, "must be like"],
    ["ssh://git@git.example:99999/tool", {}, "must be like"],
    ["https://user:hunter2@git.example/tool", {}, "holds a token"],
    ["git@git.example:tool", { accessToken: "hunter2" }, "takes the place of a token"],
    ["git@git.example:tool", { hostKey: "MD5:aa:bb" }, "SHA256:"],
    [
      "git@git.example:tool",
      { ssh: false, hostKey: `SHA256:${"a".repeat(43)}` },
      "only for a mapping that reads over SSH",
    ],
    ["", { upload: true }, "not read over SSH"],
  ])("is refused as %s with %j", async (typed, more, words) => {
    const error = await stored(typed, { ssh: true, ...more }).catch((error) => error)
    expect(error.message).toContain(words)
    expect(error.message).not.toContain("hunter2")
  })

  it("is the same repository as its HTTPS address, so a release tag that has moved is held", async () => {
    const at = (word) => ({ tags: { "v1.0.0": { "install.sh": script(word) } } })
    const repositoryUrl = "https://git.example/team/tool"
    const installer = await open(
      {},
      memoryGit({ [repositoryUrl]: at("one"), "git@git.example:team/tool.git": at("two") }),
    )
    await installer.add({ publicPath: "install.sh", repositoryUrl, gitRef: "semver:*" })
    expect((await installer.edit({ mapping: "install.sh", ssh: true, sync: true })).sync).toMatchObject({
      outcome: "held",
    })
  })

  it("takes a mapping from a token to a key and back, and never sends one as the other", async () => {
    const installer = await open()
    const input = { publicPath: "install.sh", repositoryUrl: "https://git.example/team/tool", accessToken: "hunter2" }
    await installer.add({ ...input, sync: false })
    const edit = async (changes) => (await installer.edit({ mapping: "install.sh", ...changes })).mapping
    const { deployKey } = await edit({ ssh: true })
    expect(await edit({ gitRef: "next" })).toMatchObject({ ssh: true, hasToken: false, deployKey })
    expect((await edit({ repositoryUrl: "git@git.example:team/other.git" })).deployKey).not.toBe(deployKey)
    const back = { repositoryUrl: "https://git.example/team/other.git", hasToken: false, deployKey: null }
    expect(await edit({ ssh: false })).toMatchObject(back)
  })
})

describeWith(sshPrograms, "a deploy key, against OpenSSH", () => {
  it.each([0, 2])(
    "reads one file of the default branch in protocol %i, once the host has the key",
    async (protocol) => {
      const limits = { maxFetchBytes: 100_000 }
      const { sshd, repository, installer, add } = await start({ protocol, limits, name: "it's a $(tool)!" })
      repository.commit({ large: randomBytes(300_000) })
      const { mapping, sync } = await add()
      expect(mapping).toMatchObject({ hostKey: sshd.hostKey, deployKey: expect.stringMatching(/^ssh-ed25519 /) })
      expect(sync).toMatchObject({ code: "git_unauthorized", cause: expect.stringContaining(mapping.deployKey) })
      expect(sync.notices.join()).toContain(sshd.hostKey)

      sshd.authorize(mapping.deployKey)
      expect(await installer.sync(mapping.id)).toMatchObject({ code: "git_too_large" })
      repository.git("config", "uploadpack.allowFilter", "true")
      repository.git("config", "uploadpack.allowAnySHA1InWant", "true")
      expect(await installer.sync(mapping.id)).toMatchObject({ outcome: "published", notices: [] })
      expect(Buffer.from((await installer.script({ mapping: mapping.id, version: 1 })).bytes).toString()).toBe(
        script("one"),
      )

      await installer.edit({ mapping: mapping.id, gitRef: "f".repeat(40) })
      expect(await installer.sync(mapping.id)).toMatchObject({ code: "git_commit_unavailable" })
      await eventually(() => expect(sshd.sockets.size).toBe(0))
    },
  )

  it("fails when the host key changes, keeps the script, and goes on once the new key is given", async () => {
    const { sshd, repository, installer, admit, add } = await start()
    await admit()
    const [changed] = sshd.setHostKeys("ed25519", "ecdsa")
    repository.commit({ "install.sh": script("two") })
    const refused = await installer.sync("install.sh")
    expect(refused).toMatchObject({ code: "git_not_allowed", live: { number: 1 } })
    expect(refused.cause).toContain(
      `has changed, or the recorded one is wrong: it shows ${changed}, not ${sshd.hostKey}`,
    )
    // Another mapping is no second first contact.
    expect((await add({ publicPath: "other.sh" })).sync).toMatchObject({ code: "git_not_allowed" })
    const { sync } = await installer.edit({
      mapping: "install.sh",
      hostKey: `256 ${changed} host (ED25519)`,
      sync: true,
    })
    expect(sync).toMatchObject({ outcome: "published", live: { number: 2 } })
  })

  it("takes the fingerprint of any of the host's keys", async () => {
    const { sshd, admit } = await start()
    const [, ...others] = sshd.setHostKeys("ed25519", "ecdsa", "rsa")
    for (const [index, hostKey] of others.entries()) {
      const sync = await admit({ publicPath: `${index}/install.sh`, hostKey })
      expect(sync).toMatchObject({ outcome: "published" })
    }
  })

  it("tries again after a cut connection and a stall, and names a missing repository", async () => {
    const faults = [(socket) => socket.destroy(), (socket) => socket.resume()]
    const { admit, url } = await start({
      limits: { stallTimeoutMs: 5000 },
      intercept: (socket) => faults.shift()?.(socket),
    })
    expect(await admit()).toMatchObject({ outcome: "published" })
    expect(faults).toEqual([])
    expect(await admit({ publicPath: "other.sh", repositoryUrl: `${url}s` })).toMatchObject({ code: "git_not_found" })
  })

  it("does not connect to a host that is off the allow-list", async () => {
    let connections = 0
    const { admit } = await start({ limits: { allowedHosts: ["127.0.0.1:22"] }, intercept: () => ++connections < 0 })
    expect(await admit()).toMatchObject({
      code: "git_not_allowed",
      cause: expect.stringContaining("APP_ALLOWED_GIT_HOSTS"),
    })
    expect(connections).toBe(0)
  })

  it("is one key for a repository, but not for an admin who can't reach its mappings", async () => {
    const { installer, url, admit, add } = await start()
    await admit()
    expect(await add({ publicPath: "other.sh" })).toMatchObject({
      mapping: { gitRef: "trunk" },
      sync: { outcome: "published" },
    })
    const actor = { name: "guest", role: "admin", path: "guest/" }
    const { sync } = await installer.add({ publicPath: "guest/other.sh", repositoryUrl: url, ssh: true }, { actor })
    expect(sync).toMatchObject({ code: "git_unauthorized" })
  })

  it("comes from a config file, and outlasts a new secret, a backup and a lost store", async () => {
    const { sshd, repository, url } = await start()
    const app = installation({ APP_SECRET: "the first secret of this test" })
    const file = join(tempFolder(), "installers.yaml")
    const entry = (publicPath, more) => ({ publicPath, repositoryUrl: url, ssh: true, gitRef: "trunk", ...more })
    const apply = (...mappings) => {
      writeFileSync(file, JSON.stringify({ mappings }))
      return app.run("apply", file)
    }
    const pattern = entry("all/", { repositoryFilePath: "*.sh" })
    expect((await apply(pattern)).stderr).toContain("First add one script")
    const first = await apply(entry("install.sh"), entry("other.sh"))
    const [{ deployKey }, other] = await app.json("list")
    expect([first.code, other.deployKey, first.stderr]).toEqual([1, deployKey, expect.stringContaining(deployKey)])
    sshd.authorize(deployKey)
    expect(await apply(entry("install.sh"), entry("other.sh"), pattern)).toMatchObject({ code: 0 })
    const exported = (await app.run("export")).stdout
    expect(exported).toContain(sshd.hostKey)
    writeFileSync(file, exported)
    expect(await app.json("apply", file)).toMatchObject({ changes: [], unchanged: 4 })

    const secret = "another secret, which is long enough for this"
    await app.json("secret", "change", "--stdin", { input: secret })
    const archive = join(tempFolder(), "backup.tar.gz")
    await app.json("backup", archive, { env: { APP_SECRET: secret } })
    const restored = installation({ APP_SECRET: secret })
    await restored.json("restore", archive)
    rmSync(join(restored.dataDir, "cache", "scripts"), { recursive: true })
    await restored.json("verify", "--repair")
    repository.commit({ "install.sh": script("two") })
    const server = await restored.serve()
    await restored.json("sync", "install.sh")
    await eventually(async () => expect(await server.text("install.sh")).toBe(script("two")))
    expect(await server.text("other.sh")).toBe(script("other"))
    expect(await server.text("install.sh.json")).not.toContain("ssh://")
    expect((await restored.run("audit")).stdout + (await restored.run("show", "install.sh")).stdout).not.toContain(
      "PRIVATE",
    )
  })
})
