import { createInstaller, memoryCatalog, memoryGit, memoryStore } from "@get-installer/core"
import { webHandler } from "@get-installer/http-server"
import { expect, it, onTestFinished, vi } from "vitest"
import { deliver, forms } from "../../../test/support/deliveries.js"
import { repositoryUrl, script, startApi } from "./api/running.js"
import { connectTo, patiently } from "./server.js"

vi.mock("node:crypto", async (original) =>
  (await import("../../../test/support/cheap-scrypt.js")).withCheapScrypt(await original()),
)

const start = async () => {
  const server = await startApi()
  await server.add("a.sh")
  const { url, secret } = (await server.send("POST", "/mappings/1/webhook")).json
  return { ...server, hookUrl: url, secret, send: (form) => deliver(url, form) }
}

it("answers 401 and writes nothing without the right proof", async () => {
  const { url, hookUrl, secret, send, dump } = await start()
  const before = await dump()
  const github = forms.github(secret)
  const { "x-hub-signature-256": _, ...onlySha1 } = github.headers
  const signed = Object.entries(forms).flatMap(([name, form]) => (name === "gitlab" ? [] : form(secret)))
  for (const forged of [
    ...Object.values(forms).map((form) => form(`${secret}0`)),
    ...signed.map((form) => ({ ...form, body: form.body.replace("main", "evil") })),
    ...[{}, onlySha1, { "x-gitlab-token": "" }, { "x-hub-signature-256": "sha256=" }, { "x-gitea-signature": "é" }].map(
      (headers) => ({ ...github, headers }),
    ),
  ]) {
    expect(await send(forged), JSON.stringify(forged)).toBe(401)
  }
  for (const path of ["", "/", "/%00", `/${"0".repeat(32)}`]) {
    expect(await deliver(`${url}/hooks${path}`, github), path).toBe(401)
  }
  expect((await fetch(hookUrl)).status).toBe(405)
  expect(await dump()).toEqual(before)
})

it("refuses an unknown webhook without waiting for its body", async () => {
  const { port } = new URL((await start()).url)
  const head = [`POST /hooks/${"0".repeat(32)} HTTP/1.1`, "Host: a", "X-Gitlab-Token: a", "Content-Length: 9999999"]
  const { socket, received } = await connectTo(port, `${head.join("\r\n")}\r\n\r\n`)
  await vi.waitFor(() => expect(received()).toMatch(/^HTTP\/1.1 401 /), patiently)
  socket.destroy()
})

it("records a ping, and stores no job for it", async () => {
  const { secret, send, local, dump } = await start()
  const { headers, ...form } = forms.github(secret)
  expect(await send({ ...form, headers: { ...headers, "x-github-event": "ping" } })).toBe(202)
  expect((await local("deliveries", { mapping: 1 })).items).toMatchObject([{ event: "ping", outcome: "ignored" }])
  expect((await dump()).jobs).toBeUndefined()
})

it("takes a body of 25 MB and no more, and decodes a large form", async () => {
  const { secret, send } = await start()
  expect(await send(forms.github(secret, "x".repeat(25 * 1024 * 1024)))).toBe(202)
  expect(await send(forms["gitea form"](secret, "é ".repeat(400_000)))).toBe(202)
  expect(await send(forms.github(secret, "x".repeat(25 * 1024 * 1024 + 1)))).toBe(413)
})

it("refuses the old secret after a rotation, and any after a removal", async () => {
  const { secret, send, local } = await start()
  const rotated = await local("rotateWebhook", 1)
  expect([await send(forms.github(secret)), await send(forms.github(rotated.secret))]).toEqual([401, 202])
  await local("removeWebhook", 1)
  expect(await send(forms.github(rotated.secret))).toBe(401)
})

it("is mounted only when asked for, and then runs its jobs", async () => {
  const main = { "install.sh": script("one") }
  const git = memoryGit({ [repositoryUrl]: { branches: { main } } })
  const installer = await createInstaller({ catalog: memoryCatalog(), store: memoryStore(), git, secret: "secret" })
  onTestFinished(installer.close)
  await installer.add({ publicPath: "install.sh", repositoryUrl })
  const { path, secret } = await installer.webhook("install.sh")
  const post = async (options) => {
    const handler = await webHandler(installer, { prefix: "/get", ...options })
    return handler(new Request(`http://localhost/get${path}`, { method: "POST", ...forms.github(secret) }))
  }
  main["install.sh"] = script("two")
  expect((await post({})).status).toBe(404)
  expect((await post({ hooks: true })).status).toBe(202)
  const published = { number: 2, actor: "webhook" }
  await vi.waitFor(async () => expect((await installer.show("install.sh")).live).toMatchObject(published), patiently)
})
