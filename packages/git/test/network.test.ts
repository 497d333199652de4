import { execFile, execFileSync } from "node:child_process"
import { once } from "node:events"
import { readFileSync } from "node:fs"
import { createServer, request } from "node:http"
import { connect, createServer as createTcpServer } from "node:net"
import { join } from "node:path"
import { pipeline } from "node:stream"
import { promisify } from "node:util"
import { build } from "esbuild"
import { afterEach, beforeAll, expect, it, onTestFinished, vi } from "vitest"
import { tempFolder } from "../../../test/support/folders.js"
import { faults } from "../../../test/support/git-host.js"
import { createRepository } from "../../../test/support/repository.js"
import { describeWith } from "../../../test/support/requires.js"
import { failure, hostFor, run, script } from "./reading.js"

const root = tempFolder()
beforeAll(() => void createRepository(join(root, "r")).commit({ "install.sh": "echo" }))
afterEach(() => vi.unstubAllEnvs())

const listen = async (server) => {
  await once(server.listen(0, "127.0.0.1"), "listening")
  onTestFinished(() => void server.close())
  return `127.0.0.1:${server.address().port}`
}

const startProxy = async ({ refuse = false } = {}) => {
  const seen = []
  const server = createServer((incoming, response) => {
    seen.push(incoming.url)
    if (refuse) return response.writeHead(407).end()
    const { method, headers } = incoming
    incoming.pipe(
      request(incoming.url, { method, headers }, (answer) =>
        answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
      ),
    )
  }).on("connect", ({ url }, socket) => {
    seen.push(`CONNECT ${url}`)
    if (refuse) return socket.end("HTTP/1.1 403 Forbidden\r\n\r\n")
    socket.write("HTTP/1.1 200 OK\r\n\r\n")
    pipeline(socket, connect(Number(url.split(":")[1]), "127.0.0.1"), socket, () => {})
  })
  return { seen, address: await listen(server) }
}

const useProxy = (settings) => {
  for (const name of ["HTTP_PROXY", "HTTPS_PROXY", "NO_PROXY"]) {
    vi.stubEnv(name.toLowerCase(), undefined)
    vi.stubEnv(name, settings[name])
  }
}

it("goes through HTTP_PROXY, unless NO_PROXY names the host", async () => {
  const [host, proxy] = [await hostFor({ root }), await startProxy()]
  useProxy({ HTTP_PROXY: proxy.address, NO_PROXY: "127.0.0.1" })
  expect(await run(`${host.url}/r`, script())).toBe("echo")
  expect(proxy.seen).toEqual([])
  useProxy({ HTTP_PROXY: proxy.address })
  expect(await run(`${host.url}/r`, script())).toBe("echo")
  expect(proxy.seen).toHaveLength(4)
})

it.each(["http", "https"])("names a proxy that refuses %s", async (scheme) => {
  const [host, proxy] = [await hostFor({ root }), await startProxy({ refuse: true })]
  useProxy({ HTTP_PROXY: proxy.address, HTTPS_PROXY: proxy.address })
  const error = await failure(`${host.url.replace("http", scheme)}/r`, script())
  expect(error).toMatchObject({ reason: "not_allowed", message: expect.stringMatching(/The proxy.*HTTP 40[37]/) })
})

it("names a proxy setting that is no address", async () => {
  useProxy({ HTTPS_PROXY: "not an address" })
  expect((await failure(`${(await hostFor({ root })).url}/r`, script())).message).toMatch(/^HTTPS_PROXY is not/)
})

it.each(["host", "proxy"])("gives up on a %s that stalls while connecting, and frees the socket", async (silent) => {
  const sockets = []
  const address = await listen(createTcpServer((socket) => sockets.push(socket.resume().on("error", () => {}))))
  useProxy(silent === "proxy" ? { HTTPS_PROXY: address } : {})
  expect((await failure(`https://${address}/r`, script(), { stallTimeoutMs: 1000 })).message).toMatch(/stalled/)
  await expect.poll(() => sockets.map((socket) => socket.destroyed), { timeout: 30_000 }).toEqual([true])
})

it("warns of no leak when a sync needs many connections", async () => {
  const [host, proxy] = [await hostFor({ root }), await startProxy()]
  useProxy({ HTTP_PROXY: proxy.address })
  host.intercept((_, response) => void response.setHeader("connection", "close"))
  const warn = vi.spyOn(process, "emitWarning")
  onTestFinished(() => warn.mockRestore())
  await run(`${host.url}/r`, function* (repository) {
    for (let n = 0; n < 15; n++) yield* repository.listRefs([])
  })
  expect([proxy.seen.length, warn.mock.calls]).toEqual([16, []])
})

describeWith(["openssl"], "a host with a private CA", () => {
  const folder = tempFolder()
  const file = (name) => join(folder, name)
  const tlsHost = () =>
    hostFor({ root, tls: { key: readFileSync(file("host.key")), cert: readFileSync(file("host.pem")) } })

  beforeAll(async () => {
    const issue = (name, rest) => {
      const common = `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2 -subj /CN=${name}`
      execFileSync("openssl", `${common} -keyout ${name}.key -out ${name}.pem${rest}`.split(" "), {
        cwd: folder,
        stdio: "pipe",
      })
    }
    issue("ca", "")
    issue("host", " -CA ca.pem -CAkey ca.key -addext subjectAltName=IP:127.0.0.1")
    // Node reads NODE_EXTRA_CA_CERTS only as it starts, so the reader runs in a process of its own.
    await build({
      stdin: {
        resolveDir: import.meta.dirname,
        contents: `
          import * as Effect from "effect/Effect"
          import { make } from "../src/index.js"
          make().pipe(
            Effect.flatMap((source) => source.open({ url: process.argv[2] })),
            Effect.flatMap((repository) => repository.listRefs([])),
            Effect.match({ onSuccess: (refs) => refs.defaultBranch, onFailure: (e) => e.reason + ": " + e.message }),
            Effect.scoped,
            Effect.runPromise,
          ).then(console.log)`,
      },
      bundle: true,
      platform: "node",
      outfile: file("reader.cjs"),
    })
  })

  const readTrusting = async (host, settings) => {
    const env = { NODE_EXTRA_CA_CERTS: file("ca.pem"), ...settings }
    return (await promisify(execFile)(process.execPath, [file("reader.cjs"), `${host.url}/r`], { env })).stdout.trim()
  }

  it("is refused, with the variable that would allow it", async () => {
    const error = await failure(`${(await tlsHost()).url}/r`, script())
    expect(error).toMatchObject({ reason: "not_allowed", message: expect.stringMatching(/NODE_EXTRA_CA_CERTS/) })
  })

  it("is read with NODE_EXTRA_CA_CERTS, directly and through HTTPS_PROXY", async () => {
    const [host, proxy] = [await tlsHost(), await startProxy()]
    expect(await readTrusting(host)).toBe("main")
    expect(await readTrusting(host, { HTTPS_PROXY: `http://${proxy.address}` })).toBe("main")
    expect(proxy.seen).toContain(`CONNECT ${new URL(host.url).host}`)
  })

  it("can't redirect to plain HTTP", async () => {
    const [host, plain] = [await tlsHost(), await hostFor({ root })]
    host.intercept(faults.redirect("/", `${plain.url}/`))
    expect(await readTrusting(host)).toMatch(/^not_allowed: .*plain HTTP/)
    expect(plain.bytes()).toBe(0)
  })
})
