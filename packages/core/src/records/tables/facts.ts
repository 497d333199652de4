import { randomUUID } from "node:crypto"
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import { currentBatch, lastOf } from "./batch.js"
import { type Stored, table, transaction } from "./table.js"

const facts = table("facts", Schema.Struct({ name: Schema.String, value: Schema.String }))

/** One of the single values that a catalog keeps. */
export const readFact = (name: string): Stored<string | undefined> =>
  Effect.map(facts.first({ name }), (fact) => fact?.value)

/** Sets a single value. Call it in a transaction. */
export const writeFact = (name: string, value: string): Stored<void> =>
  Effect.flatMap(facts.update({ name }, { value }), (found) =>
    found > 0 ? Effect.void : facts.insert([{ name, value }]),
  )

/**
 * The next number of a counter; call it in a transaction. Numbers are never used twice and follow the order of
 * commits, which the engines' own sequences don't promise.
 */
export const nextNumber = (counter: string): Stored<number> =>
  Effect.gen(function* () {
    const [name, batch] = [`counter.${counter}`, yield* currentBatch]
    const next = (batch?.counters.get(name) ?? Number((yield* readFact(name)) ?? 0)) + 1
    batch?.counters.set(name, next)
    yield* lastOf(name, writeFact(name, String(next)))
    return next
  })

/** Where all counters stand, as one text. */
export const readCounters: Stored<string> = Effect.map(
  facts.all([{ test: "startsWith", column: "name", value: "counter." }], "name"),
  (counters) => counters.map(({ name, value }) => `${name}=${value}`).join(" "),
)

/** The random id that tells this catalog from every other, made on first use. */
export const catalogId: Stored<string> = Effect.gen(function* () {
  const create = Effect.gen(function* () {
    const id = (yield* readFact("id")) ?? randomUUID()
    yield* writeFact("id", id)
    return id
  })
  return (yield* readFact("id")) ?? (yield* transaction(create))
})

/** Forgets a single value. Call it in a transaction. */
export const removeFact = (name: string): Stored<void> => Effect.asVoid(facts.remove({ name }))
