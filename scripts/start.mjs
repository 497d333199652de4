// `npm start`: builds, publishes the sample installer when the catalog is empty, and serves.
import "./build.mjs"
import { spawnSync } from "node:child_process"
import { fileURLToPath } from "node:url"

const root = fileURLToPath(new URL("..", import.meta.url))
const program = new URL("../packages/cli/bundle/get-installer.js", import.meta.url)

// The server that starts here is a local one, whichever remote one the CLI is logged in to.
const env = { ...process.env, GET_INSTALLER_URL: "local" }

/** @type {(args: string[], stderr: "pipe" | "inherit") => { status: number | null, stdout: string, stderr: string }} */
const cli = (args, stderr) =>
  spawnSync(process.execPath, [fileURLToPath(program), ...args], {
    env,
    encoding: "utf8",
    maxBuffer: Number.POSITIVE_INFINITY,
    stdio: ["ignore", "pipe", stderr],
  })

/** @type {(...args: string[]) => string} */
const git = (...args) => spawnSync("git", args, { cwd: root, encoding: "utf8" }).stdout?.trim() ?? ""

// At the first start, `list` would say that there is no catalog and send the user elsewhere.
const listed = cli(["list", "--json"], "pipe")
if (listed.status !== 0) {
  console.error(listed.stderr.trimEnd())
  process.exit(1)
}
if (JSON.parse(listed.stdout).length === 0) {
  const ref = git("symbolic-ref", "--quiet", "HEAD") || git("rev-parse", "HEAD")
  if (ref === "") console.error("This folder is not a Git checkout, so the sample installer is not published.")
  else cli(["add", "hello/install.sh", root, "--ref", ref, "--file", "examples/hello/install.sh"], "inherit")
}

// npm passes a signal only to its shell, and dash then ends without passing it on.
const parent = process.ppid
const watch = setInterval(() => {
  if (process.ppid === parent || process.env.npm_lifecycle_event !== "start") return
  clearInterval(watch)
  process.kill(process.pid, "SIGTERM")
}, 500).unref()

// In this process, so that signals reach the server.
process.argv.splice(1, 1, fileURLToPath(program), "serve")
await import(program.href)
