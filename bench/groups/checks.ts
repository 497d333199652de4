import { readFileSync } from "node:fs"
import { Effect } from "effect"
import { prepareScript } from "../../packages/core/dist/scripts/prepare.js"
import { type Group, interleave } from "../harness/measure.js"

// This thread's own time, which neither other processes nor the collector's threads add to.
const cpuMs = (): number => Number.parseInt(readFileSync("/proc/thread-self/schedstat", "utf8"), 10) / 1e6

const line = '  curl -fsSL "$base/tool.tar.gz" -o "$folder/tool.tar.gz" || echo "The download failed" >&2\n'
const oneFunction = (bytes: number): Buffer =>
  Buffer.from(`#!/bin/sh\nmain() {\n${line.repeat(bytes / line.length)}}\nmain "$@"\n`)

const longestStall = async (file: Buffer): Promise<number> => {
  let last = cpuMs()
  let longest = 0
  const turn = (): void => {
    const now = cpuMs()
    longest = Math.max(longest, now - last)
    last = now
    next = setImmediate(turn)
  }
  let next = setImmediate(turn)
  await Effect.runPromise(prepareScript(file, { exact: false, check: true, guard: false, maxBytes: file.length }))
  clearImmediate(next)
  return longest
}

/** How long the checks of a large script keep the event loop from other work. */
export const checks: Group = {
  name: "checks",
  needs: [],
  run: async (_, { quick }) => {
    const scripts = [
      { size: "900 KB", file: oneFunction(900_000) },
      { size: "10 MB", file: oneFunction(10_000_000) },
    ]
    const stalls = await interleave(scripts, quick ? 1 : 5, ({ file }) => longestStall(file))
    return scripts.map((script) => ({
      name: `Longest stall while checking one function of ${script.size}`,
      beside: "50 ms",
      unit: "ms",
      ours: stalls(script),
      theirs: stalls(script).map(() => 50),
      target: { is: "<", ratio: 1 },
    }))
  },
}
