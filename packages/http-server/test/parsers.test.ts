import fc from "fast-check"
import { describe, expect, it } from "vitest"
import { chooseEncoding } from "../src/public/negotiation.js"
import { parseRange } from "../src/public/range.js"

const check = (...args) => fc.assert(fc.property(...args), { seed: 20240506, numRuns: 2000 })
const textOf = (...pieces) =>
  fc.array(fc.oneof({ arbitrary: fc.constantFrom(...pieces), weight: 9 }, fc.string())).map((all) => all.join(""))

describe("Range", () => {
  const position = fc.nat(40)
  const expected = (indexes) => (indexes.length ? { first: indexes[0], last: indexes.at(-1) } : "unsatisfiable")

  it("selects the bytes that each of its three forms describes", () => {
    check(position, position, position, (a, b, size) => {
      const all = Array.from({ length: size }, (_, index) => index)
      expect(parseRange(`bytes=${a}-`, size)).toEqual(expected(all.filter((index) => index >= a)))
      expect(parseRange(`bytes=-${a}`, size)).toEqual(expected(all.filter((index) => size - index <= a)))
      expect(parseRange(`bytes=${a}-${b}`, size)).toEqual(a > b ? undefined : expected(all.slice(a, b + 1)))
    })
  })

  it("never selects anything outside the script", () => {
    check(textOf("-", "-", "0", "7", "9".repeat(400), ",", " ", "1e3", "."), position, (text, size) => {
      const range = parseRange(`bytes=${text}`, size)
      if (text.includes(",")) expect(range).toBeUndefined()
      if (typeof range !== "object") return
      expect([range.first, range.last].every(Number.isInteger)).toBe(true)
      expect(0 <= range.first && range.first <= range.last && range.last < size).toBe(true)
    })
  })
})

describe("Accept-Encoding", () => {
  it.each([
    [undefined, "identity"],
    ["", "identity"],
    ["deflate, zstd, brotli", "identity"],
    ["gzip;q=0, br;q=0.000", "identity"],
    ["gzip;q=high", "identity"],
    ["gzip;q=0, gzip", "identity"],
    ["identity;q=0", "identity"],
    ["x-gzip", "gzip"],
    ["br;q=0, *", "gzip"],
    ["gzip, br", "br"],
  ])("%j gives %s", (header, encoding) => {
    expect(chooseEncoding(header)).toBe(encoding)
  })

  it("chooses an encoding of the highest weight, whatever the order, case and spacing", () => {
    const item = fc.tuple(fc.constantFrom("gzip", "br", "identity", "*", "zstd"), fc.constantFrom(0, 0.001, 0.5, 1))
    const items = fc.uniqueArray(item, { selector: ([name]) => name })
    check(items, fc.constantFrom("", " ", "\t"), fc.boolean(), (items, gap, upper) => {
      const header = items.map(([name, q]) => (q === 1 ? name : `${name}${gap};${gap}q=${q}`)).join(`${gap},${gap}`)
      const weights = Object.fromEntries(items)
      const weight = (name) => weights[name] ?? weights["*"] ?? 0
      const chosen = chooseEncoding(upper ? header.toUpperCase() : header)
      expect(weight(chosen)).toBe(Math.max(...["gzip", "br", "identity"].map(weight)))
      if (weight(chosen) === 0) expect(chosen).toBe("identity")
    })
  })

  it("compresses for no text that doesn't name the encoding", () => {
    check(textOf("gzip", "br", "*", ",", ";", "q=", "0", "1", ".", " ", "__proto__"), (header) => {
      const chosen = chooseEncoding(header)
      expect(chosen === "identity" || header.toLowerCase().includes(chosen) || header.includes("*")).toBe(true)
    })
  })
})
