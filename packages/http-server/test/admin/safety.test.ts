import { describe, expect, it, vi } from "vitest"
import { html } from "../../src/html/html.js"
import { scriptListing } from "../../src/html/listing.js"
import { connectTo, patiently } from "../server.js"
import { makeClient } from "./client.js"
import { password, repositoryUrl, startSite } from "./site.js"

vi.mock("node:crypto", async (original) =>
  (await import("../../../../test/support/cheap-scrypt.js")).withCheapScrypt(await original()),
)

const markup = `"'><blink>&amp;`

it("escapes every value of a template, and takes no string as markup", () => {
  expect(String(html`<p title="${markup}">${["<", html`<br>`, 0, null, false]}</p>`)).toBe(
    '<p title="&quot;&#39;&gt;&lt;blink&gt;&amp;amp;">&lt;<br>0</p>',
  )
  expect(() => html(["<blink>"])).toThrow("template tag")
  expect(() => html("<blink>")).toThrow("template tag")
})

it("shows markup in a path, ref, error, script, name or search as text", async () => {
  const site = await startSite()
  const admin = await site.member()
  site.branches[`ref${markup}`] = { [`file${markup}`]: `#!/bin/sh\n# script${markup}\n` }
  await site.add({ publicPath: `path${markup}.sh`, gitRef: `ref${markup}`, repositoryFilePath: `file${markup}` })
  await site.call("edit", { mapping: 1, repositoryFilePath: `gone${markup}`, sync: true })
  await site.call("createAccount", { username: `account${markup}`, password })
  await site.call("createToken", { name: `token${markup}` })
  const escaped = encodeURIComponent(markup)
  for (const [page, ...parts] of [
    [await admin.submit("/admin", {}, "/admin/mappings/1/sync"), "path", "ref", "gone"],
    [await admin.open("/admin/mappings/1"), "path", "ref", "gone"],
    [await admin.open("/admin/mappings/1?tab=script"), "script"],
    [await admin.open("/admin/mappings/1?tab=syncs"), "ref", "gone"],
    [
      await admin.submit("/admin/mappings/new", {
        look: "1",
        repositoryUrl,
        gitRef: `ref${markup}`,
        repositoryFilePath: `file${markup}`,
      }),
      "ref",
      "file",
    ],
    [await admin.open("/admin/mappings/1/edit"), "path"],
    [await admin.open("/admin/mappings/1/delete"), "path"],
    [await admin.submit("/admin/mappings/new", { publicPath: `path${markup}.sh`, gitRef: markup }), "path"],
    [await admin.open(`/admin?search=search${escaped}`), "search"],
    [await admin.open("/admin/accounts"), "account"],
    [await admin.open(`/admin/accounts/remove?username=account${escaped}`), "account"],
    [await admin.open("/admin/tokens"), "token"],
    [await admin.open("/admin/audit"), "path", "account", "token"],
  ]) {
    expect(page.markup, page.path).not.toContain("<blink")
    for (const part of parts) expect(page.text, page.path).toContain(part + markup)
  }
})

it("lets no page be stored or run inline code, and lets its assets be cached for good", async () => {
  const client = makeClient((await startSite()).url)
  for (const path of ["/admin", "/admin/login", "/admin/nowhere"]) {
    const { headers } = await client.send(path)
    expect(headers.get("cache-control")).toBe("no-store")
    expect(headers.get("content-security-policy")).toMatch(/^default-src 'none'; (?!.*unsafe).*frame-ancestors 'none'/)
  }
  const types = { css: "text/css", js: "text/javascript", svg: "image/svg+xml" }
  const { markup: page } = await client.send("/admin/login")
  for (const [ending, type] of Object.entries(types)) {
    const { headers } = await client.send(new RegExp(`/admin/assets/\\w+\\.[\\da-f]{12}\\.${ending}`).exec(page)[0])
    expect(headers.get("content-type")).toContain(type)
    expect(headers.get("cache-control")).toContain("immutable")
    expect(headers.has("set-cookie")).toBe(false)
  }
})

it.each([
  ["of a declared length, before any of it is sent", "Content-Length: 2000001\r\n\r\n"],
  ["in chunks, before it has ended", `Transfer-Encoding: chunked\r\n\r\n1e8481\r\n${"x".repeat(2_000_001)}\r\n`],
])("answers 413 to a body over 2 MB %s", async (_, rest) => {
  const { port } = await startSite()
  const { received, socket } = await connectTo(port, `POST /admin/login HTTP/1.1\r\nHost: localhost\r\n${rest}`)
  await vi.waitFor(() => expect(received()).toMatch(/^HTTP\/1.1 413 .*larger than 2 MB/s), patiently)
  socket.destroy()
})

describe("a script's listing", () => {
  const listing = (...parts) => String(scriptListing(Buffer.concat(parts.map((part) => Buffer.from(part)))))

  it.each([
    ["short lines", "\n"],
    ["one line", "界"],
    ["control characters", "\x1b"],
  ])("stays small for 10 MiB of %s", (_, filler) => {
    const shown = listing(Buffer.alloc(10 * 1024 * 1024, filler))
    expect(shown.length).toBeLessThan(300_000)
    expect(shown).toContain("This is only the beginning.")
    expect(shown).not.toContain("not UTF-8")
  })

  it("stops at a binary payload", () => {
    const shown = listing("#!/bin/sh\nexit\n", [0x1f, 0x8b, 0, 0xff], "payload")
    expect(shown).toMatch(/exit.*The remaining 11 bytes hold binary data/s)
    expect(shown).not.toMatch(/payload|not UTF-8/)
  })

  it("says when the text is not UTF-8", () => {
    expect(listing("echo caf", [0xe9], "\n").replace(/<\/?i\b.*?>/g, "")).toMatch(/echo caf�.*not UTF-8/s)
  })

  it("reveals characters that would hide or reorder text", () => {
    expect(listing("a\u202eb\r\tc")).toContain("a<mark>U+202E</mark>b<mark>U+000D</mark>\tc")
  })
})
