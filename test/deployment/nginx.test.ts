import { execFileSync } from "node:child_process"
import { once } from "node:events"
import { existsSync, readFileSync, writeFileSync } from "node:fs"
import { createServer } from "node:http"
import { join } from "node:path"
import { buffer } from "node:stream/consumers"
import { afterAll, beforeAll, expect, it } from "vitest"
import { tempFolder } from "../support/folders.js"
import { eventually, start } from "../support/program.js"
import { describeWith, findProgram } from "../support/requires.js"
import { itAnswersPlainHttp } from "./plain-http.js"

describeWith(["nginx", "openssl", "curl", "sh"], "deploy/nginx.conf", () => {
  const folder = tempFolder()
  const socket = join(folder, "nginx.sock")
  // It reports what arrived, which the real server does not.
  const upstream = createServer(async (request, response) => {
    if (request.url === "/down.sh") return response.destroy()
    response.end(JSON.stringify({ url: request.url, headers: request.headers, bytes: (await buffer(request)).length }))
  })
  const curl = async (path, args = [], input = "") => {
    const through = ["-sS", "--noproxy", "*", "--unix-socket", socket, "--cacert", join(folder, "fullchain.pem")]
    const { stdout, stderr } = await start("curl", [...through, ...args, `https://localhost${path}`], { input }).ended
    expect(stderr).toBe("")
    return stdout
  }

  beforeAll(async () => {
    await once(upstream.listen(0, "127.0.0.1"), "listening")
    const request = "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=localhost"
    execFileSync("openssl", `${request} -keyout privkey.pem -out fullchain.pem`.split(" "), {
      cwd: folder,
      stdio: "pipe",
    })
    const site = readFileSync(new URL("../../deploy/nginx.conf", import.meta.url), "utf8")
      .replace("listen 443", `listen unix:${socket}`)
      .replace("listen 80", `listen unix:${socket}80`)
      // A test machine may have no IPv6.
      .replace(/listen \[::\]:(\d+)/g, `listen unix:${socket}v6-$1`)
      .replace("127.0.0.1:8080", `127.0.0.1:${upstream.address().port}`)
      .replaceAll("/etc/letsencrypt/live/get.example.com", folder)
    const temps = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map((name) => `${name}_temp_path ${name};`)
    const main = "daemon off; master_process off; pid nginx.pid; events {}"
    writeFileSync(join(folder, "nginx.conf"), `${main} http { access_log off; ${temps.join(" ")}\n${site}}`)
    const { output } = start(findProgram("nginx"), ["-e", "stderr", "-p", folder, "-c", "nginx.conf"])
    await eventually(() => expect(existsSync(join(folder, "nginx.pid")), output.stderr).toBe(true))
  })
  afterAll(() => void upstream.close())

  it("passes the path on unchanged, and replaces a client's own X-Forwarded headers", async () => {
    const sent = ["Host", "Proto", "For"].flatMap((name) => ["-H", `X-Forwarded-${name}: mine`])
    expect(JSON.parse(await curl("/api/v1/mappings/tool%2Finstall.sh", sent))).toMatchObject({
      url: "/api/v1/mappings/tool%2Finstall.sh",
      headers: { "x-forwarded-host": "localhost", "x-forwarded-proto": "https", "x-forwarded-for": "unix:" },
    })
  })

  itAnswersPlainHttp(() => ["--unix-socket", `${socket}80`])

  it("has a second listener for each port, for IPv6", () => {
    expect([80, 443].map((port) => existsSync(`${socket}v6-${port}`))).toEqual([true, true])
  })

  it("lets a webhook of 25 MiB through", async () => {
    const body = Buffer.alloc(25 * 2 ** 20, "x")
    expect(JSON.parse(await curl("/hooks/tool", ["--data-binary", "@-"], body)).bytes).toBe(body.length)
  })

  it("answers for a server that doesn't with a script that says so and fails", async () => {
    expect(await curl("/down.sh", ["--head"])).toMatch(/^HTTP\S+ 502 .*cache-control: no-store/is)
    expect(await start("sh", [], { input: await curl("/down.sh") }).ended).toEqual({
      code: 1,
      stdout: "",
      stderr: "The installer server is not answering. Try again later.\n",
    })
  })
})
