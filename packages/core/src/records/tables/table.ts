import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Schema from "effect/Schema"
import * as SchemaAST from "effect/SchemaAST"
import { toInvalidInput } from "../../domain/input-faults.js"
import type { Page, PageRequest } from "../../domain/page.js"
import { Catalog, CatalogError, type Cell, type Condition, type Row } from "../../ports/catalog.js"

/** A piece of work on the catalog, which may fail in other ways too, and need other services. */
export type Stored<A, E = never, R = never> = Effect.Effect<A, E | CatalogError, R | Catalog>

/** Values that rows must have, or conditions spelled out. */
export type Where<A> = Partial<A> | ReadonlyArray<Condition>

type Column<A> = keyof A & string

/** A column to sort by; `-` before it reverses the order. */
export type Order<A> = Column<A> | `-${Column<A>}`

/** One of the catalog's tables, with its rows checked and typed. */
export interface Table<A> {
  readonly all: (where: Where<A>, order?: Order<A>) => Stored<ReadonlyArray<A>>
  readonly first: (where: Where<A>, order?: Order<A>) => Stored<A | undefined>
  readonly page: (where: Where<A>, order: Order<A>, request: PageRequest) => Stored<Page<A>>
  /** The rows that have one of any number of values in a column. */
  readonly among: (
    column: Column<A>,
    values: Iterable<string | number>,
    also?: ReadonlyArray<Condition>,
  ) => Stored<ReadonlyArray<A>>
  readonly count: (where: Where<A>) => Stored<number>
  readonly insert: (rows: ReadonlyArray<A>) => Stored<void>
  readonly update: (where: Where<A>, values: Partial<A>) => Stored<number>
  readonly remove: (where: Where<A>) => Stored<number>
}

/** A boolean column. */
export const Flag: Schema.Schema<boolean, 0 | 1> = Schema.transformLiterals([0, false], [1, true])

/** A text column that may be null. */
export const MaybeText: Schema.Schema<string | null> = Schema.NullOr(Schema.String)

/** Selects the rows that hold what a person typed into a search box; all of them when that is blank. */
export const searching = (columns: ReadonlyArray<string>, typed: string | undefined): ReadonlyArray<Condition> =>
  typed?.trim() ? [{ test: "contains", columns, value: typed.trim().normalize("NFC") }] : []

const isConditions = <A>(where: Where<A>): where is ReadonlyArray<Condition> => Array.isArray(where)

const isCell = (value: unknown): value is Cell =>
  value === null || typeof value === "string" || typeof value === "number"

/** Encodes some of a row's columns, each by its own Schema. One for the whole row would look at all the others too. */
const columnEncoder = (table: string, { ast }: Schema.Schema.AnyNoContext): ((values: object) => Row) => {
  const encoders = new Map(
    SchemaAST.getPropertySignatures(ast).map(({ name, type }) => [name, Schema.encodeUnknownSync(Schema.make(type))]),
  )
  return (values) => {
    const row: Record<string, Cell> = {}
    for (const [column, value] of Object.entries(values)) {
      const encode = encoders.get(column)
      if (encode === undefined) continue
      const cell = encode(value)
      if (!isCell(cell)) throw new TypeError(`The column ${column} of ${table} holds no text, number or null.`)
      row[column] = cell
    }
    return row
  }
}

// Engines limit the parameters of one statement.
const valuesPerQuery = 500

/**
 * Describes a table whose columns the migrations have made. A catalog without migrations, such as the one in memory, can
 * hold older rows; `later` has the values of the columns that those lack.
 */
export const table = <A, I extends Readonly<Record<string, Cell>>>(
  name: string,
  schema: Schema.Schema<A, I>,
  later: Partial<A> = {},
): Table<A> => {
  const decodeRows = Schema.decodeUnknownEither(Schema.Array(schema))
  const encodeRow = Schema.encodeSync(schema)
  const encodeSome: (values: Partial<A>) => Row = columnEncoder(name, schema)
  const lacking = Object.entries(encodeSome(later))
  const complete = (row: Row): Row =>
    lacking.every(([column]) => column in row) ? row : { ...Object.fromEntries(lacking), ...row }
  const conditions = (where: Where<A>): ReadonlyArray<Condition> =>
    isConditions(where)
      ? where
      : Object.entries(encodeSome(where)).map(([column, value]) => ({ test: "equals", column, value }))

  const decoded = (rows: ReadonlyArray<Row>): Effect.Effect<ReadonlyArray<A>, CatalogError> =>
    rows.length === 0
      ? Effect.succeed([])
      : Either.mapLeft(
          decodeRows(rows.map(complete)),
          (error) =>
            new CatalogError({ message: `The catalog's ${name} are damaged: ${toInvalidInput(error).message}` }),
        )

  const select = (where: Where<A>, order?: Order<A>, request?: PageRequest): Stored<ReadonlyArray<A>> =>
    Effect.flatMap(Catalog, (db) =>
      Effect.flatMap(
        db.select(name, {
          where: conditions(where),
          order: order && { column: order.replace("-", ""), descending: order.startsWith("-") },
          window: request && { offset: request.offset ?? 0, limit: request.limit ?? Number.MAX_SAFE_INTEGER },
        }),
        decoded,
      ),
    )
  const count: Table<A>["count"] = (where) => Effect.flatMap(Catalog, (db) => db.count(name, conditions(where)))

  return {
    all: select,
    first: (where, order) => Effect.map(select(where, order, { limit: 1 }), (rows) => rows[0]),
    page: (where, order, request) => Effect.all({ items: select(where, order, request), total: count(where) }),
    among: (column, values, also = []) => {
      const read = (some: ReadonlyArray<string | number>): Stored<ReadonlyArray<A>> =>
        select([{ test: "oneOf", column, values: some }, ...also])
      const distinct = [...new Set(values)]
      return distinct.length > 0 && distinct.length <= valuesPerQuery
        ? read(distinct)
        : Effect.map(Effect.forEach(Arr.chunksOf(distinct, valuesPerQuery), read), Arr.flatten)
    },
    count,
    insert: (rows) =>
      Effect.flatMap(Catalog, (db) =>
        db.insert(
          name,
          rows.map((row) => encodeRow(row)),
        ),
      ),
    update: (where, values) => Effect.flatMap(Catalog, (db) => db.update(name, conditions(where), encodeSome(values))),
    remove: (where) => Effect.flatMap(Catalog, (db) => db.remove(name, conditions(where))),
  }
}

/** Runs `body` as the catalog's only writer, so what it reads still holds when it writes. */
export const transaction = <A, E, R>(body: Effect.Effect<A, E, R>): Effect.Effect<A, E | CatalogError, R | Catalog> =>
  Effect.flatMap(Catalog, (db) => db.transaction(body))

/** Runs work that frees space, and so has to succeed on a full disk. */
export const evenOnFullDisk = <A, E, R>(work: Effect.Effect<A, E, R>): Effect.Effect<A, E, R | Catalog> =>
  Effect.flatMap(Catalog, ({ withReserve }) => withReserve?.(work) ?? work)
