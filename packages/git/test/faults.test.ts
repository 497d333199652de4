import { join } from "node:path"
import { inspect } from "node:util"
import { gzipSync } from "node:zlib"
import { Effect, Fiber } from "effect"
import { beforeAll, describe, expect, it } from "vitest"
import { tempFolder } from "../../../test/support/folders.js"
import { faults } from "../../../test/support/git-host.js"
import { createRepository } from "../../../test/support/repository.js"
import { answerTo, failure, hostFor, packet, run, script, using } from "./reading.js"

const root = tempFolder()
const token = "s3cret/+ token&é"
const advertisement = { "content-type": "application/x-git-upload-pack-advertisement" }
const text = { "content-type": "text/plain" }
const patiently = { timeout: 30_000 }
const isFetch = (body) => body.includes("want ")

beforeAll(() => {
  createRepository(join(root, "r")).commit({ "install.sh": "echo" })
  createRepository(join(root, "zeros")).commit({ "install.sh": new Uint8Array(5_000_000) })
})

const failureWith = async (fault, options, protocol) => {
  const host = await hostFor({ root, protocol })
  host.intercept(fault)
  return failure(`${host.url}/r`, script(), options)
}

describe.each(["v2-filter", "v2", "v0"])("a %s host", (protocol) => {
  it.each([
    ["drops the connection in a pack", faults.cutPack(), "unreachable", /cut short/],
    ["ends a pack early", faults.cutPack({ cleanly: true }), "unreachable", /cut short/],
    ["sends no pack", answerTo(isFetch, "0000"), "unreachable", /cut short/],
    ["fails in a side band", answerTo(isFetch, packet("\x03disk\x1b\x07 full\n")), "unreachable", /"disk full"/],
    ["sends rubbish for a pack", answerTo(isFetch, "rubbish"), "unsupported", /not valid Git/],
    ["denies a fetch", answerTo(isFetch, packet("ERR access denied")), "unauthorized", /"access denied"/],
  ])("that %s", async (_, fault, reason, message) => {
    expect(await failureWith(fault, {}, protocol)).toMatchObject({ reason, message: expect.stringMatching(message) })
  })

  it("that compresses its answers is read", async () => {
    const host = await hostFor({ root, protocol })
    host.intercept(async (_request, response, backend) => {
      const { headers, body } = await backend()
      response.writeHead(200, { ...headers, "content-encoding": "gzip" }).end(gzipSync(body))
      return true
    })
    expect(await run(`${host.url}/r`, script())).toBe("echo")
  })

  it("can't send a small pack that unpacks past the limit", async () => {
    const host = await hostFor({ root, protocol })
    const error = await failure(`${host.url}/zeros`, script(), { maxFetchBytes: 1024 * 1024 })
    expect(error).toMatchObject({
      reason: "too_large",
      message: expect.stringMatching(/unpacks to more than the limit of 1 MiB/),
    })
  })
})

it.each([
  ["a web page", faults.webPage(), "unsupported", /web page/],
  ["a sign-in page under 203", faults.webPage(203), "unauthorized", /needs a token/],
  ["403", faults.status(403), "unauthorized", /needs a token/],
  ["404", faults.status(404), "not_found", /no repository at/],
  ["405", faults.status(405), "unsupported", /HTTP 405/],
  ["502", faults.webPage(502), "unreachable", /HTTP 502/],
  ["dumb HTTP", faults.status(200, text, `${"a".repeat(40)}\trefs/heads/main\n`), "unsupported", /dumb HTTP/],
  ["an ERR line", faults.status(200, advertisement, packet("ERR not found")), "not_found", /"not found"/],
  ["a ref with no id", faults.status(200, advertisement, `${packet("x y\n")}0000`), "unsupported", /not valid Git/],
  [
    "half a list of refs",
    faults.status(200, advertisement, packet(`${"a".repeat(40)} HEAD\n`)),
    "unreachable",
    /cut short/,
  ],
  [
    "false gzip",
    faults.status(200, { ...advertisement, "content-encoding": "gzip" }, "0000"),
    "unreachable",
    /cut short/,
  ],
  ["something other than HTTP", ({ socket }) => socket.end("SSH-2.0\r\n"), "unreachable", /not HTTP/],
])("names %s", async (_, fault, reason, message) => {
  expect(await failureWith(fault)).toMatchObject({ reason, message: expect.stringMatching(message) })
})

