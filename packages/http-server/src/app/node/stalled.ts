import type { Server } from "node:http"
import type { Socket } from "node:net"

/**
 * Drops each client that has read nothing of its answer for `timeoutMs`, within twice that time and a tenth. A time-out
 * on every socket would cost each request a timer, and would also end a request that only waits for a long sync.
 */
export const dropStalledClients = (server: Server, timeoutMs: number): void => {
  const sockets = new Set<Socket>()
  function forget(this: Socket): void {
    sockets.delete(this)
  }
  server.on("connection", (socket: Socket) => sockets.add(socket.on("close", forget)))
  const sweep = setInterval(() => {
    // Node takes progress within one large write as activity, and sets its own time-out again once the answer is out.
    for (const socket of sockets) if (socket.writableLength > 0 && !socket.timeout) socket.setTimeout(timeoutMs)
  }, timeoutMs / 10).unref()
  server.on("close", () => clearInterval(sweep))
}
