import { join } from "node:path"
import { expect, it } from "vitest"
import { deliver, forms } from "./support/deliveries.js"
import { tempFolder } from "./support/folders.js"
import { hostedRepository, script } from "./support/hosted.js"
import { describeWithPostgres, newDatabase } from "./support/postgres.js"
import { eventually, installation } from "./support/program.js"
import { createRepository } from "./support/repository.js"

const start = async (settings = {}, serving = {}) => {
  const repository = await hostedRepository()
  const app = installation(settings)
  await app.json("add", "install.sh", repository.url)
  const { path, secret } = await app.json("webhook", "install.sh")
  const server = await app.serve(serving)
  repository.host.reset()
  return {
    repository,
    app,
    server,
    secret,
    send: (form = forms.github(secret), to = server) => deliver(to.url + path, form),
    serves: (word, from = server) => eventually(async () => expect(await from.text("install.sh")).toBe(script(word))),
    settled: () =>
      eventually(async () => {
        const deliveries = await app.json("webhook", "install.sh", "--deliveries")
        expect(deliveries.filter(({ outcome }) => outcome === "queued")).toEqual([])
        return deliveries
      }),
    visits: () => repository.host.requests.filter(({ method }) => method === "GET").length,
  }
}

it("leads from git push to new bytes for each provider, and not for a forged delivery", async () => {
  const { repository, server, secret, send, serves, settled } = await start()
  const clone = createRepository(join(tempFolder(), "clone"))
  repository.git("config", "receive.denyCurrentBranch", "ignore")
  clone.git("pull", repository.directory, "main")
  let live = "one"
  for (const [name, form] of Object.entries(forms)) {
    clone.commit({ "install.sh": script(name) })
    clone.git("push", repository.directory, "main")
    expect(await send(form("0".repeat(64))), name).toBe(401)
    expect(await server.text("install.sh")).toBe(script(live))
    expect(await send(form(secret)), name).toBe(202)
    await serves(name)
    live = name
  }
  expect((await settled()).reverse().map(({ provider, outcome }) => [provider, outcome])).toEqual(
    Object.keys(forms).map((name) => [name.split(" ")[0], "published"]),
  )
  expect(await server.stop()).toMatchObject({ code: 0, stderr: expect.stringContaining('"actor":"webhook"') })
})

it("merges 200 deliveries to two workers into a few visits", async () => {
  const { repository, send, serves, settled, visits } = await start({}, { env: { APP_WORKERS: "2" } })
  repository.commit({ "install.sh": script("two") })
  expect(new Set(await Promise.all(Array.from({ length: 200 }, () => send())))).toEqual(new Set([202]))
  await serves("two")
  expect(await settled()).toHaveLength(100)
  expect(visits()).toBeLessThanOrEqual(6)
})

it("syncs after a restart what it had accepted when it was killed", async () => {
  const { repository, app, server, send, serves, visits } = await start()
  repository.host.intercept(() => true)
  repository.commit({ "install.sh": script("two") })
  expect(await send()).toBe(202)
  await eventually(() => expect(visits()).toBe(1))
  server.child.kill("SIGKILL")
  await server.ended
  repository.host.intercept(null)
  await serves("two", await app.serve())
})

describeWithPostgres("replicas", () => {
  it("give a job to one of them, and go on after an outage of the catalog", async () => {
    const { url, relay } = await newDatabase()
    const { repository, app, send, serves, settled, visits } = await start({ DATABASE_URL: url })
    const other = await app.serve()
    await relay.cut()
    expect(await send()).toBe(503)
    await relay.restore()
    repository.commit({ "install.sh": script("two") })
    await eventually(async () => expect(await send()).toBe(202))
    await serves("two", other)
    expect(await settled()).toMatchObject([{ outcome: "published" }])
    expect(visits()).toBe(1)

    await app.json("edit", "install.sh", "--every", "1m")
    await app.json("webhook", "install.sh", "--remove")
    await app.json("remove", "install.sh")
  })
})
