import * as Effect from "effect/Effect"
import { clockSlackMs, fromNow } from "../../domain/time.js"
import type { Condition } from "../../ports/catalog.js"
import { type Stored, transaction } from "./table.js"

interface Expiring {
  readonly expiresAt: string
}

/**
 * Holds rows that were just read to the life that such rows are given. One that ends later was written while a clock
 * was ahead, and gets one life from now. Otherwise nothing is written.
 */
export const withinLife = <A extends Expiring>(
  table: { readonly update: (where: ReadonlyArray<Condition>, values: Expiring) => Stored<number> },
  rows: ReadonlyArray<A>,
  lifeMs: number,
): Stored<ReadonlyArray<A>> =>
  Effect.gen(function* () {
    const latest = yield* fromNow(lifeMs + clockSlackMs)
    if (rows.every(({ expiresAt }) => expiresAt <= latest)) return rows
    const expiresAt = yield* fromNow(lifeMs)
    // A catalog that can't be written is no reason to refuse a reader. The next read tries again.
    yield* Effect.ignore(
      transaction(table.update([{ test: "above", column: "expiresAt", value: latest }], { expiresAt })),
    )
    return rows.map((row) => (row.expiresAt > latest ? { ...row, expiresAt } : row))
  })
