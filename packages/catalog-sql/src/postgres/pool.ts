import { Socket } from "node:net"
import type { SqlError } from "@effect/sql/SqlError"
import * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import pg from "pg"
import type { Connection } from "../engine.js"
import { toSqlError } from "./failure.js"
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

class Client extends pg.Client {
  constructor(config?: pg.ClientConfig) {
    // The pool has one limit for both connecting and waiting for a turn.
    super({ ...config, password: config?.password, connectionTimeoutMillis: connectMs })
    // Unheard, a lost connection would end the process. The next statement on it reports the loss.
    this.on("error", () => {})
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

const sessionOn = (client: pg.PoolClient, answerMs: number, discard: () => void): Session => {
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
          return toSqlError(error)
        },
      }).pipe(
        Effect.onInterrupt(() => Effect.sync(discard)),
        inTurn,
      ),
  }
}

const borrow = (pool: pg.Pool, answerMs: number): Effect.Effect<Session, SqlError, Scope.Scope> =>
  Effect.gen(function* () {
    let isDiscarded = false
    // The promise is what is held, so that a client that comes after an interruption is given back too.
    const { coming } = yield* Effect.acquireRelease(
      Effect.sync(() => ({ coming: pool.connect() })),
      ({ coming }) =>
        Effect.sync(() => {
          coming.then((client) => client.release(isDiscarded)).catch(() => {})
        }),
    )
    const client = yield* Effect.tryPromise({ try: () => coming, catch: toSqlError })
    return sessionOn(client, answerMs, () => {
      isDiscarded = true
      client.end().catch(() => {})
    })
  })

/** Opens up to `size` connections as they are needed, and gives the way to borrow one. No wait is without a limit. */
export const makePool = (
  config: pg.ClientConfig,
  { size, answerMs }: { readonly size: number; readonly answerMs: number },
): Effect.Effect<Effect.Effect<Session, SqlError, Scope.Scope>, never, Scope.Scope> =>
  Effect.gen(function* () {
    const sockets = new Set<Socket>()
    const pool = new pg.Pool({
      fallback_application_name: "get-installer",
      ...config,
      Client,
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
    return borrow(pool, answerMs)
  })
