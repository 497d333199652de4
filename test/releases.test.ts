import { once } from "node:events"
import { symlinkSync, writeFileSync } from "node:fs"
import { createServer } from "node:http"
import { join } from "node:path"
import { expect, it, onTestFinished } from "vitest"
import { tempFolder } from "./support/folders.js"
import { hostedRepository, script } from "./support/hosted.js"
import { eventually, installation, start } from "./support/program.js"
import { describeWith, findProgram } from "./support/requires.js"

const path = "tool/install.sh"

/** A proxy in front of `cdn.origin`. `cdn.change` gets each body and its path. */
const startCdn = async () => {
  const cdn = { change: (body) => body }
  const server = createServer(async (request, response) => {
    const answer = await fetch(cdn.origin + request.url)
    response.writeHead(answer.status).end(cdn.change(Buffer.from(await answer.arrayBuffer()), request.url))
  }).listen(0, "127.0.0.1")
  await once(server, "listening")
  onTestFinished(() => server.close().closeAllConnections())
  return Object.assign(cdn, { url: `http://127.0.0.1:${server.address().port}` })
}

const entities = { "&amp;": "&", "&lt;": "<", "&gt;": ">", "&quot;": '"', "&#39;": "'" }
const commandsOn = (page) =>
  [...page.matchAll(/data-copy="(.*?)"/g)].map(([, text]) => text.replace(/&[#\w]+;/g, (e) => entities[e]))

describeWith(["bash", "dash", "curl", "sha256sum", "shasum", "ssh-keygen"], "a script's proofs", () => {
  it("give commands that install it, and that run nothing when one byte is changed on the way", async () => {
    const odd = "it's a $(tool)/é.sh"
    const cdn = await startCdn()
    const app = installation({ PUBLIC_URL: cdn.url })
    await app.json("add", odd, (await hostedRepository()).url, "--file", "install.sh", "--guard")
    const server = await app.serve()
    cdn.origin = server.url
    const [short, byHash, bySignature, unattended, ...others] = commandsOn(await server.text(`${odd}.html`))
    const checked = [byHash, bySignature]
    expect(others).toEqual([])
    const forScripts = [unattended, /^In scripts +(.*)/m.exec((await app.run("show", odd)).stdout)[1]]
    // As on macOS, which has no sha256sum.
    const mac = tempFolder()
    for (const name of ["curl", "mktemp", "rm", "sh", "shasum", "ssh-keygen"])
      symlinkSync(findProgram(name), join(mac, name))
    const everywhere = (command) =>
      Promise.all(
        [
          ["bash", process.env.PATH],
          ["dash", process.env.PATH],
          ["bash", mac],
        ].map(async ([shell, PATH]) => {
          const { code, stdout } = await start(findProgram(shell), ["-c", command], { env: { PATH } }).ended
          return [code === 0, stdout]
        }),
      )
    for (const command of [short, ...checked, ...forScripts])
      expect(await everywhere(command), command).toEqual(Array(3).fill([true, "one\n"]))
    cdn.change = (body, url) => (url.endsWith(".sh") ? body.toString().replace("one", "One") : body)
    expect(await everywhere(short)).toEqual(Array(3).fill([true, "One\n"]))
    for (const command of checked) expect(await everywhere(command), command).toEqual(Array(3).fill([false, ""]))
    await app.json("edit", odd, "--active", "false")
    await eventually(async () => expect(await everywhere(short)).toEqual(Array(3).fill([true, ""])))
    for (const command of forScripts) expect(await everywhere(command), command).toEqual(Array(3).fill([false, ""]))
  })

  it("pass sha256sum and ssh-keygen, with a key that outlasts a change of the secret", async () => {
    const app = installation()
    await app.json("add", path, (await hostedRepository()).url)
    const first = await app.serve()
    const cwd = tempFolder()
    writeFileSync(join(cwd, "signers"), await first.text(".well-known/get-installer/allowed_signers"))
    await first.stop()
    expect((await app.json("secret", "change")).kept).toBe(1)
    const server = await app.serve()
    for (const ending of ["", ".sha256", ".sig"])
      writeFileSync(join(cwd, `install.sh${ending}`), await server.text(path + ending))
    const check =
      "sha256sum -c install.sh.sha256 && ssh-keygen -Y verify -f signers -I get-installer -n file -s install.sh.sig <install.sh"
    expect(await start("dash", ["-c", check], { cwd }).ended).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/OK\nGood "file" signature/),
    })
  })
})

