// Sends requests at a fixed rate, whatever became of the earlier ones, and prints the 99th percentile of their times in
// microseconds. It is a process of its own, so that the benchmark's other work is not in those times.
import { Agent, get } from "node:http"
import { setTimeout as sleep } from "node:timers/promises"

const [url = "", seconds] = process.argv.slice(2)
const gapMs = 2
const warmUp = 100
const agent = new Agent({ keepAlive: true })

/** @type {() => Promise<number>} */
const probe = () =>
  new Promise((resolve, reject) => {
    const sent = performance.now()
    get(url, { agent }, (response) => {
      if (response.statusCode !== 200) reject(new Error(`${url} answered ${response.statusCode}.`))
      response.resume().on("end", () => resolve(performance.now() - sent))
    }).on("error", reject)
  })

const probes = []
for (let sent = 0; sent < warmUp + (Number(seconds) * 1000) / gapMs; sent++) {
  probes.push(probe())
  await sleep(gapMs)
}
const times = (await Promise.all(probes)).slice(warmUp).sort((a, b) => a - b)
console.log(1000 * (times[Math.floor(times.length * 0.99)] ?? Number.NaN))
agent.destroy()
