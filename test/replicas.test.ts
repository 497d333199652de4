import { expect, it } from "vitest"
import { hostedRepository, script } from "./support/hosted.js"
import { startNginx } from "./support/nginx.js"
import { describeWithPostgres, newDatabase } from "./support/postgres.js"
import { eventually, installation } from "./support/program.js"
import { newBucket } from "./support/s3.js"

const password = "correct horse battery staple"
const readiness = async ({ url }) => {
  const response = await fetch(`${url}/readyz`)
  return { code: response.status, ...(await response.json()) }
}
const cookieOf = ({ headers }) => ({
  cookie: headers
    .getSetCookie()
    .map((line) => line.split(";")[0])
    .join("; "),
})

/** Signs in at one server, with the form of another. */
const signIn = async (formFrom, at, typed = password) => {
  const page = await fetch(`${formFrom.url}/admin/login`)
  const _csrf = /"_csrf" value="(.*?)"/.exec(await page.text())[1]
  const body = new URLSearchParams({ _csrf, username: "ada", password: typed })
  return fetch(`${at.url}/admin/login`, { method: "POST", headers: cookieOf(page), body, redirect: "manual" })
}

/** Makes 400 requests, 8 at a time, and gives the different answers. `midway` runs with requests under way. */
const load = async ({ url }, midway = () => {}) => {
  const answers = new Set()
  let sent = 0
  const client = async () => {
    while (sent < 400) {
      const request = fetch(`${url}/install.sh`)
      if (++sent === 100) midway()
      const response = await request
      answers.add(`${response.status} ${await response.text()}`)
    }
  }
  await Promise.all(Array.from({ length: 8 }, client))
  return [...answers]
}
const only = (word) => [`200 ${script(word)}`]

const startReplicas = async () => {
  const [database, bucket, repository] = await Promise.all([newDatabase(), newBucket(), hostedRepository()])
  const env = { ...bucket.env, DATABASE_URL: database.url, APP_SECRET: "one secret for every replica" }
  // Together, on an empty database, and with no folder in common.
  const replicas = await Promise.all([installation(env).serve(), installation(env).serve()])
  const proxy = await startNginx({ upstreams: replicas.map(({ url }) => url), tls: false })
  const app = installation(env)
  const { token } = await app.json("token", "create", "tests", "--role", "admin")
  const post = (replica, path, body) =>
    fetch(`${replica.url}/api/v1/${path}`, {
      method: "POST",
      headers: { authorization: `Bearer ${token}`, "content-type": "application/json" },
      body: JSON.stringify(body),
    })
  const allServe = (word) =>
    eventually(async () => {
      for (const replica of replicas) expect(await replica.text("install.sh")).toBe(script(word))
    })
  const added = await post(replicas[0], "mappings", { publicPath: "install.sh", repositoryUrl: repository.url })
  expect((await added.json()).sync.outcome).toBe("published")
  await allServe("one")
  const sync = async (replica) => (await (await post(replica, "sync", {})).json()).items?.[0].outcome
  return { database, bucket, repository, replicas, proxy, app, post, sync, allServe }
}

