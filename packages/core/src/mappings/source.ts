import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Redacted from "effect/Redacted"
import * as Struct from "effect/Struct"
import { caller } from "../domain/callers/actor.js"
import { Forbidden, InvalidInput } from "../domain/errors.js"
import { fileNameOf } from "../domain/paths/paths.js"
import { Paths } from "../domain/paths/service.js"
import { type Address, isLocal, parseAddress, parseAddressForSsh } from "../domain/repositories/address.js"
import type { FilePage, RefAndFile } from "../domain/repositories/file-page.js"
import type { OtherPage } from "../domain/repositories/other-page.js"
import { isSsh } from "../domain/repositories/ssh.js"
import { isUpload, uploadSource } from "../domain/repositories/upload.js"
import type { Settings } from "../domain/settings.js"
import type { GitRemote, GitSource, RefListing } from "../ports/git-source.js"
import type { MappingRow } from "../records/mappings/mapping.js"
import type { Cipher, SecretError } from "../records/secrets/cipher.js"
import { parseGitUsername, parseToken, sealToken } from "../records/secrets/git-token.js"
import type { Stored } from "../records/tables/table.js"
import { chooseReading, parseRef, prefixesFor } from "../sync/git/refs.js"
import { openRemote, type Remote, type RepositoryAccess } from "../sync/git/remote.js"
import { visitRepository } from "../sync/git/visit.js"
import { keyHolders, settleSshAccess, wantsSsh } from "./deploy-key.js"
import type { MappingChanges } from "./settings.js"

/** The settings that say where a mapping's file is, and how to get at it. */
export type Source = RepositoryAccess & Pick<MappingRow, "gitRef" | "repositoryFilePath">

const noRefs: RefListing = { refs: [], defaultBranch: null }

// A host that can't be asked is no reason to lose what was typed. The sync reports it. First contact with an SSH host is
// left to the sync too, which records the host key.
const askRefs = (
  remote: Remote,
  prefixes: ReadonlyArray<string>,
): Effect.Effect<RefListing, never, GitSource | Settings> =>
  remote.hostKey?.() === null
    ? Effect.succeed(noRefs)
    : Effect.orElseSucceed(
        visitRepository(remote, (repository) => repository.listRefs(prefixes), { brief: true }),
        () => noRefs,
      )

const readPage = (
  { readings }: FilePage,
  remote: GitRemote,
): Effect.Effect<RefAndFile & { readonly guessed: boolean }, never, GitSource | Settings> =>
  Effect.gen(function* () {
    const [first] = readings
    if (readings.length === 1 && first.kind === undefined) return { ...first, guessed: false }
    const prefixes = readings.flatMap(({ ref }) => (ref === undefined ? [] : prefixesFor(ref)))
    const chosen = chooseReading(readings, yield* askRefs(remote, prefixes))
    return { ...(chosen ?? first), guessed: chosen === undefined && readings.length > 1 }
  })

/** Refuses the address of a page such as a repository's issues. Where its shape leaves a doubt, the host is asked. */
const screenOtherPage = (
  { description, isCertain }: OtherPage,
  remote: GitRemote,
): Effect.Effect<ReadonlyArray<string>, InvalidInput, GitSource | Settings> =>
  Effect.gen(function* () {
    const refuse = (message: string): InvalidInput => new InvalidInput({ field: "repositoryUrl", message })
    if (isCertain) return yield* refuse(`The address is ${description}`)
    const doubt = `The address seems to be ${description} If it is a repository after all, end it in .git.`
    return yield* Effect.matchEffect(
      visitRepository(remote, () => Effect.void, { brief: true }),
      {
        onSuccess: () => Effect.succeed([]),
        onFailure: ({ code }) =>
          code === "git_not_found" || code === "git_unsupported" ? refuse(doubt) : Effect.succeed([doubt]),
      },
    )
  })

const readAddress = (before: Source, changes: MappingChanges): Either.Either<Address, InvalidInput> => {
  const typed = changes.repositoryUrl ?? before.repositoryUrl
  if (wantsSsh(before, changes)) return parseAddressForSsh(typed)
  // A stored address stays what it is, even if more shapes are taken for pages by now.
  if (changes.repositoryUrl === undefined && !isSsh(typed)) return Either.right({ url: typed, notices: [] })
  return Either.flatMap(parseAddress(typed, { hasToken: true }), (named) => {
    // A name must not take the place of the token that is stored for this very repository.
    const keepsToken =
      changes.accessToken === undefined &&
      named.username !== undefined &&
      named.url === before.repositoryUrl &&
      before.sealedToken !== null
    if (typeof changes.accessToken !== "string" && !keepsToken) return parseAddress(typed)
    return Either.right(named.username === changes.accessToken?.trim() ? { ...named, username: undefined } : named)
  })
}

const settleToken = (
  before: Source,
  address: Address,
  typed: string | null | undefined,
): Stored<string | null, InvalidInput | SecretError, Cipher> =>
  Effect.gen(function* () {
    const refuse = (message: string): InvalidInput => new InvalidInput({ field: "accessToken", message })
    const given = typed ?? (address.token && Redacted.value(address.token))
    if (given !== undefined) {
      if (isLocal(address.url)) return yield* refuse("A local repository takes no token.")
      return yield* sealToken(yield* parseToken(given), address.url)
    }
    if (typed === null || isSsh(before.repositoryUrl)) return null
    if (before.sealedToken === null || address.url === before.repositoryUrl) return before.sealedToken
    return yield* refuse(
      "The stored token was entered for the former repository. Enter a token for the new one, or clear the token.",
    )
  })

