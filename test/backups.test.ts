import { readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { gunzipSync } from "node:zlib"
import { Effect } from "effect"
import { expect, it } from "vitest"
import { make, makePostgres } from "../packages/catalog-sql/dist/index.js"
import { tempFolder } from "./support/folders.js"
import { hostedRepository, script } from "./support/hosted.js"
import { describeWithPostgres, newDatabase } from "./support/postgres.js"
import { eventually, installation } from "./support/program.js"
import { newBucket } from "./support/s3.js"

const newArchive = () => join(tempFolder(), "backup.tar.gz")
const sqliteOf = ({ dataDir }) => make({ file: join(dataDir, "app.db") })

/** Every table's rows, read straight from the database. */
const rowsIn = async (opening) => {
  const { tables } = await Effect.runPromise(Effect.scoped(Effect.flatMap(opening, ({ dump }) => dump)))
  return Object.fromEntries(tables.map(({ table, rows }) => [table, rows.toSorted((a, b) => a.id - b.id)]))
}

describeWithPostgres("across engines", () => {
  it("restores a backup taken during syncs to PostgreSQL and S3, and back, with all rows and bytes equal", async () => {
    const secret = { APP_SECRET: "one secret for all three installations" }
    const [source, back] = [installation(secret), installation(secret)]
    const [repository, database, bucket] = await Promise.all([hostedRepository(), newDatabase(), newBucket()])
    const moved = installation({
      ...secret,
      ...bucket.env,
      STORAGE_URL: `${bucket.url}/live`,
      DATABASE_URL: database.url,
    })
    await source.json("add", "quiet/é.sh", repository.url, "--file", "install.sh", "--token-stdin", { input: "t0ken" })
    await source.json("add", "busy/install.sh", repository.url)
    await source.json("admin", "create", "ada", "correct horse battery")
    const { token } = await source.json("token", "create", "ci", "--role", "admin")
    const server = await source.serve()

    let published = 0
    let isBackedUp = false
    const syncing = (async () => {
      for (let after = 0; after < 2; after += isBackedUp ? 1 : 0) {
        repository.commit({ "install.sh": script(`v${published + 2}`) })
        const answer = await fetch(`${server.url}/api/v1/mappings/2/sync`, {
          method: "POST",
          headers: { authorization: `Bearer ${token}` },
        })
        expect(await answer.json()).toMatchObject({ outcome: "published" })
        published++
      }
    })()
    await Promise.race([syncing, eventually(() => expect(published).toBeGreaterThan(1))])
    const archive = newArchive()
    const backingUp = source.json("backup", archive).finally(() => {
      isBackedUp = true
    })
    await Promise.all([syncing, backingUp])
    await server.stop()

    expect(await moved.json("restore", archive)).toMatchObject({ mappings: 2, lacking: [], lockedSecrets: 0 })
    const [original, there] = [await rowsIn(sqliteOf(source)), await rowsIn(makePostgres({ url: database.url }))]
    // The source went on, so the backup is its history up to one sync, whole.
    const last = there.versions.at(-1)
    expect(last.number).toBeGreaterThan(2)
    expect(there.versions.length).toBeLessThan(original.versions.length)
    expect(there.versions).toEqual(original.versions.slice(0, there.versions.length))
    expect(there.runs).toEqual(original.runs.slice(0, there.versions.length))
    expect(there.accounts).toEqual(original.accounts)
    expect(there.mappings).toEqual([
      original.mappings[0],
      {
        ...original.mappings[1],
        liveVersionId: last.id,
        syncedVersionId: last.id,
        syncedCommit: last.commit,
        syncedFile: expect.stringContaining(` ${last.sha256} ${last.sourceSha256}`),
        liveSince: expect.any(String),
        lastSuccessfulSyncAt: expect.any(String),
      },
    ])
    const replica = await moved.serve()
    expect(await replica.text("busy/install.sh")).toBe(script(`v${last.number}`))

    const object = `${bucket.url}/backups/monday.tar.gz`
    await moved.json("backup", object)
    const access = { env: { ...bucket.env, STORAGE_URL: "" } }
    expect(await back.json("restore", object, access)).toMatchObject({ lacking: [], lockedSecrets: 0 })
    const again = await rowsIn(sqliteOf(back))
    for (const table of ["mappings", "versions", "runs", "accounts", "api_tokens"]) {
      expect(again[table], table).toEqual(there[table])
    }
    expect(again.audit.slice(0, -1)).toEqual(there.audit)
    for (const key of ["catalog-id", ...again.versions.map(({ sha256 }) => `scripts/${sha256}.sh`)]) {
      expect(readFileSync(join(back.dataDir, "cache", key))).toEqual(readFileSync(join(source.dataDir, "cache", key)))
    }

    await moved.json("remove", "busy/install.sh")
    await eventually(async () => expect(await replica.status("busy/install.sh")).toBe(404))
    await moved.json("restore", object, "--force")
    await eventually(async () => expect(await replica.text("busy/install.sh")).toBe(script(`v${last.number}`)))
    await replica.stop()
  }, 180_000)
})

it("writes a private archive without the secret, and a running server follows its restore", async () => {
  const [app, repository, archive] = [installation(), await hostedRepository(), newArchive()]
  await app.json("add", "tool/install.sh", repository.url, "--token-stdin", { input: "t0ken-in-the-clear" })
  const secretFile = join(app.dataDir, "secret")
  expect(await app.run("backup", archive)).toMatchObject({
    code: 0,
    stdout: `Backed up 1 mapping and 1 script to ${archive}.\n`,
    stderr: expect.stringMatching(new RegExp(`Keep APP_SECRET too.*${secretFile}`)),
  })
  expect(statSync(archive).mode & 0o777).toBe(0o600)
  const content = gunzipSync(readFileSync(archive)).toString()
  expect(content).toContain(script("one"))
  for (const secret of [readFileSync(secretFile, "utf8").trim(), "t0ken-in"]) expect(content).not.toContain(secret)

  repository.commit({ "install.sh": script("two") })
  await app.json("edit", "tool/install.sh", "--sync")
  await app.json("add", "later/install.sh", repository.url)
  const server = await app.serve()
  expect(await server.text("tool/install.sh")).toBe(script("two"))
  expect(await app.run("restore", archive)).toMatchObject({ code: 1, stderr: expect.stringContaining("--force") })
  await app.json("restore", archive, "--force")
  await eventually(async () => expect(await server.text("tool/install.sh")).toBe(script("one")))
  expect(await server.status("later/install.sh")).toBe(404)
  await server.stop()

  expect(await installation().run("restore", archive)).toMatchObject({
    code: 0,
    stderr: expect.stringContaining("APP_SECRET does not open 1 stored secret"),
  })
}, 120_000)

it("names a missing script and exits 1, overwrites no other file, and refuses a remote server", async () => {
  const [app, archive] = [installation(), newArchive()]
  const { live } = await app.json("add", "tool/install.sh", (await hostedRepository()).url)
  rmSync(join(app.dataDir, `cache/scripts/${live.sha256}.sh`))
  expect(await app.run("backup", archive)).toMatchObject({
    code: 1,
    stdout: expect.stringContaining("Backed up 1 mapping and 0 scripts"),
    stderr: expect.stringContaining(`${live.sha256}.sh is missing`),
  })
  writeFileSync(archive, "notes")
  expect(await app.run("backup", archive)).toMatchObject({ code: 1, stderr: expect.stringContaining("no archive") })
  expect([readFileSync(archive, "utf8"), readdirSync(join(archive, ".."))]).toEqual(["notes", ["backup.tar.gz"]])

  const remote = installation({ GET_INSTALLER_URL: "https://get.example", GET_INSTALLER_TOKEN: "token" })
  for (const command of ["backup", "restore"]) {
    expect(await remote.run(command, archive)).toMatchObject({ code: 1, stderr: expect.stringContaining("URL=local") })
  }
  expect(readdirSync(remote.dataDir)).toEqual([])
}, 120_000)

it("puts no unused catalog in the place of a backup, in a file or a bucket", async () => {
  const bucket = await newBucket()
  const settings = { ...bucket.env, STORAGE_URL: "" }
  const [app, astray] = [installation(settings), installation(settings)]
  await app.json("add", "tool/install.sh", "https://git.example/team/tool", "--no-sync")
  await astray.json("apply", "-", { input: "mappings: []" })
  for (const archive of [newArchive(), `${bucket.url}/backups/monday.tar.gz`]) {
    await astray.json("backup", archive)
    await app.json("backup", archive)
    expect(await astray.run("backup", archive)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining("APP_DATA_DIR"),
    })
    expect(await installation(settings).json("restore", archive)).toMatchObject({ mappings: 1 })
  }
}, 120_000)

it("replaces no archive with one that lacks scripts, and exits 1 on restoring such a one", async () => {
  const [app, archive, partial] = [installation(), newArchive(), newArchive()]
  await app.json("add", "tool/install.sh", (await hostedRepository()).url)
  await app.json("backup", archive)
  const good = readFileSync(archive)
  const wrongStore = { env: { APP_CACHE_DIR: tempFolder() } }
  expect(await app.run("backup", archive, wrongStore)).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/nothing was replaced.*STORAGE_URL/),
  })
  expect([readFileSync(archive), readdirSync(join(archive, ".."))]).toEqual([good, ["backup.tar.gz"]])
  expect((await app.run("backup", partial, wrongStore)).code).toBe(1)
  expect(await installation().run("restore", partial)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("was not in the backup"),
  })

  await app.json("edit", "tool/install.sh", "--private")
  expect(await app.run("restore", archive, "--force")).toMatchObject({
    code: 0,
    stderr: expect.stringMatching(/tool\/install.sh was private, and is public now.*--private/),
  })
}, 120_000)