const suite = () => {
  it("share publishes, syncs, sessions and throttles, and hide the death of one", async () => {
    const { database, repository, replicas, proxy, app, sync, allServe } = await startReplicas()
    const [first, second] = replicas
    for (const { output } of replicas) expect(output.stderr).not.toMatch(/warn/i)

    repository.commit({ "install.sh": script("two") })
    expect(await sync(second)).toBe("published")
    await allServe("two")
    repository.commit({ "install.sh": script("three") })
    expect((await Promise.all(replicas.map(sync))).sort()).toEqual(["published", "unchanged"])
    await allServe("three")

    const [before, began] = [database.relay.sent().length, performance.now()]
    expect(await load(proxy)).toEqual(only("three"))
    const tables =
      database.relay
        .sent()
        .slice(before)
        .match(/FROM "\w+"/g) ?? []
    // Only what timers ask, however many requests there are. Each replica looks for changes five times a second and
    // for jobs four times, and writes a batch of download counts every three seconds; a few of each were already due.
    const elapsed = performance.now() - began
    const batches = 2 * (Math.floor(elapsed / 3000) + 2)
    // Once an hour, each also looks for old counts of the one mapping.
    const hourly = 2
    const limits = {
      'FROM "changes"': elapsed / 100 + 10,
      'FROM "jobs"': elapsed / 125 + 10,
      'FROM "mappings"': batches + hourly,
      'FROM "downloads"': batches + hourly,
      'FROM "facts"': hourly,
    }
    for (const table of new Set(tables)) {
      expect(tables.filter((other) => other === table).length, table).toBeLessThanOrEqual(limits[table] ?? 0)
    }

    await app.json("admin", "create", "ada", password)
    const headers = cookieOf(await signIn(first, second))
    const dashboard = async ({ url }) => (await fetch(`${url}/admin`, { headers, redirect: "manual" })).text()
    for (const server of [first, second, proxy]) expect(await dashboard(server)).toContain("install.sh")
    await eventually(async () => expect((await signIn(first, first, "wrong")).status).toBe(429))
    expect((await signIn(second, second, "wrong")).status).toBe(429)

    expect(await load(proxy, () => second.child.kill("SIGKILL"))).toEqual(only("three"))
    expect(proxy.output.stderr).toContain(`upstream: "${second.url}`)
    expect(await dashboard(proxy)).toContain("install.sh")
  })

  it("serve a warm script without PostgreSQL, then without S3 too, say so, and recover", async () => {
    const { database, bucket, repository, replicas, proxy, post, sync, allServe } = await startReplicas()
    const allReport = (state, logged) =>
      eventually(async () => {
        for (const replica of replicas) {
          expect(await readiness(replica)).toEqual({ code: 200, ...state })
          expect(replica.output.stderr).toMatch(logged)
        }
      })
    const catalog = "The catalog can't be read."

    let stopped
    const stop = () => {
      stopped = database.cluster.stop()
    }
    expect(await load(proxy, stop)).toEqual(only("one"))
    await stopped
    await allReport({ status: "degraded", catalog, store: null }, /Can't use the catalog postgres:.*last known/)
    expect((await post(replicas[0], "sync", {})).status).toBe(503)

    expect(await load(proxy, bucket.relay.cut)).toEqual(only("one"))
    await allReport({ status: "degraded", catalog, store: "The store can't be read." }, /s3:.*that are in memory/)
    bucket.relay.silence()
    await allReport({ status: "degraded", catalog, store: "The store is slow." }, /that are in memory/)
    expect(await load(proxy)).toEqual(only("one"))

    bucket.relay.restore()
    await database.cluster.start()
    await allReport({ status: "ready", catalog: null, store: null }, /The catalog answers again/)
    repository.commit({ "install.sh": script("two") })
    expect(await sync(replicas[0])).toBe("published")
    await allServe("two")

    // A database that has gone silent does not hold up the end.
    database.relay.freeze()
    for (const { code, stderr } of await Promise.all(replicas.map((replica) => replica.stop()))) {
      expect(code).toBe(0)
      expect(stderr).toContain("The store answers again.")
      expect(stderr).not.toContain(new URL(database.url).password)
    }
  })

  it("are told at start what they do not share, and serve all the same", async () => {
    const { url } = await newDatabase()
    const warnings = async (settings, health = { status: "ready" }) => {
      const server = await installation(settings).serve()
      expect(await readiness(server)).toMatchObject(health)
      return (await server.stop()).stderr
    }
    const first = await warnings({ DATABASE_URL: url.replace("postgres:", "postgresql:") })
    expect(first).toMatch(/APP_SECRET is not set.*scripts are in a folder/s)
    expect(first).not.toContain("APP_SECRET is not the one")
    const second = await warnings(
      { DATABASE_URL: url, APP_SECRET: "a secret of its own" },
      { status: "degraded", secret: expect.stringContaining("APP_SECRET") },
    )
    expect(second).toContain("APP_SECRET is not the one")
    expect(second).not.toContain("APP_SECRET is not set")
  })
}

describeWithPostgres("two replicas behind nginx", suite, ["nginx"])
