import { once } from "node:events"
import { readdirSync } from "node:fs"
import { connect } from "node:net"
import { join } from "node:path"
import { setTimeout as sleep } from "node:timers/promises"
import { Catalog, ScriptStore } from "@get-installer/core"
import { Effect, Layer, ManagedRuntime } from "effect"
import { expect, onTestFinished } from "vitest"
import { catalogLayer, storeLayer } from "../../packages/core/src/sdk/promises/ports.js"
import { tempFolder } from "../support/folders.js"
import { hostedRepository } from "../support/hosted.js"
import { eventually, program, start } from "../support/program.js"
import { hostileGit } from "./hostile-git.js"
import { sha256, startReaders } from "./readers.js"
import { isLong, randomFrom, seed } from "./seed.js"

// How often each step runs on one backend.
const plan = isLong
  ? {
      killSync: 70,
      killServer: 15,
      killMigration: 15,
      killRestore: 15,
      fullDisk: 8,
      lockCatalog: 4,
      spoilStore: 6,
      badClients: 3,
      badGit: 8,
    }
  : {
      killSync: 2,
      killServer: 1,
      killMigration: 1,
      killRestore: 1,
      fullDisk: 1,
      lockCatalog: 1,
      spoilStore: 1,
      badClients: 1,
      badGit: 2,
    }
const least = isLong ? { kills: 100, responses: 500_000 } : { kills: 1, responses: 500 }
const paths = Array.from({ length: isLong ? 8 : 3 }, (_, index) => `tool-${index}/install.sh`)

const leftovers = ({ dataDir }) =>
  readdirSync(dataDir, { recursive: true }).filter(
    (name) =>
      !/^(serving|app\.db(-wal|-shm|\.reserve|\.format-\d+\.bak)?|cache(\/(\.tmp|catalog-id|scripts(\/[0-9a-f]{64}\.sh)?))?)$/.test(
        name,
      ),
  )

