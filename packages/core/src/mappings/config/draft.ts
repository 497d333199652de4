import * as Effect from "effect/Effect"
import * as Redacted from "effect/Redacted"
import type { Forbidden, InvalidInput } from "../../domain/errors.js"
import { isSameSecret } from "../../domain/keys.js"
import { defaultOptions, parseOptions } from "../../domain/options/values.js"
import { aliasNotices } from "../../domain/paths/alias.js"
import { fileNameOf } from "../../domain/paths/paths.js"
import { type Paths, settleAliases } from "../../domain/paths/service.js"
import { parseAddress } from "../../domain/repositories/address.js"
import type { Settings } from "../../domain/settings.js"
import type { GitSource } from "../../ports/git-source.js"
import { type MappingRow, mappings } from "../../records/mappings/mapping.js"
import type { OperationError } from "../../records/operation.js"
import type { Cipher, SecretError } from "../../records/secrets/cipher.js"
import { openToken } from "../../records/secrets/git-token.js"
import type { Stored } from "../../records/tables/table.js"
import type { RepositoryAccess } from "../../sync/git/remote.js"
import { holderFor, keyHolders } from "../deploy-key.js"
import { type Draft, fitToSource } from "../draft.js"
import { settleSource } from "../source.js"
import { dateOptions, termNotices } from "../terms.js"
import { located, type Place } from "./place.js"
import { defaultRef, type Wanted } from "./wanted.js"

/** All the settings that a file gives one mapping, and what the catalog had for its path. */
export interface Drafted {
  readonly place: Place
  readonly before: MappingRow | undefined
  readonly draft: Draft
}

// Sealing a token again gives other bytes, which would look like a change.
const isStoredToken = (
  { entry, accessToken }: Wanted,
  before: MappingRow | undefined,
): Stored<boolean, InvalidInput, Cipher> =>
  Effect.gen(function* () {
    if (before === undefined || entry.upload || entry.ssh || typeof accessToken !== "string") return false
    if ((yield* parseAddress(entry.repositoryUrl)).url !== before.repositoryUrl) return false
    const stored = yield* Effect.catchTag(openToken(before), "SecretError", () => Effect.succeed(null))
    return stored !== null && isSameSecret(Redacted.value(stored), accessToken.trim())
  })

// Unlike an edit, this starts from the defaults. Whether a path is free is left to the transaction, in which another
// entry may give it up.
const draftOne = (
  wanted: Wanted,
  before: MappingRow | undefined,
  others: ReadonlyArray<RepositoryAccess>,
): Stored<Draft, InvalidInput | Forbidden | SecretError, GitSource | Paths | Settings | Cipher> =>
  Effect.gen(function* () {
    const { entry } = wanted
    const { publicPath } = entry
    const aliases = yield* settleAliases(entry.aliases ?? [])
    const options = yield* dateOptions({ ...defaultOptions, ...(yield* parseOptions(entry)) }, before)
    const defaults = {
      repositoryUrl: before?.repositoryUrl ?? "",
      sealedToken: before?.sealedToken ?? null,
      deployKey: before?.deployKey ?? null,
      hostKey: before?.hostKey ?? null,
      gitRef: defaultRef,
      repositoryFilePath: fileNameOf(publicPath),
      username: null,
    }
    const accessToken = (yield* isStoredToken(wanted, before)) ? undefined : wanted.accessToken

    const { source, notices } = yield* settleSource(
      defaults,
      { ...entry, ssh: entry.ssh ?? false, accessToken },
      { askForDefaultBranch: false, storedFile: before?.repositoryFilePath, others: Effect.succeed(others) },
    )
    const lacksToken = entry.hasToken === true && accessToken === undefined && source.sealedToken === null
    return {
      publicPath,
      source,
      options: yield* fitToSource(options, source),
      aliases: () => aliases,
      notices: [
        ...notices,
        ...aliasNotices(entry.aliases ?? []),
        ...(yield* termNotices(publicPath, options)),
        ...(lacksToken ? [`${publicPath} has no token here. Name one with accessTokenEnv.`] : []),
      ],
    }
  })

/** Checks each mapping's settings against what is stored. */
export const draftAll = (
  all: ReadonlyArray<Wanted>,
): Stored<ReadonlyArray<Drafted>, OperationError, GitSource | Paths | Settings | Cipher> =>
  Effect.gen(function* () {
    const paths = all.map(({ entry }) => entry.publicPath)
    const stored = new Map((yield* mappings.among("publicPath", paths)).map((row) => [row.publicPath, row]))
    const holders = all.some(({ entry }) => entry.ssh) ? [...(yield* keyHolders)] : []
    return yield* Effect.forEach(all, (wanted) => {
      const { place, entry } = wanted
      const before = stored.get(entry.publicPath)
      return Effect.map(located(place, draftOne(wanted, before, holders)), (draft) => {
        // The file's later entries for this repository get the same key.
        const { source } = draft
        if (source.deployKey !== null && !holderFor(source.repositoryUrl, holders)) holders.push(source)
        return { place, before, draft }
      })
    })
  })
