import { join } from "node:path"
import * as SqliteClient from "@effect/sql-sqlite-node/SqliteClient"
import { Effect } from "effect"
import { tempFolder } from "../../../test/support/folders.js"
import { newDatabase } from "../../../test/support/postgres.js"
import { migrations } from "../src/migrations/index.js"

const time = "2026-01-02T03:04:05.000Z"
export const sha256 = "a".repeat(64)
export const commit = "b".repeat(40)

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

const statementsOfFormat = (format, text) => {
  const [first, ...later] = migrations.slice(0, format).map((migration) => migration(text))
  return [
    "CREATE TABLE migrations (format INTEGER PRIMARY KEY, applied_at TEXT NOT NULL)",
    `INSERT INTO migrations VALUES (${format}, '${time}')`,
    ...first,
    ...rows,
    ...later.flat(),
  ]
}

/** A SQLite catalog with one synced mapping, as an earlier format stored it. */
export const fileOfFormat = async (format, file = join(tempFolder(), "app.db")) => {
  const statements = statementsOfFormat(format, "TEXT")
  await Effect.flatMap(SqliteClient.SqliteClient, (sql) => Effect.forEach(statements, (text) => sql.unsafe(text))).pipe(
    Effect.provide(SqliteClient.layer({ filename: file })),
    Effect.runPromise,
  )
  return file
}

/** The same on PostgreSQL; gives its URL. */
export const databaseOfFormat = async (format) => {
  const { url, query } = await newDatabase()
  await query(["SET ROLE tests", ...statementsOfFormat(format, 'TEXT COLLATE "C"')].join(";"))
  return url
}
