import * as Effect from "effect/Effect"
import * as Redacted from "effect/Redacted"
import { repositoryKey } from "../../domain/repositories/key.js"
import { parseSshAddress } from "../../domain/repositories/ssh.js"
import type { GitRemote } from "../../ports/git-source.js"
import type { MappingRow } from "../../records/mappings/mapping.js"
import type { Cipher, SecretError } from "../../records/secrets/cipher.js"
import { openToken } from "../../records/secrets/git-token.js"
import type { Stored } from "../../records/tables/table.js"

/** The settings that say how to get at a repository. */
export type RepositoryAccess = Pick<MappingRow, "repositoryUrl" | "username" | "sealedToken" | "deployKey" | "hostKey">

/** A remote, and what core keeps beside it. */
export interface Remote extends GitRemote {
  readonly deployKey?: string | null
  /** The host key that it trusts. If it was given none, that is the first one that it met. */
  readonly hostKey?: () => string | null
}

/** Most hosts take any user name beside a token. These are the ones that their own tokens ask for. */
const usualUsername = (url: string): string =>
  url.startsWith("https://bitbucket.org/") ? "x-token-auth" : "x-access-token"

/** A repository and the credentials to read it with. */
export const remoteOf = (url: string, username: string | null, token: Redacted.Redacted<string> | null): GitRemote => ({
  url,
  credentials: token === null ? undefined : { username: username ?? usualUsername(url), token },
})

const otherHostKey = (host: string, shown: string, known: string): string =>
  `The host key of ${host} has changed, or the recorded one is wrong: it shows ${shown}, not ${known}. Someone may be ` +
  `posing as the host. If its operator confirms the new key: get-installer edit PATH --host-key ${shown}`

/** The way into a stored repository. */
export const openRemote = (access: RepositoryAccess): Stored<Remote, SecretError, Cipher> =>
  Effect.map(openToken(access), (secret): Remote => {
    const { repositoryUrl: url, deployKey } = access
    const address = parseSshAddress(url)
    if (address === undefined || secret === null) return remoteOf(url, access.username, secret)
    let trusted = access.hostKey
    const checkHostKey = (shown: string): string | undefined => {
      trusted ??= shown
      return shown === trusted ? undefined : otherHostKey(address.host, shown, trusted)
    }
    return { url, ssh: { ...address, privateKey: secret, checkHostKey }, deployKey, hostKey: () => trusted }
  })

/** What remotes have in common if they may share a visit. One's token must not open the repository for another. */
export const visitKey = ({ url, credentials, deployKey, hostKey }: Remote): string =>
  JSON.stringify([
    repositoryKey(url),
    credentials && [credentials.username, Redacted.value(credentials.token)],
    deployKey,
    hostKey?.(),
  ])

/** Takes a remote's token out of text that came from its host, in each form in which it was sent or could be echoed. */
export const redact = (text: string, { credentials }: GitRemote): string => {
  if (credentials === undefined) return text
  const token = Redacted.value(credentials.token)
  const base64 = (plain: string): string => Buffer.from(plain).toString("base64").replace(/=+$/, "")
  return [base64(`${credentials.username}:${token}`), base64(token), encodeURIComponent(token), token].reduce(
    (rest, form) => rest.replaceAll(form, "[redacted]"),
    text,
  )
}
