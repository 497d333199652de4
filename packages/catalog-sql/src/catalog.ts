import type { Constructor, Fragment, Identifier } from "@effect/sql/Statement"
import type { Catalog, CatalogError, Condition, Query, Row } from "@get-installer/core"
import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import * as Record from "effect/Record"
import { camelToSnake, snakeToCamel } from "effect/String"
import { makeDatabase } from "./database.js"
import { makeDumping } from "./dump.js"
import type { Engine } from "./engine.js"
import { migrate } from "./migrate.js"

// Engines limit the parameters of one statement.
const rowsPerInsert = 200

const columnOf = (sql: Constructor, name: string): Identifier => sql(camelToSnake(name))

const testOf = ({ sql, position }: Engine, condition: Condition): Fragment => {
  // Not LIKE, which has wildcards, and in SQLite stops at a NUL.
  const find = sql.literal(position)
  if (condition.test === "contains") {
    const lower = condition.value.replace(/[A-Z]/g, (letter) => letter.toLowerCase())
    return sql.or(condition.columns.map((name) => sql`${find}(lower(${columnOf(sql, name)}), ${lower}) > 0`))
  }
  const column = columnOf(sql, condition.column)
  switch (condition.test) {
    case "equals":
      return condition.value === null ? sql`${column} IS NULL` : sql`${column} = ${condition.value}`
    case "below":
      return sql`${column} < ${condition.value}`
    case "above":
      return sql`${column} > ${condition.value}`
    case "oneOf":
      return condition.values.length === 0 ? sql`1 = 0` : sql`${column} IN ${sql.in(condition.values)}`
    case "startsWith":
      return sql`${find}(${column}, ${condition.value}) = 1`
  }
}

const camelNames = (rows: ReadonlyArray<Row>): ReadonlyArray<Row> => {
  const names = Object.keys(rows[0] ?? {}).map((name) => [name, snakeToCamel(name)] as const)
  return rows.map((row) => Object.fromEntries(names.map(([snake, camel]) => [camel, row[snake] ?? null])))
}

const snakeNames = (row: Row): Row => Record.mapKeys(row, camelToSnake)

/** Migrates the engine's database, and gives the catalog on it. These queries are the same for every engine. */
export const makeCatalog = (engine: Engine): Effect.Effect<Catalog["Type"], CatalogError> => {
  const { sql, signal, withReserve } = engine
  const database = makeDatabase(engine)
  const { run, transaction } = database
  const matching = (where: ReadonlyArray<Condition>): Fragment => sql.and(where.map((test) => testOf(engine, test)))
  const ordered = ({ order }: Query): Fragment =>
    order ? sql`ORDER BY ${columnOf(sql, order.column)} ${sql.literal(order.descending ? "DESC" : "ASC")}` : sql``
  const windowed = ({ window }: Query): Fragment =>
    window ? sql`LIMIT ${window.limit} OFFSET ${window.offset}` : sql``
  const changing = (statement: Fragment): Effect.Effect<number, CatalogError> =>
    transaction(Effect.map(run(sql`${statement} RETURNING 1`), (rows) => rows.length))

  const queries: Omit<Catalog["Type"], "dump" | "load"> = {
    transaction,
    ...(withReserve && { withReserve }),
    ...(signal && { signal: { send: Effect.asVoid(run(signal.send)), listen: signal.listen } }),
    select: (table, query) =>
      Effect.map(
        run(sql`SELECT * FROM ${sql(table)} WHERE ${matching(query.where)} ${ordered(query)} ${windowed(query)}`),
        camelNames,
      ),
    count: (table, where) =>
      Effect.map(run(sql`SELECT count(*) AS total FROM ${sql(table)} WHERE ${matching(where)}`), ([row]) =>
        Number(row?.total),
      ),
    insert: (table, rows) =>
      transaction(
        Effect.forEach(
          Arr.chunksOf(rows, rowsPerInsert),
          (some) => run(sql`INSERT INTO ${sql(table)} ${sql.insert(some.map(snakeNames))}`),
          { discard: true },
        ),
      ),
    update: (table, where, values) =>
      changing(sql`UPDATE ${sql(table)} SET ${sql.update(snakeNames(values))} WHERE ${matching(where)}`),
    remove: (table, where) => changing(sql`DELETE FROM ${sql(table)} WHERE ${matching(where)}`),
  }
  return Effect.as(migrate(engine, database), { ...queries, ...makeDumping(engine, database, queries) })
}
