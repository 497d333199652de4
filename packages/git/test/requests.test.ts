import { execFile } from "node:child_process"
import { writeFileSync } from "node:fs"
import { join } from "node:path"
import { promisify } from "node:util"
import { beforeAll, expect, it } from "vitest"
import { tempFolder } from "../../../test/support/folders.js"
import { createRepository, gitEnvironment } from "../../../test/support/repository.js"
import { answerTo, failure, hostFor, listing, packet, run, script, scriptsAt } from "./reading.js"

const root = tempFolder()
const ids = {}

beforeAll(() => {
  const repo = createRepository(join(root, "r"))
  ids.old = repo.commit({ "install.sh": "one" })
  ids.tagged = repo.commit({ "install.sh": "two" })
  repo.git("tag", "-a", "v2", "-m", "Two")
  ids.tag = repo.git("rev-parse", "v2")
  ids.tip = repo.commit({ "install.sh": "three" })
  ids.blob = repo.git("rev-parse", "HEAD:install.sh")
})

const wantsOf = (host) => host.requests.map(({ body }) => body.match(/(?<=want )\w+/g)?.length).filter(Boolean)

it("moves no more than a partial clone, and under 4 KB to list one of 10,000 refs", async () => {
  const repo = createRepository(join(root, "big"))
  const files = Array.from({ length: 3000 }, (_, n) => [`d${n % 30}/f${n}`, `file ${n}`])
  const tip = repo.commit({ ...Object.fromEntries(files), "install.sh": "echo" })
  const host = await hostFor({ root })
  const git = (...args) => promisify(execFile)("git", args, { env: gitEnvironment })
  const clone = tempFolder()
  await git("clone", "--depth=1", "--filter=blob:none", "--no-checkout", `${host.url}/big`, clone)
  await git("-C", clone, "cat-file", "blob", "HEAD:install.sh")
  const byGit = host.bytes()
  host.reset()
  expect(await run(`${host.url}/big`, script())).toBe("echo")
  expect(host.bytes()).toBeLessThanOrEqual(byGit)

  const refs = Array.from({ length: 10_000 }, (_, n) => `${tip} refs/tags/t${n}\n`)
  writeFileSync(join(repo.directory, ".git/packed-refs"), refs.join(""))
  host.reset()
  expect((await run(`${host.url}/big`, listing("refs/heads/main", "refs/tags/main"))).refs).toHaveLength(1)
  expect(host.bytes()).toBeLessThan(4000)
  expect((await run(repo.directory, listing("refs/tags/"))).refs).toHaveLength(10_000)
})

it.each([
  ["v2-filter", [2, 2]],
  ["v2", [2]],
  ["v0", [2]],
])("asks a %s host once for all commits, and never twice for anything", async (protocol, wants) => {
  const host = await hostFor({ root, protocol })
  await run(`${host.url}/r`, function* (repository) {
    yield* scriptsAt(ids.tip, ids.old)(repository)
    yield* scriptsAt(ids.old)(repository)
  })
  expect(wantsOf(host)).toEqual(wants)
})

it("falls back to whole commits when a host that filters refuses a file", async () => {
  const host = await hostFor({ root })
  host.intercept(answerTo((body) => body.includes(ids.blob), packet(`ERR want ${ids.blob} not valid`)))
  expect(await run(`${host.url}/r`, script())).toBe("three")
  expect(host.requests.at(-1).body).toMatch(/deepen 1\n0009done/)
})

it("reads a tag from a host that gives only tips, and explains an old commit", async () => {
  const host = await hostFor({ root, protocol: "v0" })
  host.intercept(({ method, body }, response) => {
    const isTip = body.includes(ids.tip) || body.includes(ids.tag)
    if (method === "GET" || (isTip && body.includes("multi_ack_detailed"))) return false
    response.writeHead(400, { "content-type": "text/plain" }).end("The object is unknown")
    return true
  })
  expect(await run(`${host.url}/r`, script("refs/tags/v2"))).toBe("two")
  expect(await failure(`${host.url}/r`, scriptsAt(ids.old))).toMatchObject({
    reason: "commit_unavailable",
    message: expect.stringMatching(/The object is unknown.*tag the commit/),
  })
})

it("reads from a host with no side band, which doesn't name HEAD's branch", async () => {
  const host = await hostFor({ root, protocol: "v0" })
  host.intercept(async ({ method }, response, backend) => {
    if (method !== "GET") return false
    const { headers, body } = await backend()
    response
      .writeHead(200, headers)
      .end(body.toString().replaceAll("side-band", "xxxx-xxxx").replace("symref", "xxxxxx"))
    return true
  })
  expect((await run(`${host.url}/r`, listing())).defaultBranch).toBe("main")
  expect(await run(`${host.url}/r`, script())).toBe("three")
})

it("makes a force-push during a sync worth another try, which sees it", async () => {
  const repo = createRepository(join(root, "pushed"))
  repo.commit({ "install.sh": "before" })
  const host = await hostFor({ root, protocol: "v0" })
  host.intercept(({ method }) => {
    if (method !== "POST") return false
    repo.git("checkout", "--orphan", "new")
    repo.commit({ "install.sh": "after" })
    repo.git("branch", "-M", "main")
    return false
  })
  expect(await failure(`${host.url}/pushed`, script())).toMatchObject({
    reason: "unreachable",
    message: expect.stringMatching(/moved/),
  })
  host.intercept(undefined)
  expect(await run(`${host.url}/pushed`, script())).toBe("after")
})

it("does not take other bytes for the file that it asked for", async () => {
  const host = await hostFor({ root })
  const other = createRepository(join(root, "r")).git("rev-parse", `${ids.old}:install.sh`)
  host.intercept(async (request, response, backend) => {
    if (!request.body.includes("want ") || request.body.includes("filter")) return false
    const { headers, body } = await backend(request.body.toString().replace(/(?<=want )\w+/, other))
    response.writeHead(200, headers).end(body)
    return true
  })
  expect(await failure(`${host.url}/r`, script())).toMatchObject({
    reason: "unsupported",
    message: expect.stringMatching(/lacks the blob/),
  })
})
