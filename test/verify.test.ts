import { rmSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { expect, it } from "vitest"
import { hostedRepository, script } from "./support/hosted.js"
import { installation } from "./support/program.js"

it("finds missing and damaged scripts, and fetches their own commits again whatever the options are now", async () => {
  const repository = await hostedRepository({ config: { "uploadpack.allowAnySHA1InWant": true } })
  const app = installation()
  repository.commit({ "install.sh": script("crlf").replaceAll("\n", "\r\n") })
  const old = (await app.json("add", "tool/install.sh", repository.url)).live
  repository.commit({ "install.sh": script("two") })
  const { live } = await app.json("edit", "tool/install.sh", "--exact", "--sync")
  repository.commit({ "install.sh": script("never synced") })
  const fileOf = ({ sha256 }) => join(app.dataDir, `cache/scripts/${sha256}.sh`)
  rmSync(fileOf(old))
  writeFileSync(fileOf(live), script("changed"))

  const { code, stderr } = await app.run("verify")
  expect(code).toBe(1)
  expect(stderr).toMatch(/version 1: .* is missing\.\n.*version 2 \(live\): .* is damaged\.\n.*--repair\n$/)
  expect(await app.json("verify", "--repair")).toMatchObject({ differences: [{ repaired: true }, { repaired: true }] })
  expect(await app.json("verify")).toMatchObject({ ok: true, checked: 2, differences: [] })

  rmSync(fileOf(old))
  rmSync(repository.directory, { recursive: true })
  expect(await app.run("verify", "--repair")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("repair failed"),
  })
})

it("tells of objects that nothing needs, and fails on another catalog's store", async () => {
  const app = installation()
  await app.json("add", "tool/install.sh", (await hostedRepository()).url)
  await app.json("remove", "tool/install.sh")
  expect(await app.json("verify")).toMatchObject({ ok: true, unreferenced: 1 })
  writeFileSync(join(app.dataDir, "cache/catalog-id"), "another\n")
  expect(await app.run("verify")).toMatchObject({ code: 1, stderr: expect.stringContaining("another catalog's") })
})
