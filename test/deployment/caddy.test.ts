import { execFileSync } from "node:child_process"
import { readFileSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { beforeAll, expect, it } from "vitest"
import { tempFolder } from "../support/folders.js"
import { hostedRepository, script } from "../support/hosted.js"
import { freePorts } from "../support/ports.js"
import { eventually, installation, start } from "../support/program.js"
import { describeWith } from "../support/requires.js"
import { itAnswersPlainHttp } from "./plain-http.js"

const curl = (...args) => start("curl", ["-sS", "--noproxy", "*", ...args]).ended

/** A certificate authority on loopback, to which every name is 127.0.0.1. It looks for proofs on `http` and `https`. */
const startPebble = async (cwd, [api, management, dns, dnsManagement, http, https]) => {
  const request = "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=pebble"
  execFileSync("openssl", `${request} -addext subjectAltName=IP:127.0.0.1 -keyout api.key -out api.pem`.split(" "), {
    cwd,
    stdio: "pipe",
  })
  const pebble = {
    ...{ listenAddress: `127.0.0.1:${api}`, managementListenAddress: `127.0.0.1:${management}` },
    ...{ certificate: "api.pem", privateKey: "api.key", httpPort: http, tlsPort: https },
  }
  writeFileSync(join(cwd, "pebble.json"), JSON.stringify({ pebble }))
  const off = ["http01", "https01", "tlsalpn01", "defaultIPv6"].map((name) => `-${name}=`)
  start("pebble-challtestsrv", [`-dns01=127.0.0.1:${dns}`, `-management=127.0.0.1:${dnsManagement}`, ...off])
  const env = { PATH: process.env.PATH, PEBBLE_VA_NOSLEEP: "1", PEBBLE_WFE_NONCEREJECT: "0" }
  const { output } = start("pebble", ["-config", "pebble.json", "-dnsserver", `127.0.0.1:${dns}`], { cwd, env })
  const root = join(cwd, "root.pem")
  const fetchRoot = () =>
    curl("-f", "--cacert", join(cwd, "api.pem"), "-o", root, `https://127.0.0.1:${management}/roots/0`)
  await eventually(async () => expect((await fetchRoot()).code, output.stderr).toBe(0))
  return { root, output, directory: `https://127.0.0.1:${api}/dir` }
}

describeWith(["caddy", "pebble", "pebble-challtestsrv", "openssl", "curl", "git"], "deploy/Caddyfile", () => {
  const cwd = tempFolder()
  const app = installation({ PUBLIC_URL: "https://get.example.com" })
  let ports
  let pebble
  let server
  let caddy
  const get = (host, path = "/") =>
    curl("--cacert", pebble.root, "--connect-to", `::127.0.0.1:${ports.https}`, `https://${host}${path}`)

  beforeAll(async () => {
    await app.json("add", "tool/install.sh", (await hostedRepository()).url)
    server = await app.serve()
    const all = await freePorts(6)
    ports = { http: all[4], https: all[5] }
    pebble = await startPebble(cwd, all)
    const local = [
      ...[
        "admin off",
        "default_bind 127.0.0.1",
        "ocsp_stapling off",
        `http_port ${ports.http}`,
        `https_port ${ports.https}`,
      ],
      `cert_issuer acme {\ndir ${pebble.directory}\ntrusted_roots api.pem\n}`,
    ]
    const shipped = readFileSync(new URL("../../deploy/Caddyfile", import.meta.url), "utf8")
    writeFileSync(join(cwd, "Caddyfile"), shipped.replace(/^\{$/m, `{\n${local.join("\n")}`))
    // Should Caddy turn to a public authority after all, this proxy leads nowhere.
    const env = {
      PATH: process.env.PATH,
      HOME: cwd,
      APP_ADDRESS: new URL(server.url).host,
      HTTPS_PROXY: "http://127.0.0.1:1",
    }
    const { policies } = JSON.parse(execFileSync("caddy", ["adapt"], { cwd, env, stdio: "pipe" })).apps.tls.automation
    expect(policies.flatMap(({ issuers = [{}] }) => issuers.map(({ ca }) => ca))).toEqual([pebble.directory])
    caddy = start("caddy", ["run"], { cwd, env })
    await eventually(() => expect(caddy.output.stderr).toContain("serving initial configuration"))
  })

  itAnswersPlainHttp(() => ["--connect-to", `::127.0.0.1:${ports.http}`])

  it("gets a certificate for PUBLIC_URL's domain and for a new alias's, with no restart, and for no other name", async () => {
    expect(await get("get.example.com", "/tool/install.sh"), caddy.output.stderr).toMatchObject({
      stdout: script("one"),
    })
    const noCertificate = 35
    expect((await get("get.tool.test")).code).toBe(noCertificate)
    await app.json("edit", "tool/install.sh", "--alias", "get.tool.test/")
    await eventually(async () => expect((await get("get.tool.test")).stdout).toBe(script("one")))
    expect((await get("unknown.test")).code).toBe(noCertificate)
    expect(["get.tool.test", "unknown.test"].map((name) => pebble.output.stdout.includes(name))).toEqual([true, false])
  })

  it("answers for a server that doesn't with a script that says so and fails", async () => {
    await get("get.example.com")
    await server.stop()
    const { stdout } = await get("get.example.com", "/tool/install.sh")
    expect(await start("sh", [], { input: stdout }).ended).toMatchObject({
      code: 1,
      stderr: expect.stringContaining("not answering"),
    })
  })
})