/** Publishes under faults, in an order and at moments that follow from the seed, while readers hash every response. */
export const runFaults = async (backend) => {
  const random = randomFrom(seed)
  const pick = (items) => items[Math.floor(random() * items.length)]
  const [app, repository] = await Promise.all([backend.fresh(), hostedRepository()])
  const inside = ManagedRuntime.make(Layer.merge(catalogLayer(app.catalog), storeLayer(app.store)))
  onTestFinished(() => inside.dispose())
  const acknowledged = []
  const counts = { kills: 0 }
  let pushes = 0

  /** Commits a new script, and names a mapping to sync. They take turns, so that few wait for a dead one's lease. */
  const push = () => {
    repository.commit({ "install.sh": `#!/bin/sh\n${`echo ${++pushes}\n`.repeat(100 + Math.floor(random() * 400))}` })
    return paths[pushes % paths.length]
  }
  const note = ({ code, stdout }) => code === 0 && acknowledged.push(...JSON.parse(stdout))
  const mustSync = async (path) => acknowledged.push(...(await app.json("sync", path)))
  const kill = async ({ child, ended }, afterMs) => {
    await Promise.race([sleep(afterMs), ended])
    child.kill("SIGKILL")
    const result = await ended
    if (result.code === null) counts.kills++
    return result
  }
  /** Runs a command twice: to time it, and to kill it in the later half of that time, once Node has started. */
  const timings = new Map()
  const killLate = async (name, make, ...args) => {
    if (!timings.has(name)) {
      const [trial, begun] = [await make(), performance.now()]
      await trial.json(...args)
      timings.set(name, performance.now() - begun)
    }
    const victim = await make()
    await kill(victim.launch(...args), timings.get(name) * (0.55 + 0.45 * random()))
    return victim
  }
  const gitAsked = () => new Promise((resolve) => repository.host.intercept(() => void resolve()))

  for (const path of paths) await app.json("add", path, repository.url, "--ref", "main", "--no-sync")
  acknowledged.push(...(await app.json("sync", "--all")))
  const { token } = await app.json("token", "create", "run")
  const target = {}
  let server
  const serve = async () => {
    const started = await app.serve()
    server = started
    Object.assign(target, { url: started.url, isKilled: () => started.child.killed })
  }
  await serve()
  const readers = startReaders(target, paths, isLong ? { count: 4, pauseMs: 0 } : { count: 2, pauseMs: 5 })
  onTestFinished(readers.stop)
  const gitFaults = Object.entries(hostileGit)
  let nextGitFault = Math.floor(random() * gitFaults.length)

  const steps = {
    killSync: async () => {
      const [asked, syncing] = [gitAsked(), app.launch("sync", push(), "--json")]
      await Promise.race([asked, syncing.ended])
      note(await kill(syncing, random() * 450))
    },
    killServer: async () => {
      const [asked, headers] = [gitAsked(), { authorization: `Bearer ${token}` }]
      const answer = fetch(`${server.url}/api/v1/mappings/-/sync?path=${push()}`, { method: "POST", headers })
        .then((response) => response.json())
        .catch(() => undefined)
      await Promise.race([asked, answer])
      await kill(server, random() * 450)
      if ((await answer)?.outcome === "published") acknowledged.push(await answer)
      await serve()
    },
    killMigration: async () => {
      const victim = await killLate("migration", backend.outdated, "list")
      expect(await victim.json("list")).toMatchObject([{ publicPath: "tool/install.sh", live: { number: 1 } }])
      expect(leftovers(victim)).toEqual([])
    },
    killRestore: async () => {
      const archive = join(tempFolder(), "backup.tar.gz")
      await app.json("backup", archive)
      const victim = await killLate("restore", backend.fresh, "restore", archive)
      if ((await victim.json("list")).length === 0) await victim.json("restore", archive)
      const lives = async (installed) => (await installed.json("list")).map(({ live }) => live)
      const [restored, original] = await Promise.all([lives(victim), lives(app), victim.json("verify")])
      expect([restored, leftovers(victim)]).toEqual([original, []])
    },
    // A limit on file size fails a write as a full disk does, and needs no root. A bucket is cut off instead.
    fullDisk: async () => {
      const path = push()
      await app.relay?.cut()
      const limit = `ulimit -f ${pick([0, 1, 4, 16, 64, 128])}; exec "$@"`
      const result = await start("sh", ["-c", limit, "sh", process.execPath, program, "sync", path, "--json"], {
        env: app.env,
      }).ended
      await app.relay?.restore()
      note(result)
      expect(result.stderr).not.toMatch(/unexpected|\n +at /)
      await mustSync(path)
    },
    lockCatalog: async () => {
      const path = push()
      const holdMs = 1000 + random() * 1500
      await Promise.all([
        inside.runPromise(Effect.flatMap(Catalog, ({ transaction }) => transaction(Effect.sleep(holdMs)))),
        mustSync(path),
      ])
    },
    spoilStore: async () => {
      const [changed, deleted] = [push(), push()]
      const store = await inside.runPromise(ScriptStore)
      const keyOf = async (path) => `scripts/${(await app.json("show", path)).live.sha256}.sh`
      await inside.runPromise(store.put(await keyOf(changed), Buffer.from("#!/bin/sh\necho changed\n")))
      await inside.runPromise(store.remove(await keyOf(deleted)))
      await kill(server, 0)
      await serve()
      expect([await server.status(changed), await server.status(deleted)]).toEqual([503, 503])
      await app.json("verify", "--repair")
      expect([await server.status(changed), await server.status(deleted)]).toEqual([200, 200])
    },
    badClients: async () => {
      const request = `GET /${paths[0]} HTTP/1.1\r\nHost: a\r\n\r\n`
      const sockets = await Promise.all(
        Array.from({ length: 60 }, async (_, index) => {
          const socket = connect(new URL(server.url).port, "127.0.0.1").on("error", () => {})
          await once(socket, "connect")
          // Half a request, or hundreds whose answers are never read.
          socket
            .pause()
            .write(index % 2 === 0 ? request.slice(0, Math.floor(random() * request.length)) : request.repeat(300))
          return socket
        }),
      )
      await mustSync(push())
      for (const socket of sockets) socket.resetAndDestroy()
    },
    badGit: async () => {
      const [name, fault] = gitFaults[nextGitFault++ % gitFaults.length]
      const misbehave = fault()
      let isOn = true
      repository.host.intercept((...args) => isOn && misbehave(...args))
      const env = { APP_SYNC_TIMEOUT: "3", APP_MAX_FETCH_BYTES: "16MiB", NODE_OPTIONS: "--max-old-space-size=256" }
      const { code, stdout } = await app.run("sync", push(), "--json", { env })
      isOn = false
      expect([code, JSON.parse(stdout)], `a host that ${name}`).toMatchObject([1, [{ outcome: "failed" }]])
    },
  }

  const order = Object.entries(plan).flatMap(([name, times]) => Array.from({ length: times }, () => [random(), name]))
  for (const [, name] of order.sort(([a], [b]) => a - b)) await steps[name]()
  // A process can end before its kill, which then does not count.
  for (let extra = 0; counts.kills < least.kills && extra < 200; extra++) await steps.killSync()
  await expect.poll(() => readers.seen.responses, { timeout: 900_000 }).toBeGreaterThan(least.responses)

  const last = await app.json("sync", "--all")
  for (const { publicPath, live } of last)
    await eventually(async () => expect(sha256(await server.text(publicPath))).toBe(live.sha256))
  await readers.stop()
  expect(readers.seen.wrong).toEqual([])
  for (const path of paths) {
    const history = (await app.json("history", path)).map((version) => `${version.number} ${version.sha256}`)
    const promised = acknowledged
      .filter(({ publicPath }) => publicPath === path)
      .map(({ live }) => `${live.number} ${live.sha256}`)
    expect(history, "nothing acknowledged is lost").toEqual(expect.arrayContaining(promised))
    expect(
      history.map((entry) => entry.split(" ")[1]),
      "every 200 is a published version",
    ).toEqual(expect.arrayContaining([...readers.seen.served.get(path)]))
  }
  expect((await server.stop()).code).toBe(0)
  await app.json("verify")
  const held = [{ test: "above", column: "expiresAt", value: new Date().toISOString() }]
  expect(await inside.runPromise(Effect.flatMap(Catalog, ({ select }) => select("leases", { where: held })))).toEqual(
    [],
  )
  expect(leftovers(app)).toEqual([])
  expect(counts.kills).toBeGreaterThanOrEqual(least.kills)
  console.log(
    `Seed ${seed}: ${counts.kills} kills, ${readers.seen.responses} responses, ${acknowledged.length} acknowledged syncs.`,
  )
}
