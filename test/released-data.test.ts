import { createHash } from "node:crypto"
import { cpSync, readFileSync } from "node:fs"
import { join } from "node:path"
import { fileURLToPath } from "node:url"
import { describe, expect, it, onTestFinished } from "vitest"
import { clockAt } from "./support/clock.js"
import { deliver, forms } from "./support/deliveries.js"
import { tempFolder } from "./support/folders.js"
import { startGitHost } from "./support/git-host.js"
import { script } from "./support/hosted.js"
import { describeWithPostgres, newDatabase } from "./support/postgres.js"
import { eventually, installation } from "./support/program.js"
import { createRepository } from "./support/repository.js"
import { signIn, visit } from "./support/visitor.js"

const fixture = (name) => fileURLToPath(new URL(`fixtures/bf8fd93/${name}`, import.meta.url))
const { askedAt, settings, credentials, commands, api, urls } = JSON.parse(readFileSync(fixture("answers.json")))
const auditCommand = "audit --limit 1000"
const bearer = (name) => (name === undefined ? {} : { authorization: `Bearer ${credentials.tokens[name]}` })

/**
 * Today's program with no data, and its clock at the moment when the release was asked, so that nothing expires or
 * leaves the period of `stats`. Its proxy is a Git host on loopback, which so gets whatever is sent to a stored address.
 */
const newInstallation = async (more = {}) => {
  const root = tempFolder()
  const host = await startGitHost({ root })
  onTestFinished(() => host.close())
  const [tool, vault] = ["tool", "vault"].map((name) => createRepository(join(root, "team", name)))
  for (const { repositoryUrl, repositoryFilePath } of commands.list) {
    const repository = repositoryUrl.endsWith("vault") ? vault : tool
    repository.commit({ [repositoryFilePath]: script("today") })
  }
  tool.git("tag", "v3.0.0")
  return { ...installation({ ...settings, ...clockAt(askedAt), HTTP_PROXY: host.url, ...more }), host }
}

const opened = async () => {
  const app = await newInstallation()
  cpSync(fixture("data"), app.dataDir, { recursive: true })
  return app
}

const restored = async (more = {}) => {
  const app = await newInstallation({ APP_SECRET: readFileSync(fixture("data/secret"), "utf8").trim(), ...more })
  expect(await app.json("restore", fixture("backup.tar.gz"))).toMatchObject({
    mappings: commands.list.length,
    scripts: commands.verify.checked,
    lacking: [],
    lockedSecrets: 0,
  })
  return app
}

// A backup is made before its own entry in the audit log, and a restore adds one.
const afterRestore = { [auditCommand]: [{ action: "backup.restore" }, ...commands[auditCommand].slice(1)] }

// Later releases may add fields, so only the recorded ones are matched. Lists must keep their length and order.
const expectRecordedAnswers = async (app, differences = {}) => {
  for (const [line, answer] of Object.entries({ ...commands, ...differences })) {
    expect(await app.json(...line.split(" ")), line).toMatchObject(answer)
  }
  const server = await app.serve()
  for (const [route, answer] of Object.entries(api)) {
    const { body } = await visit(`${server.url}/api/v1${route}`, bearer("admin"))
    expect(JSON.parse(body), route).toMatchObject(answer)
  }
  for (const { path, host, token, ...answer } of urls) {
    const { status, body } = await visit(server.url + encodeURI(path), { ...(host && { host }), ...bearer(token) })
    const sha256 = createHash("sha256").update(body).digest("hex")
    const json = answer.json && status === 200 ? JSON.parse(body) : undefined
    expect({ status, sha256, json, text: String(body) }, `${host ?? ""}${path} ${token ?? ""}`).toMatchObject(answer)
  }
  for (const [username, password] of Object.entries(credentials.passwords)) {
    expect((await signIn(server.url, username, password)).status, username).toBe(303)
  }
  expect((await signIn(server.url, "ada", "a wrong password")).status).not.toBe(303)
  await server.stop()
  expect(app.host.requests).toEqual([])
}

const expectToCarryOn = async (app) => {
  const twoDaysLater = { env: clockAt(new Date(Date.parse(askedAt) + 2 * 86_400_000).toISOString()) }
  const server = await app.serve(twoDaysLater)

  // The stored schedule is due by now, and its sync needs the stored Git token.
  await eventually(async () => {
    const { body } = await visit(`${server.url}/vault/setup.sh`, bearer("customers"))
    expect(String(body)).toBe(script("today"))
  })
  const { username, token } = credentials.git
  expect(app.host.requests.at(-1).headers.authorization).toBe(`Basic ${btoa(`${username}:${token}`)}`)

  const webhook = commands["webhook tool/install.sh"]
  expect(await deliver(server.url + new URL(webhook.url).pathname, forms.github(webhook.secret))).toBe(202)
  await eventually(async () => expect(await server.text("tool/install.sh")).toBe(script("today")))
  await server.stop()

  const { items: earlier } = api["/mappings/1/versions"]
  expect(await app.json("history", "tool/install.sh", twoDaysLater)).toMatchObject([
    { number: earlier.length + 1, live: true, actor: "webhook" },
    ...earlier.map((version) => ({ ...version, live: false })),
  ])
}

describe("the data folder of release bf8fd93", () => {
  it("gives the answers and bytes that the release gave", async () => expectRecordedAnswers(await opened()))

  it("goes on with its schedule, Git token and webhook", async () => expectToCarryOn(await opened()))

  it("keeps a browser signed in", async () => {
    const server = await (await opened()).serve()
    const statusWith = async (headers) => (await visit(`${server.url}/admin`, headers)).status
    expect([await statusWith({ cookie: credentials.cookie }), await statusWith({})]).toEqual([200, 303])
    await server.stop()
  })
})

const restoresWhole = (settingsOfCatalog) => () => {
  it("gives the answers and bytes that the release gave", async () =>
    expectRecordedAnswers(await restored(await settingsOfCatalog()), afterRestore))

  it("goes on with its schedule, Git token and webhook", async () =>
    expectToCarryOn(await restored(await settingsOfCatalog())))
}

describe(
  "its backup, restored to SQLite",
  restoresWhole(() => ({})),
)

describeWithPostgres(
  "its backup, restored to PostgreSQL",
  restoresWhole(async () => ({ DATABASE_URL: (await newDatabase()).url })),
)

describe("its exported config file", () => {
  it("changes nothing in the catalog that it came from", async () => {
    const app = await opened()
    expect(await app.json("apply", fixture("config.yaml"), "--prune")).toMatchObject({ changes: [] })
    expect(await app.json("export")).toMatchObject(commands.export)
  })

  it("makes the same mappings in an empty catalog, less the token", async () => {
    const app = await newInstallation()
    await app.json("apply", fixture("config.yaml"))
    const mappings = commands.export.mappings.map(({ hasToken: _, ...mapping }) => mapping)
    expect(await app.json("export")).toMatchObject({ mappings })
  })
})
