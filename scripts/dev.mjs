// `npm run dev`: what `npm start` does, again after each change to the source. While a build fails, the last good
// server stays up.
import { spawn } from "node:child_process"
import { once } from "node:events"
import { readdirSync, statSync } from "node:fs"
import { join } from "node:path"
import { setTimeout as sleep } from "node:timers/promises"
import { fileURLToPath } from "node:url"

const root = fileURLToPath(new URL("..", import.meta.url))

/** @type {(folder: string, recursive: boolean) => string[]} */
const pathsIn = (folder, recursive) => {
  try {
    return readdirSync(folder, { recursive, encoding: "utf8" }).map((name) => join(folder, name))
  } catch {
    // It can be gone for a moment, as in a change of branch. The next look finds it.
    return []
  }
}

// Polled, since file events do not cross every kind of mount into a container.
const sourceState = () =>
  pathsIn(join(root, "packages"), false)
    .flatMap((folder) => pathsIn(join(folder, "src"), true))
    .concat(join(root, "pnpm-lock.yaml"))
    .map((path) => `${path} ${statSync(path, { throwIfNoEntry: false })?.mtimeMs}`)
    .join("\n")

/** @type {(script: string, args?: string[]) => { ended: Promise<unknown[]>, stop: () => Promise<unknown> }} */
const launch = (script, args = []) => {
  const child = spawn(process.execPath, [join(root, "scripts", script), ...args], { stdio: "inherit" })
  const ended = once(child, "exit")
  const stop = () => {
    child.kill("SIGTERM")
    return ended
  }
  return { ended, stop }
}

/** @type {ReturnType<typeof launch> | undefined} */
let build
/** @type {ReturnType<typeof launch> | undefined} */
let server
let isStopping = false
for (const signal of ["SIGINT", "SIGTERM"]) {
  process.on(signal, () => {
    isStopping = true
    build?.stop()
  })
}

for (let built; !isStopping; await sleep(300)) {
  const state = sourceState()
  if (state === built) continue
  built = state
  build = launch("build.mjs")
  const [code] = await build.ended
  if (code === 0) await server?.stop()
  if (isStopping) break
  if (code === 0) server = launch("start.mjs", process.argv.slice(2))
  else console.error("Waiting for a change.")
}
await server?.stop()
