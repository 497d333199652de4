import assert from "node:assert/strict"
import * as Deferred from "effect/Deferred"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import type * as Layer from "effect/Layer"
import * as Stream from "effect/Stream"
import { Catalog, type Condition, type Query, type Row } from "../../ports/catalog.js"
import { nextNumber, readFact, writeFact } from "../../records/tables/facts.js"
import { type Stored, transaction } from "../../records/tables/table.js"
import type { Adapter } from "../promises/adapter.js"
import { catalogLayer } from "../promises/ports.js"
import { type Awaitable, type ContractCase, casesOn, freshLayer } from "./contract.js"

const insertFacts = (names: ReadonlyArray<string>): Stored<void> =>
  Effect.flatMap(Catalog, (catalog) =>
    catalog.transaction(
      catalog.insert(
        "facts",
        names.map((name) => ({ name, value: "v" })),
      ),
    ),
  )

const names = (where: ReadonlyArray<Condition>, rest: Partial<Query> = {}): Stored<ReadonlyArray<unknown>> =>
  Effect.flatMap(Catalog, (catalog) =>
    Effect.map(catalog.select("facts", { where, order: { column: "name", descending: false }, ...rest }), (rows) =>
      rows.map((row: Row) => row.name),
    ),
  )

/** What every `Catalog` must do. `fresh` gives a new one, with core's tables. */
export const catalogContract = (
  fresh: () => Awaitable<Adapter<"catalog"> | Layer.Layer<Catalog, unknown>>,
): ReadonlyArray<ContractCase> =>
  casesOn(freshLayer(fresh, catalogLayer), {
    "text comes back as it went in, and sorts by code point": Effect.gen(function* () {
      const sorted = ["'; DROP TABLE facts; --", "007", "B", "a", "a/b", "ab", "é", "\uff5e", "😀"]
      yield* insertFacts(sorted.toReversed())
      assert.deepEqual(yield* names([]), sorted)
      assert.deepEqual(yield* names([], { order: { column: "name", descending: true } }), sorted.toReversed())
    }),

    "numbers stay numbers, and columns keep their camelCase names": Effect.gen(function* () {
      const catalog = yield* Catalog
      const rows = [9, 10].map((revision) => ({ mappingId: revision, revision }))
      yield* transaction(catalog.insert("changes", rows))
      const where = [{ test: "above", column: "mappingId", value: 9 }] as const
      assert.deepEqual(yield* catalog.select("changes", { where }), rows.slice(1))
    }),

    "each condition selects what it says, and wildcards are plain text": Effect.gen(function* () {
      yield* insertFacts(["100%", "A_b", "a!b", "axb"])
      const column = "name"
      assert.deepEqual(yield* names([{ test: "equals", column, value: "a_b" }]), [])
      assert.deepEqual(yield* names([{ test: "equals", column, value: null }]), [])
      assert.deepEqual(yield* names([{ test: "below", column, value: "A_b" }]), ["100%"])
      assert.deepEqual(yield* names([{ test: "oneOf", column, values: ["axb", "none"] }]), ["axb"])
      assert.deepEqual(yield* names([{ test: "oneOf", column, values: [] }]), [])
      assert.deepEqual(yield* names([{ test: "startsWith", column, value: "a" }]), ["a!b", "axb"])
      for (const [value, found] of Object.entries({ a_B: "A_b", "%": "100%", "!": "a!b" })) {
        const both: ReadonlyArray<Condition> = [
          { test: "contains", columns: ["value", column], value },
          { test: "equals", column: "value", value: "v" },
        ]
        assert.deepEqual(yield* names(both), [found])
      }
    }),

    "a NUL is text like any other, and only ASCII letters are folded": Effect.gen(function* () {
      const sorted = ["a", "a\0", "a\0b", "a\u0001", "a\u0001\u0001", "a\u0002", "É"]
      yield* insertFacts(sorted.toReversed())
      assert.deepEqual(yield* names([]), sorted)
      assert.deepEqual(yield* names([{ test: "equals", column: "name", value: "a\0" }]), ["a\0"])
      assert.deepEqual(yield* names([{ test: "startsWith", column: "name", value: "a\0" }]), ["a\0", "a\0b"])
      for (const [value, found] of Object.entries({ "\0B": ["a\0b"], É: ["É"], é: [] })) {
        assert.deepEqual(yield* names([{ test: "contains", columns: ["name"], value }]), found)
      }
    }),

    "a number beyond 32 bits can be looked for, and skipped to": Effect.gen(function* () {
      const catalog = yield* Catalog
      const value = Number.MAX_SAFE_INTEGER
      yield* transaction(catalog.insert("changes", [{ mappingId: 1, revision: 1 }]))
      assert.equal(yield* catalog.count("changes", [{ test: "equals", column: "revision", value }]), 0)
      assert.equal(yield* catalog.count("changes", [{ test: "below", column: "revision", value }]), 1)
      assert.equal(yield* catalog.count("changes", [{ test: "oneOf", column: "revision", values: [1, value] }]), 1)
      assert.deepEqual(yield* catalog.select("changes", { where: [], window: { offset: value, limit: value } }), [])
    }),

    "a long table is counted, and read past one page": Effect.gen(function* () {
      const all = Array.from({ length: 1205 }, (_, index) => String(index).padStart(4, "0"))
      yield* insertFacts(all)
      assert.equal(yield* (yield* Catalog).count("facts", []), all.length)
      assert.deepEqual(yield* names([]), all)
      assert.deepEqual(yield* names([], { window: { offset: 1200, limit: 3 } }), all.slice(1200, 1203))
    }),

    "update and remove touch the matching rows, and count them": Effect.gen(function* () {
      const catalog = yield* Catalog
      yield* insertFacts(["a", "b", "c"])
      const later = [{ test: "above", column: "name", value: "a" }] as const
      assert.equal(yield* transaction(catalog.update("facts", later, { value: "w" })), 2)
      assert.deepEqual(yield* Effect.forEach(["a", "b", "missing"], readFact), ["v", "w", undefined])
      assert.equal(yield* transaction(catalog.remove("facts", later)), 2)
      assert.deepEqual(yield* names([]), ["a"])
    }),

    "a failed transaction keeps nothing, not even of one inside it": Effect.gen(function* () {
      const failure = yield* Effect.flip(transaction(Effect.zipRight(insertFacts(["a"]), Effect.fail("stop"))))
      assert.equal(failure, "stop")
      assert.deepEqual(yield* names([]), [])
    }),

    "a read during a write sees none of it, and an interrupted one keeps nothing": Effect.gen(function* () {
      const written = yield* Deferred.make<string | undefined, unknown>()
      const write = Effect.intoDeferred(Effect.zipRight(writeFact("a", "new"), readFact("a")), written)
      const writer = yield* Effect.fork(transaction(Effect.zipRight(write, Effect.never)))
      assert.equal(yield* Deferred.await(written), "new")
      assert.equal(yield* readFact("a"), undefined)
      yield* Fiber.interrupt(writer)
      assert.equal(yield* transaction(readFact("a")), undefined)
    }),

    "a load replaces all with what was dumped": Effect.gen(function* () {
      const catalog = yield* Catalog
      yield* insertFacts(["a", "😀"])
      const { format, tables } = yield* catalog.dump
      yield* insertFacts(["later"])
      yield* transaction(catalog.insert("changes", [{ mappingId: 1, revision: 1 }]))
      const oneByOne = tables.flatMap(({ table, rows }) => rows.map((row) => ({ table, rows: [row] })))
      yield* catalog.load(format, Stream.fromIterable(oneByOne))
      assert.deepEqual(yield* names([]), ["a", "😀"])
      assert.equal(yield* catalog.count("changes", []), 0)
    }),

    "a load that fails, or is of a newer format, changes nothing": Effect.gen(function* () {
      const catalog = yield* Catalog
      yield* insertFacts(["a"])
      const { format } = yield* catalog.dump
      const some = Stream.make({ table: "facts", rows: [{ name: "b", value: "v" }] })
      assert.equal(yield* Effect.flip(catalog.load(format, Stream.concat(some, Stream.fail("stop")))), "stop")
      assert.equal((yield* Effect.flip(catalog.load(format + 1, some)))._tag, "CatalogError")
      assert.deepEqual(yield* names([]), ["a"])
    }),

    "a dump has all of a transaction or none of it": Effect.gen(function* () {
      const catalog = yield* Catalog
      const addPair = (n: number): Stored<void> =>
        transaction(Effect.zipRight(insertFacts([`${n}`]), catalog.insert("changes", [{ mappingId: n, revision: n }])))
      const numbers = Array.from({ length: 20 }, (_, n) => n)
      const [, dumps] = yield* Effect.all(
        [Effect.forEach(numbers, addPair), Effect.replicateEffect(catalog.dump, 10)],
        {
          concurrency: 2,
        },
      )
      for (const { tables } of dumps) {
        const count = (name: string): number => tables.find(({ table }) => table === name)?.rows.length ?? 0
        assert.equal(count("facts"), count("changes"))
      }
    }),

    "transactions take turns": Effect.gen(function* () {
      const take = transaction(Effect.zipLeft(nextNumber("turns"), Effect.sleep(1)))
      const numbers = yield* Effect.replicateEffect(take, 20, { concurrency: "unbounded" })
      assert.equal(new Set(numbers).size, 20)
    }),
  })