const settleAccess = (
  before: Source,
  address: Address,
  changes: MappingChanges,
  { others }: Asking,
): Stored<RepositoryAccess, InvalidInput | SecretError, Cipher> =>
  Effect.gen(function* () {
    if (isSsh(address.url)) return yield* settleSshAccess(before, address.url, changes, yield* others ?? keyHolders)
    if (changes.hostKey?.trim() && changes.hostKey.trim() !== before.hostKey) {
      return yield* new InvalidInput({
        field: "hostKey",
        message: "A host key is only for a mapping that reads over SSH.",
      })
    }
    const username = yield* parseGitUsername(
      changes.username?.trim() || (address.username ?? (changes.username === undefined ? before.username : null)),
    )
    const sealedToken = yield* settleToken(before, address, changes.accessToken)
    return { repositoryUrl: address.url, username, sealedToken, deployKey: null, hostKey: null }
  })

const travelsInTheClear = (url: string): boolean =>
  url.startsWith("http://") && !/^(localhost|127\.[\d.]+|\[::1\])$/.test(new URL(url).hostname)

interface Asking {
  readonly askForDefaultBranch: boolean
  readonly storedFile?: string | undefined
  /** The mappings whose deploy keys it may share. Default: those that are stored. */
  readonly others?: Stored<ReadonlyArray<RepositoryAccess>>
}

type Settling = Stored<
  { readonly source: Source; readonly notices: ReadonlyArray<string> },
  InvalidInput | Forbidden | SecretError,
  GitSource | Paths | Settings | Cipher
>

const settleInGit = (before: Source, changes: MappingChanges, asking: Asking): Settling =>
  Effect.gen(function* () {
    const { askForDefaultBranch, storedFile } = asking
    const address = yield* readAddress(before, changes)
    const repositoryUrl = address.url
    if (isLocal(repositoryUrl) && repositoryUrl !== before.repositoryUrl && !(yield* caller).local) {
      const message = "A path on the server can be used only from the server's own command line. Give a web address."
      return yield* new Forbidden({ field: "repositoryUrl", message })
    }
    const notices = [...address.notices]
    const access = yield* settleAccess(before, address, changes, asking)
    const { sealedToken } = access
    if (sealedToken !== null && sealedToken !== before.sealedToken && travelsInTheClear(repositoryUrl)) {
      notices.push("The address is plain http, so the token travels unencrypted. Use https if the host offers it.")
    }
    const remote = openRemote(access)

    if (address.otherPage !== undefined && repositoryUrl !== before.repositoryUrl) {
      notices.push(...(yield* screenOtherPage(address.otherPage, yield* remote)))
    }
    const pasted = address.page && (yield* readPage(address.page, yield* remote))
    const isFolder = address.page?.isFolder === true || pasted?.file === ""
    const shown = pasted?.file && (isFolder ? `${pasted.file}/${fileNameOf(before.repositoryFilePath)}` : pasted.file)
    const file = changes.repositoryFilePath ?? (shown || before.repositoryFilePath)
    // A stored path stays valid, even if the rules have changed since.
    const repositoryFilePath = file === storedFile ? file : yield* (yield* Paths).repositoryPath(file)
    const named = changes.gitRef ?? pasted?.ref
    const usual = named === undefined && askForDefaultBranch ? (yield* askRefs(yield* remote, [])).defaultBranch : null
    // A host that has yet to be given the deploy key won't name its default branch.
    const unasked = askForDefaultBranch && isSsh(repositoryUrl) ? "HEAD" : before.gitRef
    const gitRef = yield* parseRef(named ?? usual ?? unasked)
    if (pasted !== undefined) {
      const what = isFolder ? "a folder's page, so the script is taken to be" : "a file's page:"
      const doubt = pasted.guessed ? " The host did not confirm that ref, so check it." : ""
      notices.push(`The address is ${what} ${repositoryFilePath} at ${gitRef} in ${repositoryUrl}.${doubt}`)
    }
    return { source: { ...access, gitRef, repositoryFilePath }, notices }
  })

const sourceFields = {
  repositoryUrl: "repository",
  gitRef: "ref",
  repositoryFilePath: "file in Git",
  accessToken: "access token",
  username: "user name",
  hostKey: "host key",
} as const

/** What a source is before anything is said of it. */
export const blankSource = (publicPath: string): Source => ({
  ...uploadSource,
  gitRef: "main",
  repositoryFilePath: fileNameOf(publicPath),
})

/** Applies what a person typed to a source, asking the host where only it can tell what was meant. */
export const settleSource = (before: Source, changes: MappingChanges, asking: Asking): Settling => {
  const hasRepository = !isUpload(before) || Boolean(changes.repositoryUrl?.trim())
  if (!changes.upload) {
    const message = "The repository cannot be empty, unless the script is to be uploaded."
    return hasRepository ? settleInGit(before, changes, asking) : new InvalidInput({ field: "repositoryUrl", message })
  }
  if (changes.ssh) return new InvalidInput({ field: "ssh", message: "A mapping for uploads is not read over SSH." })
  const field = Struct.keys(sourceFields).find((name) => changes[name]?.trim())
  return field === undefined
    ? Effect.succeed({ source: uploadSource, notices: [] })
    : new InvalidInput({ field, message: `A mapping for uploads has no ${sourceFields[field]}.` })
}
