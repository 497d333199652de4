import { setTimeout as sleep } from "node:timers/promises"
import { expect, onTestFinished } from "vitest"
import { hostedRepository } from "../support/hosted.js"
import { eventually } from "../support/program.js"
import { makeLedger } from "./ledger.js"
import { startPipelinedReader } from "./pipelined.js"
import { isLong, randomFrom, seed } from "./seed.js"

// For one backend. Only the long run holds a server to its second of grace, since a busy test machine could miss that.
const least = isLong ? { kills: 500, changes: 1000, reads: 5_000_000 } : { kills: 4, changes: 15, reads: 5000 }
const graceMs = isLong ? 1000 : 20_000
// A killed server's leases last four seconds, so there are enough mappings to go on meanwhile.
const mappingCount = isLong ? 24 : 12
const changesAtOnce = 3

/** A request that was cut off by a kill. */
class Cut extends Error {}

const clientOf = (server, token) => async (method, path, body) => {
  const request = { method, headers: { authorization: `Bearer ${token}` }, body: body && JSON.stringify(body) }
  const [status, answer] = await fetch(`${server.url}/api/v1${path}`, request)
    .then(async (response) => [response.status, await response.json()])
    .catch((error) => Promise.reject(server.child.killed ? new Cut() : error))
  expect(status < 300 && answer.outcome !== "failed", `${path}: ${JSON.stringify(answer)}`).toBe(true)
  return answer
}

/**
 * Kills a server again and again in the middle of syncs, uploads, promotions, revocations and prunes, while a second
 * server on the same catalog is read without pause.
 */
