import type { Catalog, CatalogError, Cell, Row } from "@get-installer/core"
import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import { snakeToCamel } from "effect/String"
import { makeDatabase } from "./database.js"
import { makeDumping } from "./dump.js"
import type { Engine } from "./engine.js"
import { migrate } from "./migrate.js"
import { type Compiled, makeStatements } from "./statements.js"

// Engines limit the parameters of one statement.
const rowsPerInsert = 200

const camelNames = new Map<string, string>()

const camelOf = (snake: string): string => {
  const camel = camelNames.get(snake) ?? snakeToCamel(snake)
  camelNames.set(snake, camel)
  return camel
}

const withCamelNames = (rows: ReadonlyArray<Row>): ReadonlyArray<Row> => {
  const names = Object.keys(rows[0] ?? {}).map((name) => [name, camelOf(name)] as const)
  return rows.map((row) => {
    const renamed: Record<string, Cell> = {}
    for (const [snake, camel] of names) renamed[camel] = row[snake] ?? null
    return renamed
  })
}

/** Migrates the engine's database, and gives the catalog on it. */
export const makeCatalog = (engine: Engine): Effect.Effect<Catalog["Type"], CatalogError> => {
  const { signal, withReserve } = engine
  const database = makeDatabase(engine)
  const { run, transaction } = database
  const statements = makeStatements(engine)
  const changing = (statement: Compiled): Effect.Effect<number, CatalogError> =>
    transaction(Effect.map(run(statement), (rows) => rows.length))

  const queries: Omit<Catalog["Type"], "dump" | "load"> = {
    transaction,
    ...(withReserve && { withReserve }),
    ...(signal && { signal: { send: Effect.asVoid(run(signal.send)), listen: signal.listen } }),
    select: (table, query) => Effect.map(run(statements.select(table, query)), withCamelNames),
    count: (table, where) => Effect.map(run(statements.count(table, where)), ([row]) => Number(row?.total)),
    insert: (table, rows) =>
      transaction(
        rows.length === 1
          ? Effect.asVoid(run(statements.insert(table, rows)))
          : Effect.forEach(Arr.chunksOf(rows, rowsPerInsert), (some) => run(statements.insert(table, some)), {
              discard: true,
            }),
      ),
    update: (table, where, values) => changing(statements.update(table, where, values)),
    remove: (table, where) => changing(statements.remove(table, where)),
  }
  return Effect.as(migrate(engine, database), { ...queries, ...makeDumping(engine, database, queries) })
}
