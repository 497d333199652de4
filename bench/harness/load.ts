import { once } from "node:events"
import { readFileSync, writeFileSync } from "node:fs"
import { createServer } from "node:net"
import { setTimeout as sleep } from "node:timers/promises"
import type { Command, Sandbox } from "./sandbox.js"

/** A server that has been seen to send the right bytes. */
export interface Server {
  readonly name: string
  readonly url: string
  readonly headers: Readonly<Record<string, string>>
  readonly bodySize: number
  readonly pid: number
  /** Ask for these instead of `url`, with a number for `%d`: each in turn up to `count`, or else never the same twice. */
  readonly paths?: { readonly pattern: string; readonly count?: number; readonly status: number }
}

/** What differs from a plain keep-alive request. */
export interface Load {
  readonly header?: string
  /** The least and the most that an answer's body may have. */
  readonly bodySize?: readonly [number, number]
}

/** A server's resident memory. */
export const residentBytes = ({ pid }: Server): number =>
  1024 * Number(/^VmRSS:\s*(\d+)/m.exec(readFileSync(`/proc/${pid}/status`, "utf8"))?.[1])

/** Starts servers on one core and loads them from another. */
export interface LoadRig {
  readonly start: (name: string, command: (port: number) => Command) => Promise<Server>
  readonly requestsPerSecond: (server: Server, seconds: number, load?: Load) => Promise<number>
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
    await Promise.race([exited, sleep(10)])
  }
  throw new Error(`${url} did not answer within 30 seconds.`)
}

const rateIn = (
  report: string,
  { name, bodySize, paths }: Server,
  { bodySize: [least, most] = [bodySize, bodySize] }: Load,
): number => {
  const rate = Number(/^Requests\/sec:\s*([\d.]+)/m.exec(report)?.[1])
  const [, amount, prefix = ""] = /^Transfer\/sec:\s*([\d.]+)([KMGT]?)B/m.exec(report) ?? []
  const bytesPerRequest = (Number(amount) * 1024 ** ["", "K", "M", "G", "T"].indexOf(prefix)) / rate
  // wrk lets a 3xx pass, but one would have no script in it. The margin is for wrk's rounding.
  const errors = Number(/Non-2xx or 3xx responses: (\d+)/.exec(report)?.[1] ?? 0)
  const isRight =
    paths?.status === 404
      ? errors === Number(/(\d+) requests in/.exec(report)?.[1])
      : errors === 0 && bytesPerRequest >= 0.99 * least && bytesPerRequest < most + 1000
  if (!(rate > 0 && isRight) || /Socket errors/.test(report))
    throw new Error(`${name} failed requests under load.\n${report}`)
  return rate
}

const pathScript = ({ pattern, count }: NonNullable<Server["paths"]>): string => `
local n = ${count === undefined ? Date.now() * 1000 : 0}
request = function()
  n = n + 1
  return string.format("GET ${pattern} HTTP/1.1\\r\\nHost: bench\\r\\n\\r\\n", n${count === undefined ? "" : ` % ${count}`})
end`

/** A rig for servers that must all answer `path` with `body`. */
export const makeLoadRig = async (sandbox: Sandbox, path: string, body: Uint8Array): Promise<LoadRig> => {
  const [serverCore, loadCore] = await twoCores(sandbox)
  return {
    start: async (name, command) => {
      const port = await freePort()
      const url = `http://127.0.0.1:${port}/${path}`
      let pid = 0
      const onSpawn = (id: number): void => {
        pid = id
      }
      const response = await firstResponse(url, sandbox.run({ ...pinned(serverCore, command(port)), onSpawn }))
      if (response.status !== 200) throw new Error(`${name} answered ${response.status}.`)
      if (!Buffer.from(await response.arrayBuffer()).equals(body)) throw new Error(`${name} sent other bytes.`)
      // Only this first, cold response has an id, so a server that copied it would send more than ours does.
      const { "x-request-id": _, ...headers } = Object.fromEntries(response.headers)
      return { name, url, headers, bodySize: body.length, pid }
    },
    requestsPerSecond: async (server, seconds, load = {}) => {
      const options = ["--threads", "1", "--connections", "32", "-d", `${seconds}s`]
      if (load.header !== undefined) options.push("--header", load.header)
      if (server.paths !== undefined) {
        writeFileSync(sandbox.path("paths.lua"), pathScript(server.paths))
        options.push("--script", "paths.lua")
      }
      return rateIn(await sandbox.run(pinned(loadCore, { argv: ["wrk", ...options, server.url] })), server, load)
    },
  }
}

/** When a server first sends `text`, to within a few milliseconds. */
export const firstServed = async (url: string, text: string): Promise<number> => {
  const signal = AbortSignal.timeout(30_000)
  while ((await (await fetch(url, { signal })).text()) !== text) await sleep(2)
  return performance.now()
}
