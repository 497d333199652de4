import { Catalog } from "@get-installer/core"
import { Access } from "@get-installer/core/host"
import { Effect, Redacted } from "effect"
import { describe, expect, it, onTestFinished, vi } from "vitest"
import { startCore } from "./harness.js"

vi.mock("node:crypto", async (original) =>
  (await import("../../../test/support/cheap-scrypt.js")).withCheapScrypt(await original()),
)

const password = "correct horse"
const secret = Redacted.make

const start = async () => {
  const core = await startCore()
  const access = await core.run(Access)
  await core.call("createAccount", { username: "alice", password })
  const signIn = (more = {}) =>
    core.run(access.signIn({ username: "alice", address: "a", ...more, password: secret(more.password ?? password) }))
  const guess = async (times, more = {}) => {
    const codes = []
    for (let n = 0; n < times; n++) codes.push((await signIn({ password: "wrong", ...more })).code)
    return codes
  }
  return { ...core, access, signIn, guess, find: ({ session }) => core.run(access.findSession(session.key)) }
}

const later = (minutes) => {
  vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + minutes * 60_000 })
  onTestFinished(() => vi.useRealTimers())
}

describe("accounts", () => {
  it("have trimmed, unique names, and a salted scrypt hash", async () => {
    const { call, run } = await start()
    expect(await call("createAccount", { username: " alice ", password })).toMatchObject({ code: "conflict" })
    expect(await call("createAccount", { username: " Zoe\u0308 ", password })).toMatchObject({ username: "Zoë" })
    const rows = await run(Effect.flatMap(Catalog, (catalog) => catalog.select("accounts", { where: [] })))
    expect(rows[0].passwordHash).toMatch(/^scrypt\$17\$8\$1\$/)
    expect(rows[0].passwordHash).not.toBe(rows[1].passwordHash)
  })

  it.each([
    [{ username: " " }, "username", "cannot be empty"],
    [{ username: "x".repeat(181) }, "username", "longer than 180"],
    [{ username: "a\nb" }, "username", "control character"],
    [{ password: "short" }, "password", "at least 8"],
    [{ password: "two\nlines long" }, "password", "line break"],
    [{ role: "root" }, "role", '"viewer" or "publisher" or "admin"'],
  ])("refuse %j", async (input, field, words) => {
    const error = await (await start()).call("createAccount", { username: "bob", password, ...input })
    expect(error).toMatchObject({ code: "invalid_input", field, message: expect.stringContaining(words) })
  })

  it("keep one admin, even when two are removed at once", async () => {
    const { call } = await start()
    expect(await call("editAccount", { username: "alice", role: "viewer" })).toMatchObject({ code: "conflict" })
    await call("createAccount", { username: "bob", password })
    const results = await Promise.all([call("removeAccount", "alice"), call("removeAccount", "bob")])
    expect(results.filter(({ code }) => code === "conflict")).toHaveLength(1)
    expect((await call("listAccounts")).items).toMatchObject([{ role: "admin" }])
  })

  it("keep their role when the password is replaced", async () => {
    const { call } = await start()
    await call("createAccount", { username: "bob", password, role: "viewer" })
    expect(await call("createAccount", { username: "bob", password, replace: true })).toMatchObject({ role: "viewer" })
  })
})

