import { createHash } from "node:crypto"
import { once } from "node:events"
import { cpSync, readFileSync, writeFileSync } from "node:fs"
import { createServer } from "node:http"
import { join } from "node:path"
import { beforeAll, describe, expect, inject, it, onTestFinished } from "vitest"
import { makeClient } from "../../packages/http-server/test/admin/client.js"
import { manifestIn, root } from "../../scripts/packages.mjs"
import { expectAccessible, openPage } from "../support/browser.js"
import { deliver, forms } from "../support/deliveries.js"
import { hostedRepository, script } from "../support/hosted.js"
import { eventually, start } from "../support/program.js"
import { describeWith } from "../support/requires.js"
import { nodeTypes, projectWith, succeed, tool } from "./project.js"

const { dependencies } = manifestIn(join(root, "examples"))
const frameworks = [
  ...["express", "fastify", "koa", "hono", "@hono/node-server"].map((name) => `${name}@${dependencies[name]}`),
  ...[
    "@fastify/middie@9",
    "@fastify/express@4",
    "@koa/bodyparser@6",
    "koa-mount@4",
    "@types/express@5",
    "@types/koa@3",
  ],
]
const password = "correct horse"

let project
beforeAll(async () => {
  project = await projectWith([...Object.values(inject("tarballs")), nodeTypes, ...frameworks])
})

const launch = async (args, env = {}) => {
  const { output } = start(process.execPath, args, { cwd: project.cwd, env })
  await eventually(() => expect(output.stdout, output.stderr).toContain("Serving at"))
  return /Serving at (\S+)/.exec(output.stdout)[1]
}
const textAt = async (url) => (await fetch(url)).text()

describe("the frameworks", () => {
  const inManual = ["Express", "Fastify", "Koa", "Hono", "Fastify, with the manual's sign-in"]
  let repository, report

  beforeAll(async () => {
    const page = readFileSync(join(root, "docs/mounting.md"), "utf8")
    const [opening, ...blocks] = [...page.matchAll(/^```ts\n(.*?)^```$/gms)].map(([, code]) => code)
    expect(blocks).toHaveLength(inManual.length)
    const given =
      'import { prepare, sessions } from "./given.js"\nexport const { installer, logged } = await prepare()\n'
    const files = blocks.map((_, index) => `manual-${index}.ts`)
    for (const [index, code] of blocks.entries()) {
      writeFileSync(join(project.cwd, files[index]), `${given}${opening}${code}export { app }\n`)
    }
    project.copy("given.ts")
    project.copy("mountings.mjs")
    const flags = "--strict --skipLibCheck --module nodenext --target es2022 --types node".split(" ")
    await succeed(tool("tsc"), [...flags, ...files], { cwd: project.cwd })
    repository = await hostedRepository()
    const url = await launch(["mountings.mjs", repository.url, ...inManual])
    report = async (name) => (await (await fetch(url)).json())[name]
    repository.commit({ "install.sh": script("two") })
  })

  const push = ({ url, webhook }, { body, type, headers } = forms.github(webhook.secret)) =>
    fetch(`${url}/get${webhook.path}`, { method: "POST", body, headers: { "content-type": type, ...headers } })

  const expectScriptsPagesAndApi = async (name) => {
    const { url, token } = await report(name)
    expect(await textAt(`${url}/get/install.sh`)).toBe(script("one"))
    expect(await textAt(`${url}/get/typo.sh`)).toContain("(HTTP 404)")
    expect(await textAt(`${url}/get/install.sh.html`)).toContain(`${url}/get/install.sh`)

    const hasAccount = /^\w+$/.test(name)
    const browser = makeClient(url)
    expect((await browser.send("/get/admin")).location).toMatch(/^\/(get\/admin\/)?login/)
    if (hasAccount) await browser.submit("/get/admin/login", { username: "ada", password })
    else browser.jar.set("user", "ada")
    const fields = { repositoryUrl: repository.url, repositoryFilePath: "install.sh" }
    const saved = await browser.submit("/get/admin/mappings/new", { ...fields, publicPath: "by-form.sh" })
    expect([saved.path, saved.text]).toEqual(["/get/admin", expect.stringContaining("by-form.sh")])
    expect(saved.markup.match(/(href|src|action)="\/(?!get\/)[^"]*/g)).toBeNull()

    const added = await browser.send("/get/api/v1/mappings", undefined, {
      method: "POST",
      body: JSON.stringify({ ...fields, publicPath: "by-api.sh", sync: false }),
      headers: { "content-type": "application/json", ...(hasAccount && { authorization: `Bearer ${token}` }) },
    })
    expect(added.status, added.markup).toBe(201)
  }

  it.concurrent.each([
    ...inManual,
    "Express, stripped, with the user on its request",
    "Express, behind express.raw",
    "Express, behind parsers that keep rawBody",
    "Fastify, middie, stripped",
    "Fastify, middie, stripped and with the prefix",
    "Fastify, @fastify/express",
    "Fastify, a hijacked route with no parsers",
    "Koa, koa-mount, with the user in its state",
    "Koa, behind its parser",
    "Hono, app.mount",
    "Hono, behind parsers, with its context",
  ])("%s: scripts, pages, API and webhooks work under the prefix", async (name) => {
    await expectScriptsPagesAndApi(name)
    const site = await report(name)
    if (inManual.includes(name)) expect(await textAt(`${site.url}/get/about`)).toBe("the host's own")
    const wrong = await push(site, forms.github("another secret"))
    expect([wrong.status, (await wrong.text()).includes("parse")]).toEqual([401, false])
    expect((await push(site)).status).toBe(202)
    expect((await push(site, forms["github form"](site.webhook.secret))).status).toBe(202)
    await eventually(async () => expect(await textAt(`${site.url}/get/install.sh`)).toBe(script("two")))
    expect((await report(name)).logged).toEqual([])
  })

  it("behind express.json, a valid webhook works or names the parser", async () => {
    const name = "Express, behind express.json"
    await expectScriptsPagesAndApi(name)
    const site = await report(name)
    const spoilt = await push(site)
    expect([spoilt.status, await spoilt.text()]).toEqual([400, expect.stringContaining("above express.json()")])
    expect((await report(name)).logged).toEqual([expect.stringContaining("parsed the body first")])
    expect((await push(site, forms.github(site.webhook.secret, '{"ref":"refs/heads/main"}'))).status).toBe(202)
    expect((await push(site, forms.gitlab(site.webhook.secret))).status).toBe(202)
    expect((await push(site, forms.gitlab("another secret"))).status).toBe(401)
  })

  it("a hijacked Fastify route that has lost a body says to use the hook", async () => {
    const lost = await push(await report("Fastify, a hijacked route"))
    expect([lost.status, await lost.text()]).toEqual([400, expect.stringContaining("onRequest")])
  })

  it.each([
    ["Fastify, a route with no prefix", "/get/install.sh", 'add the option prefix: "/get"'],
    ["Koa, stripped without a record", "/get/install.sh", "came without the prefix /get"],
    ["Koa, not waiting", "/get/admin", "app.use(listener) in Koa"],
  ])("%s: the log says what to change", async (name, path, advice) => {
    expect((await fetch((await report(name)).url + path)).status).toBe(404)
    await eventually(async () => expect((await report(name)).logged).toEqual([expect.stringContaining(advice)]))
  })
})

