import { createReadStream } from "node:fs"
import { join } from "node:path"
import * as SqliteClient from "@effect/sql-sqlite-node/SqliteClient"
import { make, postgresCatalog, sqliteCatalog } from "@get-installer/catalog-sql"
import { createInstaller, memoryGit, memoryStore } from "@get-installer/core"
import { Effect, Stream } from "effect"
import { expect, it, onTestFinished } from "vitest"
import { tempFolder } from "../../../test/support/folders.js"
import { describeWithPostgres, newDatabase } from "../../../test/support/postgres.js"

const newFile = () => join(tempFolder(), "app.db")
const using = (file, use) => Effect.runPromise(Effect.scoped(Effect.flatMap(make({ file }), use)))

it("dumps every table that the migrations make, each after those that it refers to", async () => {
  const file = newFile()
  const dumped = (await using(file, ({ dump }) => dump)).tables.map(({ table }) => table)
  const found = await Effect.flatMap(
    SqliteClient.SqliteClient,
    (sql) => sql`SELECT name, "table" AS parent FROM sqlite_schema LEFT JOIN pragma_foreign_key_list(name)
      WHERE type = 'table' AND name <> 'migrations'`,
  ).pipe(Effect.provide(SqliteClient.layer({ filename: file })), Effect.runPromise)
  expect(new Set(dumped)).toEqual(new Set(found.map(({ name }) => name)))
  for (const { name, parent } of found) expect(dumped.indexOf(parent), name).toBeLessThan(dumped.indexOf(name))
})

it.each([
  ["migrations", [{ format: 99, appliedAt: "" }], /which its format lacks/],
  ['facts"; DROP TABLE audit; --', [{ name: "a" }], /which its format lacks/],
  ["facts", [{ 'name") SELECT 1; --': "a" }], /columns can't be/],
  ["facts", [{ name: "a", value: "" }, { name: "b" }], /columns can't be/],
  ["facts", [{ name: "a", value: "", other: 1 }], /no column named other/],
  ["sessions", [{ digest: "d", accountId: 7, expiresAt: "" }], /FOREIGN KEY/],
])("refuses to load %s with %j, and keeps what it had", async (table, rows, message) => {
  await using(newFile(), (catalog) =>
    Effect.gen(function* () {
      yield* catalog.insert("facts", [{ name: "kept", value: "" }])
      const before = yield* catalog.dump
      expect((yield* Effect.flip(catalog.load(before.format, Stream.make({ table, rows })))).message).toMatch(message)
      expect(yield* catalog.dump).toEqual(before)
    }),
  )
})

it("loads the rows of the first format, and migrates them to the newest", async () => {
  await using(newFile(), (catalog) =>
    Effect.gen(function* () {
      const { format } = yield* catalog.dump
      yield* catalog.load(1, Stream.make({ table: "facts", rows: [{ name: "a", value: "b" }] }))
      expect((yield* catalog.dump).format).toBe(format)
      expect(yield* catalog.select("facts", { where: [] })).toEqual([{ name: "a", value: "b" }])
    }),
  )
})

// The fixture is never made again: it stands for the archives that people have.
const restoresTheFixture = async (catalog) => {
  const installer = await createInstaller({
    catalog,
    store: memoryStore(),
    git: memoryGit({}),
    secret: "the secret of the fixture archive",
  })
  onTestFinished(installer.close)
  const read = () => createReadStream(join(import.meta.dirname, "fixtures/backup-1-2.tar.gz"))
  expect(await installer.restore({ read })).toMatchObject({ mappings: 1, scripts: 2, lacking: [], lockedSecrets: 0 })
  expect(await installer.show("tool/install.sh")).toMatchObject({ hasToken: true, live: { number: 2 } })
  expect(await installer.verify()).toMatchObject({ ok: true, checked: 2 })
  expect((await installer.runs({ mapping: "tool/install.sh" })).total).toBe(2)
  expect((await installer.listAccounts()).items).toMatchObject([{ username: "ada", role: "admin" }])
  expect((await installer.listTokens()).items).toMatchObject([{ name: "ci" }])
}

it("restores an archive of the first release", () => restoresTheFixture(sqliteCatalog({ file: newFile() })))

describeWithPostgres("on PostgreSQL", () => {
  it("restores an archive of the first release", async () =>
    restoresTheFixture(postgresCatalog({ url: (await newDatabase()).url })))
})
