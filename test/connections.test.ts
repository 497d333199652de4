import { once } from "node:events"
import { readFileSync } from "node:fs"
import { createServer, Socket } from "node:net"
import { postgresCatalog } from "@get-installer/catalog-sql"
import { createInstaller, memoryCatalog, memoryGit, memoryStore } from "@get-installer/core"
import { gitSource } from "@get-installer/git"
import { connect } from "@get-installer/http-server/client"
import { s3Store } from "@get-installer/storage-s3"
import { Effect, Redacted } from "effect"
import { describe, expect, it, onTestFinished, vi } from "vitest"
import { installation } from "./support/program.js"

const repositoryUrl = "https://git.example/r"

const addWith = async (adapters, from = repositoryUrl) => {
  const git = memoryGit({ [repositoryUrl]: { branches: { main: { "install.sh": "echo\n" } } } })
  const installer = await createInstaller({
    catalog: memoryCatalog(),
    store: memoryStore(),
    git,
    secret: "s",
    ...adapters,
  })
  await installer.add({ publicPath: "install.sh", repositoryUrl: from }).finally(installer.close)
}

it.each([
  ["a Git host", (at) => addWith({ git: gitSource() }, `http://${at}/r`)],
  ["PostgreSQL", (at) => addWith({ catalog: postgresCatalog({ url: `postgres://u@${at}/d?sslmode=disable` }) })],
  [
    "a bucket",
    (at) =>
      addWith({
        store: s3Store({
          bucket: "bucket",
          endpoint: `http://${at}`,
          credentials: { accessKeyId: "a", secretAccessKey: "b" },
        }),
      }),
  ],
  [
    "a remote server",
    (at) =>
      connect(`http://${at}`, Redacted.make("t")).pipe(
        Effect.flatMap(({ operations }) => operations.list({})),
        Effect.scoped,
        Effect.runPromise,
      ),
  ],
])("gives each address of %s 2 seconds to answer", async (_, reach) => {
  const server = createServer((socket) =>
    socket
      .on("error", () => {})
      .resume()
      .end("HTTP/1.1 403 No\r\n\r\n"),
  )
  await once(server.listen(0, "127.0.0.1"), "listening")
  const connecting = vi.spyOn(Socket.prototype, "connect")
  onTestFinished(() => {
    connecting.mockRestore()
    server.close()
  })
  await reach(`127.0.0.1:${server.address().port}`).catch(() => {})
  expect(connecting.mock.calls.flat(2)[0]).toMatchObject({ autoSelectFamilyAttemptTimeout: 2000 })
})

describe("an idle connection", () => {
  const secondsWith = async (value) => {
    const server = await installation({ APP_KEEP_ALIVE_TIMEOUT: value }).serve()
    const { headers } = await fetch(`${server.url}/healthz`)
    await server.stop()
    return Number(/timeout=(\d+)/.exec(headers.get("keep-alive"))[1])
  }
  const numberIn = (file, pattern) =>
    Number(pattern.exec(readFileSync(new URL(`../${file}`, import.meta.url), "utf8"))?.[1])

  it("outlasts those of the shipped proxy files", async () => {
    const seconds = await secondsWith("")
    for (const file of ["deploy/nginx.conf", "deploy/Caddyfile", "examples/replicas/Caddyfile"]) {
      expect(numberIn(file, /keepalive(?:_timeout)? (\d+)s/), file).toBeLessThan(seconds)
    }
  })

  it("outlasts the 120 seconds of Coolify's proxy with the setting in its file", async () => {
    expect(
      await secondsWith(String(numberIn("compose.coolify.yaml", /APP_KEEP_ALIVE_TIMEOUT:-(\d+)/))),
    ).toBeGreaterThan(120)
  })

  it("can't be given a time that is none", async () => {
    const { code, stderr } = await installation({ APP_KEEP_ALIVE_TIMEOUT: "0" }).run("serve", "--port", "0")
    expect([code, stderr]).toEqual([1, expect.stringContaining("APP_KEEP_ALIVE_TIMEOUT must be")])
  })
})
