import * as Either from "effect/Either"
import { InvalidInput } from "../errors.js"

/** The parts of an SSH address. */
export interface SshAddress {
  readonly username: string
  /** In lower case. An IPv6 address has no brackets. */
  readonly host: string
  readonly port: number
  /** As the host is to get it: `git@host:a/b` is relative to the user's home, and `ssh://git@host/a/b` is not. */
  readonly path: string
}

const host = String.raw`(\w[\w.-]*|\[[\da-f:.]+\])`
const asUrl = new RegExp(String.raw`^ssh://(?:([\w.-]+)@)?${host}(?::(\d{1,5}))?(/.+)$`, "i")
const asScp = new RegExp(String.raw`^([\w.-]+)@${host}:()(.+)$`, "i")

/** Reads `ssh://git@host:2222/a/b` or `git@host:a/b`. */
export const parseSshAddress = (text: string): SshAddress | undefined => {
  const [, username = "git", name, port, path] = asUrl.exec(text) ?? asScp.exec(text) ?? []
  // The host would take a path that begins with "-" for an option.
  if (name === undefined || path === undefined || path.startsWith("-") || Number(port) > 65_535) return undefined
  return {
    username,
    host: name.toLowerCase().replace(/^\[|\]$/g, ""),
    port: Number(port) || 22,
    path: path.replace(/^\/~/, "~"),
  }
}

/** Whether a stored repository address is read over SSH. */
export const isSsh = (url: string): boolean => parseSshAddress(url) !== undefined

/** Whether two addresses are of one SSH server. */
export const isSameSshHost = (a: string, b: string): boolean => {
  const [one, other] = [parseSshAddress(a), parseSshAddress(b)]
  return one !== undefined && one.host === other?.host && one.port === other.port
}

/** Finds the fingerprint in what was typed, which may be a whole line of `ssh-keygen -l`. */
export const parseHostKey = (typed: string): Either.Either<string, InvalidInput> => {
  const [found, ...others] = [...typed.matchAll(/(?:^|\s)SHA256:([a-z\d+/]{43})=?(?=\s|$)/gi)]
  if (found !== undefined && others.length === 0) return Either.right(`SHA256:${found[1]}`)
  const message = 'The host key must be one fingerprint: "SHA256:" and 43 characters, as "ssh-keygen -l" prints it.'
  return Either.left(new InvalidInput({ field: "hostKey", message }))
}

/** Where a deploy key is entered, as the end of a sentence. */
export const whereDeployKeysGo = (url: string): string => {
  const address = parseSshAddress(url)
  const page = `https://${address?.host}/${address?.path.replace(/^\/|\.git$/g, "")}`
  if (address?.host === "github.com" || address?.host === "codeberg.org") return `at ${page}/settings/keys`
  if (address?.host === "gitlab.com") return `at ${page}/-/settings/repository`
  if (address?.host === "bitbucket.org") return `at ${page}/admin/access-keys`
  return "under Settings → Deploy keys at the Git host, or to ~/.ssh/authorized_keys on a plain server"
}
