import { execFileSync } from "node:child_process"
import { once } from "node:events"
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs"
import { createServer, request as httpRequest } from "node:http"
import { createServer as createTlsServer } from "node:https"
import { connect } from "node:net"
import { join, posix } from "node:path"
import { beforeAll, describe, expect, it, onTestFinished } from "vitest"
import { tempFolder } from "./support/folders.js"
import { hostedRepository, script } from "./support/hosted.js"
import { installation } from "./support/program.js"
import { describeWith } from "./support/requires.js"

const startRemote = async (settings) => {
  const home = installation(settings)
  const { token } = await home.json("token", "create", "ci")
  const { url } = await home.serve()
  return { home, token, url, env: { GET_INSTALLER_URL: url, GET_INSTALLER_TOKEN: token } }
}

const listening = async (server) => {
  await once(server.listen(0, "127.0.0.1"), "listening")
  onTestFinished(() => void server.close())
  return server.address().port
}

/** A proxy's listener that sends every request to `url`, with the target that `rewrite` gives. */
const forwardTo = (url, rewrite) => (request, response) => {
  const { host: _, ...headers } = request.headers
  const upstream = httpRequest(url, { path: rewrite(request.url), method: request.method, headers }, (answer) =>
    answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
  )
  request.pipe(upstream)
}

// As nginx does when `proxy_pass` has a path: decode, merge slashes, resolve dots, and take the location off.
const likeNginx = (target) => {
  const [, path, query] = /^\/get([^?]*)(.*)$/.exec(target)
  return encodeURI(posix.normalize(decodeURIComponent(path))) + query
}

