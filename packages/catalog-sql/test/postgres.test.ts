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
}, ["openssl"])
