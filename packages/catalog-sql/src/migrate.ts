import { CatalogError } from "@get-installer/core"
import * as Effect from "effect/Effect"
import type { Database } from "./database.js"
import type { Engine } from "./engine.js"
import { migrations } from "./migrations/index.js"

/**
 * Brings the schema up to date in one transaction. The format is read again under the write lock, so processes that
 * start together migrate once.
 */
export const migrate = (engine: Engine, { run, transaction }: Database): Effect.Effect<void, CatalogError> =>
  Effect.gen(function* () {
    const { sql } = engine
    const format = Effect.map(run(sql`SELECT max(format) AS format FROM migrations`), ([row]) => Number(row?.format))
    // A catalog that is up to date opens without a write, and so also while another process has it locked.
    if ((yield* Effect.orElseSucceed(format, () => 0)) === migrations.length) return

    yield* transaction(
      Effect.gen(function* () {
        yield* run(sql`CREATE TABLE IF NOT EXISTS migrations (format INTEGER PRIMARY KEY, applied_at TEXT NOT NULL)`)
        const found = yield* format
        if (found > migrations.length) {
          yield* new CatalogError({
            message:
              `The catalog ${engine.address} was written by a newer get-installer: its format is ${found}, ` +
              `and this one knows ${migrations.length}. Nothing was changed. Upgrade get-installer.`,
          })
        }
        for (const [index, migration] of migrations.entries()) {
          if (index < found) continue
          yield* Effect.forEach(migration(engine.textType), (statement) => run(sql.unsafe(statement)))
          yield* run(sql`INSERT INTO migrations VALUES (${index + 1}, ${new Date().toISOString()})`)
        }
      }),
    )
  })
