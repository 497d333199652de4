/** One server of an address. An empty name or port is the driver's default. */
export interface Host {
  /** A host name, an IP address, or the folder of a socket. */
  readonly name: string
  readonly port: string
}

/** An address taken apart, since `URL` can hold neither several hosts nor a user without one. */
export interface SplitAddress {
  /** As written. */
  readonly authority: string
  readonly hosts: ReadonlyArray<Host>
  /** All the rest, around a host name that stands in. */
  readonly url: URL
}

const hostOf = (text: string): Host | undefined => {
  const [all, bracketed, plain, port = ""] = /^(?:\[([\da-f:.]+)\]|([^:[\]\s]*))(?::(\d{0,5}))?$/i.exec(text) ?? []
  try {
    return all === undefined || Number(port) > 65_535
      ? undefined
      : { name: bracketed ?? decodeURIComponent(plain ?? ""), port }
  } catch {
    return undefined
  }
}

/** The parts of a PostgreSQL address; undefined if it is none, or its password has spilled into a part that messages show. */
export const splitAddress = (text: string): SplitAddress | undefined => {
  const [all, user = "", authority = "", rest = ""] =
    /^postgres(?:ql)?:\/\/([^/?#]*@)?([^/?#@]*)([/?][^#]*)?$/i.exec(text.trim()) ?? []
  const standIn = `postgres://${user}host.invalid${rest}`
  if (all === undefined || !URL.canParse(standIn)) return undefined
  const url = new URL(standIn)
  const shown = url.pathname === "" ? [rest] : [url.pathname, ...url.searchParams.keys()]
  const hosts = authority.split(",").map(hostOf)
  if (shown.some((part) => part.includes("@")) || !hosts.every((host) => host !== undefined)) return undefined
  return { authority, hosts, url }
}
