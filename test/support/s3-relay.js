import { once } from "node:events"
import { connect, createServer } from "node:net"

/** A TCP relay on loopback to a server's address. It keeps its port whatever is done to it. */
export const startRelay = async (target) => {
  const { hostname, port } = new URL(target)
  const clients = new Set()
  const upstreams = new Map()
  let state = "open"
  let sent = ""
  const server = createServer({ noDelay: true }, (client) => {
    clients.add(client)
    client.on("error", () => {}).on("close", () => clients.delete(client))
    if (state === "cut") return client.resetAndDestroy()
    if (state === "silent") return client.resume()
    const upstream = connect({ host: hostname, port: Number(port), noDelay: true })
    upstreams.set(client, upstream)
    client.on("close", () => upstreams.delete(client) && upstream.destroy())
    client.on("data", (bytes) => {
      sent += bytes.toString("latin1", 0, 2048)
    })
    client.pipe(upstream.on("error", () => client.destroy())).pipe(client)
  })
  await once(server.listen(0, "127.0.0.1"), "listening")
  const become = (next) => () => {
    state = next
    for (const client of clients) client.destroy()
  }
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    /** Ends every connection, and resets each new one. */
    cut: become("cut"),
    /** Ends every connection, and never answers a new one. */
    silence: become("silent"),
    /** Keeps every connection, passes nothing more on it, and never answers a new one. */
    freeze: () => {
      state = "silent"
      for (const [client, upstream] of upstreams) {
        client.unpipe(upstream).pause()
        upstream.unpipe(client)
      }
    },
    restore: become("open"),
    /** The start of all that clients have sent, as text. */
    sent: () => sent,
    connections: () => clients.size,
    /** Each request so far, as "GET /bucket/key". */
    requests: () => sent.match(/(GET|PUT|DELETE) \S+(?= HTTP\/1\.1\r\n)/g) ?? [],
    close: () => {
      become("cut")()
      return new Promise((resolve) => server.close(resolve))
    },
  }
}
