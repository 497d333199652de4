import { BlockList, isIP } from "node:net"

/** Whether an address is that of a proxy whose `X-Forwarded-*` headers count. */
export type TrustsProxy = (address: string) => boolean

/** What `parseTrustedProxies` takes, for messages. */
export const trustedProxiesRule =
  "addresses, networks such as 10.0.0.0/8, or the words loopback, private and none, separated by commas"

const loopback = ["127.0.0.0/8", "::1"]
const named = new Map([
  ["none", []],
  ["loopback", loopback],
  ["private", [...loopback, "10.0.0.0/8", "172.16.0.0/12", "192.168.0.0/16", "fc00::/7"]],
])

const familyOf = (address: string): "ipv4" | "ipv6" => (isIP(address) === 4 ? "ipv4" : "ipv6")

/** Reads a list of proxies; undefined if an entry is not one. */
export const parseTrustedProxies = (entries: ReadonlyArray<string>): TrustsProxy | undefined => {
  const list = new BlockList()
  for (const network of entries.flatMap((entry) => named.get(entry.toLowerCase()) ?? [entry])) {
    const [, address = "", bits] = /^([^/]+)(?:\/(\d{1,3}))?$/.exec(network) ?? []
    const allBits = isIP(address) === 4 ? 32 : 128
    if (isIP(address) === 0 || Number(bits ?? 0) > allBits) return undefined
    list.addSubnet(address, Number(bits ?? allBits), familyOf(address))
  }
  return (address) => isIP(address) !== 0 && list.check(address, familyOf(address))
}

// Proxies add ports and brackets, and a dual-stack socket shows IPv4 as IPv6.
const bareAddress = (text: string): string =>
  text
    .trim()
    .replace(/^\[(.*)\](:\d+)?$/, "$1")
    .replace(/^(?:::ffff:)?(\d+\.\d+\.\d+\.\d+)(:\d+)?$/i, "$1")
    .replace(/%.*$/, "")

// One subscriber has a whole /64, and could use a new address for each attempt.
const networkOf = (address: string): string => {
  if (isIP(address) !== 6) return address
  const [head = [], tail = []] = new URL(`http://[${address}]`).hostname
    .slice(1, -1)
    .split("::")
    .map((half) => half.split(":").filter(Boolean))
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill("0"), ...tail]
  return `${groups.slice(0, 4).join(":")}::/64`
}

/** The nearest sender that is not a trusted proxy. What stands further left in the header is that sender's own word. */
export const clientAddress = (peer: string, forwardedFor: string | undefined, trusts: TrustsProxy): string => {
  const hops = forwardedFor?.split(",") ?? []
  let address = bareAddress(peer)
  while (trusts(address)) {
    const next = bareAddress(hops.pop() ?? "")
    if (isIP(next) === 0) break
    address = next
  }
  return networkOf(address)
}
