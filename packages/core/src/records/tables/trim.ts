import * as Effect from "effect/Effect"
import type { Condition } from "../../ports/catalog.js"
import type { Stored, Table } from "./table.js"

/** Of the rows that pass a condition, deletes all but the `kept` with the highest ids. Call it in a transaction. */
export const trim = <A extends { readonly id: number }>(rows: Table<A>, among: Condition, kept: number): Stored<void> =>
  Effect.gen(function* () {
    if ((yield* rows.count([among])) <= kept) return
    const [oldestKept] = (yield* rows.page([among], "-id", { offset: kept - 1, limit: 1 })).items
    if (oldestKept !== undefined) yield* rows.remove([among, { test: "below", column: "id", value: oldestKept.id }])
  })
