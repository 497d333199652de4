import { existsSync, readFileSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { expect, it } from "vitest"
import { hostedRepository } from "./support/hosted.js"
import { installation } from "./support/program.js"

const withToken = async (settings) => {
  const { url } = await hostedRepository({ token: "s3cret" })
  const app = installation(settings)
  await app.json("add", "install.sh", url, "--token-stdin", { input: "s3cret" })
  return app
}

it("replaces the generated secret, and finishes a change that was cut short", async () => {
  const app = await withToken()
  const file = join(app.dataDir, "secret")
  const old = readFileSync(file, "utf8")
  expect(await app.json("secret", "change")).toEqual({ kept: 1, forgotten: [] })
  const fresh = readFileSync(file, "utf8")
  expect(fresh).not.toBe(old)
  // As a crash between the transaction and the rename leaves it.
  writeFileSync(`${file}.next`, fresh)
  writeFileSync(file, old)
  expect((await app.run("sync", "install.sh")).stderr).toContain("APP_SECRET")
  await app.json("secret", "change")
  expect([readFileSync(file, "utf8"), existsSync(`${file}.next`)]).toEqual([fresh, false])
  await app.json("sync", "install.sh")
})

it("changes APP_SECRET, and changes nothing with the wrong one unless told to forget", async () => {
  const app = await withToken({ APP_SECRET: "first" })
  const [second, third] = ["the second long secret", "the third long secret"]
  expect(await app.run("secret", "change")).toMatchObject({ code: 1, stderr: expect.stringContaining("--stdin") })
  await app.json("secret", "change", "--stdin", { input: `${second}\r\n` })
  expect(await app.run("secret", "change", "--stdin", { input: third })).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("does not open the Git token of install.sh"),
  })
  await app.json("sync", "install.sh", { env: { APP_SECRET: second } })
  const server = await app.serve({ env: { APP_SECRET: second } })
  expect((await server.stop()).stderr).not.toContain("APP_SECRET")
  expect((await app.json("secret", "change", "--stdin", "--forget", { input: third })).forgotten).toEqual([
    "the Git token of install.sh",
    "the signing key",
  ])
  expect((await app.json("show", "install.sh")).hasToken).toBe(false)
})

it("has the signing key in a backup from before its first use, and keeps it through a change of the secret", async () => {
  const [app, spare] = [installation({ APP_SECRET: "first" }), installation({ APP_SECRET: "first" })]
  const [archive, key] = [join(app.dataDir, "backup.tar.gz"), ".well-known/get-installer/allowed_signers"]
  const server = await app.serve()
  await app.json("backup", archive)
  const trusted = await server.text(key)
  await server.stop()
  await spare.json("restore", archive)
  await spare.json("secret", "change", "--stdin", { input: "the second long secret" })
  const successor = await spare.serve({ env: { APP_SECRET: "the second long secret" } })
  expect([trusted, await successor.text(key)]).toEqual([expect.stringContaining("ssh-ed25519"), trusted])
  await successor.stop()
})
