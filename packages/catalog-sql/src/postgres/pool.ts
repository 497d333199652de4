import { Socket } from "node:net"
import type { SqlError } from "@effect/sql/SqlError"
import * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import pg from "pg"
import type { Connection } from "../engine.js"
import type { Server } from "./address.js"
import { notBound, requireBinding } from "./binding.js"
import { readOnlyCode, readOnlyServer, toSqlError } from "./failure.js"
import { PatientSocket } from "./socket.js"
import { fromStored, toStored } from "./text.js"

const connectMs = 5000
const waitForTurnMs = 20_000
const goodbyeMs = 500

/** A connection, and the driver's client behind it. */
export interface Session extends Connection {
  readonly client: pg.PoolClient
}

const { TEXT, INT8 } = pg.types.builtins
const types = new pg.TypeOverrides()
types.setTypeParser(TEXT, fromStored)
types.setTypeParser(INT8, Number)

/** Counts the signs of a failover. A connection from before the latest is not used again. */
export interface Failovers {
  seen: number
}

interface Standing {
  readonly failovers: number
  readonly isBound: () => boolean
  isChecked: boolean
}

const standings = new WeakMap<pg.ClientBase, Standing>()

const clientFor = ({ mustBind }: Server, failovers: Failovers): typeof pg.Client =>
  class extends pg.Client {
    constructor(given?: string | pg.ClientConfig) {
      const config = typeof given === "object" ? given : {}
      // The pool has one limit for both connecting and waiting for a turn.
      super({ ...config, password: config.password, connectionTimeoutMillis: connectMs })
      // Unheard, a lost connection would end the process. The next statement on it reports the loss.
      this.on("error", () => {})
      const isBound = mustBind ? requireBinding(this) : () => true
      standings.set(this, { failovers: failovers.seen, isBound, isChecked: false })
    }
  }

// The limit is on silence and not on the whole answer, which for a backup is a whole table.
const unlessSilent = <A>(
  { connection: { stream } }: pg.PoolClient,
  limitMs: number,
  answer: Promise<A>,
): Promise<A> => {
  if (!(stream instanceof Socket)) return answer
  const giveUp = (): void => void stream.destroy(new Error("timeout expired"))
  stream.setTimeout(limitMs).once("timeout", giveUp)
  return answer.finally(() => stream.setTimeout(0).off("timeout", giveUp))
}

const sessionOn = (client: pg.PoolClient, answerMs: number, failovers: Failovers, discard: () => void): Session => {
  const inTurn = Effect.unsafeMakeSemaphore(1).withPermits(1)
  const send = async (text: string, parameters: ReadonlyArray<unknown>): Promise<ReadonlyArray<unknown>> => {
    const { command, rows } = await unlessSilent(client, answerMs, client.query(text, parameters.map(toStored)))
    // After a failed statement, PostgreSQL answers COMMIT by rolling back, and calls that a success.
    if (text === "COMMIT" && command !== "COMMIT") throw new Error("a statement failed, so nothing was saved")
    return rows ?? []
  }
  return {
    client,
    execute: (text, parameters) =>
      Effect.tryPromise({
        try: () => send(text, parameters),
        catch: (error) => {
          // Unless the server itself refused, the statement may still be under way.
          if (!(error instanceof pg.DatabaseError) || error.severity !== "ERROR") discard()
          // The primary has become a standby. Its name may lead to the new one by now, but only for new connections.
          else if (error.code === readOnlyCode) failovers.seen++
          return toSqlError(error)
        },
      }).pipe(
        Effect.onInterrupt(() => Effect.sync(discard)),
        inTurn,
      ),
  }
}

/** The way to borrow a connection until a scope closes. */
export type Borrow = Effect.Effect<Session, SqlError, Scope.Scope>

/** How many connections a pool may have, and how long each may be silent. */
export interface PoolSize {
  readonly size: number
  readonly answerMs: number
}

const checkNew = ({ execute }: Session, { isBound }: Standing, { mustWrite }: Server): Effect.Effect<void, SqlError> =>
  Effect.gen(function* () {
    if (!isBound()) yield* toSqlError(notBound)
    if (!mustWrite) return
    const [row] = yield* execute("SHOW transaction_read_only", [], undefined)
    if (row?.transaction_read_only !== "off") yield* toSqlError(readOnlyServer)
  })

const borrow = (pool: pg.Pool, server: Server, answerMs: number, failovers: Failovers): Borrow =>
  Effect.gen(function* () {
    let isDiscarded = false
    const isStale = (client: pg.PoolClient): boolean => standings.get(client)?.failovers !== failovers.seen
    const connect = async (): Promise<pg.PoolClient> => {
      const client = await pool.connect()
      if (!isStale(client)) return client
      client.release(true)
      return connect()
    }
    // The promise is what is held, so that a client that comes after an interruption is given back too.
    const { coming } = yield* Effect.acquireRelease(
      Effect.sync(() => ({ coming: connect() })),
      ({ coming }) =>
        Effect.sync(() => {
          coming.then((client) => client.release(isDiscarded || isStale(client))).catch(() => {})
        }),
    )
    const client = yield* Effect.tryPromise({ try: () => coming, catch: toSqlError })
    const discard = (): void => {
      isDiscarded = true
      client.end().catch(() => {})
    }
    const session = sessionOn(client, answerMs, failovers, discard)
    const standing = standings.get(client)
    if (standing?.isChecked === false) {
      yield* Effect.onError(checkNew(session, standing, server), () => Effect.sync(discard))
      standing.isChecked = true
    }
    return session
  })

/** Opens up to `size` connections as they are needed, and gives the way to borrow one. No wait is without a limit. */
export const makePool = (
  server: Server,
  { size, answerMs }: PoolSize,
  failovers: Failovers,
): Effect.Effect<Borrow, never, Scope.Scope> =>
  Effect.gen(function* () {
    const sockets = new Set<Socket>()
    const pool = new pg.Pool({
      fallback_application_name: "get-installer",
      ...server.config,
      Client: clientFor(server, failovers),
      types,
      max: size,
      idleTimeoutMillis: 30_000,
      connectionTimeoutMillis: waitForTurnMs,
      keepAlive: true,
      keepAliveInitialDelayMillis: 10_000,
      stream: () => {
        const socket = new PatientSocket()
        sockets.add(socket.once("close", () => sockets.delete(socket)))
        return socket
      },
    })
    // The pool has dropped the idle client by now.
    pool.on("error", () => {})
    yield* Effect.addFinalizer(() =>
      Effect.sync(() => {
        pool.end().catch(() => {})
        // A server that doesn't answer the goodbye must not keep the process alive.
        setTimeout(() => {
          for (const socket of sockets) socket.destroy()
        }, goodbyeMs).unref()
      }),
    )
    return borrow(pool, server, answerMs, failovers)
  })
