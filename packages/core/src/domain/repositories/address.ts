import { isAbsolute, resolve } from "node:path"
import { fileURLToPath } from "node:url"
import * as Either from "effect/Either"
import * as Redacted from "effect/Redacted"
import { InvalidInput } from "../errors.js"
import { type FilePage, parseFilePage } from "./file-page.js"

/** What a person's idea of a repository address comes to. */
export interface Address {
  /** An `http(s)` address without credentials, or an absolute path. */
  readonly url: string
  readonly username?: string | undefined
  readonly token?: Redacted.Redacted<string> | undefined
  /** Set when the address was that of a file's page. */
  readonly page?: FilePage | undefined
  /** What was changed, for the person to read. */
  readonly notices: ReadonlyArray<string>
}

// No message repeats the input: it may hold a token.
const refuse = (message: string): Either.Either<never, InvalidInput> =>
  Either.left(new InvalidInput({ field: "repositoryUrl", message }))

const notAnAddress =
  "The repository is neither a web address nor a path. Give one like https://github.com/owner/repo or ./folder."

/** Whether a stored repository address is a path on this machine. */
export const isLocal = (url: string): boolean => !/^https?:\/\//.test(url)

const httpsOfSsh = (input: string): string | undefined => {
  const [, host, path] =
    /^(?:ssh|git|git\+ssh):\/\/(?:[^/]*@)?([^/:@]+)(?::\d+)?\/+(.+)$/i.exec(input) ??
    /^[\w.-]+@([\w.-]+):\/*(.+)$/.exec(input) ??
    []
  if (host === undefined || path === undefined) return undefined
  const [, project, repository] = (host === "ssh.dev.azure.com" && /^v3\/([^/]+\/[^/]+)\/(.+)$/.exec(path)) || []
  return project === undefined ? `https://${host}/${path}` : `https://dev.azure.com/${project}/_git/${repository}`
}

const decode = (text: string): string =>
  Either.getOrElse(
    Either.try(() => decodeURIComponent(text)),
    () => text,
  )

const credentialsOf = (url: URL): { readonly username?: string | undefined; readonly token?: string | undefined } => {
  const user = decode(url.username)
  const password = decode(url.password)
  if (password === "x-oauth-basic") return { token: user }
  if (password !== "") return { username: user || undefined, token: password }
  const inQuery = url.searchParams.get("private_token") || url.searchParams.get("access_token")
  if (inQuery) return { token: inQuery }
  // These hosts put an account's name in the clone address that they offer. Elsewhere a lone name is how a token is
  // pasted, and taking a token for a name would show it.
  const isName = user === "git" || /(^|\.)(bitbucket\.org|dev\.azure\.com|visualstudio\.com)$/.test(url.hostname)
  return user === "" || isName ? {} : { token: user }
}

const parseWebAddress = (input: string, rewritten: boolean): Either.Either<Address, InvalidInput> => {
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
  const { username, token } = credentialsOf(url)
  const page = parseFilePage(url)
  const address = page?.repository ?? url.origin + url.pathname.replace(/\/+$/, "")
  return Either.right({
    url: address,
    username,
    token: token === undefined ? undefined : Redacted.make(token),
    page,
    notices: [
      ...(rewritten ? [`Repositories are read over HTTPS, so the address is ${address}.`] : []),
      ...(token === undefined ? [] : ["The token was taken out of the address, and is stored encrypted."]),
    ],
  })
}

/** Understands a repository given as a web address, an SSH address, the page of one of its files, or a path. */
export const parseAddress = (typed: string): Either.Either<Address, InvalidInput> => {
  const input = typed.trim()
  if (input === "") return refuse("The repository cannot be empty.")
  if (input.length > 2048) return refuse("The repository's address is longer than 2048 characters.")
  if (/\p{Cc}/u.test(input)) return refuse("The repository's address contains a control character.")
  if (/^https?:\/\//i.test(input)) return parseWebAddress(input, false)
  if (isAbsolute(input) || /^\.\.?([/\\]|$)/.test(input)) return Either.right({ url: resolve(input), notices: [] })
  if (/^file:/i.test(input)) {
    return Either.match(
      Either.try(() => fileURLToPath(input)),
      { onLeft: () => refuse(notAnAddress), onRight: parseAddress },
    )
  }
  const https = httpsOfSsh(input) ?? (/^[\w-]+(\.[\w-]+)+(:\d+)?\/./.test(input) ? `https://${input}` : undefined)
  return https === undefined ? refuse(notAnAddress) : parseWebAddress(https, true)
}
