import { execFile, spawnSync } from "node:child_process"
import { once } from "node:events"
import { createServer } from "node:http"
import { StoreError } from "@get-installer/core"
import { Effect } from "effect"
import { expect, it, onTestFinished } from "vitest"
import { describeWith } from "../../../test/support/requires.js"
import { answerClientError } from "../src/app/node/client-error.js"
import { connectTo, exchange, script, start } from "./server.js"

const marker = "FROM_THE_REQUEST"
const failedRead = Effect.fail(new StoreError({ message: "The disk is gone." }))
const request = (line, header = "Accept: */*") =>
  `${line} HTTP/1.1\r\nHost: ${marker}\r\n${header}\r\nConnection: close\r\n\r\n`

const expectHarmless = (reply, status) => {
  expect(reply).toMatchObject({
    status,
    headers: { "cache-control": "no-store", "content-length": String(reply.body.length) },
  })
  expect(JSON.stringify(reply.headers) + reply.body).not.toContain(marker)
  expect(reply.headers.location).toBeUndefined()
  expect(spawnSync("sh", { input: reply.body, encoding: "utf8" })).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringMatching(new RegExp(`^get-installer: .+ \\(HTTP ${status}\\)\n$`)),
  })
}

describeWith(["sh"], "an error's body is a script that prints the reason and fails", () => {
  it.each([
    ...[`/$(echo%20${marker}).sh`, "/", "/tool/install.sh/", "//tool/install.sh", "/a/../tool/install.sh"]
      .concat("/%zz.sh", "/adminx", "/hooks/%zz.sh", "/hooks/a.sh", "/HEALTHZ", "http://a?/tool/install.sh")
      .map((path) => [404, path, request(`GET ${path}`)]),
    [404, "OPTIONS *", request("OPTIONS *")],
    [405, "POST", request("POST /tool/install.sh")],
    [405, "DELETE /healthz", request("DELETE /healthz")],
    [400, "not HTTP", `${marker}\r\n\r\n`],
    [400, "a space in the path", request(`GET /a ${marker}.sh`)],
    [400, "no Host", "GET /tool/install.sh HTTP/1.1\r\nConnection: close\r\n\r\n"],
    [412, "If-Match", request("GET /tool/install.sh", `If-Match: "${marker}"`)],
    [416, "Range", request("GET /tool/install.sh", "Range: bytes=99999-")],
    [417, "Expect", request("GET /tool/install.sh", `Expect: ${marker}`)],
    [431, "long headers", request("GET /tool/install.sh", `Cookie: ${marker.repeat(20_000)}`)],
  ])("%i for %s", async (status, _, text) => {
    const reply = await exchange((await start()).port, text)
    expectHarmless(reply, status)
    expect(reply.headers.allow).toBe(status === 405 ? "GET, HEAD" : undefined)
  })

  it("408 for a request that never ends", async () => {
    // `serve` waits a minute for the headers, so this is its handler on a server with less patience.
    const server = createServer({ headersTimeout: 20, connectionsCheckingInterval: 20 })
    await once(server.on("clientError", answerClientError).listen(0, "127.0.0.1"), "listening")
    onTestFinished(() => server.close())
    expectHarmless(await exchange(server.address().port, `GET /${marker} HTTP/1.1\r\n`), 408)
  })

  it("503 while a read fails, logged once, and 200 as soon as it works", async () => {
    const server = await start()
    server.beforeRead = failedRead
    for (const encoding of ["identity", "gzip", "br"]) {
      expectHarmless(await server.get({ "accept-encoding": encoding }), 503)
    }
    expect(server.logs).toEqual(["Cannot serve install.sh: The disk is gone."])
    server.beforeRead = Effect.void
    expect(await server.get()).toMatchObject({ status: 200, body: script })
  })

  it.each([
    ["a read", { beforeRead: Effect.die(new Error(marker)) }],
    ["the memory path", { resolve: () => JSON.parse(marker) }],
  ])("500 for a defect in %s", async (_, fault) => {
    const server = Object.assign(await start(), fault)
    expectHarmless(await server.get(), 500)
    expectHarmless(await server.get(), 500)
    expect(server.logs).toEqual([expect.stringContaining(marker)])
  })
})

it("sends a whole script before the error for what follows it on the connection", async () => {
  const server = await start()
  await server.get()
  const { closed } = await connectTo(server.port, "GET /tool/install.sh HTTP/1.1\r\nHost: a\r\n\r\nnonsense\r\n\r\n")
  expect(await closed).toContain(`\r\n\r\n${script}HTTP/1.1 400 `)
})

describeWith(["curl", "bash"], "curl | bash", () => {
  const pipe = (...curlArguments) =>
    new Promise((resolve) => {
      const line = 'curl -q --noproxy "*" -sS "$@" | bash -s -- here'
      execFile("bash", ["-c", line, "bash", ...curlArguments], (error, stdout, stderr) =>
        resolve({ status: error?.code ?? 0, stdout, stderr }),
      )
    })

  it.each(["-fL", "--compressed"])("runs the script with %s", async (option) => {
    const { url } = await start()
    expect(await pipe(option, `${url}/tool/install.sh`)).toEqual({ status: 0, stdout: "installed here\n", stderr: "" })
  })

  it("fails with the reason when -f is left out", async () => {
    const { url } = await start()
    expect(await pipe(`${url}/missing.sh`)).toEqual({
      status: 1,
      stdout: "",
      stderr: "get-installer: No script is published at this address. Check the address. (HTTP 404)\n",
    })
  })
})
