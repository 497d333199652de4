import { once } from "node:events"
import { createServer } from "node:net"
import { setTimeout as sleep } from "node:timers/promises"
import type { Command, Sandbox } from "./sandbox.js"

/** A server that has been seen to send the right bytes. */
export interface Server {
  readonly name: string
  readonly url: string
  readonly headers: Readonly<Record<string, string>>
  readonly bodySize: number
}

/** Starts servers on one core and loads them from another. */
export interface LoadRig {
  readonly start: (name: string, command: (port: number) => Command) => Promise<Server>
  readonly requestsPerSecond: (server: Server, seconds: number) => Promise<number>
}

const twoCores = async (sandbox: Sandbox): Promise<readonly [string, string]> => {
  const answer = await sandbox.run({ argv: ["taskset", "-cp", String(process.pid)] })
  const [first, second] = answer.slice(answer.lastIndexOf(":")).match(/\d+/g) ?? []
  if (first === undefined || second === undefined) throw new Error("Two cores are needed: for the server and for wrk.")
  return [first, second]
}

const pinned = (core: string, command: Command): Command => ({
  ...command,
  argv: ["taskset", "-c", core, ...command.argv],
})

/** A port that nothing listens on. */
export const freePort = async (): Promise<number> => {
  const probe = createServer().listen(0, "127.0.0.1")
  await once(probe, "listening")
  const address = probe.address()
  await once(probe.close(), "close")
  if (address === null || typeof address === "string") throw new Error("No port is free.")
  return address.port
}

/** Waits for a server to answer, unless it exits first. */
export const firstResponse = async (url: string, exited: Promise<unknown>): Promise<Response> => {
  const signal = AbortSignal.timeout(30_000)
  while (!signal.aborted) {
    const request = fetch(url, { headers: { "accept-encoding": "identity" }, redirect: "manual", signal })
    const response = await request.catch(() => undefined)
    if (response !== undefined) return response
    await Promise.race([exited, sleep(50)])
  }
  throw new Error(`${url} did not answer within 30 seconds.`)
}

const rateIn = (report: string, { name, bodySize }: Server): number => {
  const rate = Number(/^Requests\/sec:\s*([\d.]+)/m.exec(report)?.[1])
  const [, amount, prefix = ""] = /^Transfer\/sec:\s*([\d.]+)([KMGT]?)B/m.exec(report) ?? []
  const bytesPerRequest = (Number(amount) * 1024 ** ["", "K", "M", "G", "T"].indexOf(prefix)) / rate
  // wrk lets a 3xx pass, but one would have no script in it. The margin is for wrk's rounding.
  const whole = rate > 0 && bytesPerRequest >= 0.99 * bodySize
  if (!whole || /Non-2xx|Socket errors/.test(report)) throw new Error(`${name} failed requests under load.\n${report}`)
  return rate
}

/** A rig for servers that must all answer `path` with `body`. */
export const makeLoadRig = async (sandbox: Sandbox, path: string, body: Uint8Array): Promise<LoadRig> => {
  const [serverCore, loadCore] = await twoCores(sandbox)
  return {
    start: async (name, command) => {
      const port = await freePort()
      const url = `http://127.0.0.1:${port}/${path}`
      const response = await firstResponse(url, sandbox.run(pinned(serverCore, command(port))))
      if (response.status !== 200) throw new Error(`${name} answered ${response.status}.`)
      if (!Buffer.from(await response.arrayBuffer()).equals(body)) throw new Error(`${name} sent other bytes.`)
      // Only this first, cold response has an id, so a server that copied it would send more than ours does.
      const { "x-request-id": _, ...headers } = Object.fromEntries(response.headers)
      return { name, url, headers, bodySize: body.length }
    },
    requestsPerSecond: async (server, seconds) => {
      const wrk: Command = { argv: ["wrk", "--threads", "1", "--connections", "32", "-d", `${seconds}s`, server.url] }
      return rateIn(await sandbox.run(pinned(loadCore, wrk)), server)
    },
  }
}

/** When a server first sends `text`, to within a few milliseconds. */
export const firstServed = async (url: string, text: string): Promise<number> => {
  const signal = AbortSignal.timeout(30_000)
  while ((await (await fetch(url, { signal })).text()) !== text) await sleep(2)
  return performance.now()
}