it("passes on Retry-After, in seconds or as a date", async () => {
  expect(await failureWith(faults.status(429, { "retry-after": "7" }))).toMatchObject({
    reason: "unreachable",
    retryAfterMs: 7000,
  })
  const date = new Date(Date.now() + 3_600_000).toUTCString()
  expect((await failureWith(faults.status(503, { "retry-after": date }))).retryAfterMs).toBeGreaterThan(3_000_000)
})

it("names a host that is down", async () => {
  const host = await hostFor({ root })
  await host.close()
  expect(await failure(`${host.url}/r`, script())).toMatchObject({
    reason: "unreachable",
    message: expect.stringMatching(/Could not reach.*ECONNREFUSED/),
  })
})

it("names HTTPS spoken to a plain port", async () => {
  const { url } = await hostFor({ root })
  expect((await failure(`${url.replace("http", "https")}/r`, script())).message).toMatch(/does not speak HTTPS/)
})

it.each(["stall", "stallInPack"])("gives up on a silent host (%s)", async (fault) => {
  expect(await failureWith(faults[fault](), { stallTimeoutMs: 1000 })).toMatchObject({
    reason: "unreachable",
    message: expect.stringMatching(/stalled/),
  })
})

it.each([
  ["stall", 1],
  ["stallInPack", 3],
])("frees its socket when interrupted (%s)", async (fault, requests) => {
  const host = await hostFor({ root })
  host.intercept(faults[fault]())
  const fiber = Effect.runFork(using(`${host.url}/r`, script(), { stallTimeoutMs: 600_000 }))
  await expect.poll(() => host.requests.length, patiently).toBe(requests)
  await Effect.runPromise(Fiber.interrupt(fiber))
  await expect.poll(host.connections, patiently).toBe(0)
})

it("bounds a gzip answer", async () => {
  const body = gzipSync(packet(`\x02${"x".repeat(60_000)}`).repeat(100))
  const fault = faults.status(200, { ...advertisement, "content-encoding": "gzip" }, body)
  expect((await failureWith(fault, { maxFetchBytes: 1_000_000 })).reason).toBe("too_large")
})

it("counts all of a sync's downloads against one limit", async () => {
  const padded = async (_request, response, backend) => {
    const { headers, body } = await backend()
    response.writeHead(200, headers).write(packet(`\x02${"x".repeat(40_000)}`))
    response.end(body)
    return true
  }
  expect(await failureWith(padded, { maxFetchBytes: 100_000 })).toMatchObject({
    reason: "too_large",
    message: expect.stringMatching(/download/),
  })
})

it("tells a missing token from a refused one", async () => {
  const url = `${(await hostFor({ root, token, username: "git" })).url}/r`
  expect(await run(url, script(), { token })).toBe("echo")
  expect(await failure(url, script())).toMatchObject({
    reason: "unauthorized",
    message: expect.stringMatching(/needs a token/),
  })
  expect(await failure(url, script(), { token: "wrong" })).toMatchObject({
    reason: "unauthorized",
    message: expect.stringMatching(/refused the token/),
  })
})

describe("a host that echoes the token", () => {
  const forms = [
    token,
    encodeURIComponent(token),
    ...[token, `git:${token}`].map((form) => Buffer.from(form).toString("base64")),
  ]
  const echo = `${forms.join(" ")} ${token.slice(0, 3)}\x00${token.slice(3)} ${"x".repeat(5000)}`

  it.each([
    ["an error's body", faults.status(403, text, echo)],
    ["an ERR line", answerTo(isFetch, packet(`ERR ${echo}`))],
    ["a side band", answerTo(isFetch, packet(`\x03${echo}`))],
  ])("in %s is quoted without it", async (_, fault) => {
    const { message } = await failureWith(fault, { token })
    expect(message).toMatch(/"(\[redacted\] ){5}x{100,200}…"/)
  })

  it("in broken HTTP leaves it out of the cause", async () => {
    const error = await failureWith(({ socket }) => socket.end(echo), { token })
    expect(error.cause).toBeInstanceOf(Error)
    for (const form of forms) expect(inspect([error.message, error.cause], { depth: null })).not.toContain(form)
  })
})
