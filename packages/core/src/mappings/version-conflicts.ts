import * as Effect from "effect/Effect"
import { Conflict } from "../domain/errors.js"
import { type AliasAddress, formatAlias, sharesUrls } from "../domain/paths/alias.js"
import { readVersioned, type Template, templateOf, versionIn } from "../domain/paths/versioned.js"
import { aliases, holdingVersion, usersOf } from "../records/mappings/aliases.js"
import { mappings } from "../records/mappings/mapping.js"
import type { Stored } from "../records/tables/table.js"
import { servedUnderTemplates } from "../records/versions/alias-pins.js"
import { findPin, pins } from "../records/versions/pins.js"

// Each spares most paths a search through a whole table.
const mayHoldVersion = /\d|latest|[a-f]{7}/i
const mayHoldPin = /\d[._-]\d|[\da-f]{7}/i

const clashOfTemplate = (address: AliasAddress, { before }: Template, ownId: number): Stored<string | undefined> =>
  Effect.gen(function* () {
    const owners = yield* mappings.all([{ test: "startsWith", column: "publicPath", value: before }])
    const owner = owners.find(({ publicPath }) => sharesUrls(address, { host: "", path: publicPath }))
    if (owner !== undefined) return `would hide the mapping ${owner.publicPath}`
    const near = yield* aliases.all([{ test: "startsWith", column: "path", value: before }])
    // As with any alias, one for a host may stand before one for all hosts.
    const rival = [...near, ...(yield* aliases.all([holdingVersion]))].find(
      (other) =>
        (templateOf(other.path) === undefined || (other.mappingId !== ownId && other.host === address.host)) &&
        sharesUrls(address, other),
    )
    return rival && `has URLs in common with the alias ${formatAlias(rival)}`
  })

const clashOfPlain = (address: AliasAddress): Stored<string | undefined> =>
  Effect.gen(function* () {
    const { host, path } = address
    if (!mayHoldVersion.test(path)) return undefined
    const base = readVersioned(path)?.path
    if (base !== undefined) {
      const notes = yield* pins.count([{ test: "startsWith", column: "publicPath", value: `${base}?` }])
      const uses = notes + (yield* pins.count({ publicPath: base })) + (yield* usersOf([{ host, path: base }])).length
      if (uses > 0) return `is the URL of a version of /${base}`
    }
    const template = (yield* aliases.all([holdingVersion])).find((other) => sharesUrls(address, other))
    if (template !== undefined) return `is the URL of a version under the alias ${formatAlias(template)}`
    const former = (mayHoldPin.test(path) ? yield* servedUnderTemplates : []).find((note) => {
      const parts = templateOf(note.address.path)
      const name = parts && sharesUrls(address, note.address) ? versionIn(parts, path) : undefined
      return name !== undefined && findPin(new Map([[note.served.name, note.served]]), name) !== undefined
    })
    return (
      former && `was a pinned URL under the alias ${formatAlias(former.address)}, and can never serve anything else`
    )
  })

/** Fails if an address that a mapping has just taken and the URL of some version would hide each other. */
export const requireApartFromVersions = (
  row: { readonly id: number; readonly publicPath: string },
  address: AliasAddress,
): Stored<void, Conflict> =>
  Effect.gen(function* () {
    const template = templateOf(address.path)
    const clash = yield* template === undefined ? clashOfPlain(address) : clashOfTemplate(address, template, row.id)
    if (clash === undefined) return
    yield* address.path === row.publicPath
      ? new Conflict({ field: "publicPath", message: `"${address.path}" ${clash}. Choose another path.` })
      : new Conflict({ field: "aliases", message: `The alias ${formatAlias(address)} ${clash}. Choose another alias.` })
  })
