import { CatalogError } from "@get-installer/core"
import * as Effect from "effect/Effect"
import type { Database } from "./database.js"
import type { Engine } from "./engine.js"
import { migrations } from "./migrations/index.js"

/** The number of migrations that the catalog has run. */
export const readFormat = ({ sql }: Engine, { run }: Database): Effect.Effect<number, CatalogError> =>
  Effect.map(run(sql`SELECT max(format) AS format FROM migrations`), ([row]) => Number(row?.format))

/** Fails for a format that this release does not know. */
export const refuseNewer = (engine: Engine, format: number): Effect.Effect<void, CatalogError> =>
  format <= migrations.length
    ? Effect.void
    : new CatalogError({
        message:
          `The catalog ${engine.address} was written by a newer get-installer: its format is ${format}, ` +
          `and this one knows ${migrations.length}. Nothing was changed. Upgrade get-installer.`,
      })

const formatOrNew = (engine: Engine, database: Database): Effect.Effect<number, CatalogError> =>
  Effect.zipRight(
    database.run(
      engine.sql`CREATE TABLE IF NOT EXISTS migrations (format INTEGER PRIMARY KEY, applied_at TEXT NOT NULL)`,
    ),
    readFormat(engine, database),
  )

/** Runs the migrations that the catalog lacks to have `format`. Call it in a transaction. */
export const applyMigrations = (
  engine: Engine,
  database: Database,
  format: number,
): Effect.Effect<void, CatalogError> =>
  Effect.gen(function* () {
    const { sql } = engine
    const found = yield* formatOrNew(engine, database)
    for (const [index, migration] of migrations.slice(0, format).entries()) {
      if (index < found) continue
      yield* Effect.forEach(migration(engine.textType), (statement) => database.run(sql.unsafe(statement)))
      yield* database.run(sql`INSERT INTO migrations VALUES (${index + 1}, ${new Date().toISOString()})`)
    }
  })

/**
 * Brings the schema up to date in one transaction. The format is read again under the write lock, so processes that
 * start together copy and migrate once.
 */
export const migrate = (engine: Engine, database: Database): Effect.Effect<void, CatalogError> =>
  Effect.gen(function* () {
    // A catalog that is up to date opens without a write, and so also while another process has it locked.
    if ((yield* Effect.orElseSucceed(readFormat(engine, database), () => 0)) === migrations.length) return

    yield* database.transaction(
      Effect.gen(function* () {
        const found = yield* formatOrNew(engine, database)
        yield* refuseNewer(engine, found)
        if (found > 0 && found < migrations.length && engine.keepCopy) yield* engine.keepCopy(found)
        yield* applyMigrations(engine, database, migrations.length)
      }),
    )
  })
