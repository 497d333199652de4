import { execFileSync } from "node:child_process"
import { createHash } from "node:crypto"
import { join } from "node:path"
import { createInstaller, GitSource, memoryCatalog, memoryGit, memoryStore } from "@get-installer/core"
import { toAdapter } from "@get-installer/core/adapter"
import { layer as gitLayer, gitSource } from "@get-installer/git"
import { Effect, Layer } from "effect"
import { beforeAll, describe, expect, it, onTestFinished } from "vitest"
import { tempFolder } from "./support/folders.js"
import { hostedRepository, script } from "./support/hosted.js"
import { createRepository } from "./support/repository.js"
import { describeWith } from "./support/requires.js"
import { gpgKey, signing, signingPrograms, sshKey } from "./support/signing.js"

const path = "tool/install.sh"
const files = (word) => ({ "install.sh": script(word) })

const start = async ({ repository, git = gitSource(), ...options } = {}) => {
  const own = signing(repository ?? createRepository(join(tempFolder(), "tool")))
  const installer = await createInstaller({ catalog: memoryCatalog(), store: memoryStore(), git, ...options })
  onTestFinished(installer.close)
  const repositoryUrl = own.url ?? own.directory
  return {
    ...own,
    installer,
    add: async (keys, more) => {
      const signers = keys.map((key) => key.publicKey ?? key)
      return (await installer.add({ publicPath: path, repositoryUrl, gitRef: "main", signers, ...more })).sync
    },
    edit: (changes) => installer.edit({ mapping: path, sync: true, ...changes }),
    sync: () => installer.sync(path),
    history: async () => (await installer.history({ mapping: path })).items,
    served: async () => Buffer.from((await installer.script(path)).bytes).toString(),
  }
}

/** The real Git source, with some of a repository's answers replaced. */
const lying = (replace) =>
  toAdapter(
    "git",
    Layer.project(gitLayer(), GitSource, GitSource, (source) => ({
      open: (remote) => Effect.map(source.open(remote), (honest) => ({ ...honest, ...replace(honest) })),
    })),
  )

const failure = (code, words) => ({ outcome: "failed", code, cause: expect.stringContaining(words) })

