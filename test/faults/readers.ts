import { createHash } from "node:crypto"
import { Agent, get } from "node:http"
import { setTimeout as sleep } from "node:timers/promises"
import { brotliDecompressSync, gunzipSync } from "node:zlib"

export const sha256 = (bytes) => createHash("sha256").update(bytes).digest("hex")

const decoders = { gzip: gunzipSync, br: brotliDecompressSync }
const encodings = ["gzip", "br", ...Array(14).fill("identity")]

/**
 * Clients that fetch `paths` from `target.url` until `stop`, pausing `pauseMs` between requests. `served` has the hash
 * of every complete 200, by path; `wrong` has every other answer that is not a harmless 503.
 */
export const startReaders = (target, paths, { count, pauseMs }) => {
  const agent = new Agent({ keepAlive: true })
  const seen = { responses: 0, served: new Map(paths.map((path) => [path, new Set()])), wrong: [] }
  let turn = 0
  let stopped = false

  const judge = (path, { statusCode, headers }, body) => {
    seen.responses++
    if (statusCode === 200) seen.served.get(path).add(sha256(decoders[headers["content-encoding"]]?.(body) ?? body))
    else if (statusCode !== 503 || !/^#!\/bin\/sh\necho '[^']*' >&2\nexit 1\n$/.test(body))
      seen.wrong.push([path, statusCode])
  }

  // A connection may break only because this run killed its server.
  const read = (path, { url, isKilled }) =>
    new Promise((resolve) => {
      const broke = (error) => {
        if (!isKilled()) seen.wrong.push([path, error.code])
        resolve(sleep(20))
      }
      const headers = { "accept-encoding": encodings[(turn * 7 + (turn >> 4)) % encodings.length] }
      get(`${url}/${path}`, { agent, headers }, (response) => {
        const chunks = []
        response.on("data", (chunk) => chunks.push(chunk)).on("error", broke)
        response.on("end", () => resolve(judge(path, response, Buffer.concat(chunks))))
      }).on("error", broke)
    })

  const loops = Array.from({ length: count }, async () => {
    while (!stopped) {
      await read(paths[turn++ % paths.length], { ...target })
      if (pauseMs > 0) await sleep(pauseMs)
    }
  })
  const stop = async () => {
    stopped = true
    await Promise.all(loops)
    agent.destroy()
  }
  return { seen, stop }
}
