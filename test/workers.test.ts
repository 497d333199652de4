import { execFileSync } from "node:child_process"
import { once } from "node:events"
import { mkdirSync, writeFileSync } from "node:fs"
import { get } from "node:http"
import { connect, createServer } from "node:net"
import { dirname, join } from "node:path"
import { text } from "node:stream/consumers"
import { expect, it, onTestFinished } from "vitest"
import { usableCores } from "../packages/cli/dist/server/cluster/cores.js"
import { tempFolder } from "./support/folders.js"
import { hostedRepository } from "./support/hosted.js"
import { eventually, installation } from "./support/program.js"

const settings = { APP_WORKERS: "2", APP_METRICS_TOKEN: "scrape-me" }

// A connection for each request, so that any worker may get it.
const ask = async (url, headers = {}) => text((await once(get(url, { agent: false, headers }), "response"))[0])
const scrape = (server) => ask(`${server.url}/metrics`, { authorization: "Bearer scrape-me" })
const logOf = ({ output }) => output.stderr.split("\n").slice(0, -1).map(JSON.parse)
const workersOf = ({ child }) =>
  execFileSync("ps", ["-A", "-o", "ppid=", "-o", "pid="], { encoding: "utf8" })
    .split("\n")
    .map((line) => line.trim().split(/\s+/).map(Number))
    .flatMap(([parent, pid]) => (parent === child.pid ? [pid] : []))

it("announces once, adds up its workers, and keeps the port and the counts when all of them die", async () => {
  const server = await installation(settings).serve()
  const workers = workersOf(server)
  expect(workers).toHaveLength(2)
  for (const paused of workers) {
    process.kill(paused, "SIGSTOP")
    try {
      for (let n = 0; n < 3; n++) await ask(`${server.url}/nothing-${n}.sh`)
    } finally {
      process.kill(paused, "SIGCONT")
    }
  }
  const counted = 'get_installer_http_requests_total{route="script",status="404"} 6\n'
  await eventually(async () => expect(await scrape(server)).toContain(counted))

  for (const pid of workers) process.kill(pid, "SIGKILL")
  await eventually(() => expect(workersOf(server).filter((pid) => !workers.includes(pid))).toHaveLength(2))
  expect(await eventually(() => scrape(server))).toContain(counted)
  expect(logOf(server)).toContainEqual(
    expect.objectContaining({ level: "error", message: expect.stringContaining(`${workers[0]} ended on SIGKILL`) }),
  )
  const { code, stdout } = await server.stop()
  expect([code, stdout.match(/Serving at|setup\?key=/g)]).toEqual([0, ["Serving at", "setup?key="]])
})

it.each(["SIGTERM", "SIGKILL"])("finishes open requests and ends on %s to the primary", async (signal) => {
  const app = installation(settings)
  const server = await app.serve()
  const { port } = new URL(server.url)
  const socket = connect(port, "127.0.0.1").setEncoding("utf8")
  socket.write("POST /api/v1/none HTTP/1.1\r\nHost: a\r\nContent-Length: 2\r\nExpect: 100-continue\r\n\r\n")
  expect((await once(socket, "data"))[0]).toContain("100 Continue")
  const answer = text(socket)
  server.child.kill(signal)
  await eventually(() => expect(ask(`${server.url}/healthz`)).rejects.toThrow("ECONNREFUSED"))
  socket.write("{}")
  expect(await answer).toContain("unknown_route")
  // The workers hold the output open, so this waits for them too.
  expect(await server.ended).toMatchObject({ code: signal === "SIGTERM" ? 0 : null, stderr: "" })
})

it("tells of a failed start once, and exits 1", async () => {
  const taken = createServer().listen(0, "127.0.0.1")
  await once(taken, "listening")
  onTestFinished(() => taken.close())
  expect(await installation().run("serve", "--workers", "3", "--port", String(taken.address().port))).toEqual({
    code: 1,
    stdout: "",
    stderr: expect.stringMatching(/^Cannot listen .* already in use.*\n$/),
  })
  expect(await installation({ ...settings, APP_ACCESS_LOG: "maybe" }).run("serve", "--port", "0")).toEqual({
    code: 1,
    stdout: "",
    stderr: "APP_ACCESS_LOG must be true or false.\n",
  })
  expect(await installation().run("serve", "--workers", "0")).toMatchObject({ code: 2 })
})

it("logs requests and syncs with their ids and no secrets, and shows the catalog's syncs to a token", async () => {
  const app = installation({ ...settings, APP_ACCESS_LOG: "true" })
  const { url } = await hostedRepository()
  await app.json("add", "tool/install.sh", url)
  await app.run("add", "broken.sh", url)
  const { token } = await app.json("token", "create", "ci", "--role", "publisher")
  const limited = await app.json("token", "create", "team", "--role", "admin", "--path", "tool/")
  const server = await app.serve()
  const as = (secret) => ({ headers: { authorization: `Bearer ${secret}`, "x-request-id": "from-proxy" } })
  expect((await fetch(`${server.url}/metrics`, as(limited.token))).status).toBe(403)
  const before = await (await fetch(`${server.url}/metrics`, as(token))).text()
  expect(before).toMatch(/^get_installer_last_successful_sync_age_seconds \d/m)
  expect(before).toContain("get_installer_failing_mappings 1\n")

  await fetch(`${server.url}/api/v1/mappings/tool%2Finstall.sh/sync`, { method: "POST", ...as(token) })
  await ask(`${server.url}/tool/%40pr%65view-hush/install.sh?key=hush`, { cookie: "a=hush" })
  const after = await scrape(server)
  expect(after).toContain('get_installer_syncs_total{outcome="unchanged"} 1\n')
  expect(after).toContain('get_installer_sync_duration_seconds_bucket{le="+Inf"} 1\n')
  const { stderr } = await server.stop()
  for (const secret of ["hush", token, "scrape-me"]) expect(stderr).not.toContain(secret)
  for (const line of [
    { level: "info", outcome: "unchanged", publicPath: "tool/install.sh", requestId: "from-proxy" },
    { method: "POST", status: 200, requestId: "from-proxy" },
    { path: "/tool/@preview-[redacted]/install.sh", status: 404 },
  ]) {
    expect(logOf(server)).toContainEqual(expect.objectContaining(line))
  }
})

it.each([
  [8, {}],
  [8, { "proc/self/cgroup": "0::/\n", "sys/fs/cgroup/cpu.max": "max 100000\n" }],
  [1, { "proc/self/cgroup": "0::/\n", "sys/fs/cgroup/cpu.max": "50000 100000\n" }],
  [3, { "proc/self/cgroup": "0::/a/b\n", "sys/fs/cgroup/a/cpu.max": "250000 100000\n" }],
  [
    2,
    {
      "proc/self/cgroup": "4:cpu,cpuacct:/docker/1\n",
      "sys/fs/cgroup/cpu/cpu.cfs_quota_us": "200000\n",
      "sys/fs/cgroup/cpu/cpu.cfs_period_us": "100000\n",
    },
  ],
])("takes %i of 8 cores for auto, given %j", (cores, files) => {
  const root = tempFolder()
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true })
    writeFileSync(join(root, name), content)
  }
  expect(usableCores(root, 8)).toBe(cores)
})
