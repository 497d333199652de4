import type { Constructor, Fragment, Identifier, Statement } from "@effect/sql/Statement"
import type { Cell, Condition, Query, Row } from "@get-installer/core"
import * as Record from "effect/Record"
import { camelToSnake } from "effect/String"
import type { Engine } from "./engine.js"

/** A statement's text and its parameters. */
export interface Compiled {
  readonly compile: () => readonly [string, ReadonlyArray<unknown>]
}

/** The statement for each query of the port. They are the same for every engine. */
export interface Statements {
  readonly select: (table: string, query: Query) => Compiled
  readonly count: (table: string, where: ReadonlyArray<Condition>) => Compiled
  readonly insert: (table: string, rows: ReadonlyArray<Row>) => Compiled
  readonly update: (table: string, where: ReadonlyArray<Condition>, values: Row) => Compiled
  readonly remove: (table: string, where: ReadonlyArray<Condition>) => Compiled
}

const maxShapes = 1000
// A statement with more is rare, and costs more to run than to build.
const maxParameters = 64

const columnOf = (sql: Constructor, name: string): Identifier => sql(camelToSnake(name))

const lowered = (text: string): string => text.replace(/[A-Z]/g, (letter) => letter.toLowerCase())

const testOf = ({ sql, position }: Engine, condition: Condition): Fragment => {
  // Not LIKE, which has wildcards, and in SQLite stops at a NUL.
  const find = sql.literal(position)
  if (condition.test === "contains") {
    const lower = lowered(condition.value)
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

/** Adds the parameters of `testOf` to a list, in its order, and gives all else that its text depends on. */
const shapeOf = (where: ReadonlyArray<Condition>, parameters: Array<Cell>): string => {
  let shape = ""
  for (const condition of where) {
    if (condition.test === "contains") parameters.push(...condition.columns.map(() => lowered(condition.value)))
    else if (condition.test === "oneOf") for (const value of condition.values) parameters.push(value)
    else if (condition.value !== null) parameters.push(condition.value)
    shape += ` ${condition.test} ${"column" in condition ? condition.column : condition.columns} ${parameters.length}`
  }
  return shape
}

// SQLite prepares a statement again each time that its limit is a parameter.
const isFirstRow = ({ limit, offset }: NonNullable<Query["window"]>): boolean => limit === 1 && offset === 0

const snakeNames = (row: Row): Row => Record.mapKeys(row, camelToSnake)

/** Building a statement takes longer than SQLite takes to run it, so the text is kept for the next one of its shape. */
export const makeStatements = (engine: Engine): Statements => {
  const { sql } = engine
  const texts = new Map<string, string>()
  const shaped = (shape: string, parameters: ReadonlyArray<Cell>, build: () => Statement<unknown>): Compiled => {
    if (parameters.length > maxParameters) return build()
    const text = texts.get(shape) ?? build().compile()[0]
    if (texts.size < maxShapes) texts.set(shape, text)
    return { compile: () => [text, parameters] }
  }
  const matching = (where: ReadonlyArray<Condition>): Fragment => sql.and(where.map((test) => testOf(engine, test)))
  const ordered = ({ order }: Query): Fragment =>
    order ? sql`ORDER BY ${columnOf(sql, order.column)} ${sql.literal(order.descending ? "DESC" : "ASC")}` : sql``
  const windowed = ({ window }: Query): Fragment =>
    window === undefined
      ? sql``
      : isFirstRow(window)
        ? sql`LIMIT 1`
        : sql`LIMIT ${window.limit} OFFSET ${window.offset}`

  return {
    select: (table, query) => {
      const { where, order, window } = query
      const parameters: Array<Cell> = []
      const shape = `select ${table} ${order?.column} ${order?.descending} ${window && isFirstRow(window)}${shapeOf(where, parameters)}`
      if (window && !isFirstRow(window)) parameters.push(window.limit, window.offset)
      const build = () => sql`SELECT * FROM ${sql(table)} WHERE ${matching(where)} ${ordered(query)} ${windowed(query)}`
      return shaped(shape, parameters, build)
    },
    count: (table, where) => {
      const parameters: Array<Cell> = []
      const build = () => sql`SELECT count(*) AS total FROM ${sql(table)} WHERE ${matching(where)}`
      return shaped(`count ${table}${shapeOf(where, parameters)}`, parameters, build)
    },
    insert: (table, rows) => {
      const build = () => sql`INSERT INTO ${sql(table)} ${sql.insert(rows.map(snakeNames))}`
      const [row, other] = rows
      return row && !other ? shaped(`insert ${table} ${Object.keys(row)}`, Object.values(row), build) : build()
    },
    update: (table, where, values) => {
      const parameters = Object.values(values)
      const build = () =>
        sql`UPDATE ${sql(table)} SET ${sql.update(snakeNames(values))} WHERE ${matching(where)} RETURNING 1`
      return shaped(`update ${table} ${Object.keys(values)}${shapeOf(where, parameters)}`, parameters, build)
    },
    remove: (table, where) => {
      const parameters: Array<Cell> = []
      const build = () => sql`DELETE FROM ${sql(table)} WHERE ${matching(where)} RETURNING 1`
      return shaped(`remove ${table}${shapeOf(where, parameters)}`, parameters, build)
    },
  }
}
