import { existsSync, readFileSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { setTimeout as sleep } from "node:timers/promises"
import { expect, it } from "vitest"
import { tempFolder } from "../support/folders.js"
import { script } from "../support/hosted.js"
import { eventually, installation, start } from "../support/program.js"
import { describeWith, findProgram } from "../support/requires.js"

/** deploy/nginx.conf with its cache on and without TLS. It gives a way to ask for a path. */
const startCache = async (upstream) => {
  const folder = tempFolder()
  const socket = join(folder, "nginx.sock")
  const site = readFileSync(new URL("../../deploy/nginx.conf", import.meta.url), "utf8")
    .replaceAll("#proxy_cache", "proxy_cache")
    .replace("/var/cache/get-installer-nginx", "cache")
    .replace("listen 443 ssl", `listen unix:${socket}`)
    .replace("listen 80", `listen unix:${socket}80`)
    .replace(/^ *(listen \[::\]|ssl_).*/gm, "")
    .replace("127.0.0.1:8080", new URL(upstream).host)
  const temps = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map((name) => `${name}_temp_path ${name};`)
  const main = "daemon off; master_process off; pid nginx.pid; events {}"
  writeFileSync(join(folder, "nginx.conf"), `${main} http { access_log off; ${temps.join(" ")}\n${site}}`)
  const { output } = start(findProgram("nginx"), ["-e", "stderr", "-p", folder, "-c", "nginx.conf"])
  await eventually(() => expect(existsSync(join(folder, "nginx.pid")), output.stderr).toBe(true))
  return async (path, ...args) => {
    const through = ["-s", "--noproxy", "*", "--unix-socket", socket, "-w", "%{stderr}%{http_code}"]
    const { stdout, stderr } = await start("curl", [...through, ...args, `http://localhost/${path}`]).ended
    return { status: Number(stderr), body: stdout }
  }
}

describeWith(["nginx", "curl"], "the cache of deploy/nginx.conf", () => {
  it("serves public scripts while the server is down, and no private one, revoked one or admin page", async () => {
    const app = installation()
    const names = ["public", "private", "revoked", "closed", "uncached"]
    const own = { private: { private: true }, uncached: { headers: ["Cache-Control: public, no-cache"] } }
    const mappings = names.map((name) => ({ publicPath: `${name}.sh`, upload: true, ...own[name] }))
    await app.json("apply", "-", { input: JSON.stringify({ mappings }) })
    for (const name of names) await app.json("publish", `${name}.sh`, "-", { input: script(name) })
    const { token } = await app.json("token", "create", "admin")
    const withToken = ["-H", `Authorization: Bearer ${token}`]
    const server = await app.serve()
    const get = await startCache(server.url)

    for (const name of ["public", "revoked", "closed", "uncached"])
      expect(await get(`${name}.sh`)).toEqual({ status: 200, body: script(name) })
    expect(await get("private.sh", ...withToken)).toEqual({ status: 200, body: script("private") })
    expect((await get("private.sh")).status).toBe(401)
    expect(await get("private.sh", ...withToken)).toEqual({ status: 200, body: script("private") })
    const others = [
      ["admin/login"],
      ["admin/nowhere"],
      ["api/v1/openapi.json"],
      ["api/v1/mappings", ...withToken],
      ["readyz"],
    ]
    for (const request of others) expect((await get(...request)).status).toBeLessThan(500)

    await app.json("revoke", "revoked.sh", "1")
    await app.json("edit", "closed.sh", "--private")
    // The server lets clients keep a script for a minute, which is longer than these wait.
    await eventually(async () => expect((await get("revoked.sh")).status).toBe(410))
    await eventually(async () => expect((await get("closed.sh")).status).toBe(401))

    await server.stop()
    await sleep(2100)
    expect(await get("public.sh")).toEqual({ status: 200, body: script("public") })
    for (const request of [...names.slice(1).map((name) => [`${name}.sh`]), ["private.sh", ...withToken]])
      expect((await get(...request)).body, request[0]).toMatch(/exit 1\n$/)
    for (const request of others) expect((await get(...request)).status, request[0]).toBe(502)
  })
})
