import type { SqlError } from "@effect/sql/SqlError"
import { describeSystemError } from "@get-installer/core/adapter"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import { sequential } from "effect/ExecutionStrategy"
import * as Exit from "effect/Exit"
import * as Scope from "effect/Scope"
import type { Server } from "./address.js"
import { toSqlError } from "./failure.js"
import { type Borrow, type Failovers, makePool, type PoolSize } from "./pool.js"

// A connection that won't do is given back at once, and not when the borrower's scope closes.
const orGiveBack = (borrow: Borrow): Borrow =>
  Effect.gen(function* () {
    const scope = yield* Scope.fork(yield* Effect.scope, sequential)
    return yield* Effect.onError(Scope.extend(borrow, scope), () => Scope.close(scope, Exit.void))
  })

const lacksTls = ({ cause }: SqlError): boolean => describeSystemError(cause).startsWith("the server offers no TLS")

/** Gives a way to make pools over an address's servers. All of them try first the server that last answered. */
export const poolsOver = (
  servers: ReadonlyArray<Server>,
): ((size: PoolSize) => Effect.Effect<Borrow, never, Scope.Scope>) => {
  const failovers: Failovers = { seen: 0 }
  // Settled by a server's first connection, so that nobody can turn TLS off later.
  const hasTls = new Map<Server, boolean>()
  let current = servers[0]

  const poolOn = (server: Server, size: PoolSize): Effect.Effect<Borrow, never, Scope.Scope> =>
    Effect.gen(function* () {
      const asGiven = orGiveBack(yield* makePool(server, size, failovers))
      if (!server.isTlsOptional || server.mustBind) return asGiven
      const config = { ...server.config, ssl: false, enableChannelBinding: false }
      const plain = orGiveBack(yield* makePool({ ...server, config }, size, failovers))
      const first = asGiven.pipe(
        Effect.tap(() => hasTls.set(server, true)),
        Effect.catchIf(lacksTls, () => Effect.tap(plain, () => hasTls.set(server, false))),
      )
      return Effect.suspend(() => (!hasTls.has(server) ? first : hasTls.get(server) ? asGiven : plain))
    })

  return (size) =>
    Effect.map(
      Effect.forEach(servers, (server) => Effect.map(poolOn(server, size), (borrow) => ({ server, borrow }))),
      (pools) =>
        Effect.gen(function* () {
          const faults: Array<string> = []
          const inOrder = pools.toSorted((a, b) => Number(b.server === current) - Number(a.server === current))
          for (const { server, borrow } of inOrder) {
            const tried = yield* Effect.either(borrow)
            if (Either.isRight(tried)) current = server
            if (Either.isRight(tried) || pools.length === 1) return yield* tried
            faults.push(`${server.shown}: ${describeSystemError(tried.left.cause)}`)
          }
          return yield* toSqlError(`none of its hosts will do. ${faults.join(". ")}`)
        }),
    )
}
