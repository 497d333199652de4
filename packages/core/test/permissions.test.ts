import { Access, currentActor } from "@get-installer/core/host"
import { Effect, Redacted } from "effect"
import { describe, expect, it, onTestFinished, vi } from "vitest"
import { startCore, url } from "./harness.js"

const start = async (limits = {}) => {
  const core = await startCore()
  for (const publicPath of ["tool/install.sh", "toolbox/install.sh"]) await core.add({ publicPath })
  const access = await core.run(Access)
  const { token } = await core.call("createToken", { name: "ci", ...limits })
  const actor = access.authenticateToken(Redacted.make(token))
  const withToken = (name, input) =>
    core.run(Effect.flatMap(actor, (found) => Effect.locally(core.installer[name](input), currentActor, found)))
  return { ...core, token, withToken }
}

it("refuses every operation to a caller who is nobody", async () => {
  const { installer, run } = await startCore()
  for (const [name, operation] of Object.entries(installer)) {
    expect(await run(Effect.locally(operation(), currentActor, null)), name).toMatchObject({ code: "unauthenticated" })
  }
})

describe("a token", () => {
  it("records its last use, and stops when it expires or is revoked", async () => {
    const { withToken, call } = await start({ expires: "1h" })
    expect(await withToken("identity")).toEqual({ name: "token:ci", role: "admin", path: null })
    expect((await call("listTokens")).items).toMatchObject([{ status: "active", lastUsedAt: expect.any(String) }])
    vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 3_600_000 })
    onTestFinished(() => vi.useRealTimers())
    expect((await withToken("list")).message).toContain("has expired")
    await call("revokeToken", "ci")
    expect((await withToken("list")).message).toContain("was revoked")
    expect(await call("createToken", { name: "ci" })).toMatchObject({ status: "active" })
  })

  it("is not repeated when it is given in the place of its name", async () => {
    const { call, token } = await start()
    expect((await call("revokeToken", token)).message).toBe("Give the token's name, not the token.")
  })

  it.each([
    ["tool", "tool/"],
    ["/tool/", "tool/"],
    ["acme.sh/", "acme.sh/"],
    ["tool\\install.sh", "tool/install.sh"],
  ])("takes the path %s as %s", async (path, stored) => {
    expect(await (await startCore()).call("createToken", { name: "ci", path })).toMatchObject({ path: stored })
  })

  it.each([{ path: "" }, { path: "/" }, { path: "a/../b" }, { path: "tool/*" }, { expires: "30" }, { expires: "0d" }])(
    "refuses %j",
    async (input) => {
      const error = await (await startCore()).call("createToken", { name: "ci", ...input })
      expect(error).toMatchObject({ code: "invalid_input", field: Object.keys(input)[0] })
    },
  )

  it.each(["tool", "tool/install.sh"])("that is limited to %s learns nothing of what is outside", async (path) => {
    const { withToken } = await start({ path })
    expect(await withToken("list")).toMatchObject({ total: 1, items: [{ publicPath: "tool/install.sh" }] })
    expect(await withToken("syncAll")).toMatchObject([{ publicPath: "tool/install.sh" }])
    const refusals = await Promise.all([
      ...["toolbox/install.sh", "none/install.sh", 2, 99].map((key) => withToken("show", key)),
      ...["toolbox/install.sh", "free.sh"].map((publicPath) => withToken("edit", { mapping: 1, publicPath })),
      withToken("add", { publicPath: "toolbox/install.sh", repositoryUrl: url }),
    ])
    expect(new Set(refusals.map(({ code, message }) => `${code} ${message}`)).size).toBe(1)
    expect(refusals[0].code).toBe("forbidden")
    expect((await withToken("show", "tool/box/install.sh")).message).not.toContain("toolbox")
  })

  it("can't point a mapping at a local path, and can still edit one that has one", async () => {
    const { withToken, add } = await start()
    for (const repositoryUrl of ["/srv/repo", "./repo", "file:///srv/repo"]) {
      expect(await withToken("edit", { mapping: 1, repositoryUrl })).toMatchObject({ code: "forbidden" })
    }
    await add({ publicPath: "local.sh", repositoryUrl: "/srv/repo", sync: false })
    const saved = await withToken("edit", { mapping: "local.sh", repositoryUrl: "/srv/repo", active: false })
    expect(saved.mapping.active).toBe(false)
  })
})

it("records who changed what, with no secret, and nothing for what failed or changed nothing", async () => {
  const { withToken, call, token } = await start()
  await withToken("edit", { mapping: 1, gitRef: "next", accessToken: "s3cret-token" })
  await withToken("edit", { mapping: 1, gitRef: "next" })
  await withToken("edit", { mapping: 1, publicPath: "toolbox/install.sh" })
  await withToken("createAccount", { username: "alice", password: "s3cret-password" })
  await withToken("remove", 2)
  const { items } = await call("audit")
  expect(items.map(({ actor, action, subject }) => `${actor} ${action} ${subject}`)).toEqual([
    "token:ci mapping.remove toolbox/install.sh",
    "token:ci account.create alice",
    "token:ci mapping.edit tool/install.sh",
    "sdk token.create ci",
    "sdk mapping.sync toolbox/install.sh",
    "sdk mapping.add toolbox/install.sh",
    "sdk mapping.sync tool/install.sh",
    "sdk mapping.add tool/install.sh",
  ])
  expect(items[2].details).toBe("gitRef: main → next; access token entered")
  expect(JSON.stringify(items)).not.toMatch(new RegExp(`s3cret|${token}`))
  expect((await call("audit", { search: "TOKEN:ci" })).total).toBe(3)
})