it("prints the same and exits the same, locally and through a proxy that rewrites paths", async () => {
  const repository = await hostedRepository()
  const settings = { PUBLIC_URL: "https://get.example.com" }
  const local = installation(settings)
  await local.json("token", "create", "ci")
  const server = await startRemote(settings)
  const port = await listening(createServer(forwardTo(server.url, likeNginx)))
  const remote = installation({ ...server.env, GET_INSTALLER_URL: `http://127.0.0.1:${port}/get/` })

  // Who called, where, when, and a token's random text are all that may differ.
  const levelled = (text) =>
    text
      .replace(/cli:[\w.-]+|token:ci/g, "ACTOR")
      .replace(/\d{4}-\d\d-\d\d[T ][\d:.]+(Z| UTC)?/g, "TIME")
      .replace(/("(atMs|durationMs)": )\d+/g, "$10")
      .replace(/\d+ ms$/gm, "0 ms")
      .replace(/^(Catalog: .*app\.db|Server: http:.*\/get)$/m, "PLACE")
      .replace(/gi_[\w-]+|whsec_[\w+/=]+/g, "TOKEN")
      .replace(/(hooks\/|Secret +|"secret": ")[\da-f]+/g, "$1RANDOM")
      .replace(/^(ci .*?|.*"lastUsedAt":) *(never|null|"?TIME"?)(,?)$/gm, "$1")
      .replace(/ {2,}/g, "  ")
  const commands = new Set()
  const same = async (code, ...args) => {
    commands.add(args[0])
    const [here, there] = (await Promise.all([local.run(...args), remote.run(...args)])).map((ended) => ({
      code: ended.code,
      stdout: levelled(ended.stdout),
      stderr: levelled(ended.stderr),
    }))
    expect(there, args.join(" ")).toEqual(here)
    expect(there.code, there.stderr).toBe(code)
  }

  const [path, name] = ["a b;é/install.sh", "x/../100%2F"]
  await same(0, "list")
  await same(0, "add", path, repository.url)
  await same(1, "add", "missing.sh", repository.url, "--json")
  await same(1, "add", path, repository.url, "--json")
  repository.commit({ "install.sh": script("two") }, "Second")
  await same(0, "sync", path)
  await same(1, "sync", "--all", "--json")
  await same(0, "edit", "missing.sh", "--file", "install.sh", "--path", "b.sh", "--sync")
  repository.commit({ "install.sh": script("three") }, "Third")
  await same(0, "edit", path, "--review", "--sync")
  await same(0, "diff", path)
  await same(0, "history", path)
  await same(1, "preview", path, "1")
  await same(0, "reject", path, "3")
  await same(0, "promote", path, "3", "--json")
  await same(0, "rollback", path)
  await same(0, "diff", path, "1", "3", "--json")
  await same(0, "revoke", path, "3")
  await same(0, "webhook", path, "--json")
  await same(0, "webhook", path, "--rotate")
  await same(0, "webhook", path, "--deliveries")
  await same(0, "webhook", path, "--remove")
  await same(1, "webhook", path, "--remove")
  await same(0, "prune", "--keep", "1", "--dry-run")
  await same(0, "stats", path, "--days", "7")
  await same(1, "stats", "--days", "4000")
  await same(0, "show", path)
  await same(1, "show", "1", "--json")
  await same(0, "list", "--json")
  await same(0, "list", "--status", "held")
  await same(0, "browse", repository.url)
  await same(0, "runs", path, "--steps")
  await same(0, "status")
  const input = `mappings:\n  - {publicPath: all/, repositoryUrl: "${repository.url}", repositoryFilePath: "*.sh"}`
  await same(0, "apply", "-", "--dry-run", "--prune", { input })
  await same(0, "apply", "-", { input })
  await same(1, "apply", "-", "--json", { input: input.replace("*.sh", "none/*.sh") })
  await same(0, "add", "built.sh", "--upload")
  await same(0, "publish", "built.sh", "-", "--tag", "v1.0.0", { input: script("built") })
  await same(1, "publish", "built.sh", "-", { input: script("'open") })
  await same(0, "export")
  await same(0, "remove", path)
  await same(0, "admin", "create", name, "a long enough password", "--role", "viewer")
  await same(0, "admin", "edit", name, "--role", "publisher", "--json")
  await same(0, "admin", "list")
  await same(0, "admin", "remove", name)
  await same(0, "token", "create", name, "--path", "tools", "--expires", "1d", "--json")
  await same(0, "token", "revoke", name)
  await same(0, "token", "list")
  await same(0, "verify")
  await same(0, "audit", "--limit", "9")

  const all = [...(await local.run("--help")).stdout.split("Commands:")[1].matchAll(/^ {2}(\w+) {2}/gm)]
  const uncompared = all.map(([, command]) => command).filter((command) => !commands.has(command))
  expect(uncompared.sort()).toEqual([
    "backup",
    "completions",
    "help",
    "login",
    "logout",
    "restore",
    "secret",
    "serve",
    "store",
  ])
  expect(readdirSync(remote.dataDir)).toEqual([])
}, 240_000)

describe("with a remote server", () => {
  let server
  beforeAll(async () => {
    server = await startRemote()
    await server.home.json("add", "there/install.sh", (await hostedRepository()).url)
  })
  const paths = async (client, env) => (await client.json("list", { env })).map(({ publicPath }) => publicPath)
  const there = ["there/install.sh"]
  const loginFile = (client) => join(client.env.HOME, ".config/get-installer/login.json")

  it("logs in from stdin, keeps the token private, and logs out", async () => {
    const client = installation()
    const login = await client.run("login", `${server.url}/admin/`, { input: `${server.token}\n` })
    expect(login).toMatchObject({ code: 0, stderr: "", stdout: expect.stringContaining(`${server.url} as token:ci`) })
    expect(statSync(loginFile(client)).mode & 0o777).toBe(0o600)
    expect(await paths(client)).toEqual(there)
    expect(await paths(client, { GET_INSTALLER_URL: `${server.url}/` })).toEqual(there)
    expect(await paths(client, { GET_INSTALLER_TOKEN: server.token })).toEqual(there)
    expect(await paths(client, { ...server.env, GET_INSTALLER_URL: "local" })).toEqual([])
    expect(await (await client.serve()).status(there[0])).toBe(404)
    expect(await client.json("logout")).toEqual({ url: server.url })
    expect(await paths(client)).toEqual([])
    expect(await client.json("logout")).toEqual({ url: null })
  })

  it("stores nothing for a token that the server refuses", async () => {
    const client = installation()
    for (const [input, words] of [
      ["gi_wrong", "not one of this server's"],
      ["two\nlines", "not an API token"],
      ["", "No token was given"],
    ]) {
      expect(await client.run("login", server.url, { input })).toMatchObject({
        code: 1,
        stderr: expect.stringContaining(words),
      })
    }
    expect(existsSync(loginFile(client))).toBe(false)
  })

  it("sends a token only to the address that it was given or stored with", async () => {
    const seen = []
    const port = await listening(createServer((request, response) => response.end(String(seen.push(request.url)))))
    const other = `http://127.0.0.1:${port}`
    const client = installation({ XDG_CONFIG_HOME: tempFolder() })
    await client.json("login", server.url, { env: { GET_INSTALLER_TOKEN: server.token } })
    expect(existsSync(join(client.env.XDG_CONFIG_HOME, "get-installer/login.json"))).toBe(true)
    for (const [args, env, words] of [
      [["list"], { GET_INSTALLER_URL: other }, "there is no token for it"],
      [["list"], { GET_INSTALLER_TOKEN: "gi_other" }, "GET_INSTALLER_URL is not"],
      [["list"], { GET_INSTALLER_URL: "ftp://x" }, "GET_INSTALLER_URL must be"],
      [["login", other], server.env, "No token was given"],
    ]) {
      expect(await client.run(...args, { env })).toMatchObject({ code: 1, stderr: expect.stringContaining(words) })
    }
    expect(seen).toEqual([])
    expect(readdirSync(client.dataDir)).toEqual([])
  })

  it("does not take a damaged login for none", async () => {
    const client = installation()
    await client.json("login", server.url, { input: server.token })
    writeFileSync(loginFile(client), readFileSync(loginFile(client)).subarray(0, -4))
    const { code, stderr } = await client.run("list")
    expect([code, stderr]).toEqual([1, expect.stringContaining("is damaged")])
    expect(stderr).not.toContain("gi_")
    await client.json("logout")
    expect(await paths(client)).toEqual([])
  })

  it("shows the address that it used when the server has no public one", async () => {
    const url = `http://127.0.0.1:${await listening(createServer(forwardTo(server.url, likeNginx)))}/get`
    const client = installation({ ...server.env, GET_INSTALLER_URL: url, PUBLIC_URL: "https://mine.example" })
    expect((await client.run("show", there[0])).stdout).toContain(`curl -fsSL ${url}/there/install.sh | sh`)
  })

  it("passes on the server's refusal of a folder on this machine", async () => {
    const cwd = tempFolder()
    mkdirSync(join(cwd, "tool"))
    const { code, stderr } = await installation(server.env).run("add", "a.sh", "tool", { cwd })
    expect([code, stderr]).toEqual([1, expect.stringContaining("Give a web address")])
  })

  it("loads no SQLite for a remote command, and no API client for a local one", async () => {
    const loadedBy = async (env) => {
      const folder = tempFolder()
      await installation({ ...env, NODE_V8_COVERAGE: folder }).json("apply", "-", { input: "mappings: []" })
      const { result } = JSON.parse(readFileSync(join(folder, readdirSync(folder)[0]), "utf8"))
      const files = result.filter(({ url }) => url.startsWith("file:")).map(({ url }) => new URL(url))
      return {
        sqlite: files.some(({ href }) => href.includes("better-sqlite3")),
        client: files.some((file) => readFileSync(file, "utf8").includes("get-installer-public-url")),
      }
    }
    expect(await loadedBy(server.env)).toEqual({ sqlite: false, client: true })
    expect(await loadedBy({})).toEqual({ sqlite: true, client: false })
  })

  it("goes through HTTP_PROXY, and warns of plain http to another machine", async () => {
    const port = await listening(createServer(forwardTo(server.url, (target) => new URL(target).pathname)))
    const client = installation({ HTTP_PROXY: `127.0.0.1:${port}` })
    const { code, stderr } = await client.run("login", "http://installer.test", { input: server.token })
    expect([code, stderr]).toEqual([0, expect.stringContaining("the token travels unencrypted")])
  })

  describeWith(["openssl"], "over HTTPS", () => {
    it("needs the certificate to be trusted, and honours HTTPS_PROXY and NO_PROXY", async () => {
      const cwd = tempFolder()
      const issue = "req -x509 -newkey rsa:2048 -nodes -subj /CN=test -addext subjectAltName=DNS:localhost"
      execFileSync("openssl", `${issue} -keyout key -out cert`.split(" "), { cwd, stdio: "pipe" })
      const tls = { key: readFileSync(join(cwd, "key")), cert: readFileSync(join(cwd, "cert")) }
      const port = await listening(createTlsServer(tls, forwardTo(server.url, String)))
      const tunnels = []
      const proxy = createServer().on("connect", (request, socket) => {
        tunnels.push(request.url)
        const upstream = connect(port, "127.0.0.1").on("error", () => {})
        socket.on("error", () => {}).write("HTTP/1.1 200 OK\r\n\r\n")
        socket.pipe(upstream).pipe(socket)
      })
      const client = installation({ ...server.env, GET_INSTALLER_URL: `https://localhost:${port}` })
      expect((await client.run("list")).stderr).toMatch(/certificate of https.* is not trusted.*NODE_EXTRA_CA_CERTS/)

      const env = { NODE_EXTRA_CA_CERTS: join(cwd, "cert"), HTTPS_PROXY: `http://127.0.0.1:${await listening(proxy)}` }
      expect(await paths(client, { ...env, NO_PROXY: "localhost" })).toEqual(there)
      expect(tunnels).toEqual([])
      expect(await paths(client, env)).toEqual(there)
      expect(tunnels).toEqual([`localhost:${port}`])
    })
  })
})
