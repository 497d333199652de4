import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import { caller } from "../../domain/callers/actor.js"
import { Conflict, Forbidden } from "../../domain/errors.js"
import { type AliasAddress, formatAlias, maxAliases } from "../../domain/paths/alias.js"
import { isWithin } from "../../domain/paths/paths.js"
import { placeholder, spellingsOf } from "../../domain/paths/versioned.js"
import type { Condition } from "../../ports/catalog.js"
import { type Stored, type Table, table } from "../tables/table.js"
import { type MappingRow, mappings } from "./mapping.js"

const Row = Schema.Struct({ host: Schema.String, path: Schema.String, mappingId: Schema.Int })

export const aliases: Table<typeof Row.Type> = table("aliases", Row)

/** Selects the aliases that have `{version}`. */
export const holdingVersion: Condition = { test: "contains", columns: ["path"], value: placeholder }

/** The aliases of some mappings as they are shown, in order, by mapping id. */
export const aliasesOf = (ids: Iterable<number>): Stored<(id: number) => ReadonlyArray<string>> =>
  Effect.map(aliases.among("mappingId", ids), (rows) => {
    const byMapping = Arr.groupBy(rows, ({ mappingId }) => String(mappingId))
    return (id) => (byMapping[id] ?? []).map(formatAlias).sort()
  })

/** Where a mapping's live script is served: its own path, then its aliases. */
export const addressesOf = (row: Pick<MappingRow, "id" | "publicPath">): Stored<ReadonlyArray<AliasAddress>> =>
  Effect.map(aliases.all({ mappingId: row.id }), (own) => [
    { host: "", path: row.publicPath },
    ...own.map(({ host, path }) => ({ host, path })),
  ])

/** The ids of the mappings that have one of some addresses, on any host name that it covers. */
export const usersOf = (addresses: ReadonlyArray<AliasAddress>): Stored<ReadonlyArray<number>> =>
  Effect.gen(function* () {
    const paths = addresses.flatMap(({ path }) => spellingsOf(path))
    const aliased = (yield* aliases.among("path", paths)).filter((alias) =>
      addresses.some(
        ({ host, path }) => spellingsOf(path).includes(alias.path) && (host === alias.host || !host || !alias.host),
      ),
    )
    const owners = yield* mappings.among("publicPath", paths)
    return [...new Set([...owners.map(({ id }) => id), ...aliased.map(({ mappingId }) => mappingId)])]
  })

const requireFree = (row: MappingRow, address: AliasAddress): Stored<void, Conflict | Forbidden> =>
  Effect.gen(function* () {
    const field = "aliases"
    const alias = `The alias ${formatAlias(address)}`
    const { name, path: limit } = yield* caller
    if (limit !== null && !isWithin(address.path, limit)) {
      yield* new Forbidden({ field, message: `${alias} is outside ${limit}, to which ${name} is limited.` })
    }
    if ((yield* mappings.count({ publicPath: address.path })) > 0) {
      const whose =
        address.path === row.publicPath ? "is the mapping's own path" : "would hide the mapping of that path"
      yield* new Conflict({ field, message: `${alias} ${whose}.` })
    }
    if ((yield* aliases.count(address)) > 0) {
      yield* new Conflict({ field, message: `${alias} belongs to another mapping. Remove it there first.` })
    }
  })

/**
 * Makes these a mapping's aliases, and says what changed. Call it in `changeRoutes`, once the mapping has its path. An
 * alias that the mapping has been renamed to is dropped.
 */
export const replaceAliases = (
  row: MappingRow,
  change: (own: ReadonlyArray<AliasAddress>) => ReadonlyArray<AliasAddress>,
): Stored<ReadonlyArray<string>, Conflict | Forbidden> =>
  Effect.gen(function* () {
    const isSame = (a: AliasAddress, b: AliasAddress): boolean => formatAlias(a) === formatAlias(b)
    const own = (yield* aliases.all({ mappingId: row.id })).map(({ host, path }) => ({ host, path }))
    const wanted = Arr.dedupeWith(change(own), isSame)
    const removed = own.filter(
      (alias) => alias.path === row.publicPath || !wanted.some((other) => isSame(alias, other)),
    )
    const added = Arr.differenceWith(isSame)(wanted, own)
    if (own.length - removed.length + added.length > maxAliases) {
      yield* new Conflict({ field: "aliases", message: `A mapping can have ${maxAliases} aliases. Remove some first.` })
    }
    yield* Effect.forEach(removed, (address) => aliases.remove(address))
    for (const address of added) {
      yield* requireFree(row, address)
      yield* aliases.insert([{ ...address, mappingId: row.id }])
    }
    return [
      ...added.map((address) => `alias ${formatAlias(address)} added`),
      ...removed.map((address) => `alias ${formatAlias(address)} removed`),
    ]
  })
