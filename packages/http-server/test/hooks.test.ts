import { createHmac } from "node:crypto"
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

const signedByGitLab = (signingToken, { before = "", ...headers } = {}) => {
  const key = Buffer.from(signingToken.slice("whsec_".length), "base64")
  const signature = createHmac("sha256", key).update("id-1.1700000000.{}").digest("base64")
  const stamp = { "webhook-id": "id-1", "webhook-timestamp": "1700000000", "x-gitlab-event": "Push Hook" }
  return {
    body: "{}",
    type: "application/json",
    headers: { ...stamp, "webhook-signature": `${before}v1,${signature}`, ...headers },
  }
}

it("takes GitLab's signature, with our signing token or with one that GitLab generated", async () => {
  const { secret, send, local } = await start()
  const ours = (await local("webhook", 1)).signingToken
  const theirs = `whsec_${Buffer.alloc(32, 251).toString("base64")}`
  const statuses = async (...forms) => Promise.all(forms.map(send))
  expect(
    await statuses(
      signedByGitLab(ours),
      signedByGitLab(ours, { before: "v1,AAAA " }),
      signedByGitLab(theirs, { "x-gitlab-token": secret }),
    ),
  ).toEqual([202, 202, 202])
  expect(
    await statuses(signedByGitLab(theirs), signedByGitLab(ours, { "webhook-id": "id-2" }), {
      ...signedByGitLab(ours),
      body: "[]",
    }),
  ).toEqual([401, 401, 401])
  expect((await local("setSigningToken", { mapping: 1, signingToken: `${theirs}\n` })).signingToken).toBe(theirs)
  expect(await statuses(signedByGitLab(theirs), signedByGitLab(ours))).toEqual([202, 401])
})

it("refuses what is no signing token, and keeps the secret", async () => {
  const server = await startApi()
  await server.add("a.sh")
  const before = await server.local("webhook", 1)
  const { json } = await server.send("POST", "/mappings/1/webhook/signing-token", {
    json: { signingToken: "whsec_c2hvcnQ=" },
  })
  expect(json.error).toMatchObject({ code: "invalid_input", field: "signingToken" })
  expect(await server.local("webhook", 1)).toEqual(before)
})

it("takes the secret as the Basic password, as Azure DevOps sends it", async () => {
  const { secret, send, local } = await start()
  const basic = (pair, form = { body: "{}", type: "application/json" }) =>
    send({ ...form, headers: { ...form.headers, authorization: `Basic ${btoa(pair)}` } })
  expect([await basic(`any:${secret}`), await basic(`:${secret}`)]).toEqual([202, 202])
  expect((await local("deliveries", { mapping: 1 })).items).toMatchObject([
    { provider: "azure" },
    { provider: "azure" },
  ])
  expect([await basic("any:"), await basic(`any:${secret}0`), await basic(secret)]).toEqual([401, 401, 401])
  expect(await basic("proxy:password", forms.github(secret))).toBe(202)
})

it("answers Bitbucket Data Center's unsigned test at a known URL, and writes nothing", async () => {
  const { url, send, dump } = await start()
  const before = await dump()
  const test = (headers) => ({
    body: '{"test": true}',
    type: "application/json",
    headers: { "x-event-key": "diagnostics:ping", ...headers },
  })
  expect(await send(test())).toBe(200)
  expect(await deliver(`${url}/hooks/${"0".repeat(32)}`, test())).toBe(401)
  expect(await send(test({ "x-event-key": "repo:refs_changed" }))).toBe(401)
  expect(await send(test({ "x-hub-signature": `sha256=${"0".repeat(64)}` }))).toBe(401)
  expect(await dump()).toEqual(before)
})
