import * as Reactivity from "@effect/experimental/Reactivity"
import { SqlError } from "@effect/sql/SqlError"
import type * as SqliteClient from "@effect/sql-sqlite-node/SqliteClient"
import { systemErrorCode } from "@get-installer/core/adapter"
import * as Effect from "effect/Effect"
import { sequential } from "effect/ExecutionStrategy"
import * as Exit from "effect/Exit"
import * as Schedule from "effect/Schedule"
import * as Scope from "effect/Scope"
import type { Connection, Engine } from "./engine.js"

type Connections = Pick<Engine, "reader" | "writer">

/** Waits for a lock. The driver would wait with the event loop stopped, so it is told not to. */
export const untilFree = <A, R>(attempt: Effect.Effect<A, SqlError, R>): Effect.Effect<A, SqlError, R> =>
  Effect.retry(attempt, {
    while: ({ cause }) => systemErrorCode(cause)?.startsWith("SQLITE_BUSY") === true,
    schedule: Schedule.spaced(2).pipe(Schedule.jittered, Schedule.upTo("15 seconds")),
  })

const connect = (file: string): Effect.Effect<SqliteClient.SqliteClient, SqlError, Scope.Scope> =>
  Effect.promise(() => import("@effect/sql-sqlite-node/SqliteClient")).pipe(
    // The client caches a failure to prepare as it does a statement, so the cache is kept short.
    Effect.flatMap((driver) => driver.make({ filename: file, disableWAL: true, prepareCacheTTL: "2 seconds" })),
    Effect.provideServiceEffect(Reactivity.Reactivity, Reactivity.make),
    Effect.catchAllDefect((cause) => new SqlError({ cause })),
  )

const setUp = (client: SqliteClient.SqliteClient, first: ReadonlyArray<string>): Effect.Effect<Connection, SqlError> =>
  Effect.tap(Effect.scoped(client.reserve), (connection) =>
    Effect.forEach(
      ["busy_timeout = 0", ...first, "journal_mode = WAL", "synchronous = FULL", "foreign_keys = ON"],
      (pragma) => connection.execute(`PRAGMA ${pragma}`, [], undefined),
    ),
  )

// Each try has a scope of its own, so that one which fails holds no lock while it waits for the next.
const opening = <A>(open: Effect.Effect<A, SqlError, Scope.Scope>): Effect.Effect<A, SqlError, Scope.Scope> =>
  Effect.gen(function* () {
    const scope = yield* Scope.fork(yield* Effect.scope, sequential)
    return yield* Effect.onError(Scope.extend(open, scope), () => Scope.close(scope, Exit.void))
  })

// Two connections, so that a read neither waits for a transaction nor sees into one.
const openShared = (file: string): Effect.Effect<Connections, SqlError, Scope.Scope> =>
  Effect.gen(function* () {
    const [reader, writer] = yield* Effect.all([connect(file), connect(file)])
    yield* setUp(writer, [])
    return { reader: Effect.succeed(yield* Effect.scoped(reader.reserve)), writer: writer.reserve }
  })

const openAlone = (file: string): Effect.Effect<Connection, SqlError, Scope.Scope> =>
  Effect.flatMap(connect(file), (client) => setUp(client, ["locking_mode = EXCLUSIVE"]))

const lacksRoom = ({ cause }: SqlError): boolean => /^SQLITE_IOERR_SHM(SIZE|OPEN)$/.test(systemErrorCode(cause) ?? "")

/**
 * Connections to a file. Processes share it through an index of 32 KiB on the disk, even to read. Until there is room
 * for that, each use opens the file for itself alone, which needs no index, and closes it again for the others' sake.
 */
export const openConnections = (file: string): Effect.Effect<Connections, SqlError, Scope.Scope> =>
  Effect.gen(function* () {
    const scope = yield* Effect.scope
    const oneAtATime = (yield* Effect.makeSemaphore(1)).withPermits(1)
    let shared: Connections | undefined
    const share = Effect.gen(function* () {
      shared ??= yield* Scope.extend(opening(openShared(file)), scope)
      return shared
    }).pipe(oneAtATime)
    const borrow = (role: keyof Connections): Connections["reader"] =>
      Effect.suspend(
        () =>
          shared?.[role] ??
          Effect.flatMap(share, (connections) => connections[role]).pipe(
            Effect.catchIf(lacksRoom, () => opening(openAlone(file))),
            untilFree,
          ),
      )
    yield* Effect.scoped(borrow("reader"))
    return { reader: borrow("reader"), writer: borrow("writer") }
  })
