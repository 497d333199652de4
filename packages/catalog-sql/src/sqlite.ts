import { closeSync, existsSync, mkdirSync, openSync } from "node:fs"
import { dirname, resolve } from "node:path"
import { SqlError } from "@effect/sql/SqlError"
import * as Statement from "@effect/sql/Statement"
import { type Adapter, Catalog, CatalogError } from "@get-installer/core"
import { describeSystemError, makeFolders, toAdapter, withOptions } from "@get-installer/core/adapter"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Schema from "effect/Schema"
import type * as Scope from "effect/Scope"
import { makeCatalog } from "./catalog.js"
import type { Engine } from "./engine.js"
import { openConnections, untilFree } from "./sqlite-connections.js"
import { keepCopy } from "./sqlite-copy.js"
import { fillReserve, releaseReserve } from "./sqlite-reserve.js"

/** Settings of the SQLite catalog. */
export interface SqliteOptions {
  /** Made, with its folder, if it is missing. It must be on a local disk: WAL is unsafe on a network file system. */
  readonly file: string
}

const sql = Statement.make(
  Effect.dieMessage("Statements are run by the catalog."),
  Statement.makeCompilerSqlite(),
  [],
  undefined,
)

const createPrivately = (file: string): void => {
  makeFolders(dirname(file), mkdirSync)
  // Closing any descriptor of a database drops this process's locks on it, so one that exists is left alone.
  if (!existsSync(file)) closeSync(openSync(file, "a", 0o600))
}

const openEngine = (file: string): Effect.Effect<Engine, SqlError, Scope.Scope> =>
  Effect.gen(function* () {
    yield* Effect.try({ try: () => createPrivately(file), catch: (cause) => new SqlError({ cause }) })
    const { reader, writer } = yield* openConnections(file)
    yield* fillReserve(file)
    const tune = (...pragmas: ReadonlyArray<string>): Effect.Effect<void> =>
      Effect.flatMap(writer, (on) =>
        Effect.forEach(pragmas, (pragma) => on.execute(`PRAGMA ${pragma}`, [], undefined)),
      ).pipe(Effect.scoped, Effect.ignore)
    return {
      address: file,
      sql,
      textType: "TEXT",
      position: "instr",
      reader,
      writer,
      beginSnapshot: "BEGIN",
      keepCopy: (format) => keepCopy(file, reader, format),
      begin: (on) => Effect.asVoid(untilFree(on.execute("BEGIN IMMEDIATE", [], undefined))),
      // Left to itself, the log would outgrow the reserve before it is first folded into the file.
      withReserve: (work) =>
        Effect.acquireUseRelease(
          Effect.zipLeft(releaseReserve(file), tune("wal_autocheckpoint = 1")),
          () => work,
          (owed) =>
            Effect.zipRight(tune("wal_autocheckpoint = 1000", "wal_checkpoint(TRUNCATE)"), fillReserve(file, owed)),
        ),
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
