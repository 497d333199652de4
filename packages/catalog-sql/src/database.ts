import type { SqlError } from "@effect/sql/SqlError"
import { type Catalog, CatalogError, type Row } from "@get-installer/core"
import { describeSystemError } from "@get-installer/core/adapter"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as FiberRef from "effect/FiberRef"
import * as Scope from "effect/Scope"
import type { Connection, Engine } from "./engine.js"
import type { Compiled } from "./statements.js"

/** Runs statements, each in the fiber's transaction if it has one. */
export interface Database {
  readonly run: (statement: Compiled) => Effect.Effect<ReadonlyArray<Row>, CatalogError>
  readonly transaction: Catalog["Type"]["transaction"]
  /** Runs reads that all see one moment, while other processes go on writing. */
  readonly snapshot: Catalog["Type"]["transaction"]
}

/**
 * `SqlClient.withTransaction` won't do here: it turns a failed commit (a full disk) into a defect, and it would draw our
 * statements into a transaction that the host application has open on another database.
 */
export const makeDatabase = (engine: Engine): Database => {
  const open = FiberRef.unsafeMake<Connection | undefined>(undefined)
  const explained = Effect.catchAll(
    (error: SqlError) =>
      new CatalogError({
        message: `Can't use the catalog ${engine.address}: ${describeSystemError(error.cause ?? error)}.`,
        cause: error,
      }),
  )

  const run: Database["run"] = (statement) =>
    Effect.flatMap(open, (current) => {
      const [text, parameters] = statement.compile()
      const on = (connection: Connection): Effect.Effect<ReadonlyArray<Row>, SqlError> =>
        connection.execute(text, parameters, undefined)
      return explained(current === undefined ? Effect.scoped(Effect.flatMap(engine.reader, on)) : on(current))
    })

  const within = <A, E, R>(
    begin: Engine["begin"],
    connection: Connection,
    body: Effect.Effect<A, E, R>,
  ): Effect.Effect<A, E | CatalogError, R> =>
    explained(begin(connection)).pipe(
      Effect.zipRight(Effect.locally(body, open, connection)),
      Effect.tap(() => Effect.uninterruptible(explained(connection.execute("COMMIT", [], undefined)))),
      // Where the engine has rolled back by itself, or never began, this fails and nothing is amiss.
      Effect.onExit((exit) =>
        Exit.isSuccess(exit) ? Effect.void : Effect.ignore(connection.execute("ROLLBACK", [], undefined)),
      ),
    )

  const beginningWith =
    (begin: Engine["begin"]): Database["transaction"] =>
    (body) =>
      Effect.flatMap(open, (current) =>
        current === undefined
          ? Effect.scopedWith((scope) =>
              Effect.flatMap(Scope.extend(explained(engine.writer), scope), (on) => within(begin, on, body)),
            )
          : body,
      )

  return {
    run,
    transaction: beginningWith(engine.begin),
    snapshot: beginningWith((on) => Effect.asVoid(on.execute(engine.beginSnapshot, [], undefined))),
  }
}
