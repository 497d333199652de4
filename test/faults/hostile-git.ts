import { createDeflate } from "node:zlib"
import { faults } from "../support/git-host.js"

const isFetch = (request) => request.body.includes("command=fetch")
const packet = (bytes) => Buffer.concat([Buffer.from((bytes.length + 4).toString(16).padStart(4, "0")), bytes])
const result = { "content-type": "application/x-git-upload-pack-result" }

const withLength = (change) => async (request, response, backend) => {
  if (!isFetch(request)) return false
  const { body } = await backend()
  response.writeHead(200, { ...result, "content-length": change(body.length), connection: "close" }).flushHeaders()
  response.socket.end(body)
  return true
}

// One blob with this header, and then zeros until the client hangs up.
const endlessPack = (header) => (request, response) => {
  if (!isFetch(request)) return false
  const band = (bytes) => response.write(packet(Buffer.concat([Buffer.from([1]), bytes])))
  response.writeHead(200, result).write(packet(Buffer.from("packfile\n")))
  band(Buffer.concat([Buffer.from("PACK\0\0\0\x02\0\0\0\x01"), Buffer.from(header)]))
  const zeros = Buffer.alloc(1 << 20)
  const deflate = createDeflate().on("data", band)
  const feed = () => (response.destroyed ? deflate.destroy() : deflate.write(zeros, feed))
  feed()
  return true
}

const endlessAnswer = (request, response) => {
  if (!isFetch(request)) return false
  const band = packet(Buffer.alloc(65_000, 1))
  const feed = () => response.destroyed || response.write(band, feed)
  response.writeHead(200, result).write(packet(Buffer.from("packfile\n")), feed)
  return true
}

/** Ways in which a Git host fails, each of which must fail the sync. */
export const hostileGit = {
  stalls: faults.stallInPack,
  cuts: faults.cutPack,
  "claims more than it sends": () => withLength((length) => length + 100),
  "claims less than it sends": () => withLength((length) => length >> 1),
  "lies in a packet's length": () => async (request, response, backend) => {
    if (!isFetch(request)) return false
    const { body } = await backend()
    body.write("fff0", body.indexOf("PACK") - 5)
    response.writeHead(200, result).end(body)
    return true
  },
  "sends without end": () => endlessAnswer,
  "announces a terabyte": () => endlessPack([0xb0, 0x80, 0x80, 0x80, 0x80, 0x80, 0x02]),
  "announces 9 bytes and inflates without end": () => endlessPack([0x39]),
}
