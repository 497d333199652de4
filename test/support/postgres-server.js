import { execFile, execFileSync, spawn } from "node:child_process"
import { randomBytes } from "node:crypto"
import { once } from "node:events"
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs"
import { createServer } from "node:net"
import { tmpdir } from "node:os"
import { delimiter, join } from "node:path"
import { promisify } from "node:util"

// Debian keeps the server's programs off the PATH.
const debian = "/usr/lib/postgresql"
const versions = existsSync(debian) ? readdirSync(debian).sort((a, b) => b - a) : []
const programs = [
  ...versions.map((name) => join(debian, name, "bin")),
  ...(process.env.PATH ?? "").split(delimiter),
].find((folder) => ["initdb", "postgres", "psql"].every((name) => existsSync(join(folder, name))))

/** Whether PostgreSQL's server is installed. */
export const hasPostgres = programs !== undefined

// PostgreSQL refuses to run as root.
const owner = () => {
  const id = (flag) => Number(execFileSync("id", [flag, "postgres"]))
  return process.getuid() === 0 ? { uid: id("-u"), gid: id("-g") } : {}
}

const freePort = async () => {
  const server = createServer().listen(0, "127.0.0.1")
  await once(server, "listening")
  const { port } = server.address()
  await new Promise((resolve) => server.close(resolve))
  return port
}

const certificateRequest =
  "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2 -subj /CN=tests " +
  "-addext subjectAltName=IP:127.0.0.1 -keyout server.key -out server.crt"

/** A cluster of its own on loopback, in a temporary folder. It asks for passwords, and syncs nothing to disk. */
export const startPostgres = async ({ tls = false } = {}) => {
  if (!hasPostgres) throw new Error("PostgreSQL's server is not installed. On Debian: apt-get install postgresql")
  const folder = mkdtempSync(join(tmpdir(), "get-installer-pg-"))
  const data = join(folder, "data")
  const options = { ...owner(), cwd: folder, env: { PATH: process.env.PATH, LC_ALL: "C" } }
  if (options.uid !== undefined) chownSync(folder, options.uid, options.gid)
  const run = (name, ...args) => promisify(execFile)(join(programs, name), args, options)
  await run("initdb", data, "--no-sync", "--username=postgres", "--encoding=UTF8", "--locale=C")
  writeFileSync(join(data, "pg_hba.conf"), "local all all trust\nhost all all 127.0.0.1/32 scram-sha-256\n")
  if (tls) execFileSync("openssl", certificateRequest.split(" "), { ...options, cwd: data, stdio: "pipe" })

  let port
  let child
  const start = () =>
    new Promise((resolve, reject) => {
      const settings = ["listen_addresses=127.0.0.1", "fsync=off", "shared_buffers=16MB", `ssl=${tls}`]
      const args = ["-D", data, "-k", folder, "-p", String(port), ...settings.flatMap((setting) => ["-c", setting])]
      child = spawn(join(programs, "postgres"), args, { ...options, stdio: ["ignore", "ignore", "pipe"] })
      let log = ""
      child.on("error", reject).on("close", () => reject(new Error(`PostgreSQL did not start:\n${log}`)))
      child.stderr.on("data", (text) => {
        log = (log + text).slice(-4000)
        if (log.includes("ready to accept connections")) resolve()
      })
    })
  const end = async (signal) => {
    if (child.kill(signal)) await once(child, "exit")
  }
  const startAnywhere = async () => {
    port = await freePort()
    await start().catch((error) => (error.message.includes("already in use") ? startAnywhere() : Promise.reject(error)))
  }
  await startAnywhere()
  const endAtExit = () => child.kill("SIGQUIT")
  process.once("exit", endAtExit)

  const query = async (text, database = "postgres") =>
    (
      await run("psql", "-XAtq", "-h", folder, "-p", String(port), "-U", "postgres", "-d", database, "-c", text)
    ).stdout.trim()
  const password = randomBytes(12).toString("hex")
  await query(`CREATE ROLE tests LOGIN PASSWORD '${password}'`)
  return {
    certificate: join(data, "server.crt"),
    socketFolder: folder,
    query,
    // By default it sorts and folds case as English does, as most real databases do.
    createDatabase: async (how = "LOCALE_PROVIDER icu ICU_LOCALE 'en-US'") => {
      const name = `test_${randomBytes(8).toString("hex")}`
      await query(`CREATE DATABASE ${name} OWNER tests TEMPLATE template0 ${how}`)
      return `postgres://tests:${password}@127.0.0.1:${port}/${name}`
    },
    start,
    stop: () => end("SIGINT"),
    close: async () => {
      process.off("exit", endAtExit)
      await end("SIGQUIT")
      rmSync(folder, { recursive: true, force: true })
    },
  }
}