it("reviews, pins, rolls back and revokes from the command line, and a server follows", async () => {
  const repository = await hostedRepository()
  repository.git("tag", "v1.0.0")
  const app = installation()
  await app.json("add", path, repository.url, "--ref", "semver:^1")
  await app.json("edit", path, "--review")
  repository.commit({ "install.sh": script("two\x1b[8m") }, "Second")
  repository.git("tag", "v1.1.0")
  expect(await app.run("sync", path)).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/version 2 .* is held.*Version 1 stays live/),
  })
  expect((await app.run("diff", path)).stdout).toBe(
    "--- version 1 (live)\n+++ version 2 (held)\n@@ -1,2 +1,2 @@\n #!/bin/sh\n-echo one\n+echo two<U+001B>[8m\n",
  )
  const server = await app.serve()
  const get = async (at) => {
    const response = await fetch(`${server.url}/${at}`)
    return [response.status, response.headers.get("cache-control")]
  }
  const preview = (await app.json("preview", path, "2")).path
  expect(await get(preview)).toEqual([200, "private, no-store"])
  expect([await server.status(`${preview}.sig`), await server.status("tool/@v1.1.0/install.sh")]).toEqual([404, 404])
  expect(JSON.parse(await server.text(`${path}.json`))).toMatchObject({
    tag: "v1.0.0",
    history: [{ number: 1, source: { commitMessage: "First" } }],
  })

  await app.json("promote", path, "2")
  await eventually(async () => expect(await server.text("tool/@1/install.sh")).toContain("two"))
  expect(await get("tool/@1/install.sh")).toEqual(await get(path))
  expect(await get("tool/@v1.1.0/install.sh")).toEqual([200, "public, max-age=86400, immutable"])
  await repository.host.close()
  await app.json("rollback", path)
  await eventually(async () => expect(await server.text(path)).toBe(script("one")))
  expect((await app.run("revoke", path, "2")).stdout).toContain("/tool/@v1.1.0/install.sh.sig\n")
  await eventually(async () => expect(await get("tool/@v1.1.0/install.sh")).toEqual([410, "no-store"]))
  expect(await server.status("tool/@v1.1.0/install.sh.html")).toBe(410)
  expect((await app.json("history", path)).map(({ status }) => status)).toEqual(["revoked", "published"])
  expect(await app.json("verify")).toMatchObject({ ok: true, checked: 1, unreferenced: 0 })
  const archive = join(tempFolder(), "backup.tar.gz")
  expect(await app.json("backup", archive)).toMatchObject({ scripts: 1, lacking: [] })
  await installation().json("restore", archive)
})

it("names neither the address nor the commit messages of a private or local repository", async () => {
  const repository = await hostedRepository({ token: "s3cret" })
  const app = installation()
  await app.json("add", "private/install.sh", repository.url, "--token-stdin", { input: "s3cret" })
  await app.json("edit", "private/install.sh", "--clear-token")
  await app.json("add", "local/install.sh", repository.directory)
  const server = await app.serve()
  for (const at of ["private", "local"].flatMap((folder) => [
    `${folder}/install.sh.json`,
    `${folder}/install.sh.html`,
  ])) {
    const text = await server.text(at)
    expect(text).toContain(repository.first)
    expect(text).not.toMatch(/team\/tool|First/)
  }
})

it("reports a stale CDN, a bot check and changed bytes", async () => {
  const cdn = await startCdn()
  const repository = await hostedRepository()
  const app = installation({ PUBLIC_URL: cdn.url })
  await app.json("add", path, repository.url)
  repository.commit({ "install.sh": script("two") })
  await app.json("sync", path)
  cdn.origin = (await app.serve()).url
  expect(await app.json("verify", "--public")).toMatchObject({ ok: true, fetched: 1 })
  for (const [body, words] of [
    [script("one"), "gives version 1, and 2 is live"],
    ["<!DOCTYPE html><title>Just a moment</title>", "bot check"],
    [script("twO"), "never published"],
  ]) {
    cdn.change = () => body
    expect(await app.run("verify", "--public")).toMatchObject({ code: 1, stderr: expect.stringContaining(words) })
  }
  expect((await app.run("verify", "--public", { env: { PUBLIC_URL: "" } })).stderr).toContain("Set PUBLIC_URL")
})
