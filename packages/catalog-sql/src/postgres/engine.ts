import type { SqlError } from "@effect/sql/SqlError"
import * as Statement from "@effect/sql/Statement"
import { CatalogError } from "@get-installer/core"
import { describeSystemError } from "@get-installer/core/adapter"
import * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import type { Engine } from "../engine.js"
import { type Address, parseAddress } from "./address.js"
import { toSqlError } from "./failure.js"
import type { SplitAddress } from "./hosts.js"
import type { Borrow } from "./pool.js"
import { poolsOver } from "./servers.js"

const channel = "get_installer"
// Any number will do, as long as every release uses the same one. This is "getinst" in ASCII.
const writeLock = "29103473445073780"

// Under READ COMMITTED, each statement after the lock sees all that the last writer did. A holder that freezes or
// vanishes is thrown out sooner than the others give up waiting. SET LOCAL also holds behind a connection pooler.
const begin = `BEGIN ISOLATION LEVEL READ COMMITTED;
  SET LOCAL idle_in_transaction_session_timeout = '10s';
  SET LOCAL tcp_user_timeout = '10s';
  SET LOCAL lock_timeout = '15s';
  SET LOCAL statement_timeout = '55s';
  SELECT pg_advisory_xact_lock(${writeLock})`
// A restore makes the tables anew, and to an older snapshot they would look empty. The lock waits for it to end.
const beginSnapshot = "BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY; LOCK TABLE migrations IN ACCESS SHARE MODE"
const reading = { size: 4, answerMs: 10_000 }
const writing = { size: 1, answerMs: 60_000 }
const listening = { size: 1, answerMs: 10_000 }

const compiler = Statement.makeCompiler({
  dialect: "pg",
  // Left to itself, PostgreSQL gives a number the column's type, and refuses to look for one that is too large for it.
  placeholder: (index, value) =>
    typeof value === "number" ? `$${index}::${Number.isSafeInteger(value) ? "bigint" : "numeric"}` : `$${index}`,
  onIdentifier: Statement.defaultEscape('"'),
  onRecordUpdate: () => ["", []],
  onCustom: () => ["", []],
})
const sql = Statement.make(Effect.dieMessage("Statements are run by the catalog."), compiler, [], undefined)

const listen = (borrow: Borrow, wake: () => void): Effect.Effect<never> =>
  Effect.gen(function* () {
    const { client, execute } = yield* borrow
    const lost = Effect.async<void>((resume) => {
      client.on("notification", wake).once("end", () => resume(Effect.void))
    })
    // Said again now and then, since only a statement shows that a quiet connection is still there.
    const stay = execute(`LISTEN ${channel}`, [], undefined).pipe(
      Effect.zipRight(Effect.sync(wake)),
      Effect.zipRight(Effect.sleep("20 seconds")),
      Effect.forever,
    )
    yield* Effect.raceFirst(lost, stay)
  }).pipe(Effect.scoped, Effect.ignore, Effect.zipRight(Effect.sleep("1 second")), Effect.forever)

const checkEncoding = (reader: Borrow): Effect.Effect<void, SqlError> =>
  Effect.gen(function* () {
    const [row] = yield* Effect.scoped(
      Effect.flatMap(reader, ({ execute }) => execute("SHOW server_encoding", [], undefined)),
    )
    const encoding = String(row?.server_encoding)
    if (encoding === "UTF8" || encoding === "SQL_ASCII") return
    yield* toSqlError(`its encoding is ${encoding}. Make the database with ENCODING 'UTF8'`)
  })

const connect = ({ shown, servers }: Address): Effect.Effect<Engine, SqlError, Scope.Scope> =>
  Effect.gen(function* () {
    const makePool = poolsOver(servers)
    const reader = yield* Effect.tap(makePool(reading), checkEncoding)
    const writer = yield* makePool(writing)
    const listener = yield* makePool(listening)
    return {
      address: shown,
      sql,
      textType: 'TEXT COLLATE "C"',
      position: "strpos",
      reader,
      writer,
      beginSnapshot,
      begin: (on) => Effect.asVoid(on.execute(begin, [], undefined)),
      signal: { send: sql.unsafe(`NOTIFY ${channel}`), listen: (wake) => listen(listener, wake) },
    } satisfies Engine
  })

/** Connects to the database at a `postgres://` address. */
export const openEngine = (split: SplitAddress): Effect.Effect<Engine, CatalogError, Scope.Scope> =>
  Effect.gen(function* () {
    const address = yield* Effect.try({
      try: () => parseAddress(split),
      catch: (error) =>
        new CatalogError({
          message: `Can't use the PostgreSQL address: ${error instanceof Error ? error.message : String(error)}.`,
        }),
    })
    return yield* Effect.mapError(
      connect(address),
      ({ cause }) =>
        new CatalogError({ message: `Can't open the catalog ${address.shown}: ${describeSystemError(cause)}.`, cause }),
    )
  })
