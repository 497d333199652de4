import { connect } from "node:net"
import { setTimeout as sleep } from "node:timers/promises"

const requestsAtOnce = 64

/** Sends batches of requests on one connection until it breaks. Node's own client would cost more than the server. */
const readUntilClosed = (url, { next, judge, pause, isStopped }) =>
  new Promise((resolve) => {
    const socket = connect(new URL(url).port, "127.0.0.1")
    let asked = []
    let rest = Buffer.alloc(0)
    const ask = async () => {
      await pause()
      if (isStopped()) return socket.destroy()
      const sentAt = performance.now()
      asked = Array.from({ length: requestsAtOnce }, () => ({ ...next(), sentAt }))
      socket.write(asked.map(({ path }) => `GET ${path} HTTP/1.1\r\nHost: faults\r\n\r\n`).join(""))
    }
    socket.on("data", (chunk) => {
      rest = rest.length === 0 ? chunk : Buffer.concat([rest, chunk])
      for (let headEnd = rest.indexOf("\r\n\r\n"); headEnd >= 0; headEnd = rest.indexOf("\r\n\r\n")) {
        const head = rest.toString("latin1", 0, headEnd)
        const end = headEnd + 4 + Number(/content-length: (\d+)/i.exec(head)[1])
        if (end > rest.length) return
        judge(asked.shift(), Number(head.slice(9, 12)), rest.subarray(headEnd + 4, end))
        rest = rest.subarray(end)
        if (asked.length === 0) void ask()
      }
    })
    socket.on("connect", ask).on("close", resolve)
    socket.on("error", () => {})
  })

/** Reads from `target.server` until `stop`. `broken` counts the connections that a server closed without being killed. */
export const startPipelinedReader = (target, { next, judge, pause }) => {
  const seen = { reads: 0, broken: 0 }
  let isStopped = false
  const counted = (...answer) => {
    seen.reads++
    judge(...answer)
  }
  const reading = (async () => {
    while (!isStopped) {
      const { url, child } = target.server
      await readUntilClosed(url, { next, judge: counted, pause, isStopped: () => isStopped })
      if (!isStopped && !child.killed) seen.broken++
      await sleep(20)
    }
  })()
  const stop = () => {
    isStopped = true
    return reading
  }
  return { seen, stop }
}