describeWith(signingPrograms, "a mapping with signers", () => {
  const keys = {}
  let ada
  let eve
  beforeAll(() => {
    keys.SSH = [sshKey("ada"), sshKey("eve")]
    keys.OpenPGP = [gpgKey("ada"), gpgKey("eve")]
    ;[ada, eve] = keys.SSH
  })

  describe.each(["SSH", "OpenPGP"])("of %s", (kind) => {
    it("publishes a signed commit, and none that is unsigned, another's or changed", async () => {
      const [own, other] = keys[kind]
      const site = await start({ repository: await hostedRepository() })
      const good = site.commitAs(own, files("good"))
      expect((await site.add([own])).live.signed).toMatchObject({
        ...{ fingerprint: own.fingerprint, name: expect.stringContaining("ada") },
        ...{ object: "commit", at: good, file: "install.sh" },
      })
      await site.edit({ review: true })

      const bad = site.commit(files("bad"))
      expect(await site.sync()).toMatchObject(failure("not_signed", `The commit ${bad.slice(0, 7)} is not signed.`))
      site.commitAs(other, files("bad"))
      expect(await site.sync()).toMatchObject(failure("not_signed", `${kind} key ${other.fingerprint}, which is not`))
      const tree = site.git("rev-parse", "HEAD^{tree}")
      const changed = site.alter("commit", good, (text) => text.replace(/^tree \w+/, `tree ${tree}`))
      site.git("update-ref", "refs/heads/main", changed)
      expect(await site.sync()).toMatchObject(failure("bad_signature", `its signature by ${own.fingerprint}`))
      const cut = site.alter("commit", good, (text) => text.replace(/\n [\w+/]{60,}/, ""))
      site.git("update-ref", "refs/heads/main", cut)
      expect(await site.sync()).toMatchObject({ outcome: "failed", code: "bad_signature" })

      expect(await site.history()).toHaveLength(1)
      expect(await site.served()).toBe(script("good"))
    })

    it("follows a signed tag, but not under another name or to another commit", async () => {
      const [own, other] = keys[kind]
      const site = await start()
      site.commit(files("one"))
      site.tagAs(own, "v1.0.0")
      expect((await site.add([own], { gitRef: "semver:*" })).live.signed).toMatchObject({ object: "tag", at: "v1.0.0" })
      const bad = site.commit(files("bad"))

      site.git("update-ref", "refs/tags/v2.0.0", "refs/tags/v1.0.0")
      expect(await site.sync()).toMatchObject(failure("bad_signature", "v2.0.0 was signed under another name, v1.0.0"))
      const renamed = (text) => text.replace("tag v1.0.0", "tag v2.0.0").replace(/^object \w+/, `object ${bad}`)
      site.git("update-ref", "refs/tags/v2.0.0", site.alter("tag", "v1.0.0", renamed))
      expect(await site.sync()).toMatchObject(failure("bad_signature", "The tag v2.0.0 does not match its signature"))
      site.tagAs(other, "v2.0.0")
      expect(await site.sync()).toMatchObject(failure("not_signed", other.fingerprint))
      site.git("tag", "-f", "v2.0.0")
      expect(await site.sync()).toMatchObject(failure("not_signed", "The tag v2.0.0 is not signed. The commit"))
      expect(await site.history()).toHaveLength(1)

      site.commitAs(own, files("two"))
      site.tagAs(other, "v2.0.0")
      expect((await site.sync()).live).toMatchObject({ tag: "v2.0.0", signed: { object: "commit" } })
    })
  })

  it.each(["v2-filter", "v2", "v0"])("pins only the signed earlier releases of a %s host", async (protocol) => {
    const site = await start({ repository: await hostedRepository({ protocol }) })
    for (const [tag, key] of [["v1.0.0", ada], ["v1.1.0", eve], ["v1.2.0"], ["v1.3.0", ada]]) {
      site.commit(files(tag))
      if (key) site.tagAs(key, tag)
      else site.git("tag", "-a", "-m", tag, tag)
    }
    site.commit(files("top"))
    site.git("tag", "-a", "-m", "candidate", "candidate")
    site.tagAs(ada, "v2.0.0", "candidate")
    const { notices } = await site.add([ada], { gitRef: "semver:*" })
    expect(notices).toEqual([
      expect.stringContaining(`Skipped v1.1.0: The tag v1.1.0 is signed by the SSH key ${eve.fingerprint}`),
      expect.stringContaining("Skipped v1.2.0: The tag v1.2.0 is not signed."),
      "Pinned 2 earlier releases.",
    ])
    expect((await site.history()).map(({ signed }) => signed.at)).toEqual(["v2.0.0", "v1.3.0", "v1.0.0"])

    await site.edit({ signers: [ada.publicKey, eve.publicKey] })
    expect((await site.history())[0].signed).toMatchObject({ at: "v1.1.0", name: "eve" })
  })

  it("does not count a tag's signature when it follows a branch", async () => {
    const site = await start()
    site.commit(files("one"))
    site.tagAs(ada, "v1.0.0")
    expect(await site.add([ada])).toMatchObject(failure("not_signed", "is not signed"))
  })

  it.each([
    ["ecdsa", 256],
    ["ecdsa", 384],
    ["ecdsa", 521],
    ["rsa", 2048],
  ])("takes an SSH key of %s with %i bits", async (type, bits) => {
    const [key, site] = [sshKey("ada", type, bits), await start()]
    const good = site.commitAs(key, files("one"))
    expect((await site.add([eve, key])).live.signed.fingerprint).toBe(key.fingerprint)
    site.git(
      "update-ref",
      "HEAD",
      site.alter("commit", good, (text) => `${text}more\n`),
    )
    expect(await site.sync()).toMatchObject({ code: "bad_signature" })
  })

  it("keeps to the limits of an allowed-signers line", async () => {
    const site = await start()
    site.commitAs(ada, files("one"))
    const limited = async (options) =>
      (await site.edit({ signers: [`a@example.com ${options} ${ada.publicKey}`] })).sync
    await site.add([], { sync: false })
    expect(await limited('namespaces="file"')).toMatchObject(failure("not_signed", 'not allow the namespace "git"'))
    expect(await limited('valid-before="20200101"')).toMatchObject(failure("not_signed", "has expired"))
    expect(await limited('valid-after="29990101Z"')).toMatchObject(failure("not_signed", "not valid yet"))
    expect((await limited('namespaces="file,git",valid-after="202001010000"')).live.signed.name).toBe("a@example.com")
  })

  it("works on the memory source, and refuses a signature from another namespace", async () => {
    const url = "https://git.example/tool"
    const repository = { branches: { main: files("one") }, sign: (commit) => String(ada.sign(commit, "file")) }
    const site = await start({ repository: { url }, git: memoryGit({ [url]: repository }) })
    expect(await site.add([ada])).toMatchObject(failure("not_signed", 'namespace "file", where it must be "git"'))
    repository.sign = (commit) => String(ada.sign(commit, "git"))
    expect(await site.sync()).toMatchObject({ outcome: "published" })
  })

  it("works on an integrator's source of plain functions", async () => {
    const repository = signing(createRepository(join(tempFolder(), "tool")))
    const commit = repository.commit(files("one"))
    repository.tagAs(ada, "v1.0.0")
    const cat = (type, name) => execFileSync("git", ["-C", repository.directory, "cat-file", type, name])
    const plain = {
      listRefs: async () => ({ refs: [{ name: "refs/tags/v1.0.0", commit }], defaultBranch: null }),
      readCommits: async () => [{ id: commit, tree: "", message: "" }],
      readTree: async () => [],
      readBlobs: async (ids) => ids.map((id) => cat("blob", id)),
      readObjects: async (type, ids) => ids.map((id) => cat(type, id)),
    }
    const site = await start({ repository, git: { open: async () => plain } })
    expect(await site.add([ada], { gitRef: "v1.0.0" })).toMatchObject({ code: "not_signed" })
    plain.readTags = async (names) => names.map((name) => cat("tag", name))
    expect((await site.sync()).live.signed.object).toBe("tag")
  })

  describe("and an OpenPGP key", () => {
    it("refuses one that has expired, whatever the signature's date, until it is extended", async () => {
      const [key, site] = [gpgKey("old", { at: "20200101", expires: "1y", algorithm: "rsa2048" }), await start()]
      site.commitAs(key, files("one"))
      await site.add([], { sync: false })
      const { notices, sync } = await site.edit({ signers: [key.publicKey] })
      expect(notices).toEqual([expect.stringMatching(/^No signature counts from .* has expired/)])
      expect(sync).toMatchObject(failure("not_signed", `${key.fingerprint} (old <old@example.com>), which has expired`))
      key.gpg(["--quick-set-expire", key.fingerprint, "1y"])
      expect((await site.edit({ signers: [key.publicKey] })).sync.outcome).toBe("published")
    })

    it("takes a subkey's signature until the subkey or the key is revoked", async () => {
      const [key, site] = [gpgKey("sub", { subkey: true }), await start()]
      site.commitAs(key, files("one"))
      expect((await site.add([key])).live.signed).toMatchObject({ fingerprint: key.fingerprint, sshKey: null })
      const before = key.publicKey
      site.commitAs(key, files("two"))
      key.revokeSubkey()
      expect((await site.edit({ signers: [key.publicKey] })).sync).toMatchObject(
        failure("not_signed", "subkey is revoked"),
      )
      key.revoke()
      expect((await site.edit({ signers: [key.publicKey] })).sync).toMatchObject(
        failure("not_signed", "which is revoked"),
      )
      await expect(site.edit({ signers: [before, key.publicKey] })).rejects.toThrow("is given in two forms")
    })

    it("refuses a subkey that has expired", async () => {
      const [key, site] = [gpgKey("sub", { at: "20200101", subkey: "1y" }), await start()]
      site.commitAs(key, files("one"))
      expect(await site.add([key])).toMatchObject(failure("not_signed", "whose signing subkey has expired"))
    })
  })

  describe("and a host that lies", () => {
    let repository
    const ids = {}
    beforeAll(() => {
      repository = signing(createRepository(join(tempFolder(), "tool")))
      const layout = (word) => ({ "bin/real/run.sh": script(word), "bin/evil.sh": script("evil") })
      ids.bad = repository.commit({ ...layout("evil"), "install.sh": { symlink: "bin/evil.sh" } })
      const links = { "install.sh": { symlink: "bin/link/run.sh" }, "bin/link": { symlink: "real" } }
      ids.good = repository.commitAs(ada, { ...layout("good"), ...links })
      repository.tagAs(ada, "v1.0.0")
    })
    const swap = (id, name) => {
      const [good, bad] = [ids.good, ids.bad].map((commit) => repository.git("rev-parse", `${commit}${name}`))
      return id === good ? bad : id
    }
    const blobs = (name) => (honest) => ({ readBlobs: (asked) => honest.readBlobs(asked.map((id) => swap(id, name))) })
    const objects = (name) => (honest) => ({
      readObjects: (type, asked) =>
        honest.readObjects(
          type,
          asked.map((id) => swap(id, name)),
        ),
    })
    const commits = (honest) => ({ readCommits: () => honest.readCommits([ids.bad]) })
    const refs = (honest) => ({
      listRefs: (prefixes) =>
        Effect.map(honest.listRefs(prefixes), (listing) => ({
          ...listing,
          refs: listing.refs.map(({ name }) => ({ name, commit: ids.bad })),
        })),
    })

    it.each([
      ["another file", blobs(":bin/real/run.sh")],
      ["another file", blobs(":install.sh")],
      ["another folder", objects(":bin/real")],
      ["another folder", objects("^{tree}")],
      ["another commit", objects("")],
      ["another commit", commits],
      ["which was signed for another", refs],
    ])("publishes nothing when it gives %s (%#)", async (words, lie) => {
      const site = await start({ repository, git: lying(lie) })
      expect(await site.add([ada], { gitRef: "v1.0.0" })).toMatchObject(failure("git_wrong_object", words))
      expect(await site.history()).toEqual([])
    })

    it("checks the hash of a signature file too", async () => {
      const own = signing(createRepository(join(tempFolder(), "tool")))
      const [good, bad] = [ada, eve].map((key) => key.sign(script("one")))
      own.commitAs(ada, { ...files("one"), "install.sh.sig": good })
      const git = lying((honest) => ({
        readBlobs: (asked) =>
          Effect.map(honest.readBlobs(asked), (all) => all.map((one) => (good.equals(one) ? bad : one))),
      }))
      const site = await start({ repository: own, git })
      expect(await site.add([ada], { signatures: ["install.sh.sig"] })).toMatchObject({ code: "git_wrong_object" })
    })

    it("goes by the signed objects, through symlinks and folders, and not by what the source makes of them", async () => {
      const git = lying((honest) => ({
        readCommits: (asked) =>
          Effect.map(honest.readCommits(asked), ([commit]) => [{ ...commit, tree: swap(commit.tree, "^{tree}") }]),
        readTree: (id) => honest.readTree(swap(id, "^{tree}")),
      }))
      const site = await start({ repository, git })
      expect((await site.add([ada])).live.signed.file).toBe("bin/real/run.sh")
      expect(await site.served()).toBe(script("good"))
    })

    it("publishes nothing when an HTTP host sends another commit's pack", async () => {
      const site = await start({ repository: await hostedRepository({ protocol: "v2" }) })
      site.git("branch", "other")
      const good = site.commitAs(ada, files("good"))
      site.host.intercept(async (request, response, backend) => {
        const { status, headers, body } = await backend(Buffer.from(String(request.body).replace(good, site.first)))
        return Boolean(response.writeHead(status, headers).end(body))
      })
      expect(await site.add([ada])).toMatchObject(failure("git_unsupported", `lacks the commit ${good}`))
    })

    it("says so when the source can't give objects, and still syncs the other mappings", async () => {
      const site = await start({ repository, git: lying(() => ({ readObjects: undefined, readTags: undefined })) })
      expect(await site.add([ada])).toMatchObject(failure("not_signed", "its Git source can't give signatures"))
      await site.add([], { publicPath: "plain/install.sh", sync: false })
      expect((await site.installer.syncAll()).map(({ outcome }) => outcome)).toEqual(["published", "failed"])
    })
  })

  it("serves older versions as before, and promotes a held one only once a signer vouches for it", async () => {
    const site = await start()
    site.commit(files("one"))
    await site.add([])
    site.commit(files("two"))
    await site.edit({ review: true })
    const { notices, sync } = await site.edit({ signers: [ada.publicKey] })
    expect(notices).toEqual([expect.stringContaining("are still served")])
    expect(sync).toMatchObject({ code: "not_signed", live: { number: 1 } })
    const promote = (version) => site.installer.promote({ mapping: path, version })
    await expect(promote(2)).rejects.toThrow("Version 2 is not known to be signed")

    site.commitAs(ada, {})
    expect(await site.sync()).toMatchObject({ outcome: "held", version: { number: 2, signed: { name: "ada" } } })
    await site.edit({ signers: [eve.publicKey] })
    await expect(promote(2)).rejects.toThrow("not known to be signed")
    await site.edit({ signers: [eve.publicKey, ada.publicKey] })
    await promote(2)
    expect((await site.installer.rollback({ mapping: path })).mapping.live).not.toHaveProperty("signed")
  })

  it.each(["SSH", "OpenPGP"])("takes an upload only with a signer's %s signature of those bytes", async (kind) => {
    const [[own, other], site] = [keys[kind], await start({ repository: { url: "" } })]
    await site.installer.add({ publicPath: path, upload: true, review: true, signers: [own.publicKey] })
    const file = Buffer.from(script("one"))
    const publish = (...signatures) =>
      site.installer.publish({
        mapping: path,
        file,
        signatures: signatures.map((bytes) => ({ name: "", file: bytes })),
      })
    expect(await publish()).toMatchObject(failure("not_signed", "came with no signature"))
    expect(await publish(other.sign(file))).toMatchObject(failure("not_signed", other.fingerprint))
    expect(await publish(own.sign(script("two")))).toMatchObject(failure("bad_signature", "does not match"))
    if (kind === "SSH") expect(await publish(own.sign(file, "git"))).toMatchObject(failure("not_signed", 'be "file"'))
    expect(await site.history()).toEqual([])

    const [stranger, signer] = kind === "SSH" ? [keys.OpenPGP[1].sign(file, "-a"), ".sig"] : [eve.sign(file), ".asc"]
    const { version } = await publish(stranger, own.sign(file, kind === "SSH" ? "file" : "-a"))
    expect(version.signed).toMatchObject({ fingerprint: own.fingerprint, object: "file", at: signer })
    await site.installer.promote({ mapping: path, version: 1 })
    expect(await site.served()).toBe(script("one"))
  })

  it("names the key whose signature is served when an upload is signed anew", async () => {
    const site = await start({ repository: { url: "" } })
    await site.installer.add({ publicPath: path, upload: true, signers: [ada.publicKey, eve.publicKey] })
    const file = script("one")
    const signerAfter = async (key) =>
      (await site.installer.publish({ mapping: path, file, signatures: [{ file: key.sign(file) }] })).live.signed.name
    expect([await signerAfter(ada), await signerAfter(eve)]).toEqual(["ada", "eve"])
    await site.edit({ review: true, sync: false })
    expect(await signerAfter(ada)).toBe("eve")
  })

  it("checks the releases that were held before it had signers", async () => {
    const site = await start()
    for (const tag of ["v1.0.0", "v2.0.0"]) {
      site.commit(files(tag))
      site.tagAs(ada, tag)
    }
    await site.add([], { gitRef: "semver:*", review: true })
    await site.edit({ signers: [ada.publicKey] })
    expect((await site.history()).map(({ signed }) => signed?.at)).toEqual(["v2.0.0", "v1.0.0"])
  })

  it("shows a hook nothing unsigned, and records the signed file's hash when it is changed", async () => {
    const seen = []
    const beforePublish = ({ bytes }) => ({ bytes: `${seen.push(String(bytes)) && bytes}echo more\n` })
    const site = await start({ beforePublish })
    site.commit(files("bad"))
    await site.add([ada], { guard: true })
    site.commitAs(ada, files("good"))
    const { live } = await site.sync()
    expect(seen).toEqual([script("good")])
    expect(live.signed.sha256).toBe(createHash("sha256").update(script("good")).digest("hex"))
    expect(await site.served()).toContain("echo more")
  })
})
