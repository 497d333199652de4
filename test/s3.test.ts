import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { expect, it } from "vitest"
import { tempFolder } from "./support/folders.js"
import { hostedRepository, script } from "./support/hosted.js"
import { installation } from "./support/program.js"
import { newBucket } from "./support/s3.js"

const published = async (settings) => {
  const repository = await hostedRepository()
  repository.commit({ "two.sh": script("two") })
  const app = installation(settings)
  for (const path of ["install.sh", "two.sh"]) await app.json("add", path, repository.url)
  return { app, repository }
}

it("serves from a bucket, and rides out its loss", async () => {
  const { env, relay } = await newBucket({ prefix: "live" })
  const { app, repository } = await published(env)
  expect(existsSync(join(app.dataDir, "cache"))).toBe(false)

  relay.cut()
  expect(await app.json("list")).toHaveLength(2)
  const server = await app.serve()
  expect(await server.status("install.sh")).toBe(503)

  relay.restore()
  const before = relay.requests().length
  const bodies = await Promise.all(Array.from({ length: 30 }, () => server.text("install.sh")))
  expect(new Set(bodies)).toEqual(new Set([script("one")]))
  expect(relay.requests().slice(before)).toEqual([expect.stringMatching(/^GET .*\/live\/scripts\/\w{64}\.sh$/)])

  relay.silence()
  expect(await server.status("two.sh")).toBe(503)

  relay.cut()
  repository.commit({ "install.sh": script("three") })
  const sync = await app.run("sync", "install.sh")
  expect(sync).toMatchObject({ code: 1, stderr: expect.stringContaining(env.STORAGE_URL) })
  expect(sync.stderr + server.output.stderr).not.toContain(env.AWS_SECRET_ACCESS_KEY)
  expect((await app.json("show", "install.sh")).live.number).toBe(1)
  expect(await server.text("install.sh")).toBe(script("one"))

  relay.restore()
  expect(await server.text("two.sh")).toBe(script("two"))
  expect((await server.stop()).code).toBe(0)
})

it("copies a folder to a bucket and back, mends on a second run, and refuses another catalog's store", async () => {
  const { env, url } = await newBucket({ prefix: "moved" })
  const { app } = await published({ ...env, STORAGE_URL: "" })
  const [cache, back] = [join(app.dataDir, "cache"), join(tempFolder(), "back")]
  const copy = (from, to) => app.json("store", "copy", from, to)

  expect(await copy(cache, url)).toEqual({ copied: 2, skipped: 0, damaged: [] })
  expect(await copy(cache, url)).toEqual({ copied: 0, skipped: 2, damaged: [] })
  const server = await app.serve({ env })
  expect(await server.text("two.sh")).toBe(script("two"))

  expect(await copy(url, back)).toMatchObject({ copied: 2 })
  const [first, second] = readdirSync(join(cache, "scripts")).map((name) => `scripts/${name}`)
  writeFileSync(join(back, first), "changed")
  const partial = tempFolder()
  const damaged = await app.run("store", "copy", back, partial)
  expect(damaged).toMatchObject({ code: 1, stderr: expect.stringContaining(`${first} does not match its hash`) })
  expect([first, second].map((key) => existsSync(join(partial, key)))).toEqual([false, true])

  expect(await copy(url, back)).toEqual({ copied: 1, skipped: 1, damaged: [] })
  for (const key of ["catalog-id", first, second]) {
    expect(readFileSync(join(back, key))).toEqual(readFileSync(join(cache, key)))
  }

  const foreign = tempFolder()
  writeFileSync(join(foreign, "catalog-id"), "another\n")
  const refused = await app.run("store", "copy", url, foreign)
  expect(refused).toMatchObject({ code: 1, stderr: expect.stringContaining("belongs to another catalog") })
  expect(readdirSync(foreign)).toEqual(["catalog-id"])
})

it("refuses a source that is missing or empty, and an address of another kind", async () => {
  const cwd = tempFolder()
  const copy = (from, to) => installation().run("store", "copy", from, to, { cwd })
  expect((await copy("typo", "b")).stderr).toContain("There is no folder typo")
  expect(await copy(".", "gs://bucket")).toMatchObject({ code: 2, stderr: expect.stringContaining("s3://bucket") })
  expect(readdirSync(cwd)).toEqual([])
  expect((await copy(tempFolder(), "b")).stderr).toContain("holds no store")
})

it.each([
  ["STORAGE_URL", "s3://id:hunter2@bucket"],
  ["AWS_SECRET_ACCESS_KEY", ""],
  ["AWS_ENDPOINT_URL", "hunter2"],
])("names a bad %s without repeating it", async (name, value) => {
  const { code, stderr } = await installation({ ...(await newBucket()).env, [name]: value }).run("list")
  expect({ code, stderr }).toEqual({ code: 1, stderr: expect.stringContaining(`${name} must be`) })
  expect(stderr).not.toContain("hunter2")
})
