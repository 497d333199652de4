import { readFileSync, writeFileSync } from "node:fs"
import { createServer } from "node:http"
import { join } from "node:path"
import { afterAll, beforeAll, expect, it } from "vitest"
import { tempFolder } from "./support/folders.js"
import { hostedRepository, script } from "./support/hosted.js"
import { installation, start } from "./support/program.js"
import { gitEnvironment } from "./support/repository.js"
import { describeWith } from "./support/requires.js"
import { gpgHome, gpgKey, signing, signingPrograms, sshKey } from "./support/signing.js"

const saved = (content) => {
  const file = join(tempFolder(), "file")
  writeFileSync(file, content)
  return file
}

const entities = { "&quot;": '"', "&#39;": "'", "&lt;": "<", "&gt;": ">", "&amp;": "&" }

describeWith([...signingPrograms, "curl"], "the program with signers", () => {
  const app = installation()
  const keys = {}
  const forged = new Map()
  let repository
  let server
  let keyring
  // Stands for the server after someone has taken it over: it gives what is in `forged`, or else the truth.
  const relay = createServer(async ({ url }, response) => {
    const body = forged.get(url.replace(/.*\/[^.]*/, "")) ?? (await (await fetch(server.url + url)).arrayBuffer())
    response.end(Buffer.from(body))
  })

  beforeAll(async () => {
    Object.assign(keys, { ssh: sshKey("<b>ada"), openpgp: gpgKey("ada", { subkey: true }), eve: gpgKey("eve") })
    repository = signing(await hostedRepository())
    const file = (word) => ({ "bin/it's.sh": script(word), "install.sh": { symlink: "bin/it's.sh" } })
    const mappings = ["ssh", "openpgp"].flatMap((kind) => {
      const signers = [keys[kind].publicKey]
      const gitRef = repository.commitAs(keys[kind], file(kind))
      repository.tagAs(keys[kind], kind)
      const mapping = (name, more) => ({ publicPath: `${kind}-${name}/install.sh`, signers, ...more })
      return [
        mapping("commit", { repositoryUrl: repository.url, gitRef }),
        mapping("tag", { repositoryUrl: repository.url, gitRef: kind }),
        mapping("guarded", { repositoryUrl: repository.url, gitRef, guard: true }),
        mapping("local", { repositoryUrl: repository.directory, gitRef }),
        mapping("file", { upload: true }),
      ]
    })
    await app.json("apply", saved(JSON.stringify({ mappings })))
    for (const kind of ["ssh", "openpgp"]) {
      const signature = saved(keys[kind].sign(script(kind)))
      await app.json("publish", `${kind}-file/install.sh`, saved(script(kind)), "--signature", signature)
    }
    server = await app.serve()
    await new Promise((listening) => relay.listen(0, "127.0.0.1", listening))
    keyring = gpgHome()
    const input = keys.openpgp.publicKey + keys.eve.publicKey
    expect(await start("gpg", ["--homedir", keyring, "--import"], { input }).ended).toMatchObject({ code: 0 })
  })
  afterAll(() => relay.close())

  const sectionOf = async (folder) =>
    /<section id="signer">.*?<\/section>/s.exec(await server.text(`${folder}/install.sh.html`))[0]

  const runCommand = async (folder, forgeries = {}) => {
    const command = /\(d=\$\(mktemp[^<]*/
      .exec(await sectionOf(folder))[0]
      .replace(/&[#\w]+;/g, (entity) => entities[entity])
      .replaceAll(server.url, `http://127.0.0.1:${relay.address().port}`)
    forged.clear()
    for (const entry of Object.entries(forgeries)) forged.set(...entry)
    return start("sh", ["-c", command], { env: { ...gitEnvironment, GNUPGHOME: keyring } }).ended
  }

  it.each(["ssh", "openpgp"].flatMap((kind) => ["commit", "tag", "file"].map((object) => [kind, object])))(
    "shows a command that runs only what the %s key signed, for a %s",
    async (kind, object) => {
      const folder = `${kind}-${object}`
      const section = await sectionOf(folder)
      expect(section).toContain("not even this server can forge a script")
      expect(section).toContain(keys[kind].fingerprint)
      expect(section).not.toContain("<b>")
      expect(await runCommand(folder)).toMatchObject({ code: 0, stdout: `${kind}\n` })
      const evil = script("evil")
      for (const forgery of [{ ".sh": evil }, { ".sh": evil, ".sh.sig": keys.eve.sign(evil) }]) {
        const { code, stdout } = await runCommand(folder, forgery)
        expect([code === 0, stdout.includes("evil")]).toEqual([false, false])
      }
    },
  )

  it.each(["ssh", "openpgp"])(
    "shows a command that refuses another key in the keyring for the %s tag",
    async (kind) => {
      const evil = repository.commit({ "bin/it's.sh": script("evil") })
      const honest = repository.git("rev-parse", `refs/tags/${kind}`)
      repository.tagAs(keys.eve, kind, evil)
      const { code, stdout } = await runCommand(`${kind}-tag`, { ".sh": script("evil") })
      repository.git("update-ref", `refs/tags/${kind}`, honest)
      expect([code === 0, stdout]).toEqual([false, ""])
    },
  )

  it("claims no more than holds for a guarded script, or one from a repository that is not public", async () => {
    for (const folder of ["ssh-guarded", "ssh-local"]) expect(await sectionOf(folder)).not.toContain("not even")
    const { stdout } = await runCommand("ssh-guarded")
    expect(stdout).toMatch(/^> .*\{/m)
    expect(stdout).not.toMatch(/^ssh$/m)
    expect(await sectionOf("ssh-local")).toContain("only this server's word")
    expect(await server.text("ssh-local/install.sh.json")).not.toContain("it's.sh")
  })

  it("says who signed, and exports the keys so that applying them changes nothing", async () => {
    const { fingerprint } = keys.openpgp
    const shown = (await app.run("show", "openpgp-tag/install.sh")).stdout
    expect(shown).toMatch(new RegExp(`Signed by +${fingerprint} \\(ada <ada@example.com>\\) on the tag`))
    expect((await app.run("history", "openpgp-file/install.sh")).stdout).toContain(fingerprint.slice(-16))
    const { stdout } = await app.run("apply", "--dry-run", saved((await app.run("export")).stdout))
    expect(stdout).toContain("10 unchanged")
  })

  it("keeps the keys and who signed through a backup", async () => {
    const [archive, restored] = [join(tempFolder(), "backup.tar.gz"), installation()]
    await app.json("backup", archive)
    await restored.json("restore", archive)
    const shown = await restored.json("show", "openpgp-file/install.sh")
    expect(shown).toMatchObject({ signers: [expect.any(String)], live: { signed: { object: "file" } } })
    expect(shown).toEqual(await app.json("show", "openpgp-file/install.sh"))
  })

  it("reads key files, and refuses a private one without showing it", async () => {
    const edit = (...files) =>
      app.run("edit", "ssh-commit/install.sh", "--json", ...files.flatMap((f) => ["--signer", f]))
    const both = await edit(`${keys.ssh.file}.pub`, saved(keys.openpgp.gpg(["--export"])))
    expect(both.stdout).toContain("BEGIN PGP PUBLIC KEY BLOCK")
    const refused = await edit(keys.ssh.file)
    expect(refused).toMatchObject({ code: 1 })
    expect(refused.stdout + refused.stderr).toContain("That is a private key")
    expect(refused.stdout + refused.stderr).not.toContain(readFileSync(keys.ssh.file, "utf8").split("\n")[2])
  })
})
