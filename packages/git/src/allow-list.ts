import { GitError } from "@get-installer/core"

const parse = (pattern: string) => {
  const [, wildcard, name = "", port] = /^(\*\.)?([^\s:/@?#*\\[\]]+|\[[\da-f:.]+\])(?::(\d+))?$/i.exec(pattern) ?? []
  if (!URL.canParse(`http://${name}`)) return undefined
  return { subdomains: wildcard !== undefined, name: new URL(`http://${name}`).hostname, port }
}

/** Whether the text is a host name, with an optional `*.` before it and port after it. */
export const isHostPattern = (pattern: string): boolean => parse(pattern) !== undefined

const usualPorts: Readonly<Record<string, string>> = { "http:": "80", "https:": "443" }

/** Whether an address is on the list. A pattern without a port allows any; no list allows everything. */
export const isAllowed = (
  url: Pick<URL, "protocol" | "hostname" | "port">,
  patterns: ReadonlyArray<string> | undefined,
): boolean =>
  patterns === undefined ||
  patterns.some((pattern) => {
    const host = parse(pattern)
    const port = url.port || usualPorts[url.protocol]
    if (host === undefined || (host.port ?? port) !== port) return false
    return host.subdomains ? url.hostname.endsWith(`.${host.name}`) : url.hostname === host.name
  })

/** The error for a host that is off the list. */
export const notAllowed = (subject: string): GitError =>
  new GitError({
    reason: "not_allowed",
    message: `${subject} is not an allowed Git host. If you trust it, add it to APP_ALLOWED_GIT_HOSTS.`,
  })
