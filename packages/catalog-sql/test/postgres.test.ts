import { writeFileSync } from "node:fs"
import { dirname, join } from "node:path"
import { inspect } from "node:util"
import { layerPostgres, makePostgres, postgresCatalog } from "@get-installer/catalog-sql"
import * as Core from "@get-installer/core"
import { Resolver } from "@get-installer/core/host"
import { catalogContract } from "@get-installer/core/testing"
import { Deferred, Effect, Fiber, Layer, ManagedRuntime, TestContext } from "effect"
import { expect, it, onTestFinished } from "vitest"
import { describeWithPostgres, newDatabase } from "../../../test/support/postgres.js"
import { startPostgres } from "../../../test/support/postgres-server.js"
import { eventually } from "../../../test/support/program.js"

const using = (url, use) => Effect.scoped(Effect.flatMap(makePostgres({ url }), use))
const run = (url, use) => Effect.runPromise(using(url, (catalog) => Effect.gen(() => use(catalog))))
const count = (catalog) => catalog.count("facts", [])
const add = (catalog, name) => catalog.insert("facts", [{ name, value: "" }])
const until = (check) => Effect.promise(() => eventually(check))

const refusal = async (url) => {
  const error = await Effect.runPromise(Effect.flip(using(url, count)))
  expect(inspect(error, { depth: 9 })).not.toContain(/:(\w+)[^:]*@/.exec(url)?.[1] ?? "no password")
  return error.message
}
const changed = (url, parts) => Object.assign(new URL(url), parts).href

it.each([
  ["postgres://me:12/hunter2@127.0.0.1/app", "percent-encoded"],
  ["postgres://me:12?hunter2@127.0.0.1/app", "percent-encoded"],
  ["postgres://me:12#hunter2@127.0.0.1/app", "percent-encoded"],
  ["postgres://me:hunter2@127.0.0.1/app?sslmode=requir", "sslmode must be one of"],
  ["postgres://me:12,3/hunter2@127.0.0.1/app", "percent-encoded"],
  ["postgres://me:hunter2@127.0.0.1:1/app?channel_binding=yes", "channel_binding must be one of"],
  [
    "postgres://me:hunter2@127.0.0.1:1/app?channel_binding=require&sslmode=disable",
    "channel_binding=require needs TLS",
  ],
  ["postgres://me:hunter2@127.0.0.1:1/app?target_session_attrs=standby", "target_session_attrs must be one of"],
  ["postgres://me:hunter2@127.0.0.1:1/app?require_auth=scram-sha-256", "require_auth is not supported"],
  ["postgres://me:hunter2@/app?host=127.0.0.1,127.0.0.1&port=1,2,3", "one for each host"],
])("refuses the address %s", async (url, reason) => {
  const { message } = await Effect.runPromise(Effect.flip(using(url, count)))
  expect(message).toContain(reason)
  expect(message).not.toContain("hunter2")
})

