import * as Effect from "effect/Effect"
import { type AliasAddress, formatAlias } from "../../domain/paths/alias.js"
import { spellingsOf } from "../../domain/paths/versioned.js"
import { addressesOf, usersOf } from "../mappings/aliases.js"
import type { MappingRow } from "../mappings/mapping.js"
import { nextNumber } from "../tables/facts.js"
import type { Stored } from "../tables/table.js"
import { addressOf, keyOf, type Pin, pins, servedPrefix } from "./pins.js"
import { type Hashes, isSameScript } from "./twins.js"
import { versions } from "./version.js"

// An address must remember things after its mapping is gone, as only pins do. So these notes are pins, under names
// that have a slash, which no URL can ask for.
const note = (address: AliasAddress, name: string, pin: Hashes & Pick<Pin, "mappingId" | "revoked">): Stored<void> =>
  Effect.gen(function* () {
    const key = { publicPath: keyOf(address), name }
    if ((yield* pins.count(key)) > 0) return
    const { sha256, sourceSha256, mappingId, revoked } = pin
    const unused = { commit: "", tag: null, formerMappingId: null }
    yield* pins.insert([{ id: yield* nextNumber("pins"), ...key, sha256, sourceSha256, mappingId, revoked, ...unused }])
  })

/** Bars a script from an address for good. */
export const bar = (address: AliasAddress, script: Hashes & Pick<Pin, "mappingId">): Stored<void> =>
  note(address, `revoked/${script.sha256}/${script.sourceSha256}`, { ...script, revoked: true })

/** Bars all that a mapping has revoked from some addresses, in each form that was pinned or kept. */
export const barRevoked = (mappingId: number, addresses: ReadonlyArray<AliasAddress>): Stored<void> =>
  Effect.gen(function* () {
    const revoked = yield* versions.all({ mappingId, status: "revoked" })
    if (revoked.length === 0) return
    const pinned = (yield* pins.all({ mappingId })).filter((pin) => revoked.some((v) => v.sha256 === pin.sha256))
    const forms = new Map([...revoked, ...pinned].map((form) => [form.sha256 + form.sourceSha256, form]))
    for (const address of addresses) yield* Effect.forEach(forms.values(), (form) => bar(address, form))
  })

/** Notes that a mapping gives up some addresses. What it has revoked, or will, stays revoked there. */
export const leaveAddresses = (mappingId: number, addresses: ReadonlyArray<AliasAddress>): Stored<void> =>
  Effect.gen(function* () {
    if (addresses.length === 0 || (yield* versions.count({ mappingId })) === 0) return
    const blank = { sha256: "", sourceSha256: "", mappingId, revoked: false }
    yield* Effect.forEach(addresses, (address) => note(address, `left/${mappingId}`, blank))
    yield* barRevoked(mappingId, addresses)
  })

/** Every address that a mapping has or had, and whether another mapping has it now. */
export const everyAddressOf = (row: MappingRow): Stored<ReadonlyArray<AliasAddress & { readonly isTaken: boolean }>> =>
  Effect.gen(function* () {
    const own = yield* addressesOf(row)
    const kept = [...(yield* pins.all({ mappingId: row.id })), ...(yield* pins.all({ formerMappingId: row.id }))]
    const all = new Map(
      [...own, ...kept.filter(({ name }) => !name.startsWith(servedPrefix)).map(addressOf)].map((address) => [
        keyOf(address),
        address,
      ]),
    )
    return yield* Effect.forEach(all.values(), (address) =>
      Effect.map(usersOf([address]), (users) => ({
        ...address,
        isTaken: users.length > 0 && !own.some((other) => keyOf(other) === keyOf(address)),
      })),
    )
  })

const revokedPinsUnder = ({ host, path }: AliasAddress): Stored<ReadonlyArray<Pin>> =>
  Effect.zipWith(
    pins.all({ publicPath: path, revoked: true }),
    host === ""
      ? pins.all([
          { test: "above", column: "publicPath", value: `${path}?` },
          { test: "below", column: "publicPath", value: `${path}@` },
        ])
      : pins.all({ publicPath: keyOf({ host, path }) }),
    (everywhere, onHosts) => [...everywhere, ...onHosts.filter(({ revoked }) => revoked)],
  )

const revokedPinsAt = ({ host, path }: AliasAddress): Stored<ReadonlyArray<Pin>> =>
  Effect.map(
    Effect.forEach(spellingsOf(path), (spelling) => revokedPinsUnder({ host, path: spelling })),
    (found) => found.flat(),
  )

/** Gives a way to ask at which of some addresses a script was revoked, by any mapping that was ever there. */
export const revocationsAt = (addresses: ReadonlyArray<AliasAddress>): Stored<(script: Hashes) => string | undefined> =>
  Effect.map(Effect.forEach(addresses, revokedPinsAt), (found) => (script) => {
    const address = addresses.find((_, index) => found[index]?.some((pin) => isSameScript(pin, script)))
    return address && (address.host === "" && address.path !== "" ? address.path : formatAlias(address))
  })
