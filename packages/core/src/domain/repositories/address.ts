import { isAbsolute, resolve } from "node:path"
import { fileURLToPath } from "node:url"
import * as Either from "effect/Either"
import * as Redacted from "effect/Redacted"
import { InvalidInput } from "../errors.js"
import { type FilePage, parseFilePage, percentDecoded } from "./file-page.js"
import { type OtherPage, parseOtherPage } from "./other-page.js"
import { isSsh } from "./ssh.js"

/** What a person's idea of a repository address comes to. */
export interface Address {
  /** An `http(s)` address without credentials, or an absolute path. From `parseAddressForSsh`, an SSH address. */
  readonly url: string
  readonly username?: string | undefined
  readonly token?: Redacted.Redacted<string> | undefined
  /** Set when the address was that of a file's or a folder's page. */
  readonly page?: FilePage | undefined
  /** Set when `url` has the shape of some other page. */
  readonly otherPage?: OtherPage | undefined
  /** What was changed, for the person to read. */
  readonly notices: ReadonlyArray<string>
}

// No message repeats the input: it may hold a token.
const refuse = (message: string): Either.Either<never, InvalidInput> =>
  Either.left(new InvalidInput({ field: "repositoryUrl", message }))

const notAnAddress =
  "The repository is neither a web address nor a path. Give one like https://github.com/owner/repo or ./folder."

/** Whether a stored repository address is a path on this machine. */
export const isLocal = (url: string): boolean => !/^https?:\/\//.test(url) && !isSsh(url)

/** The address at which a forge serves the same repository over HTTPS. */
export const httpsOfSsh = (input: string): string | undefined => {
  const [, host, path] =
    /^(?:ssh|git|git\+ssh):\/\/(?:[^/]*@)?([^/:@]+)(?::\d+)?\/+(.+)$/i.exec(input) ??
    /^[\w.-]+@([\w.-]+):\/*(.+)$/.exec(input) ??
    []
  if (host === undefined || path === undefined) return undefined
  const [, project, repository] = (host === "ssh.dev.azure.com" && /^v3\/([^/]+\/[^/]+)\/(.+)$/.exec(path)) || []
  return project === undefined ? `https://${host}/${path}` : `https://dev.azure.com/${project}/_git/${repository}`
}

// Taking a token for a name would show it.
const looksLikeToken = (text: string): boolean =>
  /^(gh[a-z]_|github_pat_|gl[a-z]{1,4}t-|BBDC-|AT(BB|ATT|CTT))/.test(text) ||
  (/\d/.test(text) && /[a-z\d]{20}|^[\w+/=-]{40}/i.test(text))

const credentialsOf = (
  url: URL,
  hasToken: boolean,
): { readonly username?: string | undefined; readonly token?: string | undefined } => {
  const user = percentDecoded(url.username)
  const password = percentDecoded(url.password)
  if (password === "x-oauth-basic") return { token: user }
  if (password !== "") return { username: user || undefined, token: password }
  const inQuery = url.searchParams.get("private_token") || url.searchParams.get("access_token")
  if (inQuery) return { token: inQuery }
  // Azure DevOps puts the organisation in the clone address that it offers, and takes any name.
  if (user === "" || user === "git" || /(^|\.)(dev\.azure|visualstudio)\.com$/.test(url.hostname)) return {}
  if (hasToken) return looksLikeToken(user) ? {} : { username: user }
  // Bitbucket puts the account's name there. Elsewhere a lone name is how a token is pasted.
  const isName =
    /(^|\.)bitbucket\.org$/.test(url.hostname) ||
    (/\/scm\/[^/]+\/[^/]+\.git$/.test(url.pathname) && !looksLikeToken(user))
  return isName ? {} : { token: user }
}

const parseWebAddress = (
  input: string,
  rewritten: boolean,
  hasToken: boolean,
): Either.Either<Address, InvalidInput> => {
  if (!URL.canParse(input)) return refuse(notAnAddress)
  const url = new URL(input)
  // "https://name:12/ab@host/r" parses, with the token's pieces as port and path.
  if (
    /^https?:\/\/[^/@]*:[^/@]*[/?#][^/]*@/i.test(input) &&
    /^[^.]*$/.test(url.hostname) &&
    url.hostname !== "localhost"
  ) {
    return refuse(notAnAddress)
  }
  const { username, token } = credentialsOf(url, hasToken)
  const page = parseFilePage(url)
  const address = page?.repository ?? url.origin + url.pathname.replace(/\/+$/, "")
  return Either.right({
    url: address,
    username,
    token: token === undefined ? undefined : Redacted.make(token),
    page,
    otherPage: page === undefined ? parseOtherPage(url) : undefined,
    notices: [
      ...(rewritten ? [`Repositories are read over HTTPS, so the address is ${address}.`] : []),
      ...(token === undefined ? [] : ["The token was taken out of the address, and is stored encrypted."]),
    ],
  })
}

/**
 * Understands a repository given as a web address, an SSH address, the page of one of its files, or a path. With
 * `hasToken`, a token comes apart from the address, so a lone name in it is the user name.
 */
export const parseAddress = (
  typed: string,
  { hasToken } = { hasToken: false },
): Either.Either<Address, InvalidInput> => {
  const input = typed.trim()
  if (input === "") return refuse("The repository cannot be empty.")
  if (input.length > 2048) return refuse("The repository's address is longer than 2048 characters.")
  if (/\p{Cc}/u.test(input)) return refuse("The repository's address contains a control character.")
  if (/^https?:\/\//i.test(input)) return parseWebAddress(input, false, hasToken)
  if (isAbsolute(input) || /^\.\.?([/\\]|$)/.test(input)) return Either.right({ url: resolve(input), notices: [] })
  if (/^file:/i.test(input)) {
    return Either.match(
      Either.try(() => fileURLToPath(input)),
      { onLeft: () => refuse(notAnAddress), onRight: parseAddress },
    )
  }
  const https = httpsOfSsh(input) ?? (/^[\w-]+(\.[\w-]+)+(:\d+)?\/./.test(input) ? `https://${input}` : undefined)
  return https === undefined ? refuse(notAnAddress) : parseWebAddress(https, true, hasToken)
}

/** Understands a repository that is to be read over SSH. A web address becomes the SSH address that forges give it. */
export const parseAddressForSsh = (typed: string): Either.Either<Address, InvalidInput> => {
  const input = typed
    .trim()
    .replace(/^(git\+)?ssh:/i, "ssh:")
    .replace(/(?<!\/)\/+$/, "")
  if (input.length <= 2048 && !/\p{Cc}/u.test(input) && isSsh(input)) return Either.right({ url: input, notices: [] })
  if (/^ssh:|^[^/:]+@/.test(input)) {
    return refuse("The SSH address must be like git@host:owner/repo.git or ssh://git@host:2222/owner/repo.git.")
  }
  return Either.flatMap(parseAddress(typed), ({ url: web, page, token }) => {
    if (isLocal(web)) return refuse("A local repository is not read over SSH.")
    if (token !== undefined) return refuse("The address holds a token, which SSH does not use. Take it out.")
    const { hostname, pathname } = new URL(web)
    const url = `git@${hostname}:${percentDecoded(pathname).replace(/^\/|\.git$/g, "")}.git`
    if (!isSsh(url) || /\p{Cc}/u.test(url)) return refuse(notAnAddress)
    return Either.right({ url, page, notices: [`Over SSH, the address is taken to be ${url}.`] })
  })
}
