// Loaded into a server with --import. At SIGUSR2 it writes the most CPU time that the main thread has spent between two
// turns of its event loop, in milliseconds, and starts again.
import { readFileSync, renameSync, writeFileSync } from "node:fs"

// This thread's own time, which neither other processes nor the collector's threads add to.
const cpuMs = () => Number.parseInt(readFileSync("/proc/thread-self/schedstat", "utf8"), 10) / 1e6
const file = process.env.STALL_FILE ?? "stall"

let last = cpuMs()
let longest = 0
const look = () => {
  const now = cpuMs()
  longest = Math.max(longest, now - last)
  last = now
}
setInterval(look, 1).unref()
process.on("SIGUSR2", () => {
  look()
  writeFileSync(`${file}.new`, String(longest))
  renameSync(`${file}.new`, file)
  longest = 0
})
