import { mkdirSync, readdirSync, statSync } from "node:fs"
import { dirname, join } from "node:path"
import * as SqliteClient from "@effect/sql-sqlite-node/SqliteClient"
import { layer, layerPostgres } from "@get-installer/catalog-sql"
import * as Core from "@get-installer/core"
import { Resolver } from "@get-installer/core/host"
import { Effect, Layer } from "effect"
import { expect, it } from "vitest"
import { tempFolder } from "../../../test/support/folders.js"
import { describeWithPostgres } from "../../../test/support/postgres.js"
import { migrations } from "../src/migrations/index.js"
import { commit, databaseOfFormat, fileOfFormat, sha256 } from "./formats.js"

const sqliteOfFormat = async (format) => layer({ file: await fileOfFormat(format) })
const postgresOfFormat = async (format) => layerPostgres({ url: await databaseOfFormat(format) })

const opensWhole = (catalogOfFormat) => async (format) => {
  const adapters = Layer.mergeAll(await catalogOfFormat(format), Core.Memory.store, Core.Memory.git({}))
  await Effect.gen(function* () {
    const installer = yield* Core.Installer
    expect(yield* installer.show("tool/install.sh")).toMatchObject({ gitRef: "v1.2.3", live: { sha256, commit } })
    expect((yield* installer.runs({ mapping: 1 })).items).toMatchObject([{ outcome: "published" }])
    expect((yield* (yield* Resolver).routes).resolve("/tool/install.sh")).toMatchObject({ sha256 })
    const routes = yield* (yield* Resolver).routes
    for (const pin of [`sha256-${sha256}`, "bbbbbbb", "v1.2.3", "1"]) {
      expect(routes.resolve(`/tool/@${pin}/install.sh`), pin).toMatchObject({ sha256 })
    }
    yield* installer.edit({ mapping: 1, active: false })
    expect((yield* installer.audit()).items).toMatchObject([{ action: "mapping.edit" }])
  }).pipe(Effect.provide(Layer.provide(Core.layer(), adapters)), Effect.runPromise)
}

const formats = migrations.map((_, index) => index + 1)

it.each(formats)("opens a catalog of format %i, whole", opensWhole(sqliteOfFormat))

describeWithPostgres("upgrades on PostgreSQL", () => {
  it.each(formats)("opens a catalog of format %i, whole", opensWhole(postgresOfFormat))
})

const query = (file, text) =>
  Effect.flatMap(SqliteClient.SqliteClient, (sql) => sql.unsafe(text)).pipe(
    Effect.provide(SqliteClient.layer({ filename: file })),
    Effect.runPromise,
  )
const formatOf = async (file) => (await query(file, "SELECT max(format) AS format FROM migrations"))[0].format
const opening = (file) => Effect.scoped(Layer.build(layer({ file })))
const copiesOf = (file) => readdirSync(dirname(file)).filter((name) => name.includes("format"))

it("keeps one private copy of the older format, also when several open it together", async () => {
  const file = await fileOfFormat(1)
  await Effect.runPromise(Effect.replicateEffect(opening(file), 4, { concurrency: 4 }))
  expect(copiesOf(file)).toEqual(["app.db.format-1.bak"])
  const copy = `${file}.format-1.bak`
  expect(statSync(copy).mode & 0o777).toBe(0o600)
  expect([await formatOf(copy), await formatOf(file)]).toEqual([1, migrations.length])
  expect(await query(copy, "SELECT public_path FROM mappings")).toEqual([{ public_path: "tool/install.sh" }])
})

it("copies neither a new catalog nor one that is up to date", async () => {
  const file = join(tempFolder(), "app.db")
  await Effect.runPromise(Effect.replicateEffect(opening(file), 2))
  expect(copiesOf(file)).toEqual([])
})

it("does not migrate without the copy", async () => {
  const file = await fileOfFormat(1)
  mkdirSync(`${file}.format-1.bak`)
  expect((await Effect.runPromise(Effect.flip(opening(file)))).message).toContain("Can't copy the catalog")
  expect([await formatOf(file), copiesOf(file)]).toEqual([1, ["app.db.format-1.bak"]])
})

it("is left as it was by a migration that fails halfway", async () => {
  const file = await fileOfFormat(1)
  await query(file, "CREATE TABLE audit (taken TEXT)")
  const before = await query(file, "SELECT * FROM sqlite_schema")
  expect((await Effect.runPromise(Effect.flip(opening(file)))).message).toContain("audit already exists")
  expect([await formatOf(file), await query(file, "SELECT * FROM sqlite_schema")]).toEqual([1, before])
})
