import { readdirSync, readFileSync } from "node:fs"
import { join } from "node:path"
import { expect, it } from "vitest"
import { installation } from "./support/program.js"

it("creates, lists and removes accounts, and keeps the last admin", async () => {
  const app = installation()
  expect(await app.run("admin", "create", " alice ", "a long password")).toEqual({
    code: 0,
    stdout: 'Admin user "alice" is ready.\n',
    stderr: "",
  })
  await app.json("admin", "create", "bob", "--role", "viewer", { input: "from a pipe\r\n" })
  expect(await app.json("admin", "edit", "bob", "--role", "publisher")).toMatchObject({ role: "publisher" })
  expect(await app.run("admin", "remove", "alice")).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/last admin/),
  })
  await app.json("admin", "remove", "bob")
  expect(await app.json("admin", "list")).toMatchObject([{ username: "alice", role: "admin" }])
  expect((await app.json("audit", "--limit", "1"))[0]).toMatchObject({
    action: "account.remove",
    actor: expect.stringMatching(/^cli/),
  })
})

it("prints a token once, alone on stdout, and stores neither it nor a password", async () => {
  const app = installation()
  await app.json("admin", "create", "alice", "a long password")
  const { stdout } = await app.run("token", "create", "ci", "--path", "tools", "--expires", "30d")
  expect(stdout).toMatch(/^gi_[\w-]{43}\n$/)
  expect((await app.run("token", "list")).stdout).toMatch(/ci +active +admin +tools\//)
  for (const name of readdirSync(app.dataDir).filter((file) => file.startsWith("app.db"))) {
    expect(readFileSync(join(app.dataDir, name), "latin1")).not.toMatch(new RegExp(`a long password|${stdout.trim()}`))
  }
  expect(await app.json("token", "revoke", "ci")).toMatchObject({ status: "revoked" })
})

it("does not repeat a password that was not quoted", async () => {
  const { code, stderr } = await installation().run("admin", "create", "alice", "correct", "horse")
  expect(code).toBe(2)
  expect(stderr).toContain('"get-installer admin create --help"')
  expect(stderr).not.toMatch(/correct|horse/)
})

it("prints a set-up link only while there is no account", async () => {
  const app = installation()
  const first = await app.serve()
  expect((await first.stop()).stdout).toMatch(/\/admin\/setup\?key=[\w-]{43}\n/)
  await app.json("admin", "create", "alice", "a long password")
  const second = await app.serve()
  expect((await second.stop()).stdout).toContain(`Admin pages: ${second.url}/admin\n`)
})

it("names a bad APP_TRUSTED_PROXIES", async () => {
  const { code, stderr } = await installation({ APP_TRUSTED_PROXIES: "10.0.0.0/99" }).run("serve", "--port", "0")
  expect([code, stderr]).toEqual([1, expect.stringContaining("APP_TRUSTED_PROXIES")])
})
