import { randomBytes } from "node:crypto"
import { join } from "node:path"
import { Redacted } from "effect"
import { beforeAll, describe, expect, it } from "vitest"
import { tempFolder } from "../../../test/support/folders.js"
import { faults } from "../../../test/support/git-host.js"
import { createRepository } from "../../../test/support/repository.js"
import { authorizations } from "../src/http/credentials.js"
import { parseCommit, parseTree } from "../src/objects/object.js"
import { answerTo, failure, hostFor, listing, packet, run, script, scriptsAt } from "./reading.js"

const root = tempFolder()
const advertisement = { "content-type": "application/x-git-upload-pack-advertisement" }
const text = { "content-type": "text/plain" }
const ids = {}
const posts = (host) => host.requests.filter(({ method }) => method === "POST")

beforeAll(() => {
  const repo = createRepository(join(root, "r"))
  ids.old = repo.commit({ "install.sh": "old" })
  repo.commit({ "install.sh": "echo", large: randomBytes(300_000) })
  ids.blob = repo.git("rev-parse", "HEAD:install.sh")
})

describe("a busy host", () => {
  const load = packet("ERR GitLab is currently unable to handle this request due to load (ID 01K).\n")

  it.each([
    ["its greeting", faults.status(200, advertisement, load), script()],
    ["a list of refs", answerTo((body) => body.includes("ls-refs"), load), script()],
    ["a branch", answerTo((body) => body.includes("want "), load), script()],
    ["an older commit", answerTo((body) => body.includes("want "), load), (repo) => scriptsAt(ids.old)(repo)],
    ["a file", answerTo((body) => body.includes(ids.blob), load), script()],
    ["other words", faults.status(200, advertisement, packet("ERR too many connections, try again")), script()],
    ["403 and Retry-After", faults.status(403, { "retry-after": "5" }), script()],
    ["403 and a rate limit", faults.status(403, text, "You have exceeded a secondary rate limit"), script()],
  ])("is worth another try: %s", async (_, fault, read) => {
    const host = await hostFor({ root })
    host.intercept(fault)
    expect((await failure(`${host.url}/r`, read)).reason).toBe("unreachable")
  })

  it("is not one that lacks a repository named busy", async () => {
    const host = await hostFor({ root })
    host.intercept(faults.status(200, advertisement, packet("ERR team/busy not found")))
    expect((await failure(`${host.url}/r`, script())).reason).toBe("not_found")
  })
})

describe("a protocol 0 host that offers filters", () => {
  it("sends only the script", async () => {
    const host = await hostFor({
      root,
      protocol: "v0",
      config: { "uploadpack.allowFilter": true, "uploadpack.allowAnySHA1InWant": true },
    })
    expect(await run(`${host.url}/r`, script())).toBe("echo")
    expect(host.bytes()).toBeLessThan(5000)
  })

  it("is asked once, for the whole commit, if it gives no file by its id", async () => {
    const host = await hostFor({ root, protocol: "v0", config: { "uploadpack.allowFilter": true } })
    expect(await run(`${host.url}/r`, script())).toBe("echo")
    expect(posts(host)).toHaveLength(1)
  })
})

it("reads past refs with odd names, and takes none for another", async () => {
  const repo = createRepository(join(root, "odd"))
  repo.commit({ "install.sh": "echo" })
  for (const name of ["a\u0080", "a\u0085b", "a\u009f", "v9.0.0\u2028x"]) repo.git("tag", name)
  const hosts = [await hostFor({ root }), await hostFor({ root, protocol: "v0" })]
  repo.git("pack-refs", "--all")
  for (const url of [...hosts.map(({ url }) => `${url}/odd`), repo.directory]) {
    const { refs } = await run(url, listing("refs/"))
    expect(
      refs.map(({ name }) => name),
      url,
    ).toEqual(["refs/heads/main", "refs/tags/v9.0.0\u2028x"])
  }
})

