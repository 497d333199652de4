import { resolve } from "node:path"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import { caller } from "../../domain/callers/actor.js"
import { Forbidden, InvalidInput } from "../../domain/errors.js"
import { parseOptions } from "../../domain/options/values.js"
import { parsePublicPath, parseRepositoryPath, tidyPublicPath } from "../../domain/paths/paths.js"
import type { Paths } from "../../domain/paths/service.js"
import { isLocal, parseAddress, parseAddressForSsh } from "../../domain/repositories/address.js"
import { parseHostKey } from "../../domain/repositories/ssh.js"
import type { Settings } from "../../domain/settings.js"
import type { GitSource } from "../../ports/git-source.js"
import { settlePath } from "../../records/mappings/find.js"
import { mappings } from "../../records/mappings/mapping.js"
import { requireReach } from "../../records/mappings/reach.js"
import type { OperationError } from "../../records/operation.js"
import type { Cipher, SecretError } from "../../records/secrets/cipher.js"
import { parseGitUsername, parseToken } from "../../records/secrets/git-token.js"
import type { Stored } from "../../records/tables/table.js"
import { parseRef } from "../../sync/git/refs.js"
import { openRemote, type Remote, remoteOf } from "../../sync/git/remote.js"
import { holderFor, keyHolders } from "../deploy-key.js"
import type { Listed } from "./parse.js"
import { expandPatterns, type Match, type Pattern } from "./patterns.js"
import { atField, located } from "./place.js"
import { namedToken, type Variables } from "./read.js"

/** One mapping that a file asks for. Its public path is in the stored form. */
export interface Wanted extends Listed {
  readonly accessToken: string | null | undefined
}

/** The ref of an entry that names none. It is fixed, so that a file means the same whatever a host says. */
export const defaultRef = "main"

const refuse = (field: string, message: string): InvalidInput => new InvalidInput({ field, message })

const isFolder = (publicPath: string): boolean => /[/\\]$/.test(publicPath.trim())

const settleAddress = (
  { repositoryUrl: typed, accessTokenEnv }: Listed["entry"],
  directory: string | undefined,
): Effect.Effect<string, InvalidInput> =>
  Effect.gen(function* () {
    const isRelative = /^\.\.?([/\\]|$)/.test(typed.trim())
    const address = isRelative && directory !== undefined ? resolve(directory, typed.trim()) : typed
    const { token } = yield* parseAddress(address)
    const named = yield* parseAddress(address, { hasToken: typeof accessTokenEnv === "string" })
    if (token === undefined || (named.token === undefined && named.username !== undefined)) return address
    return yield* refuse("repositoryUrl", "The address holds a token. Take it out, and use accessTokenEnv.")
  })

// A pattern is read before anything is stored, so a key that was made for it could never be entered at the host.
const openWithDeployKey = (
  url: string,
  typed: string | null | undefined,
): Stored<Remote, InvalidInput | SecretError, Cipher> =>
  Effect.gen(function* () {
    const holder = holderFor(url, yield* keyHolders)
    const hostKey = typed ? yield* parseHostKey(typed) : holder?.hostKey
    if (holder !== undefined && hostKey) return yield* openRemote({ ...holder, hostKey })
    return yield* refuse(
      "ssh",
      `A pattern over SSH needs a deploy key that works. First add one script of ${url} with --ssh.`,
    )
  })

const toPattern = ({
  entry,
  place,
  accessToken,
}: Wanted): Stored<Pattern, InvalidInput | Forbidden | SecretError, Cipher> =>
  Effect.gen(function* () {
    const folder = tidyPublicPath(entry.publicPath)
    // A folder is a valid one if some script can be in it.
    yield* parsePublicPath(`${folder}a/a.sh`)
    yield* requireReach(folder)
    if (entry.repositoryFilePath === undefined) {
      return yield* refuse("repositoryFilePath", "publicPath is a folder, so give a pattern here, such as ct/*.sh.")
    }
    if (entry.aliases?.length) return yield* refuse("aliases", "An alias leads to one script, so a pattern takes none.")
    if (entry.signatures?.length)
      return yield* refuse("signatures", "A signature is of one script, so a pattern takes none.")
    const { url, page, username } = yield* entry.ssh
      ? parseAddressForSsh(entry.repositoryUrl)
      : parseAddress(entry.repositoryUrl, { hasToken: typeof accessToken === "string" })
    if (page !== undefined) return yield* refuse("repositoryUrl", `A pattern needs the repository itself: ${url}.`)
    if (isLocal(url) && !(yield* caller).local) {
      const message = "A pattern can read a path on the server only from the server's own command line."
      return yield* new Forbidden({ field: "repositoryUrl", message })
    }
    const token = typeof accessToken === "string" ? yield* parseToken(accessToken) : null
    const gitRef = yield* parseRef(entry.gitRef ?? defaultRef)
    const { tagPrefix = null } = yield* parseOptions(entry)
    const stored = yield* mappings.all([{ test: "startsWith", column: "publicPath", value: folder }])
    return {
      place,
      gitRef,
      tagPrefix,
      // Its files are listed at the release that its mappings follow.
      strictTags: stored.some((row) => row.strictTags && row.gitRef === gitRef && row.tagPrefix === tagPrefix),
      remote: entry.ssh
        ? yield* openWithDeployKey(url, entry.hostKey)
        : remoteOf(url, yield* parseGitUsername(entry.username ?? username ?? null), token),
      glob: (yield* parseRepositoryPath(entry.repositoryFilePath)).normalize(),
    }
  })

