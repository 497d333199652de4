import * as Effect from "effect/Effect"
import * as FiberRef from "effect/FiberRef"
import * as Layer from "effect/Layer"
import * as Stream from "effect/Stream"
import { Catalog, CatalogError, type Cell, type Condition, type Row } from "../catalog.js"

type Tables = Map<string, ReadonlyArray<Row>>

// This catalog has no migrations, so it can neither name the format of its rows nor bring older ones up to date.
const memoryFormat = 0

const compare = (a: Cell | undefined, b: Cell | undefined): number =>
  typeof a === "number" && typeof b === "number"
    ? a - b
    : Buffer.compare(Buffer.from(String(a ?? "")), Buffer.from(String(b ?? "")))

const lowerAscii = (text: string): string => text.replace(/[A-Z]/g, (letter) => letter.toLowerCase())

const passes = (row: Row, condition: Condition): boolean => {
  if (condition.test === "contains") {
    return condition.columns.some((column) => {
      const text = row[column]
      return typeof text === "string" && lowerAscii(text).includes(lowerAscii(condition.value))
    })
  }
  const cell = row[condition.column] ?? null
  if (condition.test === "equals") return cell === condition.value
  if (cell === null) return false
  switch (condition.test) {
    case "below":
      return compare(cell, condition.value) < 0
    case "above":
      return compare(cell, condition.value) > 0
    case "oneOf":
      return condition.values.includes(cell)
    case "startsWith":
      return String(cell).startsWith(condition.value)
  }
}

const matching =
  (where: ReadonlyArray<Condition>) =>
  (row: Row): boolean =>
    where.every((condition) => passes(row, condition))

/** A catalog that lasts as long as the process. Every query scans its table. */
export const catalog: Layer.Layer<Catalog> = Layer.effect(
  Catalog,
  Effect.gen(function* () {
    let committed: Tables = new Map()
    const draft = FiberRef.unsafeMake<Tables | undefined>(undefined)
    const oneWriter = (yield* Effect.makeSemaphore(1)).withPermits(1)

    const transaction: Catalog["Type"]["transaction"] = (body) => {
      const begin = Effect.suspend(() => {
        const copy = new Map(committed)
        return Effect.tap(Effect.locally(body, draft, copy), () => {
          committed = copy
        })
      })
      return Effect.flatMap(draft, (open) => (open === undefined ? oneWriter(begin) : body))
    }
    const read = (table: string, where: ReadonlyArray<Condition>): Effect.Effect<Array<Row>> =>
      Effect.map(draft, (open) => ((open ?? committed).get(table) ?? []).filter(matching(where)))
    const write = (
      table: string,
      where: ReadonlyArray<Condition>,
      change: (rows: ReadonlyArray<Row>) => ReadonlyArray<Row>,
    ): ReturnType<Catalog["Type"]["count"]> =>
      transaction(
        Effect.map(draft, (open) => {
          const rows = open?.get(table) ?? []
          open?.set(table, change(rows))
          return rows.filter(matching(where)).length
        }),
      )

    return {
      transaction,
      dump: Effect.map(draft, (open) => ({
        format: memoryFormat,
        tables: [...(open ?? committed)].map(([table, rows]) => ({ table, rows })),
      })),
      load: (format, tables) =>
        Effect.gen(function* () {
          if (format !== memoryFormat) {
            yield* new CatalogError({ message: "A catalog in memory can restore only the backup of another such." })
          }
          yield* Effect.map(draft, (open) => open?.clear())
          yield* Stream.runForEach(tables, ({ table, rows }) => write(table, [], (held) => [...held, ...rows]))
        }).pipe(transaction),
      select: (table, { where, order, window }) =>
        Effect.map(read(table, where), (rows) => {
          if (order) rows.sort((a, b) => compare(a[order.column], b[order.column]) * (order.descending ? -1 : 1))
          return window ? rows.slice(window.offset, window.offset + window.limit) : rows
        }),
      count: (table, where) => Effect.map(read(table, where), (rows) => rows.length),
      insert: (table, added) => Effect.asVoid(write(table, [], (rows) => [...rows, ...added])),
      update: (table, where, values) =>
        write(table, where, (rows) => rows.map((row) => (matching(where)(row) ? { ...row, ...values } : row))),
      remove: (table, where) => write(table, where, (rows) => rows.filter((row) => !matching(where)(row))),
    }
  }),
)