describe("a token", () => {
  it("goes as Bearer to a host that refuses Basic", async () => {
    const host = await hostFor({ root })
    const refuse = faults.status(401, { "www-authenticate": 'Basic realm="Atlassian Bitbucket"' })
    host.intercept((request, response) => request.headers.authorization !== "Bearer t0ken" && refuse(request, response))
    expect(await run(`${host.url}/r`, script(), { token: "t0ken" })).toBe("echo")
    expect(host.requests.filter(({ headers }) => headers.authorization.startsWith("Basic"))).toHaveLength(1)
  })

  it("is reported as refused, whatever the host makes of Bearer", async () => {
    const host = await hostFor({ root, token: "right" })
    host.intercept(
      (request, response) =>
        request.headers.authorization.startsWith("Bearer") && faults.status(400)(request, response),
    )
    expect((await failure(`${host.url}/r`, script(), { token: "wrong" })).reason).toBe("unauthorized")
    expect(host.requests).toHaveLength(2)
  })

  it("gets Bitbucket Cloud's own user name after the account's", () => {
    const credentials = { username: "alice", token: Redacted.make("t") }
    expect(authorizations({ url: "https://bitbucket.org/w/r", credentials })).toEqual([
      `Basic ${btoa("alice:t")}`,
      `Basic ${btoa("x-token-auth:t")}`,
      "Bearer t",
    ])
  })
})

describe("a host that takes the POST at one form of the address", () => {
  it.each([
    ["/r", "404", faults.status(404)],
    ["/r", "422", faults.webPage(422)],
    ["/r", "405", faults.status(405)],
    ["/r", "401", faults.status(401)],
    ["/r", "a web page", faults.webPage()],
    ["/r.git", "404", faults.status(404)],
  ])("is asked once at %s, which gives %s", async (path, _, fault) => {
    const host = await hostFor({ root })
    const isWrong = ({ url }) => url === `${path}/git-upload-pack`
    host.intercept((request, response) => isWrong(request) && fault(request, response))
    expect(await run(host.url + path, script())).toBe("echo")
    expect(posts(host).map(isWrong)).toEqual([true, false, false, false])
  })

  it("is not asked a third time", async () => {
    const host = await hostFor({ root })
    host.intercept((request, response) => request.method === "POST" && faults.status(405)(request, response))
    expect((await failure(`${host.url}/r`, script())).message).toContain("HTTP 405")
    expect(posts(host)).toHaveLength(2)
  })
})

it.each([
  ["/old/", "/r/", "/r"],
  ["/r/", "/r.git/", undefined],
])("tells of a redirect from %s to %s only if it is a move", async (from, to, moved) => {
  const host = await hostFor({ root })
  host.intercept(faults.redirect(from, to))
  const movedTo = await run(host.url + from, function* (repository) {
    yield* repository.listRefs([])
    return repository.movedTo
  })
  expect(movedTo).toBe(moved && host.url + moved)
})

describe("limits", () => {
  const tooLarge = (message) => ({ reason: "too_large", message: expect.stringContaining(message) })

  it.each([
    ["many refs", "x", 500_001],
    ["long refs", "x".repeat(65_000), 800],
  ])("refuse a list of %s", async (_, name, count) => {
    const host = await hostFor({ root })
    host.intercept(faults.status(200, advertisement, `${packet(`${ids.old} refs/${name}\n`).repeat(count)}0000`))
    expect(await failure(`${host.url}/r`, script())).toMatchObject(tooLarge("500000 refs or 48 MiB"))
  })

  it("refuse a folder that there is no room for", async () => {
    const tree = Buffer.from(`100644 a\0${"i".repeat(20)}`.repeat(3))
    expect(await parseTree(tree, async () => {}, 3)).toHaveLength(3)
    await expect(parseTree(tree, async () => {}, 2)).rejects.toMatchObject(tooLarge("1000000 entries"))
  })

  it("leave out the end of a huge commit", () => {
    const content = Buffer.from(`tree ${ids.old}\n\n${"x".repeat(2 ** 21)}`)
    expect(parseCommit({ id: ids.old, type: "commit", content }).message).toHaveLength(2 ** 20 - 47)
  })

  it("refuse a long chain of tags", async () => {
    const repo = createRepository(join(root, "chain"))
    repo.commit({ "install.sh": "echo" })
    for (let n = 0; n < 33; n++) repo.git("tag", "-a", "-m", "t", `t${n}`, n === 0 ? "HEAD" : `t${n - 1}`)
    expect((await run(repo.directory, listing("refs/tags/t31"))).refs).toHaveLength(1)
    expect((await failure(repo.directory, listing("refs/tags/t32"))).message).toContain("more than 32 tags")
  })
})
