import { STATUS_CODES } from "node:http"
import type { Duplex } from "node:stream"
import { errorReplies } from "../../http/error-replies.js"
import type { Reply } from "../../http/reply.js"

const repliesByCode: Readonly<Record<string, Reply>> = {
  HPE_HEADER_OVERFLOW: errorReplies.headersTooLarge,
  HPE_CHUNK_EXTENSIONS_OVERFLOW: errorReplies.tooLarge,
  ERR_HTTP_REQUEST_TIMEOUT: errorReplies.timeout,
}

// Closing while the client still sends would reset the connection, and the client might lose the reply.
const lingerMs = 1_000

const onTheWire = ({ status, headers, body }: Reply): Buffer => {
  const fields = Object.entries({ ...headers, date: new Date().toUTCString(), connection: "close" })
  const lines = [`HTTP/1.1 ${status} ${STATUS_CODES[status]}`, ...fields.map(([name, value]) => `${name}: ${value}`)]
  return Buffer.concat([Buffer.from(`${lines.join("\r\n")}\r\n\r\n`), body ?? Buffer.alloc(0)])
}

/** Answers a request that Node's parser gave up on. Node's own answer has no body, which a shell runs with success. */
export const answerClientError = (error: NodeJS.ErrnoException, socket: Duplex): Reply | undefined => {
  // Node reports each further piece of the bad request too.
  if (socket.writableEnded) return undefined
  if (!socket.writable) {
    socket.destroy()
    return undefined
  }
  const reply = repliesByCode[error.code ?? ""] ?? errorReplies.badRequest
  socket.end(onTheWire(reply), () => {
    setTimeout(() => socket.destroy(), lingerMs).unref()
  })
  return reply
}
