import { expect, it } from "vitest"
import { hostileGit } from "./faults/hostile-git.js"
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