describeWithPostgres("the catalog on PostgreSQL", () => {
  const fresh = async () => postgresCatalog({ url: (await newDatabase()).url })
  for (const { name, run } of catalogContract(fresh)) it(name, run)

  it("migrates once when several open it together, and lets one write at a time", async () => {
    const { url, query, cluster } = await newDatabase()
    await cluster.query(
      `ALTER DATABASE ${new URL(url).pathname.slice(1)} SET default_transaction_isolation = serializable`,
    )
    const bump = using(url, (catalog) =>
      catalog.transaction(Effect.tap(count(catalog), (found) => Effect.delay(add(catalog, `n${found}`), 30))),
    )
    expect((await Effect.runPromise(Effect.replicateEffect(bump, 4, { concurrency: 4 }))).sort()).toEqual([0, 1, 2, 3])
    expect(await query("SELECT count(*) = max(format) FROM migrations")).toBe("t")
  })

  it("refuses a catalog from a newer release", async () => {
    const { url } = await newDatabase()
    await Effect.runPromise(using(url, (catalog) => catalog.insert("migrations", [{ format: 999, appliedAt: "" }])))
    expect(await refusal(url)).toContain("written by a newer get-installer")
  })

  it("does not call a transaction saved when a statement in it failed unnoticed", async () => {
    await run((await newDatabase()).url, function* (catalog) {
      const twice = Effect.zipRight(add(catalog, "a"), Effect.ignore(add(catalog, "a")))
      expect((yield* Effect.flip(catalog.transaction(twice))).message).toContain("nothing was saved")
      expect(yield* count(catalog)).toBe(0)
    })
  })

  it("names what is wrong with an address, and never the password", async () => {
    const { url, cluster, relay } = await newDatabase()
    expect(await refusal(changed(url, { password: "hunter2" }))).toContain("the user name or password is wrong")
    expect(await refusal(changed(url, { password: "" }))).toContain("asks for a password")
    expect(await refusal(changed(url, { pathname: "/typo" }))).toMatch(/\/typo: the database does not exist/)
    expect(await refusal(`${url}?sslmode=require`)).toContain("offers no TLS")
    expect(await refusal(await cluster.createDatabase("ENCODING 'LATIN1'"))).toContain("its encoding is LATIN1")
    await relay.close()
    expect(await refusal(url)).toContain("the connection was refused. Check the host and port")
  })

  it("signals other processes on commit, and listens again after a lost connection", async () => {
    const { url, directUrl, relay } = await newDatabase()
    const signal = using(directUrl, (other) => other.transaction(other.signal.send))
    await run(url, function* (catalog) {
      let wakes = 0
      const listener = yield* Effect.fork(catalog.signal.listen(() => wakes++))
      const woken = (times) => until(() => expect(wakes).toBeGreaterThanOrEqual(times))
      yield* woken(1)
      yield* Effect.zipRight(signal, woken(2))
      relay.restore()
      yield* woken(3)
      yield* Effect.zipRight(signal, woken(4))
      yield* Fiber.interrupt(listener)
    })
  })

  it("brings a publish to another server without its poll", async () => {
    const { url } = await newDatabase()
    const repositoryUrl = "https://git.example/tool"
    const git = Core.Memory.git({ [repositoryUrl]: { branches: { main: { "a.sh": "echo a\n", "b.sh": "echo b\n" } } } })
    const core = Layer.provide(Core.layer(), Layer.mergeAll(layerPostgres({ url }), Core.Memory.store, git))
    const publisher = ManagedRuntime.make(core)
    // This one's clock stands still, so it never polls.
    const follower = ManagedRuntime.make(Layer.provideMerge(core, TestContext.TestContext))
    onTestFinished(() => Promise.all([publisher.dispose(), follower.dispose()]))
    const routes = await follower.runPromise(Effect.flatMap(Resolver, ({ routes }) => routes))
    // Twice, since the look that it takes when it begins to listen could find the first.
    for (const publicPath of ["a.sh", "b.sh"]) {
      await publisher.runPromise(Effect.flatMap(Core.Installer, ({ add }) => add({ publicPath, repositoryUrl })))
      await eventually(() => expect(routes.resolve(`/${publicPath}`)).toBeDefined())
    }
  })

  it("outlives a restart of the server, also in the middle of a transaction", async () => {
    const { directUrl, cluster } = await newDatabase()
    await run(directUrl, function* (catalog) {
      const cutShort = catalog.transaction(Effect.zipRight(add(catalog, "a"), Effect.promise(cluster.stop)))
      expect((yield* Effect.flip(cutShort)).message).toContain("the connection was lost")
      yield* Effect.promise(cluster.start)
      yield* add(catalog, "b")
      expect(yield* count(catalog)).toBe(1)
    })
  })

  it("connects through a socket, however the address names it", async () => {
    const { directUrl, cluster } = await newDatabase()
    const { port, pathname } = new URL(directUrl)
    const folder = cluster.socketFolder
    for (const url of [
      `postgres://tests@${pathname}?host=${folder}&port=${port}`,
      `postgresql://tests@${encodeURIComponent(folder)}:${port}${pathname}?sslmode=require`,
      `postgres://?host=${folder}&port=${port}&user=tests&dbname=${pathname.slice(1)}`,
    ]) {
      expect(await Effect.runPromise(using(url, count)), url).toBe(0)
    }
    const { message } = await Effect.runPromise(
      Effect.flip(using(`postgres://tests@/app?host=${folder}&port=1`, count)),
    )
    expect(message).toContain(`?host=${folder}: there is no socket in that folder`)
  })

  it("drops its connections to a server that has become read-only", async () => {
    const { url, cluster } = await newDatabase()
    const name = new URL(url).pathname.slice(1)
    await Effect.runPromise(using(url, count))
    // A session keeps the setting that it began with, as a connection keeps its server when a name moves to another.
    await cluster.query(`ALTER DATABASE ${name} SET default_transaction_read_only = on`)
    await run(url, function* (catalog) {
      expect((yield* Effect.flip(add(catalog, "a"))).message).toContain("read-only")
      yield* Effect.promise(() => cluster.query(`ALTER DATABASE ${name} RESET default_transaction_read_only`))
      yield* add(catalog, "b")
      expect(yield* count(catalog)).toBe(1)
    })
  })

  it("finds the primary among several hosts, and follows it to one that lagged", async () => {
    const [{ directUrl, cluster, relay, url: relayed }, other] = await Promise.all([newDatabase(), startPostgres()])
    onTestFinished(other.close)
    const { username, password, pathname } = new URL(directUrl)
    const second = new URL(await other.createDatabase())
    await other.query(`ALTER ROLE tests PASSWORD '${password}'`)
    await other.query(`ALTER DATABASE ${second.pathname.slice(1)} RENAME TO ${pathname.slice(1)}`)
    const repositoryUrl = "https://git.example/tool"
    const git = Core.Memory.git({ [repositoryUrl]: { branches: { main: { "a.sh": "echo a\n", "b.sh": "echo b\n" } } } })
    await Effect.runPromise(using(changed(directUrl, { port: second.port }), count))
    const setReadOnly = (value) =>
      other.query(`ALTER DATABASE ${pathname.slice(1)} SET default_transaction_read_only = ${value}`)
    await setReadOnly("on")

    const url = `postgres://${username}:${password}@${second.host},${new URL(relayed).host}${pathname}?target_session_attrs=read-write`
    const server = ManagedRuntime.make(
      Layer.provide(Core.layer(), Layer.mergeAll(layerPostgres({ url }), Core.Memory.store, git)),
    )
    onTestFinished(() => server.dispose())
    const publish = (publicPath) =>
      server.runPromise(Effect.flatMap(Core.Installer, ({ add }) => add({ publicPath, repositoryUrl })))
    const routes = await server.runPromise(Effect.flatMap(Resolver, ({ routes }) => routes))
    await publish("a.sh")
    expect(await cluster.query("SELECT public_path FROM mappings", pathname.slice(1))).toBe("a.sh")

    await relay.close()
    expect(await refusal(url)).toMatch(/none of its hosts will do.*read-only.*refused/)
    expect(routes.resolve("/a.sh")).toBeDefined()
    await setReadOnly("off")
    await eventually(() => expect(routes.resolve("/a.sh")).toBeUndefined())
    await publish("b.sh")
    expect(routes.resolve("/b.sh")).toBeDefined()
  })

  it.concurrent("throws out a writer that froze, so that the others go on", async () => {
    const { url } = await newDatabase()
    await run(url, function* (frozen) {
      const [holding, thaw] = [yield* Deferred.make(), yield* Deferred.make()]
      const stuck = Effect.all([add(frozen, "a"), Deferred.succeed(holding, undefined), thaw])
      const writer = yield* Effect.fork(frozen.transaction(stuck))
      yield* holding
      yield* using(url, (other) => add(other, "b"))
      yield* Deferred.succeed(thaw, undefined)
      expect((yield* Effect.flip(Fiber.join(writer)))._tag).toBe("CatalogError")
      expect(yield* frozen.select("facts", { where: [] })).toEqual([{ name: "b", value: "" }])
    })
  })

  it.concurrent("gives up on connections that carry nothing, old and new, and recovers", async () => {
    const { url, relay } = await newDatabase()
    await run(url, function* (catalog) {
      relay.freeze()
      const errors = yield* Effect.replicateEffect(Effect.flip(count(catalog)), 2, { concurrency: 2 })
      for (const { message } of errors) expect(message).toContain("the server does not answer")
      relay.restore()
      expect(yield* count(catalog)).toBe(0)
    })
  })
})

