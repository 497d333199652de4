import { once } from "node:events"
import { existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs"
import { createServer } from "node:net"
import { join } from "node:path"
import { expect, it } from "vitest"
import { tempFolder } from "./support/folders.js"
import { hostedRepository, script } from "./support/hosted.js"
import { eventually, installation, program, start } from "./support/program.js"
import { describeWith } from "./support/requires.js"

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

describeWith(["git", "curl", "bash"], "Getting started", () => {
  it("has commands that do what the page says", async () => {
    const page = readFileSync(join(root, "docs/getting-started.md"), "utf8")
    const blocks = [...page.matchAll(/^```sh\n(.*?)^```$/gms)].map(([, code]) => code)
    const app = installation()
    const server = await app.serve()
    // The first two blocks build the program and start the server.
    const commands = blocks.slice(2).join("").replaceAll("http://localhost:8080", server.url)
    const setUp = [
      `get-installer() { "$NODE" "$PROGRAM" "$@"; }`,
      // As long as it takes a person to type the next line.
      `curl() { sleep 1; command curl "$@"; }`,
      `git() { command git -c user.name=Test -c user.email=test@example.com "$@"; }`,
    ]
    const env = { ...app.env, NODE: process.execPath, PROGRAM: program }
    const ended = await start("bash", ["-ec", [...setUp, commands].join("\n")], { cwd: tempFolder(), env }).ended
    expect(ended.stdout.match(/^Hello.*/gm)).toEqual(page.match(/(?<=# )Hello.*/g))
    expect(ended.stdout).toContain('+echo "Hello from version 2"')
    expect([ended.code, ended.stderr]).toEqual([1, expect.stringMatching(/syntax error/i)])
    expect(await app.json("show", "tool/install.sh")).toMatchObject({ live: { number: 1 }, lastSyncStatus: "failed" })
  })
})

it("has no link to a page or a heading that isn't there", () => {
  const pages = ["README.md", "CONTRIBUTING.md", ...readdirSync(join(root, "docs")).map((name) => `docs/${name}`)]
  const anchors = (file) =>
    (readFileSync(file, "utf8").match(/(?<=^#+ ).*/gm) ?? []).map((title) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    )
  const links = pages
    .filter((page) => page.endsWith(".md"))
    .flatMap((page) =>
      [...readFileSync(join(root, page), "utf8").matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].map(
        ([, path, anchor]) => ({ page, file: path ? join(root, page, "..", path) : join(root, page), anchor }),
      ),
    )
  expect(links.length).toBeGreaterThan(200)
  expect(links.filter(({ file, anchor }) => !existsSync(file) || (anchor && !anchors(file).includes(anchor)))).toEqual(
    [],
  )
})
