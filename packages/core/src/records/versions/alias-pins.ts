import * as Effect from "effect/Effect"
import { type AliasAddress, formatAlias, sharesUrls } from "../../domain/paths/alias.js"
import { placeholder, spellingsOf, templateOf } from "../../domain/paths/versioned.js"
import { counted } from "../../domain/text/counted.js"
import { aliases, holdingVersion } from "../mappings/aliases.js"
import { type MappingRow, mappings } from "../mappings/mapping.js"
import { nextNumber } from "../tables/facts.js"
import type { Stored } from "../tables/table.js"
import { addressOf, hashPin, isNote, keyOf, type Pin, pins, servedPrefix } from "./pins.js"

// An alias serves its mapping's pins, and has no rows for them. Only when it may come to serve others, as it is given up,
// hidden, or its mapping renamed, does it note the bytes of each. From then on, that URL has those bytes or none.

/** The bytes that a pinned URL under an alias has had. */
export type Served = Pick<Pin, "id" | "name" | "commit" | "sha256">

/** What a row says was served under an alias, if it is such a note. */
export const servedIn = ({ id, name: text, commit }: Pin): Served | undefined => {
  if (!text.startsWith(servedPrefix)) return undefined
  const [name = "", sha256 = ""] = text.slice(servedPrefix.length).split("/")
  return { id, name, commit, sha256 }
}

// The hash is in the name, so that revoking a script, which goes by the column, leaves these notes alone.
const noteServed = (address: AliasAddress, mappingId: number, served: ReadonlyArray<Served>): Stored<void> =>
  Effect.gen(function* () {
    const publicPath = keyOf(address)
    const known = new Set([
      ...(yield* pins.all({ publicPath })).map((row) => servedIn(row)?.name),
      // A former path's own pins come before those of the mapping that has it as an alias.
      ...(yield* pins.all({ publicPath: address.path })).map(({ name }) => name),
    ])
    const blank = { sha256: "", sourceSha256: "", tag: null, formerMappingId: null, revoked: false }
    for (const { name, commit, sha256 } of served) {
      if (known.has(name)) continue
      const id = yield* nextNumber("pins")
      yield* pins.insert([{ id, publicPath, name: `${servedPrefix}${name}/${sha256}`, commit, mappingId, ...blank }])
    }
  })

// A hash can name no other bytes, so it needs no note.
const pinsOf = ({ id, publicPath }: Pick<MappingRow, "id" | "publicPath">): Stored<ReadonlyArray<Served>> =>
  Effect.map(pins.all({ mappingId: id, publicPath }, "id"), (own) =>
    own.filter((pin) => !isNote(pin) && pin.name !== hashPin(pin.sha256)),
  )

/** Notes what a mapping's pins serve under some of its addresses. Call it before it leaves them, or is renamed. */
export const keepAliasPins = (
  row: Pick<MappingRow, "id" | "publicPath">,
  addresses: ReadonlyArray<AliasAddress>,
): Stored<void> =>
  Effect.gen(function* () {
    const own = addresses.filter(({ path }) => path !== row.publicPath)
    const served = own.length === 0 ? [] : yield* pinsOf(row)
    if (served.length > 0) for (const address of own) yield* noteServed(address, row.id, served)
  })

const notesAt = (rows: ReadonlyArray<Pin>): ReadonlyArray<{ address: AliasAddress; served: Served }> =>
  rows.flatMap((row) => {
    const served = servedIn(row)
    return served === undefined ? [] : [{ address: addressOf(row), served }]
  })

/** What was served under the aliases with `{version}` that any mapping has had, oldest first. */
export const servedUnderTemplates: Stored<ReturnType<typeof notesAt>> = Effect.map(
  pins.all([{ test: "contains", columns: ["publicPath"], value: placeholder }], "id"),
  notesAt,
)

/** A new alias for one host hides those for all hosts. Their pinned URLs worked on that host too, so it keeps their bytes. */
export const keepHiddenPins = (mappingId: number, taken: ReadonlyArray<AliasAddress>): Stored<void> =>
  Effect.gen(function* () {
    for (const alias of taken.filter(({ host }) => host !== "")) {
      const { host, path } = alias
      const isHidden = (other: AliasAddress): boolean => other.host === "" && sharesUrls(alias, other)
      const isTemplate = templateOf(path) !== undefined
      const notes = isTemplate ? yield* servedUnderTemplates : notesAt(yield* pins.all({ publicPath: path }, "id"))
      const former = notes.filter(({ address }) => isHidden(address))
      for (const other of new Set(former.map(({ address }) => address.path))) {
        const served = former.flatMap((note) => (note.address.path === other ? [note.served] : []))
        yield* noteServed({ host, path: other }, mappingId, served)
      }
      for (const other of (yield* aliases.all(isTemplate ? [holdingVersion] : { path })).filter(isHidden)) {
        const row = other.mappingId === mappingId ? undefined : yield* mappings.first({ id: other.mappingId })
        if (row !== undefined) yield* noteServed({ host, path: other.path }, mappingId, yield* pinsOf(row))
      }
    }
  })

/** Says which of a mapping's releases and commits can't be served under some of its aliases. */
export const blockedPinNotices = (
  row: Pick<MappingRow, "id" | "publicPath">,
  addresses: ReadonlyArray<AliasAddress>,
): Stored<ReadonlyArray<string>> =>
  Effect.gen(function* () {
    const notices: Array<string> = []
    for (const alias of addresses) {
      const keys = spellingsOf(alias.path).map((path) => keyOf({ ...alias, path }))
      const newestFirst = notesAt(yield* pins.among("publicPath", keys)).toSorted((a, b) => b.served.id - a.served.id)
      const first = new Map(newestFirst.map(({ served }) => [served.name, served.sha256]))
      const own = first.size === 0 ? [] : yield* pinsOf(row)
      const blocked = own.filter(({ name, sha256 }) => (first.get(name) ?? sha256) !== sha256)
      const example = blocked.findLast(({ name, commit }) => name !== commit) ?? blocked.at(-1)
      if (example === undefined) continue
      notices.push(
        `The alias ${formatAlias(alias)} answers 404 for ${counted(blocked.length, "pinned URL")}, such as that of ` +
          `${example.name}: another script was served there before, and a pinned URL never changes.`,
      )
    }
    return notices
  })