describeWithPostgres("TLS to PostgreSQL", () => {
  it("gives each sslmode its meaning", async () => {
    const cluster = await startPostgres({ tls: true })
    onTestFinished(cluster.close)
    const url = await cluster.createDatabase()
    const isEncrypted = (options) =>
      run(url + options, function* (catalog) {
        // Within a transaction, its own connection is the only one that holds the lock.
        const ask = "SELECT ssl FROM pg_stat_ssl JOIN pg_locks USING (pid) WHERE locktype = 'advisory'"
        return (yield* catalog.transaction(Effect.promise(() => cluster.query(ask)))) === "t"
      })
    expect(await isEncrypted("?sslmode=disable")).toBe(false)
    for (const options of ["", "?sslmode=require", `?sslmode=verify-full&sslrootcert=${cluster.certificate}`]) {
      expect(await isEncrypted(options), options).toBe(true)
    }
    expect(await refusal(`${url}?sslmode=verify-full`)).toContain("certificate is not trusted")
    const misnamed = `${changed(url, { hostname: "localhost" })}?sslmode=verify-full&sslrootcert=${cluster.certificate}`
    expect(await refusal(misnamed)).toContain("certificate is not trusted")
  })

  it("insists on channel binding when it is asked to", async () => {
    const cluster = await startPostgres({ tls: true })
    onTestFinished(cluster.close)
    const url = `${await cluster.createDatabase()}?channel_binding=require`
    expect(await Effect.runPromise(using(url, count))).toBe(0)
    for (const method of ["password", "trust"]) {
      await cluster.stop()
      writeFileSync(join(dirname(cluster.certificate), "pg_hba.conf"), `host all all 127.0.0.1/32 ${method}\n`)
      await cluster.start()
      expect(await refusal(url), method).toContain("did not use channel binding")
      expect(await Effect.runPromise(using(url.replace("=require", "=prefer"), count))).toBe(0)
    }
    expect(await refusal(`${(await newDatabase()).url}?channel_binding=require`)).toContain("offers no TLS")
  })
}, ["openssl"])
