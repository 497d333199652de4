import { spawnSync } from "node:child_process"
import { once } from "node:events"
import { writeFileSync } from "node:fs"
import { request } from "node:http"
import { join } from "node:path"
import { text } from "node:stream/consumers"
import { expect, it } from "vitest"
import { tempFolder } from "./support/folders.js"
import { hostedRepository, script } from "./support/hosted.js"
import { eventually, installation } from "./support/program.js"
import { describeWith } from "./support/requires.js"

describeWith(["git", "ssh-keygen"], "a project's own URLs", () => {
  it("are served in the shapes of uv and mise, with their proofs, counts and tokens", async () => {
    const repository = await hostedRepository()
    for (const tag of ["0.4.30", "0.5.0", "v2024.11.5", "v2025.1.0"]) {
      repository.commit({ "install.sh": script(tag), "install.ps1": `Write-Host ${tag}\n` })
      repository.git("tag", tag)
    }
    const app = installation({ APP_EXTENSIONS: ".sh,.ps1", PUBLIC_URL: "https://get.example.com" })
    const add = (path, range, ...aliases) =>
      app.json("add", path, repository.url, "--ref", `semver:${range}`, ...aliases.flatMap((one) => ["--alias", one]))
    await add("uv/install.sh", "<1", "uv/{version}/install.sh")
    await add("uv/install.ps1", "<1", "uv/{version}/install.ps1")
    const aliases = ["mise.jdx.dev/install.sh", "mise.jdx.dev/v{version}/install.sh", "mise.run/"]
    expect((await add("mise/install.sh", ">=2024", ...aliases)).aliases).toEqual(aliases)

    const server = await app.serve()
    // The names go only into the Host header.
    const ask = async (address, more) => {
      const [, host, path] = /^([^/]+)(.*)$/.exec(address)
      const [response] = await once(request(server.url + path, { headers: { host, ...more } }).end(), "response")
      return { status: response.statusCode, ...response.headers, body: await text(response) }
    }
    const served = {
      "astral.sh/uv/install.sh": script("0.5.0"),
      "astral.sh/uv/0.4.30/install.sh": script("0.4.30"),
      "astral.sh/uv/0.4.30/install.ps1": "Write-Host 0.4.30\n",
      "astral.sh/uv//install.sh": script("0.5.0"),
      "mise.run/": script("v2025.1.0"),
      "mise.run/@2024.11.5": script("v2024.11.5"),
      "mise.run/@latest": script("v2025.1.0"),
      "mise.jdx.dev/install.sh": script("v2025.1.0"),
      "mise.jdx.dev/v2024.11.5/install.sh": script("v2024.11.5"),
    }
    for (const [address, body] of Object.entries(served))
      expect(await ask(address), address).toMatchObject({ status: 200, body })
    expect((await ask("astral.sh/v2024.11.5/install.sh")).status).toBe(404)
    expect((await ask("astral.sh/uv/9.9.9/install.ps1")).body).toMatch(/^throw /)
    await eventually(async () => expect((await app.json("stats", "mise/install.sh")).total).toBe(5))

    const pinned = "mise.jdx.dev/v2024.11.5/install.sh"
    const { etag, "cache-control": caching } = await ask(pinned)
    expect(caching).toContain("immutable")
    expect((await ask(`${pinned}.sha256`)).body).toBe(`${JSON.parse(etag)}  install.sh\n`)
    expect(JSON.parse((await ask("mise.run/@2024.11.5.json")).body).tag).toBe("v2024.11.5")
    expect((await ask(`${pinned}.html`)).body).toContain(
      `curl -fsSL https://get.example.com/mise/@sha256-${JSON.parse(etag)}/install.sh | sh`,
    )
    const cwd = tempFolder()
    writeFileSync(join(cwd, "key"), (await ask("mise.run/.well-known/get-installer/allowed_signers")).body)
    writeFileSync(join(cwd, "sig"), (await ask(`${pinned}.sig`)).body)
    const verify = "-Y verify -f key -I get-installer -n file -s sig".split(" ")
    expect(spawnSync("ssh-keygen", verify, { cwd, input: served[pinned] }).status).toBe(0)

    const { token } = await app.json("token", "create", "mise", "--role", "download", "--path", "mise")
    await app.json("edit", "mise/install.sh", "--private")
    await eventually(async () => expect((await ask(pinned)).status).toBe(401))
    for (const address of [pinned, `${pinned}.sha256`, "mise.run/@latest/", "mise.run/@2024.11.5.html"]) {
      expect((await ask(address)).status, address).toBe(401)
      expect(await ask(address, { authorization: `Bearer ${token}` })).toMatchObject({
        status: 200,
        "cache-control": "private, no-store",
      })
    }
  })
})
