import { execFileSync } from "node:child_process"
import { once } from "node:events"
import { readFileSync, writeFileSync } from "node:fs"
import { createServer, request } from "node:http"
import { createServer as createTlsServer } from "node:https"
import { join } from "node:path"
import { text } from "node:stream/consumers"
import { pathToFileURL } from "node:url"
import { expect, it, onTestFinished } from "vitest"
import { tempFolder } from "./support/folders.js"
import { hostedRepository, script } from "./support/hosted.js"
import { freePorts } from "./support/ports.js"
import { eventually, installation } from "./support/program.js"
import { describeWith } from "./support/requires.js"

// Every name is on loopback for the program, so no test asks DNS.
const loopback = `--import=${pathToFileURL(join(import.meta.dirname, "support/loopback-names.js"))}`

const listen = async (server) => {
  await once(server.listen(0, "127.0.0.1"), "listening")
  onTestFinished(() => server.close().closeAllConnections())
  return server.address().port
}

/** A proxy for every domain. `broken` has, by host name, what to answer in the server's place. */
const startEdge = async (create = createServer, scheme = "http") => {
  const edge = { origin: "", broken: {} }
  const server = create((incoming, outgoing) => {
    const broken = edge.broken[incoming.headers.host.replace(/:\d+$/, "")]
    if (broken) return broken(outgoing)
    request(edge.origin + incoming.url, { headers: incoming.headers }, (answer) =>
      answer.pipe(outgoing.writeHead(answer.statusCode, answer.headers)),
    )
      .on("error", () => outgoing.destroy())
      .end()
  })
  return Object.assign(edge, { server, url: `${scheme}://get.example.test:${await listen(server)}` })
}

const startSite = async (edge, settings) => {
  const app = installation({ PUBLIC_URL: edge.url, NODE_OPTIONS: loopback, ...settings })
  const repository = await hostedRepository()
  const aliases = ["get.tool.test/", "tool", "tool/{version}/get.sh"].flatMap((alias) => ["--alias", alias])
  await app.json("add", "tool/install.sh", repository.url, ...aliases)
  return { app, repository }
}

it("says which domains are its own, for a proxy that gets certificates", async () => {
  const { app } = await startSite({ url: "https://Get.Example.test:8443" })
  await app.json("edit", "tool/install.sh", "--alias", "bücher.test/get", "--private")
  const server = await app.serve()
  const ask = (name) => server.status(`.well-known/get-installer/domain?domain=${name}`)
  for (const name of ["get.example.test", "get.tool.test", "GET.tool.test.", "xn--bcher-kva.test"])
    expect(await ask(name), name).toBe(200)
  for (const name of [
    "",
    "tool.test",
    "a.get.tool.test",
    "get.tool.test/a",
    "127.0.0.1",
    "other.test&domain=get.tool.test",
  ]) {
    expect(await ask(name), name).toBe(404)
  }
  for (const [change, status] of [
    [["edit", "tool/install.sh", "--active", "false"], 404],
    [["edit", "tool/install.sh", "--active", "true", "--path", "renamed.sh"], 200],
    [["edit", "renamed.sh", "--remove-alias", "get.tool.test/"], 404],
  ]) {
    await app.json(...change)
    await eventually(async () => expect(await ask("get.tool.test")).toBe(status))
  }
})

it("finds an alias's domain stale, parked or redirected, while the plain URL is right", async () => {
  const edge = await startEdge()
  const { app, repository } = await startSite(edge)
  repository.commit({ "install.sh": script("two") })
  await app.json("sync", "tool/install.sh")
  // A hostless alias that another mapping hides on the public domain is no fault.
  await app.json("add", "other/install.sh", (await hostedRepository()).url, "--alias", "get.example.test/tool")
  edge.origin = (await app.serve()).url
  expect(await app.json("verify", "--public")).toMatchObject({ ok: true, fetched: 5 })
  const url = `${edge.url.replace("example", "tool")}/`
  for (const [answer, found] of [
    [(response) => response.end(script("one")), { fault: "stale" }],
    [(response) => response.end("<html>This domain is for sale</html>"), { fault: "page" }],
    [(response) => response.writeHead(302, { location: `${edge.url}/tool/install.sh` }).end(), { warning: "redirect" }],
  ]) {
    edge.broken["get.tool.test"] = answer
    const { code, stdout } = await app.run("verify", "--public", "--json")
    expect([code, JSON.parse(stdout).drift]).toMatchObject([1, [{ url, ...found }]])
  }
})

