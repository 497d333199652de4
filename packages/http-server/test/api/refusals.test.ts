import { HttpApi } from "@effect/platform"
import { Catalog } from "@get-installer/core"
import { declarations } from "@get-installer/core/host"
import { roles } from "@get-installer/core/text"
import { Redacted } from "effect"
import { describe, expect, it, vi } from "vitest"
import { api } from "../../src/api/description.js"
import { bearer, repositoryUrl, script, startApi } from "./running.js"

vi.mock("node:crypto", async (original) =>
  (await import("../../../../test/support/cheap-scrypt.js")).withCheapScrypt(await original()),
)

const password = "a long enough password"
const newMapping = (publicPath) => ({ publicPath, repositoryUrl, repositoryFilePath: "install.sh" })

// Mapping 1 is team/a.sh. Mapping 2, team-b/b.sh, is outside team/ although it begins alike.
const onMapping = (role, body) => ({
  role,
  request: { key: "1", body },
  outside: ["2", "team-b%2Fb.sh", "-?path=team-b/b.sh", "999", "team-b%2Fnone.sh"].map((key) => ({ key, body })),
})
const serverWide = (request = {}) => ({ role: "admin", request, outside: [request], isServerWide: true })

/** For each endpoint: the least role, a request that succeeds, and requests that a token for team/ may not make. */
const samples = {
  "mappings.list": { role: "viewer", request: {}, outside: [] },
  "mappings.add": {
    role: "admin",
    request: { body: newMapping("team/new.sh") },
    outside: ["new.sh", "team-b/new.sh", "team-b/b.sh"].map((path) => ({ body: newMapping(path) })),
  },
  "mappings.show": onMapping("viewer"),
  "mappings.edit": {
    ...onMapping("admin", { active: false }),
    outside: [
      ...onMapping("admin", { active: false }).outside,
      { key: "1", body: { publicPath: "team-b/a.sh" } },
      { key: "2", body: { publicPath: "team/b.sh" } },
    ],
  },
  "mappings.remove": onMapping("admin"),
  "mappings.sync": onMapping("publisher"),
  "mappings.publish": { ...onMapping("publisher", { file: btoa(script("uploaded")) }), isUpload: true },
  "mappings.runs": onMapping("viewer"),
  "mappings.script": onMapping("viewer"),
  "mappings.syncAll": {
    role: "publisher",
    request: { body: {} },
    outside: [[2], ["team-b/b.sh"], [1, 2]].map((mappings) => ({ body: { mappings } })),
  },
  "versions.history": onMapping("viewer"),
  "versions.diff": onMapping("viewer"),
  "versions.rollback": onMapping("publisher", {}),
  "versions.promote": onMapping("publisher", { version: 3 }),
  "versions.reject": onMapping("publisher", { version: 3 }),
  "versions.preview": onMapping("publisher", { version: 3 }),
  "versions.revoke": onMapping("admin", { version: 1 }),
  "webhooks.show": serverWide({ key: "1" }),
  "webhooks.setSigningToken": {
    ...serverWide({ key: "1", body: { signingToken: `whsec_${"A".repeat(43)}=` } }),
    hasWebhook: true,
  },
  "webhooks.rotate": { ...serverWide({ key: "1" }), hasWebhook: true },
  "webhooks.remove": { ...serverWide({ key: "1" }), hasWebhook: true },
  "webhooks.deliveries": onMapping("viewer"),
  "downloads.all": { role: "viewer", request: {}, outside: [] },
  "downloads.one": onMapping("viewer"),
  "config.apply": {
    role: "admin",
    request: { body: { file: JSON.stringify({ mappings: [newMapping("team/new.sh")] }) } },
    outside: ["new.sh", "team-b/b.sh", "team-b/"].map((path) => ({
      body: { file: JSON.stringify({ mappings: [newMapping("team/new.sh"), newMapping(path)] }) },
    })),
  },
  "config.export": { role: "viewer", request: {}, outside: [] },
  "server.prune": serverWide({ body: { keep: 1 } }),
  "accounts.list": serverWide(),
  "accounts.create": serverWide({ body: { username: "carol", password } }),
  "accounts.edit": serverWide({ key: "bob", body: { role: "admin" } }),
  "accounts.remove": serverWide({ key: "bob" }),
  "tokens.list": serverWide(),
  "tokens.create": serverWide({ body: { name: "new", path: "team/" } }),
  "tokens.revoke": serverWide({ key: "root" }),
  "server.status": { role: "viewer", request: {}, outside: [] },
  "mappings.browse": {
    role: "admin",
    request: { body: { repositoryUrl: newMapping("a.sh").repositoryUrl } },
    outside: [],
    onlyReads: true,
  },
  "server.identity": { role: "viewer", request: {}, outside: [] },
  "server.verify": { ...serverWide({ body: { repair: true } }), onlyReads: true },
  "server.audit": serverWide(),
}

const endpoints = []
HttpApi.reflect(api, {
  onGroup: () => {},
  onEndpoint: ({ group, endpoint: { name, method, path } }) =>
    endpoints.push({ name: `${group.identifier}.${name}`, method, path: path.replace("/api/v1", "") }),
})

