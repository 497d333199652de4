import * as Context from "effect/Context"
import * as Data from "effect/Data"
import type * as Effect from "effect/Effect"
import type * as Stream from "effect/Stream"

/** The catalog could not be opened, read or written. */
export class CatalogError extends Data.TaggedError("CatalogError")<{
  readonly message: string
  readonly cause?: unknown
}> {
  readonly code = "catalog_failed"
}

/** One value. Times are ISO 8601 text and booleans are 0 or 1, so every engine gives back what it got. */
export type Cell = string | number | null

/** One record, by column name in camelCase. */
export type Row = Readonly<Record<string, Cell>>

/** A test of a row. Text compares by code point; only `equals` ever matches a null. */
export type Condition =
  | { readonly test: "equals"; readonly column: string; readonly value: Cell }
  | { readonly test: "below" | "above"; readonly column: string; readonly value: string | number }
  | { readonly test: "oneOf"; readonly column: string; readonly values: ReadonlyArray<string | number> }
  | { readonly test: "startsWith"; readonly column: string; readonly value: string }
  /** Any of the columns holds the text, ignoring the case of ASCII letters. */
  | { readonly test: "contains"; readonly columns: ReadonlyArray<string>; readonly value: string }

/** Which rows to read. All conditions must hold. */
export interface Query {
  readonly where: ReadonlyArray<Condition>
  readonly order?: { readonly column: string; readonly descending: boolean } | undefined
  readonly window?: { readonly offset: number; readonly limit: number } | undefined
}

/** Rows of one table. */
export interface TableRows {
  readonly table: string
  readonly rows: ReadonlyArray<Row>
}

/** All that a catalog holds, at one moment. */
export interface Dump {
  /** Tells a later release which tables and columns the rows have. */
  readonly format: number
  /** A table comes after those that it refers to. */
  readonly tables: ReadonlyArray<TableRows>
}

/**
 * The port for the database. It knows tables and rows and none of their meaning, so that every rule is written once,
 * in core, and holds on every engine.
 */
export class Catalog extends Context.Tag("@get-installer/Catalog")<
  Catalog,
  {
    readonly select: (table: string, query: Query) => Effect.Effect<ReadonlyArray<Row>, CatalogError>
    readonly count: (table: string, where: ReadonlyArray<Condition>) => Effect.Effect<number, CatalogError>
    readonly insert: (table: string, rows: ReadonlyArray<Row>) => Effect.Effect<void, CatalogError>
    /** Sets columns on the matching rows, and says how many there were. */
    readonly update: (
      table: string,
      where: ReadonlyArray<Condition>,
      values: Row,
    ) => Effect.Effect<number, CatalogError>
    /** Deletes the matching rows, and says how many there were. */
    readonly remove: (table: string, where: ReadonlyArray<Condition>) => Effect.Effect<number, CatalogError>
    /**
     * Runs `body` as the only writer among all processes, and keeps all of its writes or none. Others see none of them
     * until it ends. A transaction inside another joins it. Core writes only inside one.
     */
    readonly transaction: <A, E, R>(body: Effect.Effect<A, E, R>) => Effect.Effect<A, E | CatalogError, R>
    /** Every row, from one snapshot. Inside a transaction, it is what that sees. */
    readonly dump: Effect.Effect<Dump, CatalogError>
    /**
     * Replaces every row with those of a dump, of this format or an older one, in one transaction. A table's rows may
     * come in several parts. The names of tables and columns are not to be trusted.
     */
    readonly load: <E>(format: number, tables: Stream.Stream<TableRows, E>) => Effect.Effect<void, E | CatalogError>
    /** Runs work that frees space, with any room that the catalog has set aside so that it can write on a full disk. */
    readonly withReserve?: <A, E, R>(work: Effect.Effect<A, E, R>) => Effect.Effect<A, E, R>
    /** Lets servers hear of a change before their next poll. A signal may be lost, so nothing relies on one. */
    readonly signal?: {
      /** Signals every process when the transaction that it runs in commits. */
      readonly send: Effect.Effect<void, CatalogError>
      /** Calls `wake` for each signal, and whenever one may have been missed, until it is interrupted. */
      readonly listen: (wake: () => void) => Effect.Effect<never>
    }
  }
>() {}