export const runCrashLoop = async (backend) => {
  const random = randomFrom(seed)
  const pick = (items) => items[Math.floor(random() * items.length)]
  const [app, repository] = await Promise.all([backend.fresh(), hostedRepository()])
  const { token } = await app.json("token", "create", "run")
  const ledger = makeLedger(graceMs)
  const done = { sync: 0, upload: 0, promote: 0, revoke: 0, prune: 0 }
  const pruned = []
  let kills = 0

  const noteVersion = (script, { version, live }) => {
    expect(version.sha256).toBe(script.sha256)
    script.number = version.number
    if (!script.isHeld) script.publishedAt = performance.now()
    script.mapping.mayBeLive = [live?.sha256]
  }
  const offer = (mapping, tag) => {
    const script = ledger.offer(mapping, 20 + Math.floor(random() * 100), tag)
    if (!script.isHeld) mapping.mayBeLive.push(script.sha256)
    return script
  }
  // Its first script is never revoked, and the later ones are chosen among the newest.
  const recent = (mapping, test) =>
    pick(
      mapping.scripts
        .slice(1)
        .slice(-4)
        .filter((script) => script.number && !script.isRevoking && test(script)),
    )

  /** Each gives false if it found nothing to do. */
  const changes = {
    sync: async (call, mapping) => {
      const script = offer(mapping)
      repository.commit({ [mapping.file]: script.bytes })
      noteVersion(script, await call("POST", `/mappings/${mapping.id}/sync`))
    },
    upload: async (call, mapping) => {
      const script = offer(mapping, random() < 0.5 ? `v1.0.${ledger.scripts.length}` : undefined)
      const signatures = [{ name: "install.sh.sig", file: script.signature.toString("base64") }]
      const upload = { file: script.bytes.toString("base64"), tag: script.tag, signatures }
      noteVersion(script, await call("POST", `/mappings/${mapping.id}/publish`, upload))
    },
    promote: async (call, mapping) => {
      const script = recent(mapping, ({ tag, isHeld }) => tag !== undefined || isHeld)
      if (script === undefined) return false
      script.isHeld = false
      mapping.mayBeLive.push(script.sha256)
      const { version } = await call("POST", `/mappings/${mapping.id}/promote`, { version: script.number })
      noteVersion(script, { version, live: version })
    },
    revoke: async (call, mapping) => {
      const script = recent(mapping, () => true)
      if (script === undefined) return false
      script.isRevoking = true
      mapping.mayBeGone = true
      if (mapping.mayBeLive.includes(script.sha256))
        mapping.mayBeLive.push(undefined, ...mapping.scripts.map(({ sha256 }) => sha256))
      const revoke = () => call("POST", `/mappings/${mapping.id}/revoke`, { version: script.number })
      mapping.mayBeLive = [(await ledger.deleting([script], revoke)).mapping.live?.sha256]
      script.revokedAt = performance.now()
    },
    prune: async (call) => {
      const untagged = ledger.scripts.filter(({ tag }) => tag === undefined)
      pruned.push(...(await ledger.deleting(untagged, () => call("POST", "/prune", { keep: 6 }))).versions)
    },
  }

  const target = { server: await app.serve() }
  const mappings = []
  for (let index = 0; index < mappingCount; index++) {
    const call = clientOf(target.server, token)
    const [publicPath, file] = [`tool-${index}/install.sh`, index % 3 === 0 ? `${index}.sh` : undefined]
    const source = file ? { repositoryUrl: repository.url, repositoryFilePath: file } : { upload: true }
    const { id } = (await call("POST", "/mappings", { publicPath, ...source, sync: false })).mapping
    const mapping = { id, publicPath, file, review: false, scripts: [], mayBeLive: [] }
    for (const _ of [1, 2]) await changes[file ? "sync" : "upload"](call, mapping)
    mapping.review = index % 4 === 1
    await call("PATCH", `/mappings/${id}`, { review: mapping.review })
    mappings.push(mapping)
  }

  // Apart from the changes' numbers, which would otherwise depend on how fast the reader is.
  const randomRead = randomFrom(seed + 1)
  const reader = startPipelinedReader(target, {
    judge: ledger.judge,
    pause: () => reader.seen.reads > ((kills + 1) / least.kills) * least.reads && sleep(15),
    next: () => {
      const mapping = mappings[Math.floor(randomRead() * mappings.length)]
      const script = randomRead() < 0.3 ? mapping.scripts.at(-1 - Math.floor(randomRead() * 4)) : undefined
      const isSignature = mapping.file === undefined && randomRead() < 0.03
      const path = script ? mapping.publicPath.replace("/", `/@sha256-${script.sha256}/`) : mapping.publicPath
      return { mapping, script, isSignature, path: `/${path}${isSignature ? ".sig" : ""}` }
    },
  })
  onTestFinished(reader.stop)

  /** The live version must be the last that was promised, or one that a request without an answer asked for. */
  const checkLive = async (call, mapping) => {
    const { live } = await call("GET", `/mappings/${mapping.id}`)
    expect(mapping.mayBeLive, `the live version of ${mapping.publicPath}`).toContain(live?.sha256)
    mapping.mayBeLive = [live?.sha256]
  }
  let turn = 0
  const changeUntilKilled = async (call, onChange) => {
    for (;;) {
      const mapping = mappings[turn++ % mappings.length]
      if (mapping.isBusy) continue
      const roll = random()
      const publish = mapping.file ? "sync" : "upload"
      const name = roll < 0.4 ? publish : roll < 0.65 ? "promote" : roll < 0.9 ? "revoke" : "prune"
      mapping.isBusy = true
      try {
        await checkLive(call, mapping)
        if ((await changes[name](call, mapping)) === false) continue
        done[name]++
        onChange()
      } catch (error) {
        if (error instanceof Cut) return
        throw error
      } finally {
        mapping.isBusy = false
      }
    }
  }
  const kill = async (server) => {
    server.child.kill("SIGKILL")
    expect((await server.ended).code, "the server ended before its kill").toBe(null)
    kills++
  }

  const total = () => Object.values(done).reduce((sum, count) => sum + count)
  while (kills < least.kills || total() < least.changes || Object.values(done).includes(0)) {
    const server = await app.serve()
    let onChange
    const enough = total() + 1 + Math.floor(random() * 8)
    const changed = new Promise((resolve) => {
      onChange = () => total() >= enough && resolve()
    })
    const changing = Promise.all(
      Array.from({ length: changesAtOnce }, () => changeUntilKilled(clientOf(server, token), onChange)),
    )
    // A new process is slow at first, so a kill at a fixed time would mostly come before any change.
    await Promise.race([changing, changed.then(() => sleep(random() * 40))])
    await kill(server)
    await changing
    if (kills % 25 === 3) {
      await kill(target.server)
      target.server = await app.serve()
    }
    expect(ledger.wrong).toEqual([])
  }
  await expect.poll(() => reader.seen.reads, { timeout: 900_000 }).toBeGreaterThan(least.reads)
  await reader.stop()
  expect([ledger.wrong, reader.seen.broken]).toEqual([[], 0])

  const call = clientOf(target.server, token)
  for (const mapping of mappings) {
    await checkLive(call, mapping)
    const { items } = await call("GET", `/mappings/${mapping.id}/versions?limit=1000`)
    const versionOf = (number) => items.find((version) => version.number === number)
    for (const { number } of pruned.filter(({ publicPath }) => publicPath === mapping.publicPath))
      expect(versionOf(number).pruned, `${mapping.publicPath} ${number} was pruned`).toBe(true)
    for (const script of mapping.scripts.filter(({ number }) => number !== undefined)) {
      const [version, pin] = [versionOf(script.number), mapping.publicPath.replace("/", `/@sha256-${script.sha256}/`)]
      expect(version?.sha256, `${pin} was stored`).toBe(script.sha256)
      if (script.revokedAt) expect(version.status, `${pin} was revoked`).toBe("revoked")
      else if (script.publishedAt && !script.isRevoking)
        expect(version.status, `${pin} was published`).toBe("published")
      if (version.status === "revoked") await eventually(async () => expect(await target.server.status(pin)).toBe(410))
      if (version.status !== "published" || version.pruned || mapping.file) continue
      await eventually(async () => expect(await target.server.text(`${pin}.sig`)).toBe(`${script.signature}`))
    }
  }
  await app.json("verify")
  console.log(`Seed ${seed}: ${kills} kills, ${reader.seen.reads} reads, ${total()} acknowledged changes:`, done)
}