describeWith(["chromium"], "the Fastify example", () => {
  it("signs in by its own cookie, and keeps a script that calls sudo off every URL after a webhook", async () => {
    cpSync(join(root, "examples/fastify/server.mjs"), join(project.cwd, "example.mjs"))
    const url = await launch(["example.mjs", "0", "data"], { APP_SECRET: "s".repeat(40), PASSWORD: password })
    const repository = await hostedRepository()
    repository.git("tag", "v1.0.0")
    const { page, context, faults } = await openPage(url)

    await page.goto("/get/admin/mappings/new")
    await page.getByRole("heading", { name: "Sign in to your site" }).waitFor()
    await page.getByLabel("Name").fill("admin")
    await page.getByLabel("Password").fill(password)
    await page.getByRole("button", { name: "Sign in" }).click()
    await page.getByText("Enter the details yourself").click()
    await page.locator("[name=repositoryUrl]").fill(repository.url)
    await page.locator("[name=gitRef]").fill("semver:^1")
    await page.getByRole("button", { name: "Continue" }).click()
    await page.getByRole("button", { name: "Publish" }).click()
    await page.getByText("is now at version 1").waitFor()
    await expectAccessible(page)
    expect(await page.getByRole("button", { name: "Sign out" }).count()).toBe(0)

    const post = (path) => page.evaluate(async (to) => (await fetch(to, { method: "POST" })).json(), path)
    const webhook = await post("/get/api/v1/mappings/1/webhook")
    const refused = "#!/bin/sh\nsudo make install\n"
    const commit = repository.commit({ "install.sh": refused })
    repository.git("tag", "v1.1.0")
    expect(await deliver(webhook.url, forms.github(webhook.secret))).toBe(202)
    await eventually(async () => {
      await page.goto("/get/admin/mappings/1?tab=webhook")
      expect(await page.locator("#webhook").innerText()).toMatch(/Failed/)
    })
    expect(await page.locator("main").innerText()).toContain("Line 2 calls sudo.")

    const sha256 = createHash("sha256").update(refused).digest("hex")
    for (const pin of ["", "@1/", "@v1.0.0/"])
      expect(await textAt(`${url}/get/tool/${pin}install.sh`)).toBe(script("one"))
    for (const pin of ["v1.1.0", "1.1", commit, commit.slice(0, 7), `sha256-${sha256}`]) {
      for (const ending of ["", ".sha256", ".sig", ".json", ".html"]) {
        const answer = await fetch(`${url}/get/tool/@${pin}/install.sh${ending}`)
        expect([pin, ending, answer.status, (await answer.text()).includes("sudo")]).toEqual([pin, ending, 404, false])
      }
    }

    await page.goto("/get/admin/audit")
    expect(await page.getByRole("row").filter({ hasText: "mapping.add" }).innerText()).toMatch(/\sadmin\s/)
    expect(faults).toEqual([])

    // Another port is another origin of the same site, so the browser does send the cookie.
    const form = `<form method="post" action="${url}/get/api/v1/mappings/1/webhook"><button>Send</button></form>`
    const other = createServer((_, response) => response.setHeader("content-type", "text/html").end(form))
    onTestFinished(() => void other.close().closeAllConnections())
    await once(other.listen(0, "127.0.0.1"), "listening")
    const otherUrl = `http://127.0.0.1:${other.address().port}/`
    await context.route(otherUrl, (route) => route.continue())
    await page.goto(otherUrl)
    const [answer] = await Promise.all([page.waitForResponse(/webhook/), page.getByRole("button").click()])
    expect(answer.status()).toBe(403)

    await page.goto("/")
    await page.getByRole("button", { name: "Sign out" }).click()
    await page.getByRole("button", { name: "Sign out" }).waitFor({ state: "detached" })
    await page.goto("/get/admin")
    expect(new URL(page.url()).pathname).toBe("/login")
  })
})