describe("a session", () => {
  it("follows its account's role, and ends with a new password or a removal", async () => {
    const { call, signIn, find } = await start()
    await call("createAccount", { username: "bob", password })
    const [alice, bob] = [await signIn(), await signIn({ username: "bob" })]
    await call("editAccount", { username: "bob", role: "viewer" })
    expect((await find(bob)).actor).toEqual({ name: "web:bob", role: "viewer", path: null, local: false })
    await call("removeAccount", "bob")
    expect(await find(bob)).toBeUndefined()
    expect(await find(alice)).toBeDefined()
    await call("createAccount", { username: "alice", password: "another one", replace: true })
    expect(await find(alice)).toBeUndefined()
    expect(await signIn()).toMatchObject({ code: "unauthenticated" })
  })

  it("ends at sign-out, and after a week", async () => {
    const { signIn, find, run, access } = await start()
    const [first, second] = [await signIn(), await signIn()]
    await run(access.signOut(first.session))
    expect([await find(first), await find(second)]).toEqual([undefined, second.session])
    later(7 * 24 * 60 + 1)
    expect(await find(second)).toBeUndefined()
  })

  it("changes its own password only with the current one", async () => {
    const { signIn, find, run, access } = await start()
    const signedIn = await signIn()
    const change = (current) =>
      run(
        access.changePassword(signedIn.session, {
          currentPassword: secret(current),
          newPassword: secret("Ångström units"),
          address: "a",
        }),
      )
    expect(await change("a guess")).toMatchObject({ field: "currentPassword" })
    expect(await change(password)).toBeUndefined()
    expect(await find(signedIn)).toBeUndefined()
    expect(await signIn({ password: "Ångström units".normalize("NFD") })).toHaveProperty("session")
  })
})

describe("failed sign-ins", () => {
  const fiveThenThrottled = [...Array(5).fill("unauthenticated"), "throttled"]

  it("look the same for an unknown name", async () => {
    const { signIn, guess } = await start()
    const wrong = await signIn({ password: "wrong", address: "b" })
    expect((await signIn({ username: "nobody\0", address: "b" })).message).toBe(wrong.message)
    expect(await guess(6)).toEqual(fiveThenThrottled)
    expect(await guess(6, { username: "nobody" })).toEqual(fiveThenThrottled)
  })

  it("stop their address for a quarter of an hour, and no other", async () => {
    const { signIn, guess } = await start()
    await guess(5)
    expect(await signIn()).toMatchObject({ code: "throttled", message: expect.stringContaining("15 minutes") })
    expect(await signIn({ address: "b" })).toHaveProperty("session")
    later(16)
    expect(await signIn()).toHaveProperty("session")
  })

  it("are counted when they come all at once", async () => {
    const { signIn } = await start()
    const results = await Promise.all(Array.from({ length: 40 }, () => signIn({ password: "wrong" })))
    expect(results.filter(({ code }) => code === "unauthenticated")).toHaveLength(5)
  })

  it("stop an address that tries many names", async () => {
    const { signIn, guess } = await start()
    for (let n = 0; n < 20; n++) await guess(1, { username: `user${n}` })
    expect(await signIn()).toMatchObject({ code: "throttled" })
  })

  it("leave each address one guess at an account under attack, so its owner still gets in", async () => {
    const { signIn, guess } = await start()
    for (let n = 0; n < 20; n++) await guess(1, { address: `bot${n}` })
    expect(await guess(2, { address: "one more" })).toEqual(["unauthenticated", "throttled"])
    expect(await signIn({ address: "home" })).toHaveProperty("session")
  })

  it("don't stop a known browser at the same address", async () => {
    const { signIn, guess, call } = await start()
    await call("createAccount", { username: "bob", password })
    const [{ deviceKey }, bob] = [await signIn(), await signIn({ username: "bob" })]
    await guess(5)
    expect(await signIn({ deviceKey: bob.deviceKey })).toMatchObject({ code: "throttled" })
    expect(await signIn({ deviceKey })).toHaveProperty("session")
    expect(await guess(6, { deviceKey })).toEqual(fiveThenThrottled)
  })
})

describe("a set-up link", () => {
  const offered = async () => {
    const { run } = await startCore()
    const access = await run(Access)
    const key = await run(access.offerSetUp)
    const use = (username, given = key) =>
      run(access.completeSetUp({ key: given, username, password: secret(password) }))
    return { use, offer: () => run(access.offerSetUp) }
  }

  it("makes one admin, even when it is used twice at once", async () => {
    const { use, offer } = await offered()
    expect(await use("mallory", secret("a guess"))).toMatchObject({ code: "forbidden" })
    const results = await Promise.all([use("alice"), use("bob")])
    expect(results.map((result) => result.code ?? result.session.account.role).sort()).toEqual(["admin", "forbidden"])
    expect(await offer()).toBeUndefined()
  })

  it("expires", async () => {
    const { use } = await offered()
    later(61)
    expect((await use("alice")).message).toContain("expired")
  })
})
