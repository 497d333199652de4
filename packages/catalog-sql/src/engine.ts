import type { Connection as SqlConnection } from "@effect/sql/SqlConnection"
import type { SqlError } from "@effect/sql/SqlError"
import type { Constructor, Statement } from "@effect/sql/Statement"
import type { Catalog, CatalogError } from "@get-installer/core"
import type * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"

/** Runs statements, one at a time. */
export type Connection = Pick<SqlConnection, "execute">

/** All that differs between one SQL engine and another. */
export interface Engine {
  /** For messages: where the catalog is, without credentials. */
  readonly address: string
  /** Builds statements in the engine's dialect. */
  readonly sql: Constructor
  /** The type of a text column that sorts by code point. */
  readonly textType: string
  /** The function that says where one text begins in another, counting from 1. */
  readonly position: string
  /** A connection that sees only what is committed. */
  readonly reader: Effect.Effect<Connection, SqlError, Scope.Scope>
  /** A connection of one's own, for a transaction. */
  readonly writer: Effect.Effect<Connection, SqlError, Scope.Scope>
  /** The statement that begins a transaction whose reads all see one moment, and that holds up no other process. */
  readonly beginSnapshot: string
  /** Keeps a copy of the catalog as it is, where the engine can. It is called under the write lock, before migrating. */
  readonly keepCopy?: (format: number) => Effect.Effect<void, CatalogError>
  /** Begins a transaction, once no other process has one open. */
  readonly begin: (connection: Connection) => Effect.Effect<void, SqlError>
  /** Lends the room that is set aside for a full disk, where the engine has some. */
  readonly withReserve?: Catalog["Type"]["withReserve"]
  /** How processes wake each other, where the engine has a way. */
  readonly signal?: { readonly send: Statement<unknown>; readonly listen: (wake: () => void) => Effect.Effect<never> }
}
