import { closeSync, existsSync, mkdirSync, openSync } from "node:fs"
import { dirname, resolve } from "node:path"
import * as Reactivity from "@effect/experimental/Reactivity"
import { SqlError } from "@effect/sql/SqlError"
import type * as SqliteClient from "@effect/sql-sqlite-node/SqliteClient"
import { type Adapter, Catalog, CatalogError } from "@get-installer/core"
import { describeSystemError, makeFolders, systemErrorCode, toAdapter, withOptions } from "@get-installer/core/adapter"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Schedule from "effect/Schedule"
import * as Schema from "effect/Schema"
import type * as Scope from "effect/Scope"
import { makeCatalog } from "./catalog.js"
import type { Engine } from "./engine.js"
import { keepCopy } from "./sqlite-copy.js"

/** Settings of the SQLite catalog. */
export interface SqliteOptions {
  /** Made, with its folder, if it is missing. It must be on a local disk: WAL is unsafe on a network file system. */
  readonly file: string
}

// The driver would wait for a lock with the event loop stopped, so it is told not to, and the waiting is done here.
const untilFree = <A, R>(attempt: Effect.Effect<A, SqlError, R>): Effect.Effect<A, SqlError, R> =>
  Effect.retry(attempt, {
    while: ({ cause }) => systemErrorCode(cause)?.startsWith("SQLITE_BUSY") === true,
    schedule: Schedule.spaced(10).pipe(Schedule.jittered, Schedule.upTo("15 seconds")),
  })

const connect = (file: string): Effect.Effect<SqliteClient.SqliteClient, SqlError, Scope.Scope> =>
  Effect.promise(() => import("@effect/sql-sqlite-node/SqliteClient")).pipe(
    // The client caches a failure to prepare as it does a statement, so the cache is kept short.
    Effect.flatMap((driver) => driver.make({ filename: file, disableWAL: true, prepareCacheTTL: "2 seconds" })),
    Effect.provideServiceEffect(Reactivity.Reactivity, Reactivity.make),
    Effect.catchAllDefect((cause) => new SqlError({ cause })),
  )

const createPrivately = (file: string): void => {
  makeFolders(dirname(file), mkdirSync)
  // Closing any descriptor of a database drops this process's locks on it, so one that exists is left alone.
  if (!existsSync(file)) closeSync(openSync(file, "a", 0o600))
}

const openEngine = (file: string): Effect.Effect<Engine, SqlError, Scope.Scope> =>
  Effect.gen(function* () {
    yield* Effect.try({ try: () => createPrivately(file), catch: (cause) => new SqlError({ cause }) })
    // Two connections, so that a read neither waits for a transaction nor sees into one.
    const [reader, writer] = yield* Effect.all([connect(file), connect(file)])
    const connection = yield* Effect.scoped(writer.reserve)
    for (const pragma of ["journal_mode = WAL", "synchronous = FULL", "foreign_keys = ON", "busy_timeout = 0"]) {
      yield* untilFree(connection.execute(`PRAGMA ${pragma}`, [], undefined))
    }
    const reading = yield* Effect.scoped(reader.reserve)
    return {
      address: file,
      sql: writer,
      textType: "TEXT",
      position: "instr",
      reader: Effect.succeed(reading),
      writer: writer.reserve,
      beginSnapshot: "BEGIN",
      keepCopy: (format) => keepCopy(file, reading, format),
      begin: (on) => Effect.asVoid(untilFree(on.execute("BEGIN IMMEDIATE", [], undefined))),
    }
  })

/** Opens a catalog in a SQLite file, and migrates it. Any number of processes on one machine can share it. */
export const make = (options: SqliteOptions): Effect.Effect<Catalog["Type"], CatalogError, Scope.Scope> => {
  const file = resolve(options.file)
  return openEngine(file).pipe(
    Effect.mapError(
      ({ cause }) =>
        new CatalogError({ message: `Can't open the catalog ${file}: ${describeSystemError(cause)}.`, cause }),
    ),
    Effect.flatMap(makeCatalog),
  )
}

/** The SQLite catalog as a layer. */
export const layer = (options: SqliteOptions): Layer.Layer<Catalog, CatalogError> =>
  Layer.scoped(Catalog, make(options))

const Options: Schema.Schema<SqliteOptions> = Schema.Struct({
  // The reader and the writer would each get a database of their own.
  file: Schema.NonEmptyString.pipe(
    Schema.filter((file) => file !== ":memory:" || "use memoryCatalog() instead of :memory:"),
  ),
})

/** The SQLite catalog, for `createInstaller`. */
export const sqliteCatalog = (options: SqliteOptions): Adapter<"catalog"> =>
  toAdapter("catalog", withOptions("sqliteCatalog", Options, options, layer))
