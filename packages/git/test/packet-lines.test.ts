import { GitError } from "@get-installer/core"
import fc from "fast-check"
import { expect, it } from "vitest"
import { PacketParser, packetLine, textOf } from "../src/protocol/packet-lines.js"

const seeded = { seed: 2, numRuns: 1000 }
const MARKERS = { flush: "0000", delimiter: "0001", end: "0002" }
const bytes = fc.uint8Array({ maxLength: 300 }).map((array) => Buffer.from(array))
const data = bytes.map((data) => ({ type: "data", data }))
const packets = fc.array(fc.oneof(data, fc.record({ type: fc.constantFrom(...Object.keys(MARKERS)) })))
const cuts = fc.array(fc.nat())

const encode = ({ type, data }) =>
  Buffer.concat([
    Buffer.from(MARKERS[type] ?? (data.length + 4).toString(16).padStart(4, "0")),
    data ?? Buffer.alloc(0),
  ])

const parse = (stream, cuts = []) => {
  const parser = new PacketParser()
  const edges = [0, ...cuts.map((cut) => cut % (stream.length + 1)).sort((a, b) => a - b)]
  const parsed = edges.flatMap((edge, index) => parser.push(stream.subarray(edge, edges[index + 1])))
  parser.end()
  return parsed
}

it("finds the same packets however the stream is cut", () => {
  fc.assert(
    fc.property(packets, cuts, (sent, cuts) => void expect(parse(Buffer.concat(sent.map(encode)), cuts)).toEqual(sent)),
    seeded,
  )
})

it("reads back any line that it frames", () => {
  fc.assert(
    fc.property(
      fc.string({ unit: "grapheme" }),
      (text) => textOf(parse(Buffer.from(packetLine(text)))[0].data) === text,
    ),
    seeded,
  )
})

it("notices a stream that stops inside a packet", () => {
  fc.assert(
    fc.property(data, fc.nat(), (sent, at) => {
      const stream = encode(sent)
      expect(() => parse(stream.subarray(0, 1 + (at % (stream.length - 1))))).toThrow(/cut short/)
    }),
    seeded,
  )
})

it("gives packets or a GitError for any bytes, whatever the cuts", () => {
  const piece = fc.oneof(
    bytes,
    data.map(encode),
    fc.stringMatching(/^(00[01][0-9a-f]|PACK)$/).map((text) => Buffer.from(text)),
  )
  const outcome = (stream, cuts) => {
    try {
      const parsed = parse(stream, cuts)
      const pack = parsed.filter(({ type }) => type === "bare-pack")
      return [parsed.filter((packet) => !pack.includes(packet)), Buffer.concat(pack.map(({ data }) => data))]
    } catch (error) {
      expect(error).toBeInstanceOf(GitError)
      return error.message
    }
  }
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 5 }), cuts, (pieces, cuts) => {
      expect(outcome(Buffer.concat(pieces), cuts)).toEqual(outcome(Buffer.concat(pieces)))
    }),
    seeded,
  )
})
