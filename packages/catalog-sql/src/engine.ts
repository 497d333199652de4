import type { Connection } from "@effect/sql/SqlConnection"
import type { SqlError } from "@effect/sql/SqlError"
import type { Constructor } from "@effect/sql/Statement"
import type * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"

/** All that differs between one SQL engine and another. */
export interface Engine {
  /** For messages: where the catalog is, without credentials. */
  readonly address: string
  /** Builds statements in the engine's dialect. */
  readonly sql: Constructor
  /** The type of a text column that sorts by code point. */
  readonly textType: string
  /** A connection that sees only what is committed. */
  readonly reader: Effect.Effect<Connection, SqlError, Scope.Scope>
  /** A connection of one's own, for a transaction. */
  readonly writer: Effect.Effect<Connection, SqlError, Scope.Scope>
  /** Begins a transaction, once no other process has one open. */
  readonly begin: (connection: Connection) => Effect.Effect<void, SqlError>
}
