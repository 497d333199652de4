import { expect, it } from "vitest"
import { clientAddress, parseTrustedProxies } from "../src/http/proxies.js"

it.each([
  ["a stranger's header is ignored", "203.0.113.9", "198.51.100.1", "203.0.113.9"],
  ["a proxy's header counts", "127.0.0.1", "198.51.100.1", "198.51.100.1"],
  ["what the client put before it does not", "::1", "192.0.2.7, 198.51.100.1", "198.51.100.1"],
  ["a chain of proxies is followed", "::ffff:127.0.0.1", "198.51.100.1:4711, 10.1.2.3", "198.51.100.1"],
  ["nonsense leaves the proxy", "127.0.0.1", "unknown", "127.0.0.1"],
  ["no header leaves the proxy", "127.0.0.1", undefined, "127.0.0.1"],
  ["IPv6 counts by its /64", "127.0.0.1", "[2001:DB8::7:1]:80", "2001:db8:0:0::/64"],
])("%s", (_, peer, header, expected) => {
  expect(clientAddress(peer, header, parseTrustedProxies(["loopback", "10.0.0.0/8"]))).toBe(expected)
})

it.each(["proxy.example", "10.0.0.0/33", "10.0.0", "10.0.0.0/", "*"])("refuses the proxy %s", (entry) => {
  expect(parseTrustedProxies([entry])).toBeUndefined()
})