const forMatch = (wanted: Wanted, { path, name }: Match): Stored<Wanted, InvalidInput, Paths> =>
  Effect.gen(function* () {
    const unfit = (cause: string): InvalidInput =>
      refuse("repositoryFilePath", `The match ${JSON.stringify(path)} can't be published. ${cause} Narrow the pattern.`)
    if (Either.getOrUndefined(parseRepositoryPath(path)) !== path) {
      return yield* unfit("Its name has a backslash, a control character, or a space at one end.")
    }
    const typed = tidyPublicPath(wanted.entry.publicPath) + name
    const publicPath = yield* Effect.catchTag(settlePath(typed), "InvalidInput", ({ message }) => unfit(message))
    return { ...wanted, entry: { ...wanted.entry, publicPath, repositoryFilePath: path } }
  })

const checkSingle = ({ entry, ...rest }: Wanted): Stored<Wanted, InvalidInput | Forbidden, Paths> =>
  Effect.gen(function* () {
    const { repositoryFilePath } = entry
    // A file may really have a * in its name, and then its public path has one too. What `export` wrote is taken as well.
    if (
      repositoryFilePath?.includes("*") &&
      !/\*.*\.\w+$/.test(entry.publicPath) &&
      (yield* mappings.count({ publicPath: tidyPublicPath(entry.publicPath), repositoryFilePath })) === 0
    ) {
      return yield* refuse("publicPath", "repositoryFilePath is a pattern, so give a folder here, ending in /.")
    }
    const publicPath = yield* settlePath(entry.publicPath)
    yield* requireReach(publicPath)
    return { ...rest, entry: { ...entry, publicPath } }
  })

const refuseDuplicates = (all: ReadonlyArray<Wanted>): Effect.Effect<void, InvalidInput> => {
  const lines = new Map<string, number>()
  for (const { entry, place } of all) {
    const line = lines.get(entry.publicPath)
    if (line !== undefined) {
      const message = `"${entry.publicPath}" is also mapped by the entry on line ${line}. Keep one.`
      return new InvalidInput(atField(place, "publicPath", message))
    }
    lines.set(entry.publicPath, place.line)
  }
  return Effect.void
}

/** The mappings that a file's entries come to, with tokens looked up and patterns expanded. */
export const wantedMappings = (
  listed: ReadonlyArray<Listed>,
  tokens: Variables,
  directory: string | undefined,
): Stored<ReadonlyArray<Wanted>, OperationError, GitSource | Paths | Settings | Cipher> =>
  Effect.gen(function* () {
    const patterns: Array<Pattern> = []
    const check = ({ entry, place }: Listed): Stored<Wanted, InvalidInput | Forbidden | SecretError, Paths | Cipher> =>
      Effect.gen(function* () {
        const wanted = {
          place,
          entry: {
            ...entry,
            repositoryUrl: entry.upload || entry.ssh ? entry.repositoryUrl : yield* settleAddress(entry, directory),
          },
          accessToken: yield* namedToken(entry.accessTokenEnv, tokens),
        }
        if (entry.upload || !isFolder(entry.publicPath)) return yield* checkSingle(wanted)
        patterns.push(yield* toPattern(wanted))
        return wanted
      })
    const checked = yield* Effect.forEach(listed, (one) => located(one.place, check(one)))
    const matches = yield* expandPatterns(patterns)
    const expanded = yield* Effect.forEach(checked, (wanted) => {
      const files = matches.get(wanted.place)
      if (files === undefined) return Effect.succeed([wanted])
      return Effect.forEach(files, (match) => located(wanted.place, forMatch(wanted, match)))
    })
    return yield* Effect.tap(Effect.succeed(expanded.flat()), refuseDuplicates)
  })
