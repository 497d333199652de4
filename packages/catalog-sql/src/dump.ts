import { type Catalog, CatalogError, type TableRows } from "@get-installer/core"
import * as Effect from "effect/Effect"
import * as Stream from "effect/Stream"
import type { Database } from "./database.js"
import type { Engine } from "./engine.js"
import { applyMigrations, readFormat, refuseNewer } from "./migrate.js"
import { migrations } from "./migrations/index.js"
import { tablesOf } from "./migrations/tables.js"

type Port = Catalog["Type"]

const refuse = (fault: string): CatalogError => new CatalogError({ message: `The backup ${fault}` })

// Names become part of a statement, and these come from a file that anyone may have written.
const checkNames = ({ table, rows }: TableRows, known: ReadonlyArray<string>): Effect.Effect<void, CatalogError> => {
  if (!known.includes(table)) return refuse(`has the table ${JSON.stringify(table)}, which its format lacks.`)
  const columns = Object.keys(rows[0] ?? {})
  const isSound =
    columns.every((column) => /^[a-z][a-zA-Z\d]{0,50}$/.test(column)) &&
    rows.every((row) => columns.length > 0 && Object.keys(row).join() === columns.join())
  return isSound ? Effect.void : refuse(`has rows of ${table} whose columns can't be that table's.`)
}

/** `dump` and `load`, over a catalog's own `select` and `insert`. They learn the tables from the migrations. */
export const makeDumping = (
  engine: Engine,
  database: Database,
  { select, insert }: Pick<Port, "select" | "insert">,
): Pick<Port, "dump" | "load"> => {
  const { sql } = engine
  // A newer release may have migrated the catalog since this process opened it.
  const format = Effect.tap(readFormat(engine, database), (found) => refuseNewer(engine, found))
  const rowsOf = (table: string): Effect.Effect<TableRows, CatalogError> =>
    Effect.map(select(table, { where: [] }), (rows) => ({ table, rows }))

  return {
    dump: database.snapshot(
      Effect.gen(function* () {
        const found = yield* format
        return { format: found, tables: yield* Effect.forEach(tablesOf(found), rowsOf) }
      }),
    ),
    load: (given, batches) =>
      Effect.gen(function* () {
        if (given > migrations.length) {
          yield* refuse(
            `was made by a newer get-installer: its catalog's format is ${given}, and this one knows ` +
              `${migrations.length}. Upgrade get-installer.`,
          )
        }
        if (given < 1) yield* refuse("is of a catalog in memory, and can be restored only to another such.")
        for (const table of ["migrations", ...tablesOf(yield* format).toReversed()]) {
          yield* database.run(sql`DROP TABLE ${sql(table)}`)
        }
        yield* applyMigrations(engine, database, given)
        const known = tablesOf(given)
        yield* Stream.runForEach(batches, (batch) =>
          Effect.zipRight(checkNames(batch, known), insert(batch.table, batch.rows)),
        )
        yield* applyMigrations(engine, database, migrations.length)
      }).pipe(database.transaction),
  }
}
