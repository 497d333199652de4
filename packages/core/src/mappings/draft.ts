import * as Effect from "effect/Effect"
import { Conflict, type Forbidden, InvalidInput } from "../domain/errors.js"
import { parseOptions } from "../domain/options/values.js"
import { type AliasAddress, aliasNotices, formatAlias, parseAlias } from "../domain/paths/alias.js"
import { tidyPublicPath } from "../domain/paths/paths.js"
import { Paths, settleAliases } from "../domain/paths/service.js"
import { isUpload } from "../domain/repositories/upload.js"
import type { Settings } from "../domain/settings.js"
import type { GitSource } from "../ports/git-source.js"
import { aliases } from "../records/mappings/aliases.js"
import { type MappingRow, mappings } from "../records/mappings/mapping.js"
import { requireReach } from "../records/mappings/reach.js"
import type { OperationError } from "../records/operation.js"
import type { Cipher } from "../records/secrets/cipher.js"
import type { Stored } from "../records/tables/table.js"
import { tokensLeftBehind } from "./left-behind.js"
import type { MappingChanges, NewMapping } from "./settings.js"
import { checkSigners } from "./signers.js"
import { blankSource, type Source, settleSource } from "./source.js"
import { type DatedOptions, dateOptions, termNotices } from "./terms.js"

/** A mapping's settings, checked and ready to be written. Making one may ask the Git host, so it takes no transaction. */
export interface Draft {
  readonly publicPath: string
  readonly source: Source
  /** These two are changes, to be made to what the catalog has when the draft is written. */
  readonly options: DatedOptions
  readonly aliases: (own: ReadonlyArray<AliasAddress>) => ReadonlyArray<AliasAddress>
  /** How the input was understood, where that is not plain. */
  readonly notices: ReadonlyArray<string>
}

/** Fails unless the caller may use a path, and no other mapping has it, as its own or as an alias. */
export const requireFreePath = (publicPath: string, ownId?: number): Stored<void, Conflict | Forbidden> =>
  Effect.gen(function* () {
    yield* requireReach(publicPath)
    const refuse = (message: string): Conflict => new Conflict({ field: "publicPath", message })
    const other = yield* mappings.first({ publicPath })
    if (other !== undefined && other.id !== ownId) {
      yield* refuse(
        `A mapping with the public path "${publicPath}" already exists. Edit that one, or choose another path.`,
      )
    }
    if ((yield* aliases.all({ path: publicPath })).some(({ mappingId }) => mappingId !== ownId)) {
      yield* refuse(`"${publicPath}" is an alias of another mapping. Remove it there, or choose another path.`)
    }
  })

/** A mapping for uploads names no signature file. One that is turned into such a mapping loses those that it named. */
export const fitToSource = (options: DatedOptions, source: Source): Effect.Effect<DatedOptions, InvalidInput> => {
  if (!isUpload(source)) return Effect.succeed(options)
  const message =
    "A mapping for uploads names no signature file. Give it with each script: publish PATH FILE --signature FILE."
  return options.signatures?.length
    ? new InvalidInput({ field: "signatures", message })
    : Effect.succeed({ ...options, signatures: [] })
}

const draftOptions = (
  changes: MappingChanges,
  oldPath?: string,
): Effect.Effect<Pick<Draft, "options" | "aliases">, InvalidInput, Paths> =>
  Effect.gen(function* () {
    const all = changes.aliases && (yield* settleAliases(changes.aliases))
    const added = yield* settleAliases(changes.addAliases ?? [])
    const removed = (yield* Effect.forEach(changes.removeAliases ?? [], parseAlias)).map(formatAlias)
    const kept = changes.keepOldPath && oldPath !== undefined ? [{ host: "", path: oldPath }] : []
    return {
      options: yield* dateOptions(yield* parseOptions(changes)),
      aliases: (own) => [...(all ?? own).filter((alias) => !removed.includes(formatAlias(alias))), ...added, ...kept],
    }
  })

/** Checks the settings of a new mapping. */
export const draftMapping = (
  input: NewMapping,
  asking: { readonly askForDefaultBranch: boolean },
): Stored<Draft, OperationError, GitSource | Paths | Settings | Cipher> =>
  Effect.gen(function* () {
    const publicPath = yield* (yield* Paths).publicPath(input.publicPath)
    yield* requireFreePath(publicPath)
    const drafted = yield* draftOptions(input)
    const { source, notices } = yield* settleSource(blankSource(publicPath), input, asking)
    const options = yield* fitToSource(drafted.options, source)
    const ofTerms = yield* termNotices(publicPath, options)
    const ofSigners = yield* checkSigners(options.signers)
    return {
      ...drafted,
      publicPath,
      options,
      source,
      notices: [...notices, ...aliasNotices(input.aliases ?? []), ...ofTerms, ...ofSigners],
    }
  })

/** Checks changes to a mapping. */
export const draftEdit = (
  before: MappingRow,
  changes: MappingChanges,
): Stored<Draft, OperationError, GitSource | Paths | Settings | Cipher> =>
  Effect.gen(function* () {
    const typed = changes.publicPath ?? before.publicPath
    const publicPath =
      tidyPublicPath(typed) === before.publicPath ? before.publicPath : yield* (yield* Paths).publicPath(typed)
    const isRenamed = publicPath !== before.publicPath
    yield* requireFreePath(publicPath, before.id)
    for (const address of yield* Effect.forEach(changes.removeAliases ?? [], parseAlias)) {
      if ((yield* aliases.count({ ...address, mappingId: before.id })) > 0) continue
      yield* new InvalidInput({
        field: "aliases",
        message: `${before.publicPath} has no alias ${formatAlias(address)}.`,
      })
    }
    const drafted = yield* draftOptions(changes, isRenamed ? before.publicPath : undefined)
    const upload = changes.upload ?? (isUpload(before) && !changes.repositoryUrl?.trim())
    const { source, notices } = yield* isUpload(before)
      ? settleSource(blankSource(publicPath), { ...changes, upload }, { askForDefaultBranch: true })
      : settleSource(before, changes, { askForDefaultBranch: false, storedFile: before.repositoryFilePath })
    const ofAliases = aliasNotices([...(changes.aliases ?? []), ...(changes.addAliases ?? [])])
    const ofTokens = isRenamed ? yield* tokensLeftBehind(before.publicPath, publicPath) : []
    const options = yield* fitToSource(drafted.options, source)
    const ofTerms = yield* termNotices(publicPath, options, before)
    const ofSigners = yield* checkSigners(options.signers, before)
    return {
      ...drafted,
      publicPath,
      options,
      source,
      notices: [...notices, ...ofAliases, ...ofTokens, ...ofTerms, ...ofSigners],
    }
  })
