import { join } from "node:path"
import * as SqliteClient from "@effect/sql-sqlite-node/SqliteClient"
import { layer } from "@get-installer/catalog-sql"
import * as Core from "@get-installer/core"
import { Resolver } from "@get-installer/core/internal"
import { Effect, Layer } from "effect"
import { expect, it } from "vitest"
import { tempFolder } from "../../../test/support/folders.js"
import { migrations } from "../src/migrations/index.js"

const time = "2026-01-02T03:04:05.000Z"
const sha256 = "a".repeat(64)
const commit = "b".repeat(40)

// As the first format stored them.
const rows = [
  `INSERT INTO mappings VALUES (1, 'tool/install.sh', 'https://git.example/tool', 'v1.2.3', 'install.sh', NULL, NULL,
    1, 0, 1, 1, '${commit}', 1, '${time}', 'success', '${time}', NULL, '${time}')`,
  `INSERT INTO versions VALUES (1, 1, 1, '${sha256}', 20, 'sh', '[]', '${commit}', 'First', 'v1.2.3',
    'https://git.example/tool', 'install.sh', 'sdk', '${time}')`,
  `INSERT INTO runs VALUES (1, 1, 'sdk', '${time}', 5, 'published', NULL, NULL, '${commit}', '[]')`,
  "INSERT INTO changes VALUES (1, 1)",
  ...["mappings", "versions", "runs", "changes"].map((name) => `INSERT INTO facts VALUES ('counter.${name}', '1')`),
]

const catalogOfFormat = async (format) => {
  const file = join(tempFolder(), "app.db")
  const [first, ...later] = migrations.slice(0, format).map((migration) => migration("TEXT"))
  const statements = [
    "CREATE TABLE migrations (format INTEGER PRIMARY KEY, applied_at TEXT NOT NULL)",
    `INSERT INTO migrations VALUES (${format}, '${time}')`,
    ...first,
    ...rows,
    ...later.flat(),
  ]
  await Effect.flatMap(SqliteClient.SqliteClient, (sql) => Effect.forEach(statements, (text) => sql.unsafe(text))).pipe(
    Effect.provide(SqliteClient.layer({ filename: file })),
    Effect.runPromise,
  )
  return file
}

it.each(migrations.map((_, index) => index + 1))("opens a catalog of format %i, whole", async (format) => {
  const adapters = Layer.mergeAll(
    layer({ file: await catalogOfFormat(format) }),
    Core.Memory.store,
    Core.Memory.git({}),
  )
  await Effect.gen(function* () {
    const installer = yield* Core.Installer
    expect(yield* installer.show("tool/install.sh")).toMatchObject({ gitRef: "v1.2.3", live: { sha256, commit } })
    expect((yield* installer.runs({ mapping: 1 })).items).toMatchObject([{ outcome: "published" }])
    expect((yield* (yield* Resolver).routes).resolve("/tool/install.sh")).toMatchObject({ sha256 })
    yield* installer.edit({ mapping: 1, active: false })
    expect((yield* installer.audit()).items).toMatchObject([{ action: "mapping.edit" }])
  }).pipe(Effect.provide(Layer.provide(Core.layer(), adapters)), Effect.runPromise)
})
