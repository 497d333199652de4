import { once } from "node:events"
import { createServer } from "node:http"
import { connect } from "@get-installer/http-server/client"
import { ConfigProvider, Effect, Redacted } from "effect"
import { expect, it, onTestFinished, vi } from "vitest"
import { repositoryUrl, startApi } from "./running.js"

vi.mock("node:crypto", async (original) =>
  (await import("../../../../test/support/cheap-scrypt.js")).withCheapScrypt(await original()),
)

/** Calls one operation, and gives its result or its error. The machine's own proxy settings are left out. */
const callAt = (url, token, name, input) =>
  connect(url, Redacted.make(token)).pipe(
    Effect.flatMap(({ operations }) => operations[name](input)),
    Effect.scoped,
    Effect.merge,
    Effect.withConfigProvider(ConfigProvider.fromMap(new Map())),
    Effect.runPromise,
  )

const startStranger = async (listener) => {
  const server = createServer(listener).listen(0, "127.0.0.1")
  await once(server, "listening")
  const close = () => new Promise((resolve) => server.close(resolve).closeAllConnections())
  onTestFinished(close)
  return { url: `http://127.0.0.1:${server.address().port}`, close }
}

const answering = (status, type, body) => (_, response) =>
  response.writeHead(status, { "content-type": type }).end(body)

it("gives what the operations themselves give", async () => {
  const server = await startApi()
  const call = (...args) => callAt(server.url, server.token, ...args)
  server.files["install.sh"] = Buffer.from("#!/bin/sh\necho caf\xe9\n", "latin1")
  await call("add", { publicPath: "a b/install.sh", repositoryUrl })
  expect(await call("sync", 1)).toMatchObject({ outcome: "unchanged" })
  for (const [name, input] of [
    ["show", 1],
    ["show", "/a b/install.sh"],
    ["runs", { mapping: "a b/install.sh", offset: 1 }],
    ["list", { status: "failed", syncing: false }],
    ["audit", { search: "a b", limit: 1 }],
  ]) {
    expect(await call(name, input)).toEqual(await server.local(name, input))
  }
  expect(Buffer.from((await call("script", 1)).bytes)).toEqual(server.files["install.sh"])
  expect(await call("show", "1")).toMatchObject({ code: "not_found" })
  expect(await call("add", { publicPath: "a", repositoryUrl })).toMatchObject({ field: "publicPath" })
})

it("fetches as many pages as the list or the limit needs", async () => {
  const server = await startApi()
  for (let n = 0; n < 1050; n++) await server.local("createToken", { name: `t${n}` })
  for (const query of [undefined, { limit: 1020, offset: 3 }, { limit: 5000 }, { offset: 2000 }]) {
    expect(await callAt(server.url, server.token, "audit", query)).toEqual(await server.local("audit", query))
  }
})

it("ignores a newer server's extra fields, and passes on its new errors", async () => {
  const identity = { name: "token:ci", role: "viewer", path: null }
  const newer = await startStranger(answering(200, "application/json", JSON.stringify({ ...identity, team: "x" })))
  expect(await callAt(newer.url, "gi_x", "identity")).toEqual(identity)
  const error = { code: "frozen", message: "Not today.", until: "Monday" }
  const frozen = await startStranger(answering(423, "application/json", JSON.stringify({ error })))
  expect(await callAt(frozen.url, "gi_x", "identity")).toMatchObject({ code: "frozen", message: "Not today." })
})

it.each([
  ["a web page", answering(200, "text/html", "<html>"), "bad_response", "not answer like a get-installer"],
  ["another API", answering(200, "application/json", '{"ok":true}'), "bad_response", "not answer like"],
  ["another API's error", answering(404, "application/json", '{"error":"<html>"}'), "bad_response", "HTTP 404"],
  ["a proxy's refusal", answering(403, "text/html", "<html>"), "bad_response", "A proxy may have refused"],
  ["a proxy's time-out", answering(504, "text/html", "<html>"), "server_unreachable", "may have done the work"],
  ["a broken connection", (request) => request.socket.destroy(), "server_unreachable", "may have done the work"],
])("explains %s", async (_, listener, code, words) => {
  const error = await callAt((await startStranger(listener)).url, "gi_x", "syncAll")
  expect([error.code, error.message]).toEqual([code, expect.stringContaining(words)])
  expect(error.message).not.toContain("<html>")
})

it("explains a server that is not running, and one that does not speak HTTPS", async () => {
  const { url, close } = await startStranger(answering(200, "text/html", ""))
  expect((await callAt(url.replace("http", "https"), "gi_x", "list")).message).toContain("does not speak HTTPS")
  await close()
  expect((await callAt(url, "gi_x", "list")).message).toMatch(/^Could not reach http.*ECONNREFUSED/)
})

it("follows no redirect, and says where it led", async () => {
  const reached = []
  const other = await startStranger((request, response) => response.end(String(reached.push(request.url))))
  const { url } = await startStranger((request, response) =>
    response.writeHead(308, { location: other.url + request.url }).end(),
  )
  expect((await callAt(url, "gi_x", "list")).message).toContain(`redirects to ${other.url}, and`)
  expect(reached).toEqual([])
})
