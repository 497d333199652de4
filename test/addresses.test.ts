import { once } from "node:events"
import { request } from "node:http"
import { text } from "node:stream/consumers"
import { expect, it } from "vitest"
import { hostedRepository, script } from "./support/hosted.js"
import { eventually, installation, start } from "./support/program.js"

const path = "tool/install.sh"

const ask = async (server, at, headers = {}) => {
  const [response] = await once(request(`${server.url}/${at}`, { headers }).end(), "response")
  return { status: response.statusCode, ...response.headers, body: await text(response) }
}

it("serves the same bytes at short addresses and on one host name, with no redirect", async () => {
  const app = installation()
  const added = await app.json(
    "add",
    path,
    (await hostedRepository()).url,
    "--alias",
    "tool",
    "--alias",
    "get.tool.dev/",
  )
  expect(added.aliases).toEqual(["/tool", "get.tool.dev/"])
  expect((await app.run("edit", path, "--path", "new/install.sh")).stderr).toContain("--alias /tool/install.sh")
  expect(await app.run("edit", "new/install.sh", "--keep-old-path")).toMatchObject({ code: 2 })
  await app.json("edit", "new/install.sh", "--path", "newer/install.sh", "--keep-old-path")
  const server = await app.serve()
  const served = { status: 200, body: script("one") }
  for (const at of ["tool", "new/install.sh"]) expect(await ask(server, at)).toMatchObject(served)
  expect(await ask(server, "", { host: "get.tool.dev" })).toMatchObject(served)
  expect(await ask(server, "", { "x-forwarded-host": "get.tool.dev" })).toMatchObject({ status: 404 })
  expect(await ask(server, ".sha256", { host: "get.tool.dev" })).toMatchObject({
    body: `${added.live.sha256}  install.sh\n`,
  })
  await app.json("edit", "newer/install.sh", "--remove-alias", "tool", "--alias", "/")
  await eventually(async () => expect([await server.status(""), await server.status("tool")]).toEqual([200, 404]))
})

it("shows, on the page of an alias for one host, a command that runs that very script", async () => {
  const repository = await hostedRepository()
  const app = installation({ PUBLIC_URL: "https://get.example.com" })
  await app.json("add", path, repository.url, "--alias", "get.tool.dev/")
  await app.json("add", "other/install.sh", repository.url, "--alias", "/")
  const server = await app.serve()
  const shown = async (host) => /curl -fsSL (\S+) \|/.exec((await ask(server, ".html", { host })).body)[1]
  expect(await shown("get.tool.dev")).toBe(`https://get.example.com/${path}`)
  expect(await shown("get.example.com")).toBe("https://get.example.com/")
})

it("serves PowerShell as plain text, with errors that only throw", async () => {
  const repository = await hostedRepository()
  const content = "Write-Host 'hi'\r\nif ($x) { exit 1 }\r\n"
  repository.commit({ "install.ps1": content })
  const app = installation({ APP_EXTENSIONS: ".sh, .ps1" })
  expect((await app.run("add", "install.ps1", repository.url)).stdout).toMatch(/irm 'http.*\/install.ps1' \| iex/)
  const server = await app.serve()
  expect(await ask(server, "install.ps1")).toMatchObject({ body: content, "content-type": "text/plain; charset=UTF-8" })
  expect((await ask(server, "missing.ps1")).body).toMatch(/^throw 'get-installer: [^']+ \(HTTP 404\)'\n$/)
  expect((await app.run("list", { env: { APP_EXTENSIONS: "bat" } })).stderr).toContain("APP_EXTENSIONS")
})

it("serves no URL of a private mapping without a token, which opens nothing else", async () => {
  const app = installation()
  const { live } = await app.json("add", path, (await hostedRepository()).url, "--private", "--alias", "/")
  const create = async (name) => (await app.json("token", "create", name, "--role", "download", "--path", name)).token
  const [token, other] = [await create("tool"), await create("other")]
  const server = await app.serve()
  const bearer = (value) => ({ authorization: `Bearer ${value}` })
  const basic = { authorization: `Basic ${Buffer.from(`anyone:${token}`).toString("base64")}` }
  for (const at of [
    path,
    "",
    `tool/@${live.commit}/install.sh`,
    ...[".sha256", ".sig", ".json", ".html"].map((end) => path + end),
  ]) {
    for (const headers of [bearer(token), basic]) {
      expect(await ask(server, at, headers), at).toMatchObject({ status: 200, "cache-control": "private, no-store" })
    }
    const refusals = [{}, bearer("wrong"), bearer(other), { "if-none-match": `"${live.sha256}"` }]
    expect(await Promise.all(refusals.map(async (headers) => (await ask(server, at, headers)).status)), at).toEqual([
      401, 401, 403, 401,
    ])
  }
  expect((await ask(server, "api/v1/mappings", bearer(token))).status).toBe(403)
  expect(
    (await ask(server, "metrics", bearer((await app.json("token", "create", "all", "--role", "download")).token)))
      .status,
  ).toBe(403)

  const [, command] = /Install +(.*)/.exec((await app.run("show", path, { env: { PUBLIC_URL: server.url } })).stdout)
  expect((await start("sh", ["-c", command], { env: { ...app.env, TOKEN: token } }).ended).stdout).toBe("one\n")
  await app.json("token", "revoke", "tool")
  expect((await ask(server, path, bearer(token))).status).toBe(401)
})