const startWithData = async () => {
  const server = await startApi()
  await server.add("team/a.sh")
  await server.add("team-b/b.sh")
  // Version 2 is live, and 3 is held.
  for (const word of ["published", "held"]) {
    server.files["install.sh"] = script(word)
    await server.local("edit", { mapping: 1, review: word === "held", sync: true })
  }
  server.files["install.sh"] = script("two")
  const tokenFor = async (name, more) => bearer((await server.local("createToken", { name, ...more })).token)
  return { ...server, tokenFor }
}

it("has a sample request for exactly the endpoints that the API declares", () => {
  expect(endpoints.map(({ name }) => name).sort()).toEqual(Object.keys(samples).sort())
})

describe.each(endpoints)("$method $path", ({ name, method, path }) => {
  const sendTo = (server, { key = "", body }, headers) => {
    const [segment, query] = key.split("?")
    return server.send(method, path.replace(/:\w+/, segment) + (query ? `?${query}` : ""), { body, headers })
  }

  it("refuses everyone who may not call it, and changes nothing; then serves one who may", async () => {
    const { role, request, outside, isServerWide, onlyReads, hasWebhook, isUpload } = samples[name]
    const server = await startWithData()
    if (isUpload) await server.local("edit", { mapping: 1, upload: true })
    if (hasWebhook) await server.local("webhook", 1)
    const expired = await server.tokenFor("expired", { expires: "1d" })
    const where = [{ test: "equals", column: "name", value: "expired" }]
    await server.run((await server.run(Catalog)).update("api_tokens", where, { expiresAt: "2020-01-01T00:00:00.000Z" }))
    const revoked = await server.tokenFor("revoked")
    expect((await server.send("GET", "/identity", { headers: revoked })).status).toBe(200)
    await server.local("revokeToken", "revoked")
    await server.local("createAccount", { username: "bob", password, role: "viewer" })
    const lower = await Promise.all(roles.slice(0, roles.indexOf(role)).map((role) => server.tokenFor(role, { role })))
    const limited = await server.tokenFor("limited", { path: "team/" })
    const allowed = await server.tokenFor("allowed", { role, path: isServerWide ? undefined : "team/" })
    const signIn = { username: "bob", password: Redacted.make(password), address: "127.0.0.1" }
    const session = Redacted.value((await server.run(server.access.signIn(signIn))).session.key)
    const before = await server.dump()

    const strangers = [
      {},
      { cookie: `gi_session=${session}; token=${server.token}` },
      bearer(session),
      bearer("garbage"),
      bearer(""),
      bearer(`${server.token}x`),
      { authorization: `Digest ${server.token}` },
      expired,
      revoked,
    ]
    const attempts = [
      ...strangers.map((headers) => [request, headers, 401, "unauthenticated"]),
      ...lower.map((headers) => [request, headers, 403, "forbidden"]),
      ...outside.map((beyond) => [beyond, limited, 403, "forbidden"]),
    ]
    for (const [attempt, headers, status, code] of attempts) {
      const response = await sendTo(server, attempt, headers)
      expect([response.status, response.json.error?.code], JSON.stringify([attempt, headers])).toEqual([status, code])
      if (status === 401) expect(response.headers["www-authenticate"]).toMatch(/^Bearer /)
      expect(await server.dump()).toEqual(before)
    }

    const response = await sendTo(server, request, allowed)
    expect([200, 201], response.body).toContain(response.status)
    if (method === "GET" || onlyReads) expect(await server.dump()).toEqual(before)
    else expect(await server.dump()).not.toEqual(before)

    const { audits = [] } = Object.values(declarations).find(({ api }) => api.id === name) ?? {}
    const written = (await server.dump()).audit.slice(before.audit.length).map(({ action }) => action)
    expect(audits).toEqual(expect.arrayContaining(written))
  })
})

it.each(["team/", "team/a.sh"])("lists and syncs only what is within %s", async (path) => {
  const server = await startWithData()
  const headers = await server.tokenFor("limited", { path })
  const within = { items: [{ publicPath: "team/a.sh" }], total: 1 }
  expect((await server.send("GET", "/mappings", { headers })).json).toMatchObject(within)
  expect((await server.send("GET", "/mappings?search=team-b", { headers })).json).toEqual({ items: [], total: 0 })
  expect((await server.send("POST", "/sync", { headers })).json).toMatchObject(within)
  expect((await server.send("GET", "/mappings")).json.items.map(({ live }) => live.number)).toEqual([1, 2])
})

it.each(["/srv/repository", "./repository", "../repository", ".", "file:///srv/repository", " FILE:///srv/repository"])(
  "refuses %s as a repository, even to an admin",
  async (path) => {
    const server = await startWithData()
    const before = await server.dump()
    for (const response of [
      await server.send("POST", "/mappings", { body: { publicPath: "local.sh", repositoryUrl: path, sync: false } }),
      await server.send("PATCH", "/mappings/1", { body: { repositoryUrl: path } }),
    ]) {
      expect([response.status, response.json.error.field]).toEqual([403, "repositoryUrl"])
    }
    expect(await server.dump()).toEqual(before)
  },
)