it("checks on a schedule, and tells once of a fault and once of its end, however many workers there are", async () => {
  const posts = []
  const port = await listen(
    createServer(async (incoming, outgoing) => outgoing.end(String(posts.push(JSON.parse(await text(incoming)))))),
  )
  const edge = await startEdge()
  const { app } = await startSite(edge)
  const refused = await app.run("serve", { env: { APP_VERIFY_EVERY: "1s", PUBLIC_URL: "" } })
  expect(refused).toMatchObject({ code: 1, stderr: expect.stringContaining("needs PUBLIC_URL") })

  let asked = 0
  edge.broken["get.tool.test"] = (response) => response.end(`<html>${++asked}</html>`)
  const [serving] = await freePorts(1)
  edge.origin = `http://127.0.0.1:${serving}`
  const env = { APP_VERIFY_EVERY: "1s", APP_NOTIFY_URL: `http://127.0.0.1:${port}`, APP_METRICS_TOKEN: "token" }
  app.launch("serve", "--port", String(serving), "--workers", "2", { env })
  const metrics = async () =>
    (await fetch(`${edge.origin}/metrics`, { headers: { authorization: "Bearer token" } })).text()
  await eventually(() => expect(asked).toBeGreaterThan(2))
  expect(await metrics()).toContain("\nget_installer_verify_faults 1\n")
  edge.broken = {}
  await eventually(() => expect(posts.map(({ event }) => event)).toEqual(["verifyFailing", "verifyRecovered"]))
  expect(posts[0].text).toMatch(/get\.tool\.test.*parked/)
  expect(await metrics()).toContain("\nget_installer_verify_faults 0\n")
})

describeWith(["openssl"], "a certificate", () => {
  /** One that began `age` days ago, and has `left`. */
  const certificate = (age, left) => {
    const cwd = tempFolder()
    const openssl = (line) => execFileSync("openssl", line.split(" "), { cwd, stdio: "pipe" })
    const day = (offset) =>
      `${new Date(Date.now() + offset * 86_400_000).toISOString().replace(/\D/g, "").slice(0, 14)}Z`
    writeFileSync(join(cwd, "index"), "")
    writeFileSync(
      join(cwd, "ca.cnf"),
      "[ca]\ndefault_ca=a\n[a]\ndatabase=index\nserial=serial\npolicy=p\ncopy_extensions=copy\n[p]\ncommonName=supplied\n",
    )
    const names = "subjectAltName=DNS:get.example.test,DNS:get.tool.test"
    openssl(
      `req -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=test -addext ${names} -keyout key.pem -out request.pem`,
    )
    openssl(
      `ca -batch -config ca.cnf -selfsign -rand_serial -md sha256 -outdir . -keyfile key.pem -in request.pem -out cert.pem -startdate ${day(-age)} -enddate ${day(left)}`,
    )
    return {
      file: join(cwd, "cert.pem"),
      cert: readFileSync(join(cwd, "cert.pem")),
      key: readFileSync(join(cwd, "key.pem")),
    }
  }

  it("is near its end by the share of its lifetime, and not by days", async () => {
    const edge = await startEdge(createTlsServer, "https")
    const { app } = await startSite(edge)
    edge.origin = (await app.serve()).url
    const warningsWith = async ({ file, ...context }) => {
      edge.server.setSecureContext(context)
      const { stdout } = await app.run("verify", "--public", "--json", { env: { NODE_EXTRA_CA_CERTS: file } })
      return JSON.parse(stdout).drift.map(({ warning, message }) => `${warning}: ${message}`)
    }
    expect(await warningsWith(certificate(3, 3))).toEqual([])
    expect(await warningsWith(certificate(78, 12))).toEqual(
      ["example", "tool"].map((name) => expect.stringMatching(`^certificate: .*get.${name}.test ends at .* 13% of`)),
    )
  })
})
