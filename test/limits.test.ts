import { createWriteStream } from "node:fs"
import { join } from "node:path"
import { pipeline } from "node:stream/promises"
import { expect, it } from "vitest"
import { startPacking } from "../packages/core/src/upkeep/backups/tar.js"
import { hostileGit } from "./faults/hostile-git.js"
import { tempFolder } from "./support/folders.js"
import { hostedRepository, script } from "./support/hosted.js"
import { installation } from "./support/program.js"

const inSmallHeap = () => installation({ NODE_OPTIONS: "--max-old-space-size=256" })

it("refuses what is past each limit of a command, in a heap of 256 MB", async () => {
  const repository = await hostedRepository()
  const links = Array.from({ length: 17 }, (_, n) => [
    `link-${n}.sh`,
    { symlink: n === 16 ? "install.sh" : `link-${n + 1}.sh` },
  ])
  repository.commit({ ...Object.fromEntries(links), "large.sh": script("large").padEnd(10 * 2 ** 20 + 1, "#\n") })
  const app = inSmallHeap()
  const refuses = async (words, ...args) =>
    expect(await app.run(...args)).toMatchObject({ code: 1, stderr: expect.stringMatching(words) })
  await refuses(/too large/, "add", "large.sh", repository.url)
  await refuses(/more than 16 symlinks/, "add", "link-0.sh", repository.url)
  await app.json("add", "link-1.sh", repository.url)
  await refuses(/longer than 512 bytes/, "add", `${"a".repeat(510)}.sh`, repository.url)
  await refuses(/longer than 180/, "admin", "create", "a".repeat(181), "a long password")
  for (const [fault, words] of [
    ["announces a terabyte", /APP_MAX_FETCH_BYTES/],
    ["sends without end", /APP_MAX_FETCH_BYTES/],
    ["announces 9 bytes and inflates without end", /size that it states/],
  ]) {
    repository.host.intercept(hostileGit[fault]())
    await refuses(words, "add", `${fault}/install.sh`, repository.url, "--ref", "main")
  }
})

it("refuses bodies past their limits, declared or not, and goes on serving in a heap of 256 MB", async () => {
  const app = inSmallHeap()
  await app.json("add", "install.sh", (await hostedRepository()).url)
  const hook = new URL((await app.json("webhook", "install.sh")).url).pathname
  const server = await app.serve()
  for (const [path, size] of [
    ["/admin/login", 2e6 + 1],
    ["/api/v1/mappings", 2e6 + 1],
    [hook, 25 * 2 ** 20 + 1],
  ]) {
    const blob = new Blob([Buffer.alloc(size)])
    for (const body of [blob, blob.stream()]) {
      const options = { method: "POST", body, duplex: "half", headers: { "x-gitlab-token": "any" } }
      expect((await fetch(server.url + path, options)).status, path).toBe(413)
    }
  }
  expect(await server.text("install.sh")).toBe(script("one"))
})

it("refuses config files past their limits, and reads those within, in a heap of 256 MB", async () => {
  const app = inSmallHeap()
  const cases = [
    [`mappings: ${"[".repeat(1_900_000)}`, /nested too deeply. The limit is 32/],
    ["- ".repeat(1_900_000), /nested too deeply/],
    [`[${"a,".repeat(8_000_000)}`, /over 400000 tokens/],
    [`["${"a".repeat(16_000_000)}"]`, /longer than 64 KiB/],
    ["\r".repeat(16_000_000), /over 500000 line ends/],
    [`[${",".repeat(199_000)}]`, /not valid YAML/],
    [`x-a: [${"a,".repeat(133_000)}]`, /needs a list of mappings/],
  ]
  for (const [input, words] of cases) {
    expect(await app.run("apply", "-", { input })).toMatchObject({ code: 1, stderr: expect.stringMatching(words) })
  }
  expect((await app.run("apply", "/dev/zero")).stderr).toContain("larger than 16 MiB")
})

it("refuses bodies, patterns and archives that are too intricate, in a heap of 256 MB", async () => {
  const app = inSmallHeap()
  const repository = await hostedRepository()
  repository.commit({ [`${"a".repeat(100)}.sh`]: script("a") })
  const { token } = await app.json("token", "create", "ci", "--role", "admin")
  const server = await app.serve()
  const post = async (path, body) => {
    const response = await fetch(server.url + path, {
      method: "POST",
      body,
      headers: { authorization: `Bearer ${token}` },
    })
    return `${response.status} ${await response.text()}`
  }
  const apply = (file) => post("/api/v1/apply", JSON.stringify({ file }))
  const pattern = (repositoryFilePath) =>
    apply(JSON.stringify([{ publicPath: "a/", repositoryUrl: repository.url, repositoryFilePath }]))
  expect(await post("/api/v1/mappings", `{"publicPath":${"[".repeat(999_000)}${"]".repeat(999_000)}}`)).toMatch(
    /^400 .*nested over 32/,
  )
  expect(await post("/api/v1/mappings", `{"aliases":[${"{},".repeat(600_000)}{}]}`)).toMatch(
    /^400 .*over 100000 values/,
  )
  expect(await post("/admin/login", "a&".repeat(999_000))).toMatch(/^413 .*over 1000 fields/s)
  expect(await apply(`mappings: ${"[".repeat(1_900_000)}`)).toMatch(/^400 .*nested too deeply/)
  expect(await pattern(`${"{a,".repeat(9)}*${"}".repeat(9)}`)).toMatch(/^400 .*The limit is 8 levels/)
  expect(await pattern(`${"*a".repeat(20)}*b.sh`)).toMatch(/^400 .*takes too long to match/)

  const archive = join(tempFolder(), "backup.tar.gz")
  for (const [manifest, words] of [
    ["[".repeat(48e6), "nested over 8"],
    [`[${"{},".repeat(16e6)}`, "over 310000 values"],
  ]) {
    const packer = startPacking()
    const written = pipeline(packer.bytes, createWriteStream(archive))
    await packer.add("get-installer-backup.json", Buffer.from('{"archiveFormat":1}'))
    await packer.add("manifest.json", Buffer.from(manifest))
    packer.finish()
    await written
    expect(await app.run("restore", archive)).toMatchObject({ code: 1, stderr: expect.stringContaining(words) })
  }
})
