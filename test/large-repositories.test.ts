import { join } from "node:path"
import { createInstaller, memoryCatalog, memoryStore } from "@get-installer/core"
import { gitSource } from "@get-installer/git"
import { beforeAll, expect, it, onTestFinished } from "vitest"
import { filler } from "../bench/harness/filler.js"
import { addHistory } from "../bench/harness/history.js"
import { tempFolder } from "./support/folders.js"
import { startGitHost } from "./support/git-host.js"
import { script } from "./support/hosted.js"
import { describeWith } from "./support/requires.js"

describeWith(["git"], "a later sync", () => {
  const root = tempFolder()
  const deep = "a/b/c/d/e/f/g/h/i/install.sh"
  let commits = 0
  const push = (name) => {
    const text = script(++commits)
    addHistory(join(root, name), [{ files: { "bin/install.sh": text, [deep]: text } }])
    return text
  }
  beforeAll(() => addHistory(join(root, "large"), [{ files: filler(6000) }]))

  const secondSync = async (name, { file = "bin/install.sh", ...hosting } = {}) => {
    const host = await startGitHost({ root, ...hosting })
    const installer = await createInstaller({ catalog: memoryCatalog(), store: memoryStore(), git: gitSource() })
    onTestFinished(() => Promise.all([installer.close(), host.close()]))
    push(name)
    const mapping = { publicPath: "a.sh", repositoryUrl: `${host.url}/${name}`, gitRef: "main" }
    await installer.add({ ...mapping, repositoryFilePath: file })
    const first = { requests: host.requests.length, bytes: host.bytes() }
    host.reset()
    const text = push(name)
    expect(await installer.sync("a.sh")).toMatchObject({ outcome: "published" })
    expect(Buffer.from((await installer.script("a.sh")).bytes).toString()).toBe(text)
    return { first, requests: host.requests.length, bytes: host.bytes() }
  }

  it("of a large repository fetches only the folders on the file's path", async () => {
    const { first, bytes } = await secondSync("large")
    expect([first.bytes > 128_000, bytes < 16_000]).toEqual([true, true])
  })

  it("of a small one takes no more round trips than the first", async () => {
    const { first, requests } = await secondSync("small")
    expect(requests).toBe(first.requests)
  })

  it.each([
    ["the host refuses tree filters", { config: { "uploadpackfilter.tree.allow": false } }],
    [
      "the host speaks protocol 0",
      { protocol: "v0", config: { "uploadpack.allowFilter": true, "uploadpack.allowAnySHA1InWant": true } },
    ],
    [
      "the host gives only what a ref leads to",
      { protocol: "v0", config: { "uploadpack.allowFilter": true, "uploadpack.allowTipSHA1InWant": true } },
    ],
    ["the path is very deep", { file: deep }],
  ])("of a large one also works when %s", async (_, options) => {
    expect((await secondSync("large", options)).requests).toBeLessThan(16)
  })
})
