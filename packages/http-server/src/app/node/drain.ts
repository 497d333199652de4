import type { Server } from "node:http"
import { Server as NetServer, type Socket } from "node:net"

const sweepMs = 20
// A connection that has sent nothing may have its request on the way, or be a browser's spare.
const silentMs = 500
const longestTimerMs = 2 ** 31 - 1

/** Watches a server's connections. The result stops it: open requests get the grace time, and then are cut. */
export const makeDrain = (server: Server): ((graceMs: number) => Promise<void>) => {
  // Not a Set: its outgrown tables keep closed sockets alive until a full collection, and that slows the quick ones.
  const sockets: Array<Socket | undefined> = []
  const freePlaces: Array<number> = []
  server.on("connection", (socket) => {
    const place = freePlaces.pop() ?? sockets.length
    sockets[place] = socket.on("close", () => {
      sockets[place] = undefined
      freePlaces.push(place)
    })
  })

  // Node sets a socket's time-out only from the last byte of one response to the next request.
  const closeIdle = (silentToo: boolean): void => {
    for (const socket of sockets) if (socket?.timeout || (silentToo && socket?.bytesRead === 0)) socket.destroy()
  }

  return async (graceMs) => {
    // http's own `close` takes a response that is still being sent for idle, and would cut a slow download short.
    const closed = new Promise((resolve) => NetServer.prototype.close.call(server, resolve))
    const start = performance.now()
    const sweep = setInterval(() => closeIdle(performance.now() - start >= silentMs), sweepMs)
    const deadline = setTimeout(() => server.closeAllConnections(), Math.min(graceMs, longestTimerMs))
    await closed
    clearInterval(sweep)
    clearTimeout(deadline)
    // Only this stops the timer with which Node looks for slow requests.
    server.close()
  }
}
