import { once } from "node:events"
import { get } from "node:http"
import { text } from "node:stream/consumers"
import { Effect } from "effect"
import { expect, it } from "vitest"
import { repositoryUrl, script, startCore } from "./memory-core.js"

const start = async () => {
  const core = await startCore({ branches: { main: { "a.sh": script("a"), "b.sh": script("b") } } }, () => Effect.void)
  const { url } = await core.startServer({ publicUrl: "https://get.example.com" })
  return {
    ...core,
    add: (publicPath, more) => core.call("add", { publicPath, repositoryUrl, ...more }),
    ask: async (path, headers) => {
      const [response] = await once(get(`${url}/${path}`, { headers, agent: false }), "response")
      return { status: response.statusCode, headers: response.headers, body: await text(response) }
    },
  }
}

it.each([
  ["setup.sh", "setup.sh"],
  ["get/caf%C3%A9", "café"],
  ["", "a.sh"],
])("names in the checksum of the alias /%s the file %s", async (path, file) => {
  const { add, ask } = await start()
  const { mapping } = await add("a.sh", { aliases: [`/${decodeURIComponent(path)}`] })
  expect((await ask(`${path}.sha256`)).body).toBe(`${mapping.live.sha256}  ${file}\n`)
})

it.each([
  ["is moved", ["/get"], [], { "b.sh": [], "a.sh": ["/get"] }],
  ["is hidden by one for its host", ["/get"], [], { "a.sh": ["tool.dev/get"] }],
  ["stops hiding one for all hosts", ["tool.dev/get"], ["/get"], { "b.sh": [] }],
])("answers If-Modified-Since with the older mapping's script when an alias %s", async (_, ofNewer, ofOlder, edits) => {
  const { add, ask, call } = await start()
  await add("a.sh", { aliases: ofOlder })
  await add("b.sh", { aliases: ofNewer })
  const { headers, body } = await ask("get", { host: "tool.dev" })
  expect(body).toBe(script("b"))
  for (const [mapping, aliases] of Object.entries(edits)) await call("edit", { mapping, aliases })
  expect(await ask("get", { host: "tool.dev", "if-modified-since": headers["last-modified"] })).toMatchObject({
    status: 200,
    body: script("a"),
  })
})

it("gives a preview link its checksum, JSON and page, for no cache, and no signature", async () => {
  const { add, ask, call } = await start()
  const { sha256 } = (await add("a.sh", { review: true })).sync.version
  const { path } = await call("preview", { mapping: 1, version: 1 })
  for (const ending of [".sha256", ".json", ".html"]) {
    expect(await ask(path + ending)).toMatchObject({
      status: 200,
      headers: { "cache-control": "private, no-store" },
      body: expect.stringContaining(sha256),
    })
  }
  const page = (await ask(`${path}.html`)).body
  expect(page).toContain("The version is held")
  expect(page).not.toMatch(/\.sig|@sha256-/)
  expect((await ask(`${path}.sig`)).status).toBe(404)
  await call("edit", { mapping: 1, private: true })
  expect((await ask(`${path}.html`)).status).toBe(401)
  await call("reject", { mapping: 1, version: 1 })
  expect((await ask(`${path}.json`)).status).toBe(404)
})
