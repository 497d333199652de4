import * as Effect from "effect/Effect"
import { InvalidInput } from "../domain/errors.js"
import { repositoryKey } from "../domain/repositories/key.js"
import { isSameSshHost, isSsh, parseHostKey } from "../domain/repositories/ssh.js"
import { mappings } from "../records/mappings/mapping.js"
import { withinReach } from "../records/mappings/reach.js"
import type { Cipher, SecretError } from "../records/secrets/cipher.js"
import { makeDeployKey } from "../records/secrets/deploy-key.js"
import { openToken, sealToken } from "../records/secrets/git-token.js"
import type { Stored } from "../records/tables/table.js"
import type { RepositoryAccess } from "../sync/git/remote.js"
import type { MappingChanges } from "./settings.js"

type Key = Pick<RepositoryAccess, "sealedToken" | "deployKey">

/** The mappings that have a deploy key. Only those that the caller can reach, or their key would open a repository to it. */
export const keyHolders: Stored<ReadonlyArray<RepositoryAccess>> = Effect.flatMap(withinReach, (reach) =>
  mappings.all([...reach, { test: "above", column: "deployKey", value: "" }], "id"),
)

/** The first of some mappings that has a deploy key for a repository. */
export const holderFor = (url: string, among: ReadonlyArray<RepositoryAccess>): RepositoryAccess | undefined =>
  among.find((one) => one.deployKey !== null && repositoryKey(one.repositoryUrl) === repositoryKey(url))

const keyFor = (url: string, holder: RepositoryAccess | undefined): Stored<Key, SecretError, Cipher> =>
  Effect.gen(function* () {
    if (holder?.repositoryUrl === url) return { sealedToken: holder.sealedToken, deployKey: holder.deployKey }
    const held = holder && (yield* openToken(holder))
    const { privateKey, publicKey } = held ? { privateKey: held, publicKey: holder.deployKey } : makeDeployKey()
    return { sealedToken: yield* sealToken(privateKey, url), deployKey: publicKey }
  })

/**
 * How a mapping is to get into a repository over SSH. A repository has one deploy key and a host one host key, so it
 * takes those that it or `others` have.
 */
export const settleSshAccess = (
  before: RepositoryAccess,
  repositoryUrl: string,
  { accessToken, username, hostKey: typed }: MappingChanges,
  others: ReadonlyArray<RepositoryAccess>,
): Stored<RepositoryAccess, InvalidInput | SecretError, Cipher> =>
  Effect.gen(function* () {
    const field = typeof accessToken === "string" ? "accessToken" : username?.trim() ? "username" : undefined
    if (field !== undefined) {
      return yield* new InvalidInput({
        field,
        message: "Over SSH, a deploy key takes the place of a token and its user name.",
      })
    }
    const all = [before, ...others]
    const known = all.find((one) => one.hostKey !== null && isSameSshHost(one.repositoryUrl, repositoryUrl))
    const hostKey = typed?.trim() ? yield* parseHostKey(typed) : (known?.hostKey ?? null)
    const holder = holderFor(repositoryUrl, all)
    return { repositoryUrl, username: null, hostKey, ...(yield* keyFor(repositoryUrl, holder)) }
  })

/** Whether an edit leaves a mapping on SSH. Unless it says so, only an SSH address does. */
export const wantsSsh = (before: RepositoryAccess, { ssh, repositoryUrl }: MappingChanges): boolean =>
  ssh ?? (isSsh(before.repositoryUrl) && isSsh(repositoryUrl?.trim() ?? before.repositoryUrl))
