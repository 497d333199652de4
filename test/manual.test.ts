import { once } from "node:events"
import { readFileSync, symlinkSync, writeFileSync } from "node:fs"
import { createServer } from "node:net"
import { join } from "node:path"
import { expect, it } from "vitest"
import { tempFolder } from "./support/folders.js"
import { hostedRepository, script } from "./support/hosted.js"
import { eventually, start } from "./support/program.js"

const root = join(import.meta.dirname, "..")

/** Compiles a page's TypeScript blocks as one program, with its repository on loopback, and starts it. */
const runPage = async (page, edit = (code) => code) => {
  const blocks = [...readFileSync(join(root, page), "utf8").matchAll(/^```ts\n(.*?)^```$/gms)].map(([, code]) => code)
  const code = edit(blocks.join("\n").replaceAll("https://github.com/nvm-sh/nvm", (await hostedRepository()).url))
  const cwd = tempFolder()
  symlinkSync(join(root, "examples/node_modules"), join(cwd, "node_modules"))
  writeFileSync(join(cwd, "page.mts"), code)
  const flags = "--strict --skipLibCheck --module nodenext --target es2022 --lib esnext --types node".split(" ")
  const typeRoots = ["--typeRoots", join(root, "node_modules/@types")]
  const compiled = await start(join(root, "node_modules/.bin/tsc"), [...flags, ...typeRoots, "page.mts"], { cwd }).ended
  expect(compiled).toMatchObject({ code: 0, stdout: "" })
  return { code, ...start(process.execPath, ["page.mjs"], { cwd, env: {} }) }
}

it("has a README whose program serves an installer", async () => {
  const probe = createServer().listen(0, "127.0.0.1")
  await once(probe, "listening")
  const { port } = probe.address()
  await once(probe.close(), "close")
  const { child } = await runPage("README.md", (code) => code.replace("3000", port))
  await eventually(async () =>
    expect(await (await fetch(`http://127.0.0.1:${port}/nvm/install.sh`)).text()).toBe(script("one")),
  )
  child.kill()
})

it("has an SDK page whose program prints what its comments say, and exits", async () => {
  const { code, ended } = await runPage("docs/sdk.md")
  const promised = [...code.matchAll(/console\.log\(.*\) \/\/ (.*)/g)].map(([, line]) => line)
  expect(await ended).toEqual({
    code: 0,
    stderr: "",
    stdout: ["nvm/install.sh is at version 1", ...promised, ""].join("\n"),
  })
})

it("has a custom store that passes the contract", async () => {
  const { code, stdout } = await start(process.execPath, [join(root, "examples/custom-store/contract.mjs")]).ended
  expect([code, stdout]).toEqual([0, expect.stringMatching(/pass 7\n.*fail 0/)])
})

it("has a page on adapters whose store and catalog pass their contracts, and run an installer", async () => {
  const { ended } = await runPage("docs/adapters.md")
  expect(await ended).toEqual({ code: 0, stderr: "", stdout: "published\n1\n" })
})
