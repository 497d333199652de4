import { execFileSync } from "node:child_process"
import { once } from "node:events"
import { get } from "node:http"
import { connect } from "node:net"
import { text } from "node:stream/consumers"
import { expect, it } from "vitest"
import { hostedRepository } from "./support/hosted.js"
import { describeWithPostgres, newDatabase } from "./support/postgres.js"
import { eventually, installation } from "./support/program.js"

const agents = ["curl/8.5.0", "curl/7.81.0", "Wget/1.21.4", "Mozilla/5.0 Firefox/128.0", "Go-http-client/1.1"]
const counts = (rounds) => ({ total: 5 * rounds, curl: 2 * rounds, wget: rounds, browser: rounds, other: rounds })

// A connection for each request, so that any worker may get it.
const download = async ({ url }, rounds) => {
  for (let round = 0; round < rounds; round++) {
    await Promise.all(
      agents.map(async (agent) => {
        const request = get(`${url}/install.sh`, { agent: false, headers: { "user-agent": agent } })
        expect(await text((await once(request, "response"))[0])).toContain("echo one")
      }),
    )
  }
}

const published = async (settings) => {
  const product = installation(settings)
  await product.json("add", "install.sh", (await hostedRepository()).url)
  return product
}

it("has counted every request after a clean stop, even one that was open when the stop began", async () => {
  const product = await published()
  expect((await product.run("stats")).stdout).toBe("No downloads in the last 30 days (UTC).\n")
  const server = await product.serve()
  const { port } = new URL(server.url)
  const open = connect(port, "127.0.0.1")
  open.write("GET /install.sh HTTP/1.1\r\nHost: x\r\n")
  await download(server, 20)
  const stopped = server.stop()
  await eventually(() => expect(server.status("healthz")).rejects.toThrow())
  open.write("\r\n")
  expect(await text(open)).toContain("echo one")
  expect((await stopped).code).toBe(0)

  expect((await product.run("stats")).stdout).toMatch(/^101 downloads in.*\ninstall\.sh +101 +40 +20 +20 +21\n$/s)
  const { stdout } = await product.run("stats", "install.sh", "--days", "2")
  expect(stdout).toMatch(/\nDAY .*\n\d{4}-\d\d-\d\d .*\nVERSION .*\n1 +101 +40 +20 +20 +21\n$/s)
})

it("adds up two workers", async () => {
  const product = await published({ APP_WORKERS: "2" })
  const server = await product.serve()
  const workers = execFileSync("ps", ["-A", "-o", "ppid=", "-o", "pid="], { encoding: "utf8" })
    .split("\n")
    .map((line) => line.trim().split(/\s+/).map(Number))
    .flatMap(([parent, pid]) => (parent === server.child.pid ? [pid] : []))
  expect(workers).toHaveLength(2)
  await download(server, 40)
  // So that each has surely counted some.
  for (const paused of workers) {
    process.kill(paused, "SIGSTOP")
    await download(server, 10).finally(() => process.kill(paused, "SIGCONT"))
  }
  expect((await server.stop()).code).toBe(0)
  expect(await product.json("stats", "install.sh")).toMatchObject(counts(60))
})

describeWithPostgres("replicas on PostgreSQL", () => {
  it("add up, while they run and when they stop", async () => {
    const product = await published({ DATABASE_URL: (await newDatabase()).url })
    const replicas = await Promise.all([product.serve(), product.serve()])
    await Promise.all(replicas.map((replica) => download(replica, 10)))
    await eventually(async () => expect(await product.json("stats")).toMatchObject(counts(20)))
    await Promise.all(replicas.map((replica) => download(replica, 10).then(replica.stop)))
    expect(await product.json("stats")).toMatchObject(counts(40))
    await product.json("remove", "install.sh")
  })
})
