const parse = (pattern: string) => {
  const [, wildcard, name = "", port] = /^(\*\.)?([^\s:/@?#*\\[\]]+|\[[\da-f:.]+\])(?::(\d+))?$/i.exec(pattern) ?? []
  if (!URL.canParse(`http://${name}`)) return undefined
  return { subdomains: wildcard !== undefined, name: new URL(`http://${name}`).hostname, port }
}

/** Whether the text is a host name, with an optional `*.` before it and port after it. */
export const isHostPattern = (pattern: string): boolean => parse(pattern) !== undefined

/** Whether an address is on the list. A pattern without a port allows any; no list allows everything. */
export const isAllowed = (url: URL, patterns: ReadonlyArray<string> | undefined): boolean =>
  patterns === undefined ||
  patterns.some((pattern) => {
    const host = parse(pattern)
    const port = url.port || (url.protocol === "https:" ? "443" : "80")
    if (host === undefined || (host.port ?? port) !== port) return false
    return host.subdomains ? url.hostname.endsWith(`.${host.name}`) : url.hostname === host.name
  })
